import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";

export const PROGRAM = resolve("build/cli/pixelstep.js");

export function pixelstep(...args) {
  return spawnSync(process.execPath, [PROGRAM, ...args], { encoding: "utf8", maxBuffer: 1 << 30 });
}

export function pixelstepWithInput(input, ...args) {
  return spawnSync(process.execPath, [PROGRAM, ...args], { encoding: "utf8", input });
}

/** The headless module in this process, for tests that ask it a great deal. */
export function loadModule() {
  const create = createRequire(import.meta.url)("../../build/cli/headless.cjs");
  return create({ wasmBinary: readFileSync("build/cli/headless.wasm") });
}

/** A module of web/, compiled for this test. */
export async function importSource(file) {
  const outfile = resolve("build/tools", file.replaceAll("/", "-").replace(/ts$/, "js"));
  buildSync({
    entryPoints: [file],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  return import(outfile);
}

export function json(...args) {
  const { status, stdout, stderr } = pixelstep(...args, "--json");
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const LESSONS = json("list");

/** For a test that needs the whole course, not a partial build. */
export const NEEDS_ALL = {
  skip:
    LESSONS.length !== readFileSync("src/lessons/table.cmake", "utf8").match(/^lesson\(/gm).length,
};

/** For a test that needs a lesson which a partial build may have left out. */
export const needs = (...ids) => ({
  skip: !ids.every((id) => LESSONS.some((lesson) => lesson.id === id)),
});

/** A folder that goes away with the process. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pixelstep-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
