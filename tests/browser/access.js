import assert from "node:assert/strict";
import axe from "axe-core";

/** Runs axe-core on the page as it stands, in light and then, for its colours, in dark. */
export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const options = {
      resultTypes: ["violations"],
      preload: false,
      ...(colorScheme === "dark" && { runOnly: ["color-contrast", "link-in-text-block"] }),
    };
    const { violations } = await page.evaluate((settings) => window.axe.run(settings), options);
    const found = violations.flatMap(({ id, nodes }) =>
      nodes
        .slice(0, 3)
        .map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)}\n${failureSummary}`),
    );
    assert.deepEqual(found, [], colorScheme);
  }
  await page.emulateMedia({ colorScheme: "light" });
}
