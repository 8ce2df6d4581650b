// The pipeline lesson on the command line.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { json, needs, pixelstep, scratchFolder } from "./harness.js";

const PIPELINE = needs("pipeline");
const folder = scratchFolder();

test("the last step has the colour of that pixel in the rendered frame", PIPELINE, () => {
  const path = join(folder, "frame.png");
  const values = ["pipeline", "scene=torus-100k-phong", "pixel=400,300"];
  assert.equal(pixelstep("render", ...values, "-o", path).status, 0);
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  const { steps, result } = json("trace", ...values);
  assert.deepEqual([width, height, result.covered], [1280, 720, 369_514]);
  assert.ok(result.touched > 0);
  const start = 4 * ((height - 1 - 300) * width + 400);
  assert.deepEqual(steps.at(-1).row.pixel, [...data.subarray(start, start + 3)]);
});

test("a model of over 2 million triangles is refused", PIPELINE, () => {
  const path = join(folder, "large.obj");
  writeFileSync(path, `v 0 0 0\n${`f${" 1".repeat(1002)}\n`.repeat(2000)}f 1 1 1\n`);
  const { status, stderr } = pixelstep("trace", "pipeline", `obj=@${path}`);
  assert.equal(status, 2);
  assert.match(stderr, /obj: has more than the limit of 2 million triangles/);
});
