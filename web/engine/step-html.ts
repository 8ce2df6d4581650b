// A step as HTML. The site generator writes the opening step with these, and the page all others.
import { type Html, html, trusted } from "./html";
import type { Column, Row, Step } from "./types";

export function variablesHtml(step: Step): Html {
  return html`${step.variables.map(
    (variable) => html`<div><dt>${variable.name}</dt><dd>${trusted(variable.html)}</dd></div>`,
  )}`;
}

export function matricesHtml(step: Step): Html {
  return html`${step.matrices.map(
    ({ title, rows }) =>
      html`<table class="matrix"><caption>${trusted(title.html)}</caption><tbody>${rows.map(
        (row) =>
          html`<tr>${row.map(
            (cell) =>
              html`<td>${cell.changed ? html`<mark>${trusted(cell.html)}</mark>` : trusted(cell.html)}</td>`,
          )}</tr>`,
      )}</tbody></table>`,
  )}`;
}

export function headingsHtml(columns: Column[]): Html {
  return html`${columns.map((column) => html`<th scope="col">${trusted(column.html)}</th>`)}`;
}

export function cellsHtml(step: Row, columnCount: number): Html {
  if (step.cells.length === 0) {
    return html`<td class="remark" colspan="${columnCount}"><div>${trusted(step.narration.html)}</div></td>`;
  }
  return html`${step.cells.map((cell) => html`<td>${trusted(cell.html)}</td>`)}`;
}
