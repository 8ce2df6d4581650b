// The outlines that the lesson reads, against another reader of the same font.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { create } from "fontkit";
import { json, needs } from "./harness.js";

/** By Green's theorem. A quadratic curve adds two thirds of its control triangle to its chord. */
function areaOf(commands) {
  const cross = (p, q) => (p[0] * q[1] - p[1] * q[0]) / 2;
  let [area, start, pen] = [0, [0, 0], [0, 0]];
  for (const { command, args } of commands) {
    const to = command === "closePath" ? start : args.slice(-2);
    if (command === "moveTo") start = to;
    else area += cross(pen, to);
    if (command === "quadraticCurveTo")
      area += (2 / 3) * (cross(pen, args) + cross(args, to) + cross(to, pen));
    pen = to;
  }
  return Math.abs(area);
}

test("glyphs have fontkit's advance, and as many pixels as its area", needs("glyphs"), () => {
  const font = create(readFileSync("build/generated/fonts/text.woff2"));
  const scale = 300 / font.unitsPerEm;
  for (const character of "gS&") {
    const { path, advanceWidth } = font.glyphForCodePoint(character.codePointAt(0));
    const { result } = json("trace", "glyphs", `character=${character}`, "size=300");
    assert.ok(Math.abs(result.advance - advanceWidth * scale) < 1e-3, character);
    const ratio = result.pixels.length / (areaOf(path.commands) * scale ** 2);
    assert.ok(Math.abs(ratio - 1) < 0.01, `${character}: ${ratio}`);
  }
});
