// Ten times the input should cost about ten times the time and memory.
import { loadModule } from "../tests/node/harness.js";
import { median, printTable } from "./report.js";

const ROUNDS = 15;

/** The side of a right triangle with this area. */
const side = (area) => Math.round(Math.sqrt(2 * area));

/** A star whose every edge crosses the window's boundary. */
function star(corners) {
  return Array.from({ length: corners }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / corners, i % 2 === 0 ? 160 : 80];
    return `${(radius * Math.cos(angle)).toFixed(3)},${(radius * Math.sin(angle)).toFixed(3)}`;
  }).join(";");
}

/** A lesson, its smaller size, and its values at a size. */
const CASES = [
  ["raster-display", 40, (n) => `topic=tearing&rows=240&refreshes=${n}`],
  ["line-dda", 1000, (n) => `from=0,0&to=${n},${0.3 * n}`],
  ["bresenham", 2000, (n) => `from=${-n / 2},0&to=${n / 2},${Math.round(n / 3)}`],
  ["circle", 1000, (n) => `radius=${n}`],
  ["triangle-fill", 9500, (n) => `v0=0,0&v1=${side(n)},7&v2=9,${side(n)}&stride=pixel`],
  ["edge-functions", 30, (n) => `v0=0,0&v1=300,0&v2=0,${n}`],
  ["antialiasing", 100, (n) => `from=0,0&to=${n},${0.4 * n}`],
  ["glyphs", 100, (n) => `topic=cache&text=${"raster".repeat(n).slice(0, n)}`],
  ["sutherland-hodgman", 100, (n) => `polygon=${star(n)}&clip=-100,-100;100,-100;100,100;-100,100`],
  ["revolution", 100, (n) => `segments=${n}&stride=vertex`],
];

const module = await loadModule();

function measure(id, link) {
  const engine = module.createEngine(id);
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    engine.openPreset(0);
    const start = performance.now();
    engine.openLink(link);
    times.push(performance.now() - start);
  }
  const { count, problem } = engine.state();
  if (problem) throw new Error(`${id}: ${problem.message}`);
  const held = module.bytesInUse();
  engine.delete();
  return { count, time: median(times), bytes: held - module.bytesInUse() };
}

const built = new Set(module.lessons().map(({ id }) => id));
const rows = CASES.filter(([id]) => built.has(id)).map(([id, size, linkAt]) => {
  // Once unmeasured, so that both sizes run in fully compiled code.
  measure(id, linkAt(10 * size));
  const [small, large] = [measure(id, linkAt(size)), measure(id, linkAt(10 * size))];
  const both = (key, unit, digits) =>
    `${(small[key] / unit).toFixed(digits)} → ${(large[key] / unit).toFixed(digits)} (×${(large[key] / small[key]).toFixed(1)})`;
  return [id, both("count", 1, 0), both("time", 1, 2), both("bytes", 1000, 0)];
});
printTable(
  "Recording a trace, for ten times the input",
  ["Lesson", "Steps", "Time, ms", "Memory, KB"],
  rows,
);
