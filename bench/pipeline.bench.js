// The shipped WebAssembly renderer beside native llvmpipe, each on one thread, taking turns.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { PNG } from "pngjs";

// Frames in a round: enough for Node to have optimised the module well before the median.
const SCENES = {
  "torus-2k": 300,
  "torus-100k": 60,
  "torus-100k-phong": 40,
  "torus-1m": 20,
  fill: 60,
};
const ROUNDS = 6;
const FOLDER = "build/bench";
const LLVMPIPE = `${FOLDER}/llvmpipe`;

function buildPeer() {
  mkdirSync(FOLDER, { recursive: true });
  const glm = `${process.env.PIXELSTEP_DEPS ?? "build/deps"}/glm`;
  const sources = [
    "bench/llvmpipe.cpp",
    "tests/pipeline/mesa.cpp",
    "src/pipeline/benchmark_scenes.cpp",
    "src/pipeline/image.cpp",
    "src/algorithms/mesh/mesh.cpp",
    "src/algorithms/mesh/shapes.cpp",
  ];
  const flags = ["-std=c++20", "-O2", "-Isrc", "-isystem", glm];
  execFileSync("clang++", [...flags, ...sources, "-lOSMesa", "-o", LLVMPIPE], { stdio: "inherit" });
}

const reportOf = (program, args) => JSON.parse(execFileSync(program, args, { encoding: "utf8" }));

/** The share of pixels that are within 2/255 in every channel. */
function agreement(ours, theirs) {
  if (ours.length !== theirs.length) return 0;
  let close = 0;
  for (let i = 0; i < ours.length; i += 4) {
    if ([0, 1, 2, 3].every((c) => Math.abs(ours[i + c] - theirs[i + c]) <= 2)) close++;
  }
  return close / (ours.length / 4);
}

function measure(scene, frames) {
  const [png, rgba] = [`${FOLDER}/${scene}.png`, `${FOLDER}/${scene}.rgba`];
  const command = ["build/cli/pixelstep.js", "render", "pipeline", `scene=${scene}`];
  const ours = [];
  const theirs = [];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(
      reportOf(process.execPath, [...command, "size=1280,720", "--repeat", `${frames}`, "-o", png]),
    );
    theirs.push(reportOf(LLVMPIPE, [scene, `${frames}`, rgba]));
  }
  const best = (reports) => Math.min(...reports.map((report) => report.median_ms));
  return {
    ours: best(ours),
    theirs: best(theirs),
    peer: theirs[0].renderer,
    alike: agreement(PNG.sync.read(readFileSync(png)).data, readFileSync(rgba)),
  };
}

buildPeer();
console.log("| Scene | Pixelstep | llvmpipe | Ratio | Pixels within 2/255 |");
console.log("| --- | --- | --- | --- | --- |");
let peerName;
for (const [scene, frames] of Object.entries(SCENES)) {
  const { ours, theirs, peer, alike } = measure(scene, frames);
  const times = `${ours.toFixed(2)} ms | ${theirs.toFixed(2)} ms | ${(theirs / ours).toFixed(1)}×`;
  console.log(`| \`${scene}\` | ${times} | ${(100 * alike).toFixed(3)}% |`);
  peerName = peer;
  if (alike < 0.999) {
    console.error(`${scene}: the two pictures differ, so the times do not compare.`);
    process.exitCode = 1;
  }
}
console.log(
  `\nThe best of ${ROUNDS} medians. ${cpus()[0].model}, Node ${process.version}, ${peerName}.`,
);
