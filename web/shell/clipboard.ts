// Copying and saving, with a way round for frames in which the browser refuses them.
import { element } from "./dom";

const CONFIRM_MS = 1600;

/** Shows text for the reader to copy by hand. */
export function showForCopying(title: string, text: string): void {
  const dialog = element<HTMLDialogElement>("dialog.copy-by-hand");
  const area = element<HTMLTextAreaElement>("textarea", dialog);
  element("h2", dialog).textContent = title;
  area.value = text;
  dialog.showModal();
  area.select();
}

function mayUseClipboard(): boolean {
  // Chrome logs an error for merely asking where a frame's policy forbids it.
  const policy = (document as { featurePolicy?: { allowsFeature(name: string): boolean } })
    .featurePolicy;
  return policy?.allowsFeature("clipboard-write") ?? true;
}

export async function copy(button: HTMLElement, what: string, text: string): Promise<void> {
  try {
    if (!mayUseClipboard()) throw new Error("refused");
    await navigator.clipboard.writeText(text);
    button.classList.add("copied");
    setTimeout(() => button.classList.remove("copied"), CONFIRM_MS);
  } catch {
    showForCopying(`Copy this ${what}`, text);
  }
}

/** A sandboxed frame has no origin, and drops a download without telling anyone. */
export const maySave = (): boolean => window.origin !== "null" || window.top === window;

export function save(name: string, content: Blob): void {
  const url = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
