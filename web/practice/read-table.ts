// Reads a table as people have it. Where the text could mean more than one table, it gives each
// reading, and the comparison decides between them.
import Papa from "papaparse";
import { BLANK, type Comma, plainTypography, readTokens, type Token } from "./tokens";

export interface Row {
  tokens: Token[];
  /** Where it stands in the text, from 1. */
  line: number;
}

export interface Reading {
  /** For a message about what is ambiguous. */
  comma: Comma;
  rows: Row[];
  /** How many tokens most rows have. */
  width: number;
  /** A name for each token, if the table has a header. */
  names: string[];
}

type Line = { cells: Token[][]; line: number };

/** What programs and spreadsheets print for a sum that went wrong. No title has one. */
const FAILED_NUMBER = /^(-?nan|-?inf(inity)?|#[a-z/0]+[!?])$/i;

const isNumber = (token: Token): boolean => token.kind === "number";
const isWord = (token: Token): boolean => token.kind === "word";

function mostCommon(values: number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A cell is numbers, or else one piece of text, whatever numbers that text may hold. */
export function readCell(cell: string, comma: Comma): Token[] {
  // A spreadsheet's apostrophe and ="…" only say that the cell is text.
  const text = cell
    .trim()
    .replace(/^'|^="(.*)"$/s, "$1")
    // Its accounting formats write −2 as (2) or 2-.
    .replace(/^\(([\d.]+)\)$|^([\d.]+)-$/, "-$1$2");
  const tokens = readTokens(text, comma);
  return tokens.some(isWord) ? [{ kind: "word", text }] : tokens;
}

function splitLines(text: string, delimiter: string, comma: Comma): Line[] {
  if (delimiter === " ") {
    return text.split("\n").map((line, index) => ({
      cells: readTokens(line, comma).map((token) => [token]),
      line: index + 1,
    }));
  }
  const { data } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  return data.map((cells, index) => ({
    cells: cells.map((cell) => readCell(cell, comma)),
    line: index + 1,
  }));
}

/** Gives each column the room of its usual cell, so that an empty "(x, y)" cell keeps two places. */
function flatten(lines: Line[]): Row[] {
  const numeric = lines.filter(({ cells }) => cells.flat().some(isNumber));
  const count = numeric.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const widths = Array.from({ length: count }, (_, column) =>
    mostCommon(numeric.map(({ cells }) => cells[column]?.length ?? 0).filter((width) => width > 0)),
  );
  return lines.map(({ cells, line }) => ({
    line,
    tokens: cells.flatMap((cell, column) => {
      const room = widths[column] ?? 0;
      return [...cell, ...Array<Token>(Math.max(room - cell.length, 0)).fill(BLANK)];
    }),
  }));
}

/** Drops blank rows, and the titles, headers and notes around the numbers. */
function toReading(all: Row[], comma: Comma): Reading {
  // A numbered remark, as in the tables that we export, is no row of numbers.
  const isRemark = ({ tokens }: Row): boolean =>
    tokens.length > 3 &&
    tokens.slice(1, -1).every(({ kind }) => kind === "blank") &&
    isWord(tokens.at(-1) ?? BLANK);
  const numeric = all.filter((row) => row.tokens.some(isNumber) && !isRemark(row));
  const width = mostCommon(numeric.map(({ tokens }) => tokens.length));
  const full = numeric.filter(({ tokens }) => tokens.length === width);
  const holdsNumbers = Array.from({ length: width }, (_, column) => {
    const count = (test: (token: Token) => boolean): number =>
      full.filter(({ tokens }) => test(tokens[column] ?? BLANK)).length;
    return count(isNumber) >= Math.max(count(isWord), 1);
  });
  const isProse = ({ tokens }: Row): boolean =>
    tokens.some(
      (token, column) => isWord(token) && (tokens.length !== width || holdsNumbers[column]),
    );
  const hasFailedNumber = ({ tokens }: Row): boolean =>
    tokens.some(({ text }) => FAILED_NUMBER.test(text));
  const first = numeric.findIndex((row) => !isProse(row) || hasFailedNumber(row));
  // At the end, a row of full width with a word in it is more likely a mistake than a note.
  const isNote = (row: Row): boolean => isProse(row) && row.tokens.length !== width;
  const end = numeric.map(isNote).lastIndexOf(false) + 1;
  const rows = first < 0 ? [] : numeric.slice(first, end);

  const header = all
    .filter(({ line, tokens }) => line < (rows[0]?.line ?? 0) && tokens.some(isWord))
    .at(-1);
  const names =
    header?.tokens.length === width ? header.tokens.map(({ text }) => text.toLowerCase()) : [];
  return { comma, rows, width, names };
}

/** A list along one line, such as "(0,0) (1,0)" or "3, 1, -1", or a table laid on its side. */
function otherLayouts(text: string, reading: Reading): Reading[] {
  const { rows, width, comma } = reading;
  const lines = text.split("\n");
  const groups = rows.flatMap(({ line }) => {
    const source = lines[line - 1] ?? "";
    const parts = source.match(/[([<][^()[\]<>]*[)\]>]/g) ?? source.split(";");
    return parts.map((part) => ({ tokens: readTokens(part, comma), line }));
  });
  const sideways = Array.from({ length: rows.length < width ? width : 0 }, (_, column) => ({
    tokens: rows.map(({ tokens }) => tokens[column] ?? BLANK),
    line: rows[0]?.line ?? 1,
  }));
  const holdsAllNumbers =
    groups.flatMap(({ tokens }) => tokens).filter(isNumber).length ===
    rows.flatMap(({ tokens }) => tokens).filter(isNumber).length;
  return [groups.length > rows.length && holdsAllNumbers ? groups : [], sideways].map((layout) =>
    toReading(layout, comma),
  );
}

/** The likeliest reading comes first. */
export function readTable(source: string): Reading[] {
  const text = plainTypography(source).replace(/^sep=.\n/i, "\n");
  const numericLines = text.split("\n").filter((line) => /\d/.test(line));
  const isInMostLines = (sign: string): boolean =>
    2 * numericLines.filter((line) => line.includes(sign)).length > numericLines.length;
  const delimiter = ["\t", "|", ";", ","].find(isInMostLines);
  const commas: Comma[] = /\d,\d/.test(text) ? ["separator", "decimal"] : ["separator"];
  if (/\d[,' ]\d{3}(?!\d)/.test(text)) commas.push("thousands");

  const readings = commas.flatMap((comma) =>
    // Commas may only be inside the pairs of a table that is laid out with spaces.
    (delimiter === "," ? [",", " "] : [delimiter ?? " "]).flatMap((sign) => {
      const reading = toReading(flatten(splitLines(text, sign, comma)), comma);
      return [reading, ...otherLayouts(text, reading)];
    }),
  );
  return readings.filter(({ rows }) => rows.length > 0);
}
