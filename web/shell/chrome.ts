// What every page has around its content: the theme button and the menus.
import { onAction } from "./dom";
import { toggleTheme } from "./theme";

export function bindChrome(): void {
  onAction("theme", toggleTheme);
  const openMenus = (): HTMLDetailsElement[] => [
    ...document.querySelectorAll<HTMLDetailsElement>("details.menu[open]"),
  ];
  document.addEventListener("click", ({ target }) => {
    for (const menu of openMenus()) menu.open = target instanceof Node && menu.contains(target);
  });
  document.addEventListener("keydown", ({ key }) => {
    for (const menu of key === "Escape" ? openMenus() : []) {
      menu.open = false;
      menu.querySelector("summary")?.focus();
    }
  });
  onAction("close", (button) => button.closest("dialog")?.close());
}
