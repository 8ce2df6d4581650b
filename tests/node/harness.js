import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const PROGRAM = resolve("build/cli/pixelstep.js");

export function pixelstep(...args) {
  return spawnSync(process.execPath, [PROGRAM, ...args], { encoding: "utf8", maxBuffer: 1 << 30 });
}

export function json(...args) {
  const { status, stdout, stderr } = pixelstep(...args, "--json");
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

export const LESSONS = json("list");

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
