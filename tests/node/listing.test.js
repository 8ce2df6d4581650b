import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./harness.js";

const { cutListing } = await importSource("web/site/listing.ts");

test("a listing is the marked source without its reporting", () => {
  const source = `#pragma once
// listing: begin
int twice(int x,
          auto observe) {
  const int before = x;  // unlisted
  x = add(x,
          x, observe);

  observe(Doubled{before,
                  x});
  return x;
}
// listing: end
int hidden;`;
  const statements = cutListing(source);
  assert.equal(
    statements.flatMap(({ lines }) => lines).join("\n"),
    "int twice(int x) {\n  x = add(x,\n          x);\n\n  return x;\n}",
  );
  assert.deepEqual(statements[1], { lines: ["  x = add(x,", "          x);"], from: 6, to: 10 });
});

test("a report after a block lights its first line, not its closing brace", () => {
  const [, loop, body] = cutListing(`void f() {
  for (int x : xs) {
    sum += x;
  }
  observe(Summed{sum});
}`);
  assert.deepEqual([loop.from, loop.to, body.from, body.to], [2, 5, 3, 3]);
});
