// What a host page and an embed say to each other. docs/embedding.md is the promise.
import type { Json } from "../engine/types";

export type Command =
  | { pixelstep: "set"; values: Record<string, Json> }
  | { pixelstep: "step"; to: number | "first" | "previous" | "next" | "last" }
  | { pixelstep: "play" | "pause" | "get" };

export interface Snapshot {
  lesson: string;
  step: number;
  steps: number;
  params: Record<string, Json>;
  narration: string;
  link: string;
  /** Only in the answer to "get": it can be large. */
  result?: Record<string, Json>;
}

export type Notice =
  | ({ pixelstep: "ready" | "state" } & Snapshot)
  | { pixelstep: "size"; height: number }
  | { pixelstep: "error"; message: string };
