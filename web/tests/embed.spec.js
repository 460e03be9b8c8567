import {
  button,
  nativeResults,
  QUICK,
  QUICK_EXPERIMENT,
  recordWorkers,
  resultRows,
  untimed,
} from "./compare_helpers.js";
import { expect, expectStatus, test } from "./helpers.js";

const frameOf = (site, id, keys, style = "") =>
  `<iframe id="${id}" sandbox="allow-scripts" width="680" height="700" style="${style}"
    src="${site}index.html#${QUICK}&embed=1&run=1&${keys}"></iframe>`;

test("the dialog's snippet runs elsewhere, with controls hidden and locked", async ({
  page,
  open,
  course,
}) => {
  await open(QUICK);
  await button(page, "Embed").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Network", { exact: true }).selectOption("locked");
  await dialog.getByLabel("Algorithms").selectOption("hidden");
  await dialog.getByLabel("Start when first seen").check();
  await expect(resultRows(page.frameLocator("iframe"))).toHaveCount(4);

  await course(await dialog.getByLabel("HTML to paste").inputValue());
  const lab = page.frameLocator("iframe");
  await expectStatus(lab, "done");
  await expect(lab.getByLabel("Network", { exact: true })).toBeDisabled();
  await expect(lab.getByLabel("Loads", { exact: true })).toBeEnabled();
  await expect(lab.getByRole("group", { name: "Algorithms" })).toHaveCount(0);
  await expect(lab.getByRole("banner")).toHaveCount(0);
});

test("several sandboxed labs each tell their parent, and none works unseen", async ({
  page,
  site,
  course,
}) => {
  await recordWorkers(page);
  await course(`${frameOf(site, "one", "seed=1")}${frameOf(site, "two", "seed=2")}
    ${frameOf(site, "folded", "seed=3", "display: none")}
    ${frameOf(site, "below", "seed=4", "display: block; margin-top: 4000px")}`);
  const heard = () => page.evaluate(() => window.heard);
  const seeds = async () => (await heard()).map(({ results }) => results.experiment.seed).sort();
  await expect.poll(seeds).toEqual([1, 2]);
  const first = (await heard()).find(({ results }) => results.experiment.seed === 1);
  expect(first.type).toBe("eonlab:results");
  expect(untimed(first.results)).toEqual(untimed(nativeResults(QUICK_EXPERIMENT)));
  for (const id of ["#folded", "#below"]) {
    const html = page.frameLocator(id).locator("html");
    expect(await html.evaluate(() => window.workers.length)).toBe(0);
  }

  await page.locator("#folded").evaluate((frame) => {
    frame.style.display = "";
    frame.scrollIntoView();
  });
  await expect.poll(seeds).toEqual([1, 2, 3]);
  const chart = page.frameLocator("#folded").locator('[data-chart="rejected"] canvas');
  expect((await chart.boundingBox()).width).toBeGreaterThan(250);
  await page.locator("#below").scrollIntoViewIfNeeded();
  await expect.poll(seeds).toEqual([1, 2, 3, 4]);
});

test("where copying and downloads are blocked, their content is shown", async ({
  page,
  site,
  course,
}) => {
  await course(frameOf(site, "lab", ""));
  const lab = page.frameLocator("#lab");
  await expectStatus(lab, "done");

  await button(lab, "Copy link").click();
  await expect(lab.getByLabel("Text to copy")).toHaveValue(`${site}index.html#v=1&${QUICK}&run=1`);
  await button(lab, "Close").click();

  await button(lab, "CSV").click();
  await expect(lab.getByRole("textbox", { name: "eonlab-results.csv" })).toHaveValue(/\nbb-cost,/);
  const fullPage = lab.getByRole("dialog").getByRole("link", { name: "open the full page" });
  await expect(fullPage).toHaveAttribute("href", `${site}index.html#v=1&${QUICK}&run=1`);
  await button(lab, "Close").click();

  await lab.getByRole("button", { name: "PNG of Rejected" }).click();
  await expect(lab.getByRole("dialog").getByRole("img")).toHaveJSProperty("naturalWidth", 1920);
});

test("a lesson that leads to Watch is embedded with the views", async ({ page, open }) => {
  await open("preset=launch-power&run=0");
  await button(page, "Embed").click();
  await expect(page.getByLabel("HTML to paste")).toHaveValue(/hide=presets(?!,|%2C)/);
});
