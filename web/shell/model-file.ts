// The reader's own OBJ model, by drop or file picker, on a page whose lesson takes one.
import { decodeText } from "../engine/text-file";
import { element, onAction } from "./dom";
import { loadPacked } from "./load";
import type { Player } from "./player";
import { showProblem } from "./readout";

interface ObjModule {
  readObj(text: Uint8Array): Uint8Array;
}

declare global {
  interface Window {
    /** The page's module calls this to read a model. */
    pixelstepObj?: ObjModule;
  }
}

const LARGEST_FILE = 128 * 1024 * 1024;

const findBar = (): HTMLElement | null => document.querySelector<HTMLElement>(".model-file");

let loading: Promise<ObjModule> | undefined;

/** The reader is a module of its own, which most visits never fetch. */
export async function loadObjReader(): Promise<void> {
  const source = findBar()?.dataset.module;
  if (source === undefined) return;
  try {
    loading ??= loadPacked<ObjModule>(source);
    window.pixelstepObj = await loading;
  } catch (error) {
    loading = undefined;
    throw error;
  }
}

/** Returns whether the lesson took it. */
async function load(player: Player, file: File): Promise<boolean> {
  try {
    if (file.size > LARGEST_FILE) throw new Error("it is larger than the limit of 128 MB");
    const [bytes] = await Promise.all([file.arrayBuffer(), loadObjReader()]);
    const text = decodeText(new Uint8Array(bytes));
    const [width = 0, height = 0] = (player.engine.params().size?.value ?? []) as number[];
    player.change((engine) =>
      engine.apply([
        ["obj", text],
        ["scene", "garden"],
        ["turn", "0,0"],
        ["closer", "1"],
        ["pixel", `${width >> 1},${height >> 1}`],
        ["step", "1"],
      ]),
    );
    return player.state.problem === null;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    showProblem(`obj: cannot read “${file.name}”: ${cause}`);
    return false;
  }
}

export function bindModelFile(player: Player): void {
  const bar = findBar();
  if (!bar) return;
  const picker = element<HTMLInputElement>("input", bar);
  const notice = element(".model-notice", bar);
  const take = async (files: FileList | null | undefined): Promise<void> => {
    // A model often comes with its .mtl and its textures.
    const all = [...(files ?? [])];
    const file = all.find(({ name }) => /\.obj$/i.test(name)) ?? all[0];
    if (!file || document.body.classList.contains("locked")) return;
    bar.setAttribute("aria-busy", "true");
    if (await load(player, file)) element("b", notice).textContent = `“${file.name}”`;
    bar.removeAttribute("aria-busy");
    picker.value = "";
  };

  onAction("load-model", () => picker.click());
  onAction("remove-model", () => player.change((engine) => engine.openPreset(0)));
  picker.addEventListener("change", () => void take(picker.files));
  const card = element(".stage-card");
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files") || event.defaultPrevented) return;
      event.preventDefault();
      card.classList.toggle("dropping", type === "dragover");
      if (type === "drop") void take(event.dataTransfer.files);
    });
  }

  let revision = -1;
  player.watch(() => {
    if (revision === player.state.revision || !window.pixelstepObj) return;
    revision = player.state.revision;
    notice.hidden = player.engine.result().hasModel !== true;
  });
}
