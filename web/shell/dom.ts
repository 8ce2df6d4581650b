import type { Html } from "../engine/html";

/** An element that the page's template always has. */
export function element<Kind extends HTMLElement = HTMLElement>(
  selector: string,
  root: ParentNode = document,
): Kind {
  const found = root.querySelector<Kind>(selector);
  if (!found) throw new Error(`The page has no ${selector}`);
  return found;
}

export function onAction(name: string, listener: (button: HTMLButtonElement) => void): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>(`[data-action="${name}"]`)) {
    button.addEventListener("click", () => listener(button));
  }
}

const shown = new WeakMap<Element, string>();

/** Leaves unchanged content alone, so that a screen reader does not announce it again. */
export function setHtml(target: Element, content: Html): void {
  if (shown.get(target) === content.text) return;
  shown.set(target, content.text);
  target.innerHTML = content.text;
}

export const isEmbed = (): boolean => document.body.classList.contains("embed");

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
