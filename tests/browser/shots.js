// Screenshots for a person to look at: ./build.sh shots ID [LINK...]
// Without links: the page at desktop and phone size, its lecture, and sheets of its steps and presets.
import { mkdirSync } from "node:fs";
import { DESKTOP, launch, openPage, PHONE, settled } from "./harness.js";

const [id, ...links] = process.argv.slice(2);
const browser = await launch();
mkdirSync("build/shots", { recursive: true });

async function save(page, name, options = {}) {
  const path = `build/shots/${id}-${name}.png`;
  await page.screenshot({ path, ...options });
  console.log(path);
}

/** A sheet with the figure and narration of each link. */
async function sheet(page, name, sheetLinks, columns) {
  const images = [];
  for (const link of sheetLinks) {
    await page.evaluate((text) => window.pixelstepPage.openLink(text), link);
    await settled(page);
    const { x, y, width, height } = await page.locator(".stage-card").boundingBox();
    const end = await page.locator(".telling").boundingBox();
    const whole = name === "links";
    const clip = whole
      ? { x, y, width: end.width, height: end.y + end.height - y }
      : { x, y, width, height };
    const png = await page.screenshot({ clip, fullPage: true });
    const text = whole ? "" : await page.locator(".narration").innerHTML();
    images.push(
      `<div><img style="width:100%" src="data:image/png;base64,${png.toString("base64")}"><div>${text}</div></div>`,
    );
  }
  const width = name.includes("phone") ? 360 * columns : Math.max(columns, 2) * 700;
  const board = await browser.newPage({ viewport: { width, height: 100 } });
  await board.setContent(
    `<body style="display:grid;grid-template-columns:repeat(${columns},1fr);gap:10px;font:14px sans-serif">${images.join("")}`,
  );
  await save(board, name, { fullPage: true });
}

const desktop = await openPage(browser, `${id}.html`, DESKTOP);
if (links.length > 0) {
  await sheet(desktop, "links", links, 1);
} else {
  const { link, count, presets } = await desktop.evaluate(() => {
    const { state, lesson } = window.pixelstepPage.player;
    return { ...state, presets: lesson.presets.map((preset) => preset.link) };
  });
  const steps = [
    ...new Set([0, 0.2, 0.4, 0.6, 0.8, 1].map((share) => 1 + Math.round(share * (count - 1)))),
  ];
  const stepLinks = steps.map((step) => `${link}&step=${step}`);
  await save(desktop, "desktop");
  await sheet(desktop, "presets", presets, presets.length > 6 ? 3 : 2);
  await desktop.emulateMedia({ colorScheme: "dark" });
  await sheet(desktop, "steps-dark", stepLinks, 2);

  await desktop.emulateMedia({ colorScheme: "light" });
  await desktop.setViewportSize({ width: 1900, height: 768 });
  await desktop.addStyleTag({
    content: "main{max-width:none}.lecture{max-width:none;columns:3;column-gap:40px}",
  });
  await desktop
    .locator(".answer")
    .evaluateAll((answers) => answers.map((answer) => answer.setAttribute("open", "")));
  await save(desktop, "lecture", {
    fullPage: true,
    clip: await desktop.locator(".lecture").boundingBox(),
  });

  const phone = await openPage(browser, `${id}.html`, { ...PHONE, deviceScaleFactor: 1.5 });
  await save(phone, "phone", { fullPage: true, clip: { x: 0, y: 0, width: 375, height: 1300 } });
  await sheet(
    phone,
    "phone-figures",
    [
      ...stepLinks.slice(1, -1).filter((_, i) => i % 2 === 0),
      stepLinks[0],
      stepLinks.at(-1),
      ...presets.slice(1, 9),
    ],
    4,
  );
}
if (desktop.errors.length > 0) console.log("Console errors:", desktop.errors);
await browser.close();
