// In Compare, a control, Run with its status, and a chart are on one screen.

import { button, QUICK } from "./compare_helpers.js";
import { expect, expectAccessible, expectStatus, test } from "./helpers.js";

/** The most that a top bar and a lesson take. */
const ABOVE_PX = 48 + 260 + 2 * 15;

/** Gives whatever stands above the view that height, whichever lesson it holds. */
function takeRoomAbove(page) {
  return page.locator(".compare").evaluate((view, height) => {
    const lesson = document.querySelector(".lesson");
    Object.assign(lesson.style, { height: "100px", overflow: "hidden" });
    lesson.style.height = `${100 + height - view.getBoundingClientRect().top - scrollY}px`;
  }, ABOVE_PX);
}

/** Whether its whole box is in the window, and its top, middle and bottom are not covered. */
const isSeen = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const inside = top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
    const bare = (y) => element.contains(document.elementFromPoint((left + right) / 2, y));
    return inside && [top + 2, (top + bottom) / 2, bottom - 2].every(bare);
  });

async function expectSeen(parts) {
  for (const part of parts) await expect.poll(() => isSeen(part), String(part)).toBe(true);
}

for (const [width, height, keys] of [
  [390, 844, ""],
  [700, 800, "&embed=1"],
  [1024, 768, ""],
]) {
  for (const charts of ["rejected", ""]) {
    test(`at ${width} × ${height}, with ${charts ? "one chart" : "four charts"}`, async ({
      page,
      open,
    }) => {
      await page.setViewportSize({ width, height });
      await open(
        `preset=figure-4&${QUICK}&algorithms=mcmf,bb-cost,ksp,pf-mbl&charts=${charts}${keys}`,
      );
      await expectStatus(page, "done");
      await takeRoomAbove(page);
      const chart = page.locator('[data-chart="rejected"] .chart-canvas');
      const always = [button(page, "Run"), page.locator(".run-status"), chart];
      await expectSeen(always);
      expect((await chart.boundingBox()).height).toBeGreaterThan(190);

      if (width < 861) await button(page, "Settings").click();
      await expectSeen([page.getByLabel("Network", { exact: true }), ...always]);
      await expectAccessible(page);

      // The last control of all, reached by the wheel, which is then turned further.
      const settings = page.getByRole("region", { name: "Experiment" });
      await page.locator(".settings-group").evaluateAll((groups) => {
        for (const group of groups) group.open = true;
      });
      const { x, y } = await settings.boundingBox();
      const before = await chart.boundingBox();
      await page.mouse.move(x + 6, y + 40);
      const left = () => settings.evaluate((s) => s.scrollHeight - s.clientHeight - s.scrollTop);
      // The browser may drop a turn that comes before it has drawn the opened groups.
      await expect.poll(() => page.mouse.wheel(0, 5000).then(left)).toBeLessThan(1);
      await page.mouse.wheel(0, 5000);
      await expectSeen([settings, ...always]);

      const field = page.getByLabel("Most runs");
      await page.getByLabel("Precision", { exact: true }).fill("0.5");
      await field.fill("3");
      await field.press("Enter");
      await expect(page.getByText("The settings have changed")).toBeVisible();
      await expectSeen([field, ...always]);
      await button(page, "Run").click();
      await expectStatus(page, "done");
      await expectSeen([field, ...always]);
      expect(Math.abs((await chart.boundingBox()).y - before.y)).toBeLessThan(20);
    });
  }
}

test("a phone on its side has the settings beside the charts", async ({ page, open }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await open(`${QUICK}&run=1`);
  await expectStatus(page, "done");
  await expectSeen([page.getByLabel("Network", { exact: true }), button(page, "Run")]);
  await expect(page.locator('[data-chart="rejected"] canvas')).toBeInViewport({ ratio: 0.5 });
});
