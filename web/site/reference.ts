// The text of docs/parameters.md, from the lessons' declarations.
import type { EngineModule, LessonInfo } from "../engine/types";
import { byChapter } from "./frame";

const cell = (text: string): string => text.replace(/[|<*_]/g, "\\$&");

function lessonSection(module: EngineModule, lesson: LessonInfo): string {
  const engine = module.createEngine(lesson.id);
  const results = Object.keys(engine?.result() ?? {});
  const columns = engine?.columns().map(({ key }) => key) ?? [];
  engine?.delete();
  const names = (list: string[]): string => list.map((name) => `\`${name}\``).join(", ");
  const rows = lesson.params.map(({ name, help, accepts, default: initial, inLink }) => {
    const shown =
      initial === ""
        ? "none"
        : initial.length > 70 || initial.includes("\n")
          ? "the opening example"
          : `\`${initial}\``;
    return `| \`${name}\` | ${cell(help)}${inLink ? "" : " A link does not carry it."} | ${cell(accepts)} | ${shown} |`;
  });
  const strides =
    lesson.strides.length > 0 ? ` Strides: ${names(lesson.strides.map(({ name }) => name))}.` : "";
  return `### \`${lesson.id}\`: ${lesson.title}

| Name | Meaning | Takes | Default |
| --- | --- | --- | --- |
${rows.join("\n")}

With the defaults, the result has ${names(results)}, and the table has ${names(columns)}.${strides}
`;
}

export function parameterReference(module: EngineModule): string {
  const chapters = byChapter(module.lessons()).map(
    ([chapter, lessons]) =>
      `## ${chapter}\n\n${lessons.map((lesson) => lessonSection(module, lesson)).join("\n")}`,
  );
  return `# Parameters

Written by \`./build.sh docs\` from the lessons' declarations. The names are the same in links, in
[messages](embedding.md#messages) and on the [command line](command-line.md), which also says how
values are written.

${chapters.join("\n")}`;
}
