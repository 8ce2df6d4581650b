// The licence of everything that ships in the site or the command line.
import { readdirSync, readFileSync } from "node:fs";

const DEPS = process.env.PIXELSTEP_DEPS ?? "build/deps";

const SOURCES: [name: string, file: string][] = [
  ["Pixelstep", "LICENSE"],
  ["SDL", `${DEPS}/sdl/LICENSE.txt`],
  ["Dear ImGui", `${DEPS}/imgui/LICENSE.txt`],
  ["GLM", `${DEPS}/glm/copying.txt`],
  ["tinyobjloader", `${DEPS}/tinyobjloader/licence.txt`],
  ["Emscripten, with musl and libc++", `${DEPS}/emscripten-licence.txt`],
];

/** Packages whose files are copied, where the bundler does not see them. */
const COPIED_PACKAGES = ["katex", "inter-ui", "dejavu-fonts-ttf", "@fontsource/jetbrains-mono"];

function packageLicence(name: string): string {
  const folder = `node_modules/${name}`;
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (file) return readFileSync(`${folder}/${file}`, "utf8");
  const { license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  return `${license} licence. Copyright ${author?.name ?? author}.`;
}

/** `bundledFiles` are the inputs of the scripts, as the bundler reports them. */
export function collectLicences(bundledFiles: string[]): [string, string][] {
  const bundled = bundledFiles.flatMap(
    (file) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [],
  );
  const packages = [...new Set([...COPIED_PACKAGES, ...bundled])].sort();
  return [
    ...SOURCES.map(([name, file]): [string, string] => [name, readFileSync(file, "utf8")]),
    ...packages.map((name): [string, string] => [name, packageLicence(name)]),
  ];
}
