// A table under our own headings, such as an exported one or a filled-in worksheet. Its cells are
// compared one for one, so a column may hold a point in one row and a word in the next.
import Papa from "papaparse";
import type { Engine, Json } from "../engine/types";
import type { Comparison, Departure } from "./compare";
import { readCell } from "./read-table";
import { type Entry, leavesOf } from "./references";
import { agrees, fold, plainTypography } from "./tokens";

/** Headings say more than any amount of agreement between columns that were only guessed. */
const NAMED_SCORE = 1e9;
const MOST_TITLE_LINES = 20;

type OurRow = { cells: Json[]; step: number };
type TheirRow = { cells: string[]; line: number };

/** The student's rows with their cells in the order of our columns, if their header is ours. */
function rowsUnder(names: string[][], needed: boolean[], text: string): TheirRow[] | undefined {
  for (const delimiter of ["\t", ";", ",", "|"]) {
    const parse = (preview: number): string[][] =>
      Papa.parse<string[]>(text, { delimiter, newline: "\n", preview }).data;
    for (const [header, cells] of parse(MOST_TITLE_LINES).entries()) {
      const places = names.map((own) => cells.findIndex((cell) => own.includes(fold(cell))));
      const found = places.filter((place) => place >= 0);
      if (found.length < 2 || new Set(found).size < found.length) continue;
      if (places.some((place, column) => place < 0 && needed[column])) continue;
      return parse(0)
        .map((row, index) => ({
          cells: places.map((place) => row[place]?.trim() ?? ""),
          line: index + 1,
        }))
        .slice(header + 1);
    }
  }
  return undefined;
}

const numbersIn = (text: string): string => text.match(/-?\d+(\.\d+)?/g)?.join() ?? "";

function cellAgrees(theirs: string, ours: Entry[], vocabulary: Set<string>): boolean {
  if (theirs === "") return true;
  if (ours.every((entry) => typeof entry === "number")) {
    return (["separator", "decimal", "thousands"] as const).some((comma) => {
      const tokens = readCell(theirs, comma).filter(({ kind }) => kind !== "blank");
      return (
        tokens.length === ours.length && tokens.every((token, i) => agrees(token, Number(ours[i])))
      );
    });
  }
  const [word, ourWord] = [theirs.replace(/^'/, ""), plainTypography(ours.join(", "))];
  if (fold(word) === fold(ourWord)) return numbersIn(word) === numbersIn(ourWord);
  // Other words are no mistake unless they are ours for something else, but other numbers are.
  const [numbers, ourNumbers] = [numbersIn(word), numbersIn(ourWord)];
  const sameNumbers = numbers === "" || numbers === ourNumbers || +numbers === +ourNumbers;
  return sameNumbers && !vocabulary.has(fold(word));
}

const holdsDigits = (cells: Json[]): boolean => /\d/.test(leavesOf(cells).join());

function departureOf(labels: string[], theirs: TheirRow[], ours: OurRow[]): Departure | undefined {
  const vocabularies = labels.map(
    (_, column) =>
      new Set(ours.map(({ cells }) => fold(plainTypography(String(cells[column] ?? ""))))),
  );
  for (const [row, { cells, step }] of ours.entries()) {
    const { cells: written = [], line } = theirs[row] ?? {};
    if (line === undefined) return { kind: "short", step };
    for (const [column, cell] of written.entries()) {
      const entries = leavesOf(cells[column] ?? null);
      const label = labels[column] ?? "";
      if (cell === "" && entries.some((entry) => typeof entry === "number"))
        return { kind: "blank", step, line, column: label };
      if (cellAgrees(cell, entries, vocabularies[column] ?? new Set())) continue;
      const shown = entries.length > 1 ? entries : (entries[0] ?? null);
      return { kind: "value", step, line, column: label, theirs: cell, ours: shown };
    }
  }
  const extra = theirs[ours.length];
  return extra && { kind: "long", step: ours.at(-1)?.step ?? 1, line: extra.line };
}

/** At the stride that the engine is in. */
export function compareOwnLayout(
  engine: Engine,
  stride: string | undefined,
  source: string,
): Comparison[] {
  const text = plainTypography(source);
  const columns = engine.columns();
  const all = engine
    .rows(2 * text.split("\n").length + 100)
    .map((cells, position) => ({ cells, step: position + 1 }));
  const needed = columns.map((_, column) =>
    all.some(({ cells }) =>
      leavesOf(cells[column] ?? null).some((leaf) => typeof leaf === "number"),
    ),
  );
  const names = columns.map(({ key, text }) => [fold(key), fold(plainTypography(text))]);
  const theirs = rowsUnder(names, needed, text)?.filter(({ cells }) => holdsDigits(cells));
  if (!theirs?.length) return [];

  const isWritten = columns.map((_, column) => theirs.some(({ cells }) => cells[column] !== ""));
  const ours = all.filter(({ cells }) =>
    holdsDigits(cells.filter((_, column) => isWritten[column] || needed[column])),
  );
  const labels = columns.map(({ text }) => text);
  const departure = departureOf(labels, theirs, ours);
  const agreeingRows = ours.findIndex(({ step }) => step === departure?.step);
  const compared = labels.filter((_, column) => isWritten[column]);
  // With no row right, the headings are likely a coincidence, or belong to another stride.
  if (agreeingRows === 0 && theirs.length !== ours.length) return [];
  const score = NAMED_SCORE + agreeingRows;
  // A guess that pairs only some columns must not overrule a slip in the others.
  const isFinal =
    theirs.length === ours.length && isWritten.some((is, column) => is && !needed[column]);
  return [{ comma: "separator", stride, score, departure, compared, isFinal }];
}
