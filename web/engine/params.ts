import type { Engine, Json } from "./types";

/** The parameters as JSON has them: a point is an array. */
export function paramValues(engine: Engine): Record<string, Json> {
  return Object.fromEntries(
    Object.entries(engine.params()).map(([name, { value }]) => [name, value]),
  );
}
