// The native tests vouch for the source. This holds the shipped WebAssembly to the native build,
// so that a fault of its compiler cannot slip through.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { loadModule } from "./harness.js";

const TRANSCRIPT = "build/native/tests/transcript";
const MOST_STEPS = 30;
const NUMBER = /[-−]?\d+(?:\.\d+)?/g;
const NEEDS_NATIVE = { skip: !existsSync(TRANSCRIPT) && "run ./build.sh test native first" };

const module = await loadModule();

const meanLevel = (_width, _height, rgba) =>
  (rgba.reduce((sum, level) => sum + level, 0) / rgba.length).toFixed(6);

function transcriptOf(lesson) {
  const engine = module.createEngine(lesson.id);
  const parts = lesson.presets.flatMap((_, preset) => {
    engine.openPreset(preset);
    const length = Math.min(engine.state().count, MOST_STEPS);
    return [
      ...Array.from({ length }, (_, position) => engine.step(position).narration.text),
      engine.svg({ width: 550, height: 418, dark: false, inPage: false, imageUrl: meanLevel }),
    ];
  });
  engine.delete();
  return parts;
}

/** The two maths libraries differ in the last bit, which can tip the last printed digit. */
function assertAlike(ours, native, where) {
  const [mine, theirs] = [ours, native].map((text) => text.replace(NUMBER, "#").split("<"));
  assert.equal(mine.length, theirs.length, where);
  for (const [i, piece] of mine.entries()) assert.equal(piece, theirs[i], `${where}, piece ${i}`);
  const numbersIn = (text) => (text.match(NUMBER) ?? []).map((n) => Number(n.replace("−", "-")));
  const expected = numbersIn(native);
  const tolerance = native.startsWith("<svg") ? 0.11 : 0.0011;
  for (const [i, number] of numbersIn(ours).entries()) {
    assert.ok(
      Math.abs(number - expected[i]) <= tolerance,
      `${where}: ${number}, not ${expected[i]}`,
    );
  }
}

for (const lesson of module.lessons()) {
  test(`${lesson.id}: the module says and draws what the native build does`, NEEDS_NATIVE, () => {
    const output = execFileSync(TRANSCRIPT, [lesson.id], { encoding: "utf8", maxBuffer: 1 << 28 });
    const native = output.split("\0").slice(0, -1);
    const ours = transcriptOf(lesson);
    assert.equal(ours.length, native.length);
    for (const [i, part] of ours.entries()) assertAlike(part, native[i], part.slice(0, 120));
  });
}
