// Each page in Chromium, by way of both the HTML and the ImGui panel.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PNG } from "pngjs";
import { LESSONS } from "../node/harness.js";
import { assertAccessible } from "./access.js";
import {
  clickWidget,
  DESKTOP,
  drag,
  fileUrl,
  handlePlace,
  launch,
  linkOf,
  narrationOf,
  newPage,
  PHONE,
  press,
  settled,
  valuesOf,
} from "./harness.js";

const browser = await launch();
after(() => browser.close());
// One tab for all, as a student would have: starting a new one is a quarter of a test's time.
const page = await newPage(browser);

const figureOf = async (page) => PNG.sync.read(await page.locator(".figure").screenshot());

function colorCount({ data }) {
  return new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size;
}

for (const { id } of LESSONS) {
  test(`${id} loads, draws, steps and drags`, async () => {
    await page.setViewportSize(DESKTOP.viewport);
    await page.goto(fileUrl(`${id}.html`));
    await settled(page);
    assert.equal(await page.locator("html").getAttribute("data-pixelstep"), "ready");
    assert.equal(await page.locator(".stage.live").count(), 1, "WebGL2 draws it");
    const opening = await figureOf(page);
    assert.ok(colorCount(opening) > 40, "the figure is not blank");
    const narration = await page.getByRole("status").boundingBox();
    assert.ok(narration.y + narration.height <= 768, "the narration is on the first screen");

    await assertAccessible(page);

    await press(page, "First step");
    const first = await narrationOf(page);
    await press(page, "Next step");
    assert.equal((await valuesOf(page)).step, "2");
    assert.notEqual(await narrationOf(page), first);
    assert.equal(await page.locator(".listing [aria-current]").count(), 1);
    await page.keyboard.press("ArrowLeft");
    assert.equal(await narrationOf(page), first);

    await press(page, "Reset");
    const resting = await linkOf(page);
    if ((await page.locator("[data-handle]").count()) > 0) {
      await drag(page, await handlePlace(page), 52, -47);
      if ((await linkOf(page)) === resting) await drag(page, await handlePlace(page), -52, 47);
      assert.notEqual(await linkOf(page), resting, "a drag changes the state");
      await page.mouse.move(0, 0);
      assert.notDeepEqual((await figureOf(page)).data, opening.data);
    }

    await clickWidget(page, "preset");
    await clickWidget(page, "preset.2");
    assert.equal(await page.evaluate(() => window.pixelstepPage.player.state.preset), 2);

    await page.setViewportSize(PHONE.viewport);
    await settled(page);
    assert.equal(
      await page.evaluate(() => document.documentElement.scrollWidth),
      375,
      "nothing scrolls sideways",
    );
    assert.deepEqual(page.errors.splice(0), []);
  });
}
