// Each lecture page's weight, idle frames, and the cost of a step and of a drag, in Chromium.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import {
  fileUrl,
  handlePlace,
  launch,
  newPage,
  openPage,
  settled,
} from "../tests/browser/harness.js";
import { LESSONS, needs } from "../tests/node/harness.js";
import { median, printTable } from "./report.js";

const MOST_KILOBYTES = 600;
const MOST_MILLISECONDS = 4;
/** A cost is the median of these runs, each the mean of actions in a row, as in a drag. */
const RUNS = 5;
const ACTIONS = 10;

const framesOf = (page) => page.evaluate(() => window.pixelstepPage.player.framesDrawn);

/**
 * The time in our script and module for an action and the frames that it brings. It is the thread's
 * CPU time, since WebGL2 runs in software here and takes the cores in the middle of a step.
 */
async function costOf(page, action) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const scriptTime = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "ScriptDuration").value;
  };
  const costs = [];
  for (let run = 0; run < RUNS; run++) {
    const before = await scriptTime();
    for (let round = 0; round < ACTIONS; round++) {
      await action(round);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    costs.push(((await scriptTime()) - before) / ACTIONS);
  }
  await session.detach();
  return median(costs);
}

async function stepCost(page) {
  await page.locator(".player").focus();
  return costOf(page, (round) => page.keyboard.press(round % 2 === 0 ? "ArrowLeft" : "ArrowRight"));
}

/** Of a handle, or across the figure in a lesson that has none. */
async function dragCost(page) {
  const hasHandle = (await page.locator("[data-handle]").count()) > 0;
  const figure = await page.locator(".figure").boundingBox();
  const middle = { x: figure.x + figure.width / 3, y: figure.y + figure.height / 2 };
  const { x, y } = hasHandle ? await handlePlace(page) : middle;
  await page.mouse.move(x, y);
  await page.mouse.down();
  await settled(page);
  const cost = await costOf(page, (round) =>
    page.mouse.move(x + 30 * (round % 2) + round, y - 30 * (1 - (round % 2))),
  );
  await page.mouse.up();
  return cost;
}

async function measure(browser, id) {
  const page = await newPage(browser);
  const files = new Set();
  page.on(
    "request",
    (request) => request.url().startsWith("file:") && files.add(fileURLToPath(request.url())),
  );
  await page.goto(fileUrl(`${id}.html`));
  await settled(page);
  await page
    .locator(".answer")
    .evaluateAll((answers) => answers.map((answer) => answer.setAttribute("open", "")));
  const frames = await framesOf(page);
  await page.waitForTimeout(700);
  const idle = (await framesOf(page)) - frames;
  const kilobytes =
    [...files].reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0) / 1000;
  const [step, drag] = [await stepCost(page), await dragCost(page)];
  await page.close();
  const met = kilobytes <= MOST_KILOBYTES && idle === 0 && Math.max(step, drag) < MOST_MILLISECONDS;
  return [id, kilobytes.toFixed(0), idle, step.toFixed(1), drag.toFixed(1), met ? "met" : "MISSED"];
}

const browser = await launch();
const rows = [];
for (const { id } of LESSONS) {
  if (id.includes(process.env.ONLY ?? "")) rows.push(await measure(browser, id));
}
printTable(
  `Lecture pages (targets: ${MOST_KILOBYTES} KB, no idle frame, ${MOST_MILLISECONDS} ms)`,
  ["Lesson", "First visit, KB gzipped", "Idle frames", "Step, ms", "Drag, ms", "Targets"],
  rows,
);

if (!needs("triangle-fill").skip) {
  const page = await openPage(
    browser,
    "triangle-fill.html#v0=120,0&v1=560,160&v2=0,405&stride=pixel&step=60000",
  );
  const { count } = await page.evaluate(() => window.pixelstepPage.player.state);
  printTable(
    "A long trace",
    ["Steps", "Step, ms", "Drag, ms"],
    [[count, (await stepCost(page)).toFixed(1), (await dragCost(page)).toFixed(1)]],
  );
}
await browser.close();
