// Lays one reading of a student's table against one table of ours. Headers differ from book to
// book, so columns are paired by how well their contents agree.
import type { Reading, Row } from "./read-table";
import { AXES, type Entry, type Reference } from "./references";
import { agrees, BLANK, type Comma, fold, readToken, type Token } from "./tokens";

export type Departure =
  | {
      kind: "value";
      step: number;
      line: number;
      column: string;
      theirs: string;
      ours: Entry | Entry[];
    }
  | { kind: "blank"; step: number; line: number; column: string }
  | { kind: "row"; step: number; line: number; theirs: string }
  | { kind: "missing" | "short"; step: number }
  | { kind: "long"; step: number; line: number }
  | { kind: "column"; step: number; column: string };

export interface Comparison {
  comma: Comma;
  stride: string | undefined;
  /** How much agrees, above all before the departure. */
  score: number;
  departure: Departure | undefined;
  /** The labels of our columns that took part. */
  compared: string[];
  /** Whether it stands even against another comparison that matches. */
  isFinal?: boolean;
}

/** Pairing looks at no more rows than this. */
const SAMPLE = 120;
/** What agreement counts for once a row has been wrong, when much of it is chance. */
const AFTER_A_SLIP = 0.4;
const COUNTING_KEY = /^(k|i|n|step)$/;
const COUNTER = -1;
const UNPAIRED = -2;

/** 1 if they agree, −1 if they differ, and 0 if there is no telling. */
function judge(token: Token, ours: Entry, vocabulary: Set<string> | undefined): number {
  if (token.kind === "blank" || ours === null) return 0;
  if (typeof ours === "number") return agrees(token, ours) ? 1 : -1;
  if (token.kind === "number") {
    // A code such as 0101 is text to us, and a number to a spreadsheet.
    const asNumber = readToken(ours);
    return asNumber.kind === "number" && asNumber.value === token.value ? 1 : -1;
  }
  // "East" for our "E" is no mistake, but "NE" is.
  return fold(token.text) === fold(ours) ? 1 : vocabulary?.has(fold(token.text)) ? -1 : 0;
}

class Alignment {
  private readonly vocabularies: Set<string>[];
  /** For each of the student's columns, ours. */
  private readonly pairs: number[];

  constructor(
    private readonly reading: Reading,
    private readonly reference: Reference,
    private readonly rows: Row[],
    /** How many of our rows come before the student's first. */
    private readonly offset: number,
  ) {
    const sample = reference.rows.slice(0, SAMPLE);
    this.vocabularies = reference.columns.map(
      (_, column) =>
        new Set(
          sample.flatMap(({ entries }) =>
            typeof entries[column] === "string" ? fold(String(entries[column])) : [],
          ),
        ),
    );
    this.pairs = this.pairColumns();
  }

  private ours(row: number, column: number): Entry {
    return this.reference.rows[row + this.offset]?.entries[column] ?? null;
  }

  private tokensOf(column: number): Token[] {
    return this.rows
      .slice(0, SAMPLE)
      .map(
        ({ tokens }) => (tokens.length === this.reading.width ? tokens[column] : BLANK) ?? BLANK,
      );
  }

  /** Early rows weigh more: after one slip, all later rows may well be wrong. */
  private affinity(theirs: number, ours: number): number {
    const name = this.reading.names[theirs] ?? "";
    const { key = "", label = "" } = this.reference.columns[ours] ?? {};
    if (AXES.includes(name) && AXES.includes(key) && name !== key) return 0;
    const agreement = this.tokensOf(theirs).reduce(
      (sum, token, row) =>
        sum +
        Math.max(judge(token, this.ours(row, ours), this.vocabularies[ours]), 0) * (1 + 2 ** -row),
      0,
    );
    const named = name !== "" && (fold(name) === fold(key) || fold(name) === fold(label));
    // A column that only counts our rows must not win over one that happens to look like it.
    const counts = COUNTING_KEY.test(key);
    if (counts && this.reading.width <= 2) return 0;
    return agreement + (named ? (AXES.includes(key) ? SAMPLE * 2 : 0.5) : 0) - (counts ? 0.01 : 0);
  }

