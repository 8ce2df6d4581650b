// "Try this" links: they set the figure, take the reader to it, and offer the way back.
import { element, reducedMotion } from "./dom";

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
