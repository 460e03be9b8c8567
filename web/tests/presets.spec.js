import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { button, enter, ink, withCores } from "./compare_helpers.js";
import { ROOT } from "./environment.js";
import { expect, expectStatus, test } from "./helpers.js";

const folder = join(ROOT, "web/presets");
const presets = readdirSync(folder).map((name) => ({
  id: name.replace(".json", ""),
  ...JSON.parse(readFileSync(join(folder, name))),
}));

test("each study opens from the picker, explains itself and starts", async ({ page, open }) => {
  await withCores(page, 1);
  await open("topology=nsfnet");
  for (const { id, title, lesson, question } of presets.filter(({ question }) => question)) {
    await button(page, "Lessons and presets").click();
    await button(page, title).click();
    await expect(page).toHaveURL(new RegExp(`preset=${id}&topology=`));
    for (const text of [...lesson, question]) await expect(page.getByText(text)).toBeVisible();
    await expect(page.getByText(/^(Running|Done):/)).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.getByText(/cannot hold|are left out/)).toHaveCount(0);
  }
});

test("published values stand beside ours, only while the model is the paper's", async ({
  page,
  open,
}) => {
  await open("preset=figure-4&loads=100&runs=2&run=0");
  const legend = page.getByRole("list", { name: "Legend" });
  await expect(legend).toContainText("Published by Olszewski and Szcześniak");
  await expect(legend).toContainText(/PF-MBL \(safe sharing\).*PF-MBL \(unrestricted sharing\)/);
  // Nothing of ours is drawn yet, so this ink is the published ring.
  await expect
    .poll(async () => (await ink(page, "rejected", "--series-0")).pixels)
    .toBeGreaterThan(20);

  await button(page, "Run").click();
  await expectStatus(page, "done");
  const row = page.getByRole("table", { name: "Published" }).getByRole("row", { name: "MCMF" });
  await expect(row.getByRole("cell").nth(-2)).toHaveText("5159.4 ± 101");
  await expect(row.getByRole("cell").last()).toHaveText(/^[45]\d{3} ± /);

  await page.getByText("Runs and sweeps").click();
  await enter(page, "Requests", "2000");
  await button(page, "Run").click();
  await expect(page.getByText("Published values are left out")).toBeVisible();
  await expect(legend).not.toContainText("Published");
});