  private countsRows(column: number): boolean {
    const name = this.reading.names[column] ?? "";
    if (!COUNTING_KEY.test(name) && (column > 0 || AXES.includes(name))) return false;
    const tokens = this.tokensOf(column);
    const steps = tokens.map((_, row) => this.reference.rows[row + this.offset]?.step ?? row + 1);
    const runs = (valueAt: (row: number) => number): boolean =>
      tokens.every((token, row) => token.kind !== "number" || token.value === valueAt(row));
    const start = tokens.findIndex((token) => token.kind === "number");
    return (
      tokens.length > 1 &&
      start >= 0 &&
      (runs((row) => row - start) ||
        runs((row) => row - start + 1) ||
        runs((row) => steps[row] ?? 0))
    );
  }

  private pairColumns(): number[] {
    const { width, names } = this.reading;
    const { columns } = this.reference;
    const offers = Array.from({ length: width }, (_, theirs) =>
      columns.map((_, ours) => ({ theirs, ours, affinity: this.affinity(theirs, ours) })),
    ).flat();
    const pairs = Array<number>(width).fill(UNPAIRED);
    const isPerfect = (theirs: number, ours: number): boolean =>
      this.tokensOf(theirs).every(
        (token, row) => judge(token, this.ours(row, ours), undefined) >= 0,
      );
    for (const { theirs, ours, affinity } of offers.sort((a, b) => b.affinity - a.affinity)) {
      if (affinity <= 0 || pairs[theirs] !== UNPAIRED || pairs.includes(ours)) continue;
      if (width > 2 && this.countsRows(theirs) && !isPerfect(theirs, ours)) continue;
      pairs[theirs] = ours;
    }
    // x comes before y, and the parts of a point keep their order: a swap is a mistake.
    const familyOf = (ours: number): string =>
      AXES.includes(columns[ours]?.key ?? "") ? "axes" : (columns[ours]?.key ?? "");
    const rank = (ours: number): number =>
      AXES.indexOf(columns[ours]?.key ?? "") * columns.length + ours;
    for (const family of new Set(pairs.filter((ours) => ours >= 0).map(familyOf))) {
      const members = pairs.flatMap((ours, theirs) =>
        ours >= 0 && familyOf(ours) === family && !AXES.includes(names[theirs] ?? "") ? theirs : [],
      );
      const inOrder = members.map((theirs) => pairs[theirs] ?? 0).sort((a, b) => rank(a) - rank(b));
      members.forEach((theirs, index) => {
        pairs[theirs] = inOrder[index] ?? 0;
      });
    }
    return pairs.map((ours, theirs) =>
      ours === UNPAIRED && this.countsRows(theirs) ? COUNTER : ours,
    );
  }

  /** A row with cells left out agrees if its numbers are among ours, in order. */
  private raggedRowAgrees(tokens: Token[], row: number): boolean {
    let next = 0;
    return tokens.every((token) => {
      if (token.kind !== "number") return true;
      const found = this.pairs.findIndex(
        (ours, theirs) =>
          theirs >= next && (ours === COUNTER || judge(token, this.ours(row, ours), undefined) > 0),
      );
      next = found + 1;
      return found >= 0;
    });
  }

  private judgeRow(
    { tokens, line }: Row,
    row: number,
    step: number,
  ): { score: number; departure?: Departure } {
    if (tokens.length !== this.reading.width) {
      const theirs = tokens.map(({ text }) => text).join(" ");
      return this.raggedRowAgrees(tokens, row)
        ? { score: 1 }
        : { score: 0, departure: { kind: "row", step, line, theirs } };
    }
    let score = 0;
    let departure: Departure | undefined;
    tokens.forEach((token, theirs) => {
      const ours = this.pairs[theirs] ?? UNPAIRED;
      const isStray = ours === UNPAIRED && token.kind === "number";
      const verdict = isStray ? -1 : judge(token, this.ours(row, ours), this.vocabularies[ours]);
      score += ours === COUNTER ? 0.5 : isStray ? -0.5 : Math.max(verdict, 0);
      if (verdict >= 0) return;
      const column =
        this.reference.columns[ours]?.label ??
        (this.reading.names[theirs] || `column ${theirs + 1}`);
      departure ??= {
        kind: "value",
        step,
        line,
        column,
        theirs: token.text,
        ours: this.ours(row, ours),
      };
    });
    return { score, departure };
  }

