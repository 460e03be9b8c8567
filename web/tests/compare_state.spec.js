// What Compare shows is in its link, and is never taken for more than it is.

import {
  button,
  description,
  ENDLESS,
  enter,
  nativeResults,
  openFile,
  QUICK,
  QUICK_EXPERIMENT,
  resultRows,
  runAnyway,
  status,
} from "./compare_helpers.js";
import { downloadFrom, expect, expectAccessible, expectStatus, test } from "./helpers.js";

const field = (page, label) => page.getByLabel(label, { exact: true }).first();
const keysOf = (page) => Object.fromEntries(new URLSearchParams(page.url().split("#")[1]));
const SWEPT = `${QUICK}&algorithms=mcmf,bb-cost,ksp:k=2&sweep=slots:100,150&run=1`;

test("every choice of what is drawn travels in the link", async ({ page, open }) => {
  await open(`${SWEPT}&charts=difference,modulation_mix&table=breakdowns`);
  await expectStatus(page, "done");
  const plain = page.url();
  const picks = {
    "Shown at": "300",
    Pair: "bb-cost,ksp:k=2",
    Metric: "utilization",
    Algorithm: "ksp:k=2",
    Breakdown: "blocking_by_reason",
  };
  for (const [label, value] of Object.entries(picks)) await field(page, label).selectOption(value);
  await expect(page.getByRole("heading", { name: /BB_Cost minus KSP/ })).toBeVisible();
  await expect(description(page)).toContainText("300 Erlang");
  const drawn = await page.locator(".results").innerText();

  await open(page.url().split("#")[1]);
  await expectStatus(page, "done");
  expect(await page.locator(".results").innerText()).toBe(drawn);
  for (const [label, value] of Object.entries(picks)) {
    await expect(field(page, label)).toHaveValue(value);
    await field(page, label).selectOption({ index: 0 });
  }
  await expect(page).toHaveURL(plain);
});

test("a wrong choice in a link is named, and one left by an edit just goes", async ({
  page,
  open,
}) => {
  const notices = page.getByText("so it is not used");
  await open(`${SWEPT}&compare.load=7&compare.lode=300`);
  await expectStatus(page, "done");
  await expect(notices).toHaveText([
    /"compare.load" cannot be "7".*200, 300/,
    /"compare.lode".*load, pair/,
  ]);
  await expect(field(page, "Shown at")).toHaveValue("200");

  await open(`${SWEPT}&compare.load=300&compare.algorithm=bb-cost`);
  await expectStatus(page, "done");
  await enter(page, "Loads", "200,250");
  await expect(page).not.toHaveURL(/compare\.load/);
  expect(keysOf(page)["compare.algorithm"]).toBe("bb-cost");
  await expect(notices).toHaveCount(0);
});

test("the link runs whenever its charts are on screen", async ({ page, open }) => {
  const expectRun = (value) => expect.poll(() => keysOf(page).run).toBe(value);
  await open("topology=us26");
  await openFile(page, "r.json", JSON.stringify(nativeResults(QUICK_EXPERIMENT)));
  await expectRun("1");

  await button(page, "Watch").click();
  await expect(button(page, "Play")).toBeVisible();
  await expectRun(undefined);
  await button(page, "Compare").click();
  await expectRun("1");

  await enter(page, "Loads", "250");
  await expect(status(page)).toContainText("The settings have changed");
  await expectRun(undefined);
  await enter(page, "Loads", "200, 300");
  await expectRun("1");
  // A new run would have taken the file's place.
  await expect(status(page)).toHaveText("Opened r.json: 8 runs");
});

