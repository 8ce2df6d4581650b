import { writeFileSync } from "node:fs";
import { extname } from "node:path";
import { imageUrl } from "../engine/node";
import { BadInput, causeOf, type OpenLesson } from "./input";

export interface RenderOptions {
  output: string;
  width: number;
  height: number;
  dark?: boolean;
}

export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new BadInput(`-o: cannot write “${path}”: ${causeOf(error)}`);
  }
}

export function render(
  { lesson, engine }: OpenLesson,
  { output, width, height, dark = false }: RenderOptions,
): void {
  if (extname(output).toLowerCase() !== ".svg") {
    throw new BadInput(
      `-o: “${output}” must end in .svg, the form that ${lesson.id} is rendered in`,
    );
  }
  writeOutput(output, `${engine.svg({ width, height, dark, inPage: false, imageUrl })}\n`);
}
