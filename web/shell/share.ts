// "Copy link", and the dialog that makes an embed snippet with a live preview.
import { escapeHtml } from "../engine/html";
import { pageAddress } from "./address";
import { copy } from "./clipboard";
import { element, isEmbed, onAction } from "./dom";
import { PARTS, type PageOptions, type Part, writeOptions } from "./page-options";
import type { Player } from "./player";

const BASE_HEIGHT = 540;
const PART_HEIGHTS: Record<Part, number> = { panel: 0, code: 260, table: 230 };

export function siteAddress(path: string): string {
  return new URL(`${isEmbed() ? "../" : ""}${path}`, pageAddress()).href;
}

function readOptions(form: HTMLFormElement, stepCount: number): PageOptions {
  const data = new FormData(form);
  const step = (name: string, otherwise: number): number =>
    Math.max(1, Math.min(Math.round(Number(data.get(name))) || otherwise, stepCount));
  const first = step("first", 1);
  const last = Math.max(first, step("last", stepCount));
  const theme = data.get("theme");
  return {
    show: PARTS.filter((part) => data.has(part)),
    theme: theme === "light" || theme === "dark" ? theme : "auto",
    steps: first > 1 || last < stepCount ? [first, last] : undefined,
    autoplay: data.has("autoplay"),
    locked: data.has("locked"),
  };
}

function bindDialog(player: Player, dialog: HTMLDialogElement): void {
  const form = element<HTMLFormElement>("form", dialog);
  const code = element<HTMLTextAreaElement>("textarea", dialog);
  const preview = element(".preview", dialog);
  const { lesson } = player;
  element(".local-notice", dialog).hidden = !["", "localhost", "127.0.0.1"].includes(
    location.hostname,
  );

  const update = (): void => {
    const options = readOptions(form, player.state.count);
    const source = `${siteAddress(`embed/${lesson.id}.html`)}#${player.state.link}&${writeOptions(options)}`;
    const height = (options.show ?? []).reduce(
      (sum, part) => sum + PART_HEIGHTS[part],
      BASE_HEIGHT,
    );
    const snippet =
      `<iframe src="${escapeHtml(source)}" title="${escapeHtml(lesson.title)} (Pixelstep)" ` +
      `width="100%" height="${height}" loading="lazy" allowfullscreen style="border:0"></iframe>`;
    if (code.value === snippet && preview.firstChild) return;
    code.value = snippet;
    preview.innerHTML = snippet;
  };

  onAction("share", () => {
    element<HTMLInputElement>('[name="last"]', form).placeholder = String(player.state.count);
    dialog.showModal();
    update();
  });
  form.addEventListener("change", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  dialog.addEventListener("close", () => preview.replaceChildren());
  onAction("copy-embed", (button) => copy(button, "embed code", code.value));
}

/** `extras` gives the page's options that belong in a link to the lecture. */
export function bindShare(player: Player, extras: () => string): void {
  const link = (): string =>
    `${siteAddress(`${player.lesson.id}.html`)}#${[player.state.link, extras()].filter((part) => part).join("&")}`;
  onAction("copy-link", (button) => copy(button, "link", link()));
  const dialog = document.querySelector<HTMLDialogElement>("dialog.share");
  if (dialog) bindDialog(player, dialog);
  const toLecture = document.querySelector<HTMLAnchorElement>("a.to-lecture");
  if (toLecture) {
    player.watch(() => {
      toLecture.href = link();
    });
  }
}
