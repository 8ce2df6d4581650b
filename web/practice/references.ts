// The tables of ours that a student's may be a copy of: the trace at each stride, one kind of its
// rows, or a list in the result.
import type { Engine, Json, LessonInfo } from "../engine/types";

export type Entry = number | string | null;

export interface ReferenceColumn {
  /** As a header would have it: "x", or "color" for each part of a colour. */
  key: string;
  label: string;
}

export interface Reference {
  columns: ReferenceColumn[];
  rows: { entries: Entry[]; step: number }[];
  stride: string | undefined;
  /** Whether rows were left out at the end, since the student's table is far shorter. */
  partial: boolean;
  /** A result, which a program may give in any order. */
  unordered: boolean;
}

export const AXES = ["x", "y", "z"];

export const leavesOf = (value: Json): Entry[] =>
  Array.isArray(value)
    ? value.flatMap(leavesOf)
    : typeof value === "number" || typeof value === "string"
      ? [value]
      : [];

type Source = { cells: Json[]; step: number };

function tabulate(
  headings: ReferenceColumn[],
  sources: Source[],
): Pick<Reference, "columns" | "rows"> {
  const leaves = sources.map(({ cells }) => cells.map(leavesOf));
  const widths = headings.map((_, column) =>
    leaves.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return {
    columns: headings.flatMap(({ key, label }, column) => {
      const width = widths[column] ?? 0;
      return Array.from({ length: width }, (_, part) => ({
        key,
        label: width > 1 ? `part ${part + 1} of ${label}` : label,
      }));
    }),
    rows: sources.map(({ step }, row) => ({
      step,
      entries: widths.flatMap((width, column) =>
        Array.from({ length: width }, (_, part) => leaves[row]?.[column]?.[part] ?? null),
      ),
    })),
  };
}

function traceReferences(
  engine: Engine,
  stride: string | undefined,
  mostRows: number,
): Reference[] {
  const { count } = engine.state();
  const headings = engine
    .columns()
    .map(({ key, text }) => ({ key: key.toLowerCase(), label: text }));
  const sources = engine
    .rows(Math.min(count, mostRows))
    .map((cells, position) => ({ cells, step: position + 1 }))
    .filter(({ cells }) =>
      cells.some((cell) => leavesOf(cell).some((leaf) => /\d/.test(String(leaf)))),
    );
  // A student may leave out the kinds of row that lack some column, such as all but the pixels.
  const subsets = new Map<string, Source[]>([[sources.map(({ step }) => step).join(), sources]]);
  headings.forEach((_, column) => {
    const subset = sources.filter(({ cells }) => leavesOf(cells[column] ?? null).length > 0);
    const onlyLacksFirst = subset.length === sources.length - 1 && subset[0] === sources[1];
    if (subset.length > 1 && !onlyLacksFirst)
      subsets.set(subset.map(({ step }) => step).join(), subset);
  });
  return [...subsets.values()].map((subset) => ({
    ...tabulate(headings, subset),
    stride,
    partial: count > mostRows,
    unordered: false,
  }));
}

/** The step at which each pixel is in the trace, for a result that is a list of pixels. */
function stepsOfPixels(trace: Reference | undefined): Map<string, number> {
  const [x = -1, y = -1] = ["x", "y"].map((axis) =>
    trace?.columns.findIndex(({ key }) => key === axis),
  );
  const rows = x < 0 || y < 0 ? [] : [...(trace?.rows ?? [])].reverse();
  return new Map(rows.map(({ entries, step }) => [`${entries[x]},${entries[y]}`, step]));
}

function resultReferences(engine: Engine, trace: Reference | undefined): Reference[] {
  const { count } = engine.state();
  const pixelSteps = stepsOfPixels(trace);
  return Object.entries(engine.result()).flatMap(([name, value]) => {
    const isTable = Array.isArray(value) && value.every(Array.isArray);
    const items = (isTable ? value : [value]).map(leavesOf);
    const isPixels = isTable && name === "pixels";
    const headings = (items[0] ?? []).map((_, part, parts) => {
      const axis = isPixels && part < 2 ? AXES[part] : undefined;
      return {
        key: axis ?? name,
        label: axis ?? (parts.length > 1 ? `part ${part + 1} of ${name}` : name),
      };
    });
    const sources = items.map((cells) => ({
      cells,
      step: (isPixels && pixelSteps.get(`${cells[0]},${cells[1]}`)) || count,
    }));
    // A long flat list, such as the decisions, is a column of the trace as well.
    if (headings.length === 0 || headings.length > 8) return [];
    return [
      {
        ...tabulate(headings, sources),
        stride: trace?.stride,
        partial: false,
        unordered: isPixels,
      },
    ];
  });
}

/** Leaves the engine at its finest stride. */
export function atEachStride<Result>(
  engine: Engine,
  lesson: LessonInfo,
  read: (stride: string | undefined) => Result,
): Result[] {
  if (lesson.strides.length === 0) return [read(undefined)];
  return lesson.strides.map(({ name }) => {
    engine.apply([["stride", name]]);
    return read(name);
  });
}

export function referencesOf(engine: Engine, lesson: LessonInfo, studentRows: number): Reference[] {
  const traces = atEachStride(engine, lesson, (stride) =>
    traceReferences(engine, stride, 4 * studentRows + 2000),
  );
  return [...traces.flat(), ...resultReferences(engine, traces.at(-1)?.[0])];
}
