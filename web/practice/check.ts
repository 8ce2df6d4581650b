// "Check my work": finds the first step at which a student's table departs from ours.
import type { Assignment, EngineModule, LessonInfo } from "../engine/types";
import { type Comparison, comparisons, type Departure } from "./compare";
import { compareOwnLayout } from "./own-layout";
import { type Reading, readTable } from "./read-table";
import { atEachStride, type Entry, referencesOf } from "./references";

export const LONGEST_TABLE = 8 * 1024 * 1024;

export interface Verdict {
  verdict: "match" | "other-convention" | "departs" | "incomplete" | "unreadable";
  message: string;
  /** Where the table first departs from ours, counted at `stride`. */
  step?: number;
  stride?: string;
  /** The student's line there. */
  line?: number;
  /** The setting under which the table is right. */
  convention?: Record<string, string>;
}

const unreadable = (cause: string): Verdict => ({
  verdict: "unreadable",
  message: `table: ${cause}`,
});
const quoted = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

function entryText(entry: Entry | Entry[]): string {
  if (Array.isArray(entry)) return `(${entry.map(entryText).join(", ")})`;
  return typeof entry === "number"
    ? String(Number(entry.toPrecision(6))).replace("-", "−")
    : String(entry);
}

function explain(departure: Departure): string {
  const opening = `Your table first departs from ours at step ${departure.step}`;
  switch (departure.kind) {
    case "value":
      return departure.ours === null
        ? `${opening}: line ${departure.line} has ${quoted(departure.theirs)} in ${departure.column}, which agrees with no column of ours.`
        : `${opening}: line ${departure.line} has ${quoted(departure.theirs)} for ${departure.column}, where we have ${entryText(departure.ours)}.`;
    case "blank":
      return `Your table is right up to step ${departure.step}, where line ${departure.line} has nothing for ${departure.column}.`;
    case "row":
      return `${opening}: line ${departure.line}, ${quoted(departure.theirs)}, is not our row.`;
    case "missing":
      return `${opening}: it lacks that row.`;
    case "short":
      return `Your table is right as far as it goes, but it stops before step ${departure.step}.`;
    case "column":
      return `Your table is right as far as it goes, but it has no column for ${departure.column}.`;
    case "long":
      return `Your table is right up to our last row, step ${departure.step}, but goes on at line ${departure.line}.`;
  }
}

interface Table {
  text: string;
  readings: Reading[];
}

/** Whole matches first, then by score; among equals, the likelier reading. */
function ranked(
  module: EngineModule,
  lesson: LessonInfo,
  values: Assignment[],
  { text, readings }: Table,
): Comparison[] {
  const engine = module.createEngine(lesson.id);
  if (!engine) return [];
  engine.open(values);
  const longest = Math.max(0, ...readings.map(({ rows }) => rows.length));
  const isSound = !engine.state().problem;
  const named = isSound
    ? atEachStride(engine, lesson, (stride) => compareOwnLayout(engine, stride, text)).flat()
    : [];
  const references = isSound ? referencesOf(engine, lesson, longest) : [];
  engine.delete();
  const guessed = named.some(({ isFinal }) => isFinal)
    ? []
    : readings.flatMap((reading) =>
        references.flatMap((reference) => comparisons(reading, reference)),
      );
  return [...named, ...guessed].sort(
    (a, b) => Number(!b.departure) - Number(!a.departure) || b.score - a.score,
  );
}

function otherConvention(
  module: EngineModule,
  lesson: LessonInfo,
  values: Assignment[],
  table: Table,
): Assignment | undefined {
  const settings = lesson.params
    .filter(({ convention }) => convention)
    .flatMap(({ name, options }) => options.map((option): Assignment => [name, option.name]));
  return settings.find((setting) => {
    const [best] = ranked(module, lesson, [...values, setting], table);
    return best !== undefined && !best.departure;
  });
}

/** `values` are the problem's, and must be ones that the lesson accepts. */
export function checkTable(
  module: EngineModule,
  lesson: LessonInfo,
  values: Assignment[],
  text: string,
): Verdict {
  if (text.length > LONGEST_TABLE) return unreadable("it is longer than the limit of 8 MB");
  if (text.includes("\0"))
    return unreadable("it is not text; save a spreadsheet as CSV, or paste its cells");
  if (!text.trim()) return unreadable("it is empty");
  const table = { text, readings: readTable(text) };

  const [best, ...others] = ranked(module, lesson, [["step", "1"], ...values], table);
  if (!best)
    return unreadable(
      table.readings.length === 0
        ? "it has no rows of numbers"
        : "its rows are far wider than ours; put each step on a line of its own",
    );
  const { departure, stride, compared } = best;
  if (!departure)
    return {
      verdict: "match",
      message: `Your table matches ours. Compared: ${compared.join(", ")}.`,
    };

  const place = {
    step: departure.step,
    stride,
    line: "line" in departure ? departure.line : undefined,
  };
  const convention = otherConvention(module, lesson, [["step", "1"], ...values], table);
  if (convention) {
    const message = `Your table is right under another convention, ${convention.join("=")}. It parts from ours at step ${departure.step}.`;
    return {
      verdict: "other-convention",
      message,
      ...place,
      convention: Object.fromEntries([convention]),
    };
  }
  const rival = others.find(({ score, comma }) => score === best.score && comma !== best.comma);
  const agreesSomewhere = others.some(
    (other) =>
      other.score === best.score &&
      other.comma === rival?.comma &&
      other.departure?.step === departure.step,
  );
  if (rival && !agreesSomewhere) {
    const [example = ""] = /-?\d+,\d+/.exec(text) ?? [];
    return unreadable(
      `${quoted(example)} could be one number or two; write decimals with a point, and pairs in brackets`,
    );
  }
  return {
    verdict: ["short", "column", "blank"].includes(departure.kind) ? "incomplete" : "departs",
    message: explain(departure),
    ...place,
  };
}
