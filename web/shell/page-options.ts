// The names in a link that are the page's and not the lesson's: what shows, and how it behaves.

export const PARTS = ["panel", "code", "table"] as const;
export type Part = (typeof PARTS)[number];

export interface PageOptions {
  theme?: "light" | "dark" | "auto";
  show?: Part[];
  /** The first and last step that the reader can go to, from 1. */
  steps?: [number, number];
  autoplay?: boolean;
  locked?: boolean;
  practice?: "predict" | "check";
  seed?: number;
}

interface Reader<Value> {
  accepts: string;
  read(text: string): Value | undefined;
}

function oneOf<Word extends string>(...words: Word[]): Reader<Word> {
  return { accepts: words.join(" or "), read: (text) => words.find((word) => word === text) };
}

const onOrOff: Reader<boolean> = {
  accepts: "on or off",
  read: (text) =>
    /^(on|true|yes|1)$/.test(text) ? true : /^(off|false|no|0)$/.test(text) ? false : undefined,
};

const READERS: { [Name in keyof PageOptions]-?: Reader<NonNullable<PageOptions[Name]>> } = {
  theme: oneOf("light", "dark", "auto"),
  show: {
    accepts: `some of ${PARTS.join(", ")}, or none`,
    read(text) {
      const words = text === "none" || text === "" ? [] : text.split(",");
      const parts = PARTS.filter((part) => words.includes(part));
      return parts.length === new Set(words).size ? parts : undefined;
    },
  },
  steps: {
    accepts: "a first and a last step, such as 2-6",
    read(text) {
      const [, first, last] = (/^(\d{1,9})[-,](\d{1,9})$/.exec(text) ?? []).map(Number);
      return first && last && first <= last ? [first, last] : undefined;
    },
  },
  autoplay: onOrOff,
  locked: onOrOff,
  practice: oneOf("predict", "check"),
  seed: {
    accepts: "a whole number of up to 9 digits",
    read: (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined),
  },
};

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export interface SplitLink {
  options: PageOptions;
  /** What is left for the lesson. */
  rest: string;
  problem?: string;
}

export function splitLink(link: string): SplitLink {
  const split: SplitLink = { options: {}, rest: "" };
  const rest = link.split("&").filter((pair) => {
    const [, name = "", text = ""] = /^(?:amp;)?([^=]*)=(.*)$/s.exec(pair) ?? [];
    if (!Object.hasOwn(READERS, name)) return true;
    const reader = READERS[name as keyof PageOptions];
    const value = reader.read(decode(text).trim().toLowerCase());
    if (value === undefined)
      split.problem ??= `${name}: “${decode(text).slice(0, 40)}” cannot be used; it takes ${reader.accepts}`;
    else Object.assign(split.options, { [name]: value });
    return false;
  });
  return { ...split, rest: rest.join("&") };
}

export function writeOptions({
  theme,
  show,
  steps,
  autoplay,
  locked,
  practice,
  seed,
}: PageOptions): string {
  return [
    show && `show=${show.join(",") || "none"}`,
    theme && `theme=${theme}`,
    steps && `steps=${steps.join("-")}`,
    autoplay && "autoplay=on",
    locked && "locked=on",
    practice && `practice=${practice}`,
    seed !== undefined && `seed=${seed}`,
  ]
    .filter((pair) => pair)
    .join("&");
}
