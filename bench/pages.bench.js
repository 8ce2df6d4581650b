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
const REPEATS = 21;
const PAUSE_MS = 50;

const meterOf = (page) => page.evaluate(() => ({ ...window.pixelstepPage.player.meter }));

/** The median time in our script and module for an action and the frames that it brings. */
async function costOf(page, action) {
  const times = [];
  for (let round = 0; round < REPEATS; round++) {
    // WebGL2 runs in software here, and would share the cores while it drew the last frame.
    await page.waitForTimeout(PAUSE_MS);
    await page.evaluate(() =>
      Object.assign(window.pixelstepPage.player.meter, { milliseconds: 0 }),
    );
    await action(round);
    await settled(page);
    times.push((await meterOf(page)).milliseconds);
  }
  return median(times);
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
  const { frames } = await meterOf(page);
  await page.waitForTimeout(700);
  const idle = (await meterOf(page)).frames - frames;
  const kilobytes =
    [...files].reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0) / 1000;
  const [step, drag] = [await stepCost(page), await dragCost(page)];
  await page.close();
  const met = kilobytes <= MOST_KILOBYTES && idle === 0 && Math.max(step, drag) < MOST_MILLISECONDS;
  return [id, kilobytes.toFixed(0), idle, step.toFixed(1), drag.toFixed(1), met ? "met" : "MISSED"];
}

const browser = await launch();
const rows = [];
for (const { id } of LESSONS) rows.push(await measure(browser, id));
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
