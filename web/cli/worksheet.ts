// `pixelstep worksheet`: printable problems and their answer key, as one HTML file.
import { type Html, html, trusted } from "../engine/html";
import { imageUrl } from "../engine/node";
import { cellsHtml, headingsHtml } from "../engine/step-html";
import type { Assignment, Step } from "../engine/types";
import { BadInput, type OpenLesson, throwIfRefused } from "./input";
import { allSteps } from "./trace";

export interface WorksheetOptions {
  count: number;
  seed: number;
  output?: string;
}

const STYLE = `
body{max-width:46em;margin:2em auto;padding:0 1em;color:#1c2330;font:11pt/1.45 Inter,Arial,sans-serif}
h1{margin-bottom:0;font-size:1.5em}h2{margin:1.4em 0 .2em;font-size:1.1em}
section{break-inside:avoid}.key{break-before:page}
section>svg{display:block;max-width:100%;height:auto;margin:.5em auto}
table{width:100%;border-collapse:collapse}th,td{height:1.9em;padding:0 .5em;border:1px solid #a9b1bf;text-align:center}
.key :is(th,td){height:1.4em}.key{font-size:.92em}sub,sup{line-height:0}small{color:#586274;overflow-wrap:anywhere}
.name{display:flex;justify-content:space-between;gap:1em;color:#586274}`;

function tableHtml({ engine }: OpenLesson, rows: Step[], filledRows: number): Html {
  const columns = engine.columns();
  // A first column of words says what each row is for, so it is part of the question.
  const namesRows = rows.every(({ cells }) => typeof cells[0]?.value === "string");
  const blank = ({ cells }: Step): Html[] =>
    cells.map((cell, column) => html`<td>${column === 0 && namesRows && trusted(cell.html)}</td>`);
  const body = rows.map(
    (step, row) =>
      html`<tr>${row < filledRows ? cellsHtml(step, columns.length) : blank(step)}</tr>`,
  );
  return html`<table><thead><tr>${headingsHtml(columns)}</tr></thead><tbody>${body}</tbody></table>`;
}

function problemHtml(
  open: OpenLesson,
  number: number,
  seed: number,
  fixed: Assignment[],
): { question: Html; answer: Html } {
  const { engine, lesson } = open;
  const values = [...engine.exercise(seed), ...fixed];
  engine.open([...values, ["step", "1"]]);
  throwIfRefused(engine);
  const { link } = engine.state();
  const current = engine.params();
  const givens = lesson.params
    .filter(
      ({ name, kind }) =>
        current[name]?.relevant &&
        current[name]?.text &&
        !(kind === "toggle" && current[name]?.text === "off"),
    )
    .map(({ name, labelHtml, kind }) => {
      const { text = "", value } = current[name] ?? {};
      const shown = Array.isArray(value)
        ? text
            .split(";")
            .map((row) => `(${row.replaceAll(",", ", ")})`)
            .join(", ")
        : text;
      return html`${trusted(labelHtml)}: <b>${kind === "choice" || kind === "text" ? shown : shown.replaceAll("-", "−")}</b>. `;
    });
  const rows = allSteps(engine).filter(({ cells }) => cells.length > 0);
  const figure = (): Html =>
    trusted(engine.svg({ width: 520, height: 340, dark: false, inPage: false, imageUrl }));

  engine.setQuizzing(true);
  const question = html`<section><h2>Problem ${number}</h2><p>${givens}Fill in the table${rows.length > 2 ? "; its first row is done" : ""}.</p>${figure()}${tableHtml(open, rows, rows.length > 2 ? 1 : 0)}</section>`;
  engine.setQuizzing(false);
  engine.apply([["step", "last"]]);
  const answer = html`<section><h2>Answer ${number}</h2><small>To step through it: ${lesson.id}.html#${link}</small>${figure()}${tableHtml(open, rows, rows.length)}</section>`;
  return { question, answer };
}

export function worksheet(open: OpenLesson, { count, seed }: WorksheetOptions): string {
  const { lesson, module, given } = open;
  if (!lesson.hasExercises)
    throw new BadInput(
      `lesson: ${lesson.id} has nothing to work out by hand, so it has no worksheet`,
    );
  const problems = Array.from({ length: count }, (_, index) =>
    problemHtml(open, index + 1, seed + index, given),
  );
  const tones = Object.entries(module.palette()).map(
    ([name, { light }]) => `.tone-${name}{color:${light}}`,
  );
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${lesson.title}: worksheet</title><style>${trusted(STYLE + tones.join(""))}</style></head>
<body><h1>${lesson.title}</h1><p class="name"><span>Name: ______________________________</span><span>Sheet ${seed}</span></p>
${problems.map(({ question }) => question)}
<div class="key"><h1>Answer key, sheet ${seed}</h1>${problems.map(({ answer }) => answer)}</div>
</body></html>
`.text;
}
