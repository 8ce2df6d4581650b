// `pixelstep check`: "Check my work", for grading scripts.
import { checkTable } from "../practice/check";
import { BadInput, type OpenLesson, readTextFile } from "./input";

export interface CheckOptions {
  table: string;
  json?: boolean;
}

/** The exit code is 0 for a match and 1 for any other verdict. */
export function check({ module, lesson, engine }: OpenLesson, { table, json }: CheckOptions): void {
  const verdict = checkTable(
    module,
    lesson,
    module.readLink(engine.state().link),
    readTextFile("table", table),
  );
  if (verdict.verdict === "unreadable") throw new BadInput(verdict.message);
  console.log(json ? JSON.stringify({ lesson: lesson.id, ...verdict }) : verdict.message);
  process.exitCode = verdict.verdict === "match" ? 0 : 1;
}
