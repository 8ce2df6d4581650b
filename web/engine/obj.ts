import type { Engine } from "./types";

/** The result as a Wavefront OBJ file, for a lesson whose result is a mesh. */
export function resultObj(engine: Engine): string | undefined {
  const { vertices, normals, faces } = engine.result();
  if (![vertices, normals, faces].every(Array.isArray)) return undefined;
  const lines = (rows: unknown, write: (row: number[]) => string): string =>
    (rows as number[][]).map((row) => `${write(row)}\n`).join("");
  return (
    lines(vertices, (point) => `v ${point.join(" ")}`) +
    lines(normals, (normal) => `vn ${normal.join(" ")}`) +
    // OBJ counts from 1.
    lines(faces, (corners) => `f ${corners.map((index) => `${index + 1}//${index + 1}`).join(" ")}`)
  );
}
