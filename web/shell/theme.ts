// Light or dark: the system's, unless the reader or the link says otherwise.

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const STORAGE_KEY = "pixelstep-theme"; // web/site/frame.ts reads it back, before the first paint.
const listeners: (() => void)[] = [];

export function isDark(): boolean {
  const chosen = document.documentElement.dataset.theme;
  return chosen ? chosen === "dark" : systemIsDark.matches;
}

export function setTheme(theme: "light" | "dark" | "auto"): void {
  if (theme === "auto") delete document.documentElement.dataset.theme;
  else document.documentElement.dataset.theme = theme;
  for (const listener of listeners) listener();
}

export function onThemeChange(listener: () => void): void {
  listeners.push(listener);
  systemIsDark.addEventListener("change", listener);
}

export function toggleTheme(): void {
  const theme = isDark() ? "light" : "dark";
  setTheme(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Storage may be refused; the choice then lasts as long as the page.
  }
}
