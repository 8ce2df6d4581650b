// Puts a focusable marker on the figure's handles, so that they can be moved by keyboard.
import type { Handle } from "../engine/types";
import { element } from "./dom";
import type { Player } from "./player";
import type { Stage } from "./stage";

/** With more handles than this, one marker walks through them all with [ and ]. */
const MOST_TAB_STOPS = 12;
const VIEW_STEP = 20;

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function bindHandles(player: Player, stage: Stage): void {
  const layer = element(".handles");
  let handles: Handle[] = [];
  let offset = 0;
  const handleOf = (index: number): Handle | undefined =>
    handles[(index + offset) % handles.length];

  const onKey = (event: KeyboardEvent, index: number): void => {
    const handle = handleOf(index);
    const arrow = ARROWS[event.key];
    if (!handle) return;
    if (arrow) {
      player.change((engine) => engine.nudge(handle.name, ...arrow));
    } else if ((event.key === "Delete" || event.key === "Backspace") && handle.removable) {
      player.change((engine) => engine.removeHandle(handle.name));
    } else if ((event.key === "[" || event.key === "]") && handles.length > MOST_TAB_STOPS) {
      offset = (offset + handles.length + (event.key === "]" ? 1 : -1)) % handles.length;
      player.requestFrame();
    } else {
      return;
    }
    event.preventDefault();
  };

  player.afterFrame(() => {
    handles = document.body.matches(".locked, .predicting") ? [] : player.engine.handles();
    const many = handles.length > MOST_TAB_STOPS;
    const count = many ? 1 : handles.length;
    if (!many) offset = 0;
    while (layer.children.length > count) {
      if (layer.lastElementChild === document.activeElement)
        element(".player").focus({ preventScroll: true });
      layer.lastElementChild?.remove();
    }
    while (layer.children.length < count) {
      const index = layer.children.length;
      const marker = Object.assign(document.createElement("button"), { type: "button" });
      marker.addEventListener("keydown", (event) => onKey(event, index));
      layer.append(marker);
    }
    const { magnification } = stage.layout;
    layer.querySelectorAll("button").forEach((marker, index) => {
      const handle = handleOf(index);
      if (!handle) return;
      const keys = `arrow keys move it${handle.removable ? ", Delete removes it" : ""}${many ? ", [ and ] choose another" : ""}`;
      marker.setAttribute("aria-label", `Handle ${handle.name}: ${keys}`);
      marker.dataset.handle = handle.name;
      marker.style.translate = `${handle.x * magnification}px ${handle.y * magnification}px`;
    });
  });

  // Shift and an arrow do what dragging the background does.
  element(".player").addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    const typing =
      event.target instanceof Element && event.target.matches("input, textarea, select");
    if (!arrow || !event.shiftKey || event.defaultPrevented || typing) return;
    event.preventDefault();
    player.change((engine) => engine.dragView(arrow[0] * VIEW_STEP, arrow[1] * VIEW_STEP, false));
  });
}
