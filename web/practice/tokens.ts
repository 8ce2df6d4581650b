// Numbers and words as a student wrote them, and whether they agree with ours.

export type Token =
  | { kind: "number"; text: string; value: number; decimals: number }
  | { kind: "word"; text: string }
  | { kind: "blank"; text: "" };

export const BLANK: Token = { kind: "blank", text: "" };

/** What a comma between two digits means. */
export type Comma = "separator" | "decimal" | "thousands";

const DECIMAL = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const NUMBER = new RegExp(`^(${DECIMAL})(?:/(${DECIMAL}))?°?$`, "i");
const NOTHING = /^(-+|—|_+|\.+|…|n\/?a|null|none)?$/i;
const BRACKETS = /[()[\]{}<>⟨⟩]/g;

export function plainTypography(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u2212\u2010-\u2013]/g, "-")
    .replace(/[\ufeff\u200b]/g, "")
    .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
    .replace(/\r\n?/g, "\n");
}

export const fold = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, "");

export function readToken(text: string): Token {
  const [, top, bottom] = NUMBER.exec(text) ?? [];
  if (top === undefined) return NOTHING.test(text) ? BLANK : { kind: "word", text };
  const [, digits = "", exponent = "0"] = /(?:\.(\d*))?(?:e(.*))?$/i.exec(top) ?? [];
  const decimals = bottom === undefined ? Math.max(digits.length - Number(exponent), 0) : 0;
  return { kind: "number", text, value: Number(top) / Number(bottom ?? 1), decimals };
}

function settleCommas(text: string, comma: Comma): string {
  if (comma === "separator") return text;
  if (comma === "thousands") return text.replace(/(?<=\d)[,' ](?=\d{3}(?!\d))/g, "");
  // (3,1) is a pair even among decimal commas: nobody brackets a single number.
  return text
    .replace(/\((-?\d+),(-?\d+)\)/g, "($1, $2)")
    .replace(/(?<![\d.,]\d*[.,]\d*)(?<=\d),(?=\d)/g, ".");
}

/** All the tokens in some text. Labels, as in "x=3" and "plot(3, 1)", are dropped. */
export function readTokens(text: string, comma: Comma): Token[] {
  return settleCommas(text, comma)
    .replace(/(?<![\p{L}\w])\p{L}[\p{L}\w]*(?:\s*[=:]|(?=\())/gu, " ")
    .replace(/\s*\/\s*/g, "/")
    .replace(BRACKETS, " ")
    .split(/[\s,;:]+|->|→/)
    .filter((part) => part !== "")
    .map(readToken);
}

/** A whole number or a fraction must be exact. Decimals may be off by what working to that many allows. */
export function agrees(token: Token, ours: number): boolean {
  if (token.kind !== "number") return false;
  const rounding =
    token.decimals === 0 ? 0 : token.decimals === 1 ? 0.0501 : 2 * 10 ** -token.decimals;
  // A student's program may well use single precision.
  const noise =
    Number.isInteger(ours) && token.decimals === 0 ? 0 : 1e-5 * Math.max(Math.abs(ours), 0.1);
  return Math.abs(token.value - ours) <= Math.max(rounding, noise);
}
