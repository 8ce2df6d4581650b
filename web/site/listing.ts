// Cuts a listing from the source file that runs, without the calls that report its steps.
import { readFileSync } from "node:fs";
import highlighter from "highlight.js/lib/core";
import cpp from "highlight.js/lib/languages/cpp";
import glsl from "highlight.js/lib/languages/glsl";
import { type Html, html, trusted } from "../engine/html";

highlighter.registerLanguage("cpp", cpp);
highlighter.registerLanguage("glsl", glsl);

/**
 * Lines that light up together. It stands for source lines `from` to `to`, reports included. Where
 * two statements have a line, it is the later one's.
 */
export interface Statement {
  lines: string[];
  from: number;
  to: number;
}

const OBSERVER_ARGUMENT =
  /,\s*(?:auto&? )?(?:observe|unobserved)(?=\))|(?<=\()(?:auto&? )?observe(?=\))/g;
const HIDDEN = /\/\/ (clang-format (on|off)|NOLINT\w+.*|unlisted)$/;
const codeOf = (line: string): string => line.replace(/\/\/.*/, "").trim();

/** Source lines with their numbers: those between the markers, or all of a file without any. */
function markedLines(source: string): [number, string][] {
  let inside = !source.includes("// listing: begin");
  return source
    .trimEnd()
    .split("\n")
    .flatMap((line, index): [number, string][] => {
      const marker = /^\s*\/\/ listing: (begin|end)$/.exec(line);
      if (marker) inside = marker[1] === "begin";
      if (marker) return inside ? [] : [[index + 1, ""]];
      return inside ? [[index + 1, line]] : [];
    });
}

/** A report belongs to the last code before it. After a block, that is the block's first line. */
function ownerOfReport(statements: Statement[]): Statement | undefined {
  const earlier = statements.filter(({ lines }) => lines.some(codeOf)).reverse();
  const indent = /^( +)\};?$/.exec(earlier[0]?.lines[0] ?? "")?.[1];
  const opensBlock = ({ lines }: Statement): boolean =>
    new RegExp(`^${indent}[^ }]`).test(lines[0] ?? "");
  return (indent && earlier.find(opensBlock)) || earlier[0];
}

export function cutListing(source: string): Statement[] {
  const statements: Statement[] = [];
  let open: Statement | undefined;
  let depth = 0;
  for (const [number, line] of markedLines(source)) {
    const code = codeOf(line);
    open ??= { lines: [], from: number, to: number };
    open.to = number;
    if (!HIDDEN.test(line)) open.lines.push(line.replace(/\s*\/\/ NOLINT.*/, ""));
    const isReport = /^\s*observe\(/.test(open.lines[0] ?? "");
    depth += code.split("(").length - code.split(")").length;
    const complete = isReport
      ? depth <= 0 && code.endsWith(";")
      : /(^#.*|[;{}]|^(case .*|default):)$/.test(code);
    if (!complete && open.lines.some(codeOf)) continue;

    depth = 0;
    if (!isReport && open.lines.length > 0) {
      statements.push({
        ...open,
        lines: open.lines.join("\n").replace(OBSERVER_ARGUMENT, "").split("\n"),
      });
    } else {
      const owner = ownerOfReport(statements);
      if (owner) owner.to = number;
    }
    open = undefined;
  }
  while (statements.at(-1)?.lines.join("") === "") statements.pop();
  return statements;
}

export function listingHtml(file: string, currentLine = 0): Html {
  const language = file.startsWith("shaders/") ? "glsl" : "cpp";
  const statements = cutListing(readFileSync(file, "utf8"));
  const current = statements
    .filter(({ lines, from, to }) => lines.some(codeOf) && from <= currentLine && currentLine <= to)
    .at(-1);
  return html`${statements.map((statement) => {
    const { lines, from, to } = statement;
    const shown = lines.map((line) => {
      const indent = line.length - line.trimStart().length;
      return html`<span class="line" style="--indent:${indent}">${trusted(highlighter.highlight(line, { language }).value)}\n</span>`;
    });
    if (!lines.some(codeOf)) return shown;
    return html`<span class="statement" data-file="${file}" data-from="${from}" data-to="${to}"${statement === current && html` aria-current="step"`}>${shown}</span>`;
  })}`;
}
