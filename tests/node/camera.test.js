// The WebAssembly build must draw what the native one does.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { needs, pixelstep, scratchFolder } from "./harness.js";

test("camera: the turned garden stays clear of the picture", needs("camera"), () => {
  const file = join(scratchFolder(), "camera.svg");
  assert.equal(pixelstep("render", "camera", "step=last", "-o", file).status, 0);
  const [garden, picture] = [
    ...readFileSync(file, "utf8").matchAll(/<image x="(.+?)" y=".+?" width="(.+?)"/g),
  ].map(([, left, width]) => ({ left: +left, right: +left + +width }));
  assert.ok(garden.right < picture.left - 20, `${garden.right} and ${picture.left}`);
});
