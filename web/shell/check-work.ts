// The "Check my work" box.
import { decodeText } from "../engine/text-file";
import type { EngineModule } from "../engine/types";
import { checkTable, LONGEST_TABLE, type Verdict } from "../practice/check";
import { element, onAction } from "./dom";
import type { Player } from "./player";

export function bindCheckWork(player: Player, module: EngineModule): void {
  const box = element(".check-work");
  const area = element<HTMLTextAreaElement>("textarea", box);
  const picker = element<HTMLInputElement>('input[type="file"]', box);
  const outcome = element(".outcome", box);
  const adopt = element('[data-action="adopt"]', box);
  let verdict: Verdict | undefined;
  let revision = -1;

  const show = (shown: Verdict | undefined): void => {
    verdict = shown;
    revision = player.state.revision;
    outcome.textContent = shown?.message ?? "";
    outcome.dataset.verdict = shown?.verdict ?? "";
    adopt.hidden = !shown?.convention;
  };

  const check = (): void => {
    const found = checkTable(module, player.lesson, module.readLink(player.state.link), area.value);
    const { step, stride } = found;
    if (step !== undefined) {
      player.change((engine) =>
        engine.apply([
          ...(stride ? [["stride", stride] as [string, string]] : []),
          ["step", String(step)],
        ]),
      );
    }
    show(found);
  };

  const load = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    if (file.size > 2 * LONGEST_TABLE) {
      show({
        verdict: "unreadable",
        message: `table: “${file.name}” is larger than the limit of 8 MB`,
      });
      return;
    }
    area.value = decodeText(new Uint8Array(await file.arrayBuffer()));
    picker.value = "";
    check();
  };

  onAction("check", check);
  onAction("load-table", () => picker.click());
  onAction("adopt", () => {
    player.change((engine) => engine.apply(Object.entries(verdict?.convention ?? {})));
    check();
  });
  picker.addEventListener("change", () => load(picker.files?.[0]));
  area.addEventListener("dragover", (event) => event.preventDefault());
  area.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void load(event.dataTransfer.files[0]);
  });
  // A verdict is about the values that it was given for.
  player.watch(() => {
    if (verdict && player.state.revision !== revision) show(undefined);
  });
}