  /** A count alone, or x without y, agrees with ours and shows nothing. */
  private lackingColumn(paired: number[]): string | undefined {
    const { columns } = this.reference;
    const keys = paired.map((ours) => columns[ours]?.key ?? "");
    const wanted = columns.filter(({ key }) => !keys.includes(key) && !COUNTING_KEY.test(key));
    if (keys.every((key) => COUNTING_KEY.test(key))) return wanted[0]?.label;
    return keys.includes("x") ? wanted.find(({ key }) => key === "y")?.label : undefined;
  }

  compare(): Comparison {
    const { reference, rows, offset } = this;
    const paired = this.pairs.filter((ours) => ours >= 0);
    let score = 0;
    let departure: Departure | undefined;
    // Our first row may be left out only if it sets up, with nothing yet in some column of theirs.
    if (
      offset > 0 &&
      !paired.some(
        (ours) =>
          this.ours(-1, ours) === null ||
          (typeof this.ours(-1, ours) === "string" && paired.length > 2),
      )
    ) {
      departure = { kind: "missing", step: reference.rows[0]?.step ?? 1 };
      score -= this.reading.width;
    }
    let slipped = false;
    rows.forEach((theirs, row) => {
      const step = reference.rows[row + offset]?.step;
      const outcome = step === undefined ? undefined : this.judgeRow(theirs, row, step);
      slipped ||= outcome?.departure !== undefined;
      score += (outcome?.score ?? 0) * (slipped ? AFTER_A_SLIP : 1);
      departure ??= outcome
        ? outcome.departure
        : { kind: "long", step: reference.rows.at(-1)?.step ?? 1, line: theirs.line };
    });
    const unreached = reference.rows[rows.length + offset];
    if (unreached) departure ??= { kind: "short", step: unreached.step };
    const compared = paired.map((ours) => reference.columns[ours]?.label ?? "");
    const lacking = this.lackingColumn(paired);
    if (lacking)
      departure ??= { kind: "column", step: reference.rows[0]?.step ?? 1, column: lacking };
    return { comma: this.reading.comma, stride: reference.stride, score, departure, compared };
  }
}

/** The student's rows in the order of our pixels, with those that we lack at the end. */
function inOurOrder(rows: Row[], reference: Reference): Row[] {
  const places = new Map(
    reference.rows.map(({ entries }, index) => [`${entries[0]},${entries[1]}`, index]),
  );
  const placeOf = ({ tokens }: Row): number =>
    places.get(
      tokens
        .flatMap((token) => (token.kind === "number" ? token.value : []))
        .slice(0, 2)
        .join(),
    ) ?? places.size;
  return rows
    .map((row) => ({ row, place: placeOf(row) }))
    .sort((a, b) => a.place - b.place)
    .map(({ row }) => row);
}

export function comparisons(reading: Reading, reference: Reference): Comparison[] {
  if (reading.width > 3 * reference.columns.length + 4) return [];
  if (reference.partial && reading.rows.length + 1 >= reference.rows.length) return [];
  const align = (rows: Row[], offset: number): Comparison =>
    new Alignment(reading, reference, rows, offset).compare();
  const all = [align(reading.rows, 0)];
  if (reference.rows.length > 1) all.push(align(reading.rows, 1));
  if (reference.unordered && all[0]?.departure)
    all.push(align(inOurOrder(reading.rows, reference), 0));
  return all;
}
