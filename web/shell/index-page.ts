// The script of the index.
import { bindChrome } from "./chrome";

bindChrome();

const search = document.querySelector<HTMLInputElement>('input[type="search"]');
const fold = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f’']/g, "")
    .toLowerCase()
    .replaceAll("colour", "color");

search?.addEventListener("input", () => {
  const words = fold(search.value)
    .split(/[\s,-]+/)
    .filter((word) => word);
  let matches = 0;
  for (const card of document.querySelectorAll<HTMLElement>(".card")) {
    const text = fold(`${card.textContent} ${card.dataset.words}`);
    card.hidden = !words.every((word) => text.includes(word));
    if (!card.hidden) matches++;
  }
  for (const chapter of document.querySelectorAll<HTMLElement>(".chapter")) {
    chapter.hidden = chapter.querySelector(".card:not([hidden])") === null;
  }
  const status = document.querySelector(".search-status");
  const found =
    matches === 0
      ? "No lesson matches"
      : matches === 1
        ? "1 lesson matches"
        : `${matches} lessons match`;
  if (status) status.textContent = words.length > 0 ? `${found} “${search.value.trim()}”.` : "";
});
