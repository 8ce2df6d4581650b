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

const numbersIn = (text) => (text.match(NUMBER) ?? []).map((n) => Number(n.replace("−", "-")));

/** The two maths libraries differ in the last bit, which can tip the last printed digit. */
function isAlike(ours, native, tolerance) {
  if (ours === native) return true;
  if (ours.replace(NUMBER, "#") !== native.replace(NUMBER, "#")) return false;
  const expected = numbersIn(native);
  return numbersIn(ours).every((number, i) => Math.abs(number - expected[i]) <= tolerance);
}

/** It can also tip the order of two marks, or the choice between two places for a label. */
function assertSameFigure(ours, native) {
  const unmatched = native.split("<");
  const strays = ours.split("<").filter((element) => {
    const match = unmatched.findIndex((other) => isAlike(element, other, 0.11));
    if (match >= 0) unmatched.splice(match, 1);
    return match < 0;
  });
  for (const elements of [strays, unmatched]) {
    const isOneLabel =
      elements.length <= 3 && elements.some((element) => element.startsWith("text"));
    assert.ok(
      elements.length === 0 || isOneLabel,
      `${strays.slice(0, 5)}, not ${unmatched.slice(0, 5)}`,
    );
  }
}

for (const lesson of module.lessons()) {
  test(`${lesson.id}: the module says and draws what the native build does`, NEEDS_NATIVE, () => {
    const output = execFileSync(TRANSCRIPT, [lesson.id], { encoding: "utf8", maxBuffer: 1 << 28 });
    const native = output.split("\0").slice(0, -1);
    const ours = transcriptOf(lesson);
    assert.equal(ours.length, native.length);
    for (const [i, part] of ours.entries()) {
      if (part.startsWith("<svg")) assertSameFigure(part, native[i]);
      else assert.ok(isAlike(part, native[i], 0.0011), `${part}, not ${native[i]}`);
    }
  });
}
