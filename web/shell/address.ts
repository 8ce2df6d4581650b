// Keeps the address bar and the lesson's state the same.
import type { Player } from "./player";

/** Browsers refuse a page that rewrites its address too often, as a slider would. */
const BURST = 12;
const BURST_MS = 4000;
const SETTLE_MS = 250;

/** Names that mail and social sites add to a link's query. */
const TRACKER = /^(utm_\w+|fbclid|gclid|msclkid|mc_[ce]id)(=|$)/;

/** The query and the fragment as one link; where both have a name, the fragment wins. */
export function linkInAddress(): string {
  const query = location.search
    .slice(1)
    .replace(/(?<![\d.]e)\+/gi, "%20")
    .split("&")
    .filter((pair) => !TRACKER.test(pair));
  return [...query, location.hash.slice(1)].filter((part) => part !== "").join("&");
}

export function pageAddress(): string {
  return location.href.replace(/[?#].*/s, "");
}

/** `extras` gives the page's own options, which follow the lesson's state in the link. */
export function mirrorInAddress(player: Player, extras: () => string): void {
  const current = (): string => [player.state.link, extras()].filter((part) => part).join("&");
  let written = current();
  let times: number[] = [];
  let timer: number | undefined;

  const write = (): void => {
    written = current();
    try {
      history.replaceState(history.state, "", `${pageAddress()}#${written}`);
    } catch {
      // A sandboxed frame may refuse. "Copy link" does not depend on the address bar.
    }
  };
  player.watch(() => {
    clearTimeout(timer);
    if (player.state.dragging || current() === written) return;
    const now = performance.now();
    times = times.filter((time) => now - time < BURST_MS);
    if (times.length < BURST) {
      times.push(now);
      write();
    } else {
      timer = window.setTimeout(write, SETTLE_MS);
    }
  });
}
