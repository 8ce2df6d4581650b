// The site's pages.
import { type Html, html, trusted } from "../engine/html";
import type { LessonInfo } from "../engine/types";
import { anchorOf, byChapter, documentHtml, FOOTER, headerHtml } from "./frame";
import type { Lecture } from "./lecture";

export function lecturePage(
  lesson: LessonInfo,
  lessons: LessonInfo[],
  player: Html,
  lecture: Lecture,
): string {
  const neighbour = (offset: number, relation: string, word: string): Html | undefined => {
    const other = lessons[lessons.indexOf(lesson) + offset];
    return (
      other &&
      html`<a rel="${relation}" href="${other.id}.html"><small>${word}</small>${other.title}</a>`
    );
  };
  const before = neighbour(-1, "prev", "Previous lesson");
  const after = neighbour(1, "next", "Next lesson");
  return documentHtml({
    title: `${lesson.title} · Pixelstep`,
    description: lesson.summary,
    root: "",
    script: "lesson.js",
    bodyClass: "lesson",
    isLesson: true,
    body: html`${headerHtml(lessons, lesson)}
<main>
<div class="opening"><h1>${lesson.title}</h1><p class="lead">${lecture.lead}</p></div>
${player}
<article class="lecture">${lecture.body}</article>
<button type="button" class="back-to-text primary" hidden>Back to the text ↓</button>
</main>
<nav class="neighbours" aria-label="Neighbouring lessons">${before}${after}</nav>
${FOOTER}`,
  });
}

export function embedPage(lesson: LessonInfo, player: Html): string {
  return documentHtml({
    title: `${lesson.title} · Pixelstep`,
    description: lesson.summary,
    root: "../",
    script: "lesson.js",
    bodyClass: "embed without-code without-table",
    isLesson: true,
    body: html`<main><h1 class="unseen">${lesson.title}</h1>${player}</main>`,
  });
}

export interface Card {
  svg: string;
  keywords: string;
}

export function indexPage(lessons: LessonInfo[], cards: Map<string, Card>): string {
  const card = (lesson: LessonInfo): Html => {
    const { svg = "", keywords = "" } = cards.get(lesson.id) ?? {};
    return html`<li class="card" data-words="${lesson.chapter} ${keywords}"><div class="thumbnail" aria-hidden="true">${trusted(svg)}</div><h3><a href="${lesson.id}.html">${lesson.title}</a></h3><p>${lesson.summary}</p></li>`;
  };
  const chapters = byChapter(lessons).map(
    ([chapter, members]) =>
      html`<section class="chapter"><h2 id="${anchorOf(chapter)}">${chapter}</h2><ul class="cards">${members.map(card)}</ul></section>`,
  );
  return documentHtml({
    title: "Pixelstep: computer graphics, one step at a time",
    description: "A computer-graphics course that you step through like a debugger.",
    root: "",
    script: "index.js",
    bodyClass: "index",
    isLesson: false,
    body: html`${headerHtml(lessons)}
<main>
<div class="hero"><h1>Computer graphics, one step at a time</h1>
<p>Each lesson runs the real C++ for one algorithm on your own numbers, forwards and backwards. Drag the figure, watch the code decide, and see the table that you would write in an exam.</p>
<input type="search" aria-label="Search the lessons" placeholder="Search the lessons" autocomplete="off">
<p class="search-status" role="status"></p></div>
${chapters}
</main>
${FOOTER}`,
  });
}

export function licencesPage(
  lessons: LessonInfo[],
  licences: [name: string, text: string][],
): string {
  const sections = licences.map(
    ([name, text]) => html`<details><summary>${name}</summary><pre>${text}</pre></details>`,
  );
  return documentHtml({
    title: "Licences · Pixelstep",
    description: "The licences of Pixelstep and of what it is built with.",
    root: "",
    script: "index.js",
    bodyClass: "licences",
    isLesson: false,
    body: html`${headerHtml(lessons)}<main class="lecture"><h1>Licences</h1><p>Pixelstep, and the libraries and fonts that ship with it.</p>${sections}</main>${FOOTER}`,
  });
}
