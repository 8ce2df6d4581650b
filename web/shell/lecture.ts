// What the lecture's text does.
import { element, reducedMotion } from "./dom";

/** Paper cannot be unfolded. */
export function printAnswersOpen(): void {
  let folded: HTMLDetailsElement[] = [];
  addEventListener("beforeprint", () => {
    folded = [...document.querySelectorAll<HTMLDetailsElement>("details.answer:not([open])")];
    for (const answer of folded) answer.open = true;
  });
  addEventListener("afterprint", () => {
    for (const answer of folded) answer.open = false;
  });
}

/** "Try this" links set the figure, take the reader to it, and offer the way back. */
export function bindTryLinks(openLink: (link: string) => void): void {
  const player = element(".player");
  const back = document.querySelector<HTMLButtonElement>(".back-to-text");
  if (!back) return;
  let origin: HTMLElement | undefined;
  const reveal = (target: HTMLElement, block: ScrollLogicalPosition): void => {
    target.scrollIntoView({ block, behavior: reducedMotion.matches ? "auto" : "smooth" });
    target.focus({ preventScroll: true });
  };

  for (const link of document.querySelectorAll<HTMLAnchorElement>("a.try")) {
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      openLink(link.hash.slice(1));
      origin = link;
      back.hidden = false;
      reveal(player, "start");
    });
  }
  back.addEventListener("click", () => {
    back.hidden = true;
    if (origin) reveal(origin, "center");
  });
}
