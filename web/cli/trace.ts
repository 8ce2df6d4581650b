// The three forms of `pixelstep trace`.
import { tableCsv } from "../engine/csv";
import { paramValues } from "../engine/params";
import type { Engine, Step } from "../engine/types";
import type { OpenLesson } from "./input";

export function allSteps(engine: Engine): Step[] {
  return Array.from({ length: engine.state().count }, (_, position) => engine.step(position));
}

export function traceJson({ lesson, engine }: OpenLesson): string {
  const keys = engine.columns().map(({ key }) => key);
  const steps = allSteps(engine).map((step, position) => ({
    step: position + 1,
    file: step.file,
    line: step.line,
    narration: step.narration.text,
    variables: Object.fromEntries(step.variables.map(({ name, value }) => [name, value])),
    row: Object.fromEntries(step.cells.map(({ value }, column) => [keys[column], value])),
    ...(step.link && { link: step.link }),
  }));
  return `${JSON.stringify({ lesson: lesson.id, params: paramValues(engine), steps, result: engine.result() })}\n`;
}

export function traceCsv({ engine }: OpenLesson): string {
  return tableCsv(engine);
}

/** Columns padded to their widest cell. A row with fewer cells ends in a remark that runs on. */
export function alignColumns(rows: string[][]): string {
  const count = rows[0]?.length ?? 0;
  const widths = Array.from({ length: count }, (_, column) =>
    rows.reduce(
      (widest, row) => (row.length === count ? Math.max(widest, row[column]?.length ?? 0) : widest),
      0,
    ),
  );
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

export function traceText({ engine }: OpenLesson): string {
  const rows = allSteps(engine).map(({ cells, narration }, position) => [
    String(position + 1),
    ...(cells.length > 0 ? cells : [narration]).map(({ text }) => text),
  ]);
  return alignColumns([["Step", ...engine.columns().map(({ text }) => text)], ...rows]);
}