test("a study under way goes on through a visit to Watch", async ({ page, open }) => {
  const finished = async () => Number((await status(page).innerText()).match(/: (\d+) of/)?.[1]);
  await open(ENDLESS);
  await runAnyway(page);
  await expect.poll(finished).toBeGreaterThan(12);
  await page.getByRole("progressbar").evaluate((bar) => {
    window.least = bar.value;
    new MutationObserver(() => {
      window.least = Math.min(window.least, document.querySelector(".run-bar progress").value);
    }).observe(bar.parentElement, { attributes: true, childList: true, subtree: true });
  });
  const least = await page.evaluate(() => window.least);
  await button(page, "Watch").click();
  await button(page, "Compare").click();
  await expect(page).toHaveURL(/run=1/);
  await expect.poll(finished).toBeGreaterThan((await finished()) + 1);
  expect(await page.evaluate(() => window.least)).toBe(least);
});

for (const colorScheme of ["light", "dark"]) {
  test(`results of other settings say so, in ${colorScheme} colours`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await open(`${QUICK}&run=1`);
    await expectStatus(page, "done");
    const picture = async () =>
      (await downloadFrom(page, page.getByRole("button", { name: "PNG of Rejected" }))).bytes;
    const before = await picture();
    const tags = page.getByText("Out of date");
    const canvas = page.locator('[data-chart="rejected"] canvas');
    await page.getByText("Spectrum and protection").click();

    for (const [slots, says] of [
      ["100", "The settings have changed"],
      ["lots", "Correct the settings"],
    ]) {
      await enter(page, "Slots", slots);
      await expect(status(page)).toContainText(says);
      await expect(tags).toHaveCount(4 + 2); // The charts, their description and the table.
      await expect(canvas).toHaveCSS("opacity", "0.35");
      await expect(description(page)).not.toContainText("Slots");
      expect((await picture()).equals(before)).toBe(true);
      await expectAccessible(page);

      await enter(page, "Slots", "");
      await expect(tags).toHaveCount(0);
      await expect(canvas).toHaveCSS("opacity", "1");
    }
  });
}

test("the description names settings as the controls do", async ({ page, open }) => {
  const settings = "slot_gbps=25&two_way=1&precision=0.9&precision_metric=bandwidth_blocking";
  await open(`${QUICK}&${settings}&max_runs=3&gbps=40,100&run=1`);
  await expectStatus(page, "done");
  await expect(description(page)).toContainText(
    "Gb/s per slot: 25 · Bit rates: 40, 100 · Two-way connections: yes · Warm-up: 200 · " +
      "Precision: 0.9 · Precision of: Bandwidth blocking · Most runs: 3.",
  );
});

test("the run bar, the description and the table count the same runs", async ({ page, open }) => {
  const runs = async () =>
    (await resultRows(page).locator("td:last-child").allInnerTexts()).map(Number.parseFloat);
  const total = (counts) => counts.reduce((sum, one) => sum + one);
  await open(`${QUICK}&precision=0.04&max_runs=30&run=1`);
  await expectStatus(page, "done");
  const counts = await runs();
  await expect(status(page)).toContainText(`Done: ${total(counts)} runs`);
  await expect(description(page)).toContainText(
    `${Math.min(...counts)} to ${Math.max(...counts)} runs of 2,000 requests per point`,
  );

  // A study that was stopped before its last point had a run.
  const results = nativeResults({ ...QUICK_EXPERIMENT, runs: 1 });
  results.points[3] = { algorithm: "bb-cost", load: 300, rejected: { runs: [] } };
  await openFile(page, "part.json", JSON.stringify(results));
  await expect(status(page)).toHaveText("Opened part.json: 3 runs, unfinished");
  expect(await runs()).toEqual([1, 1, 1]);
  await expect(description(page)).toContainText("0 to 1 runs of");

  await open(`${ENDLESS}&runs=2&precision=0.0001&max_runs=5000`);
  await runAnyway(page);
  await expect(status(page)).toContainText(/Running: \d+ of at least \d+ runs/);
  await expect(resultRows(page)).toHaveCount(4);
  await button(page, "Stop").click();
  await expectStatus(page, "idle");
  await expect(status(page)).toHaveText(
    `Stopped after ${total(await runs())} runs. Run carries on from there.`,
  );
});
