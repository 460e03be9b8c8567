import { button, enter, ink } from "./compare_helpers.js";
import { expect, expectStatus, test } from "./helpers.js";

test("downtime is asked for, charted, tabled and traced to its node pairs", async ({
  page,
  open,
}) => {
  await open(
    "topology=nsfnet&algorithms=ksp,bb-cost&loads=40,80&slots=64&requests=1500&runs=2&by_place=all",
  );
  await page.getByText("Failures and restoration").click();
  await expect(page.getByLabel("Hours to repair")).toBeDisabled();
  await page.getByLabel("Measure downtime").check();
  await enter(page, "Hours to repair", "24");
  await expect(page).toHaveURL(/failures=1&repair_hours=24/);
  await button(page, "Run").click();
  await expectStatus(page, "done");
  await expect(page.locator('[data-chart="downtime"]')).toBeVisible();

  await button(page, "Downtime").click();
  const table = page.getByRole("table", { name: "Downtime", exact: true });
  const figures = async (name) =>
    (await table.getByRole("row", { name }).first().getByRole("cell").allTextContents()).map(
      Number.parseFloat,
    );
  const [, minutes, bound, nines, chance] = await figures("KSP");
  expect(bound).toBe(0);
  expect(minutes / 525_600 / chance).toBeCloseTo(1, 1);
  expect(nines).toBeCloseTo(-Math.log10(chance), 1);
  expect((await figures("BB_Cost"))[4]).toBeLessThan(chance / 10);
  await expect(table.getByRole("row", { name: "BB_Cost" }).first()).toContainText(/\de-\d ± /);
  await expect(page.getByRole("table", { name: "Downtime by node pair" })).toContainText("→");

  await button(page, "Choose charts").click();
  await page.getByRole("dialog").getByLabel("Downtime against blocking").check();
  await page.keyboard.press("Escape");
  await expect
    .poll(async () => (await ink(page, "downtime_by_blocking", "--series-1")).pixels)
    .toBeGreaterThan(20);
});
