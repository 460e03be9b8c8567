import {
  button,
  chooseFile,
  description,
  enter,
  QUICK,
  recordWorkers,
  resultRows,
} from "./compare_helpers.js";
import { expect, expectStatus, test } from "./helpers.js";
import { expectRequest, hoverOver, pixelsOf, spectrumCanvas } from "./watch_helpers.js";

const field = (page, label) => page.getByLabel(label, { exact: true });
const legend = (page) => page.getByRole("list", { name: "Legend" }).first().getByRole("button");
const keys = (page) => new URLSearchParams(page.url().split("#")[1]);

test("buttons and sweeps start from what was typed", async ({ page, open }) => {
  await open(`${QUICK}&noise=1&bands=C:344%2BL:480`);
  await page.getByText("Cores, bands and noise").click();
  await expect(button(page, "C+L")).toHaveAttribute("aria-pressed", "true");
  for (const [name, text] of [
    ["C", "C:344"],
    ["C+L+S", "C:344+L:480+S"],
  ]) {
    await button(page, name).click();
    await expect(field(page, "Bands")).toHaveValue(text);
  }

  await page.getByText("Runs and sweeps").click();
  await enter(page, "GSNR thresholds (dB)", "4, 7, 11, 13");
  for (const [setting, values] of [
    ["thresholds_db", "4, 7; 4, 7, 11; 4, 7, 11, 13"],
    ["bands", "C:344; C:344+L:480; C:344+L:480+S"],
    ["budget", "10, 1000, 100000, 10000000"],
  ]) {
    await field(page, "Setting to sweep").selectOption(setting);
    await expect(field(page, "Values to sweep")).toHaveValue(values);
  }

  await page.getByText("Traffic", { exact: true }).click();
  const list = page.getByRole("group", { name: "Request list" });
  await chooseFile(page, list.getByRole("button"), "empty.csv", "");
  await expect(list).toContainText("empty.csv");
  const rows = encodeURIComponent("source,target,gbps\nWA,TX,10\n");
  await page.evaluate((text) => location.assign(`#topology=nsfnet&request_list=${text}`), rows);
  await expect(list).toContainText("In use.");
  await expect(list).not.toContainText("empty.csv");
});

test("a sweep of an option says whose it is, on an axis that suits it", async ({ page, open }) => {
  const links = ["AB", "BC", "CA"].map(([from, to]) => ({ from, to, km: 100 }));
  const topology = JSON.stringify({ nodes: [..."ABC"].map((name) => ({ name })), links });
  await open(
    `${QUICK}&topology=${encodeURIComponent(topology)}&sweep=budget:10,100,1000&charts=rejected&run=1`,
  );
  await expectStatus(page, "done");
  await expect(description(page)).toContainText("Your network");
  await expect(page.getByRole("img", { name: /against Budget \(BB_Cost\)\./ })).toBeVisible();
  await button(page, "Figure of Rejected requests").click();
  await expect(field(page, "x scale")).toHaveValue("log");
  await enter(page, "x from", "0");
  await expect(field(page, "x scale")).toHaveValue("linear");
  await button(page, "Close").click();
  await field(page, "x axis").selectOption("load");
  await expect(legend(page).first()).toHaveText("MCMF, Budget (BB_Cost): 10");
  await button(page, "Cite this").click();
  await expect(field(page, "Methods and references")).toHaveValue(
    /on Your network at .*“Budget” of BB_Cost set to 10, 100 and 1,000/,
  );
});

test("names and limits go with what they describe, and no sooner", async ({ page, open }) => {
  const own = "chart.downtime_by_blocking.x_max";
  await open(
    `${QUICK}&sweep=slots:200,320&charts=difference&chart.difference.y_label=More&${own}=1&run=1`,
  );
  await expectStatus(page, "done");
  await field(page, "x axis").selectOption("load");
  await field(page, "Metric").selectOption("utilization");
  await expect(page).not.toHaveURL(/y_label/);
  expect(keys(page).get(own)).toBe("1");

  await open(`${QUICK}&algorithms=mcmf&noise=1&curve.mcmf=Mine&run=1`);
  await button(page, "Keep these curves").click();
  await button(page, "Keep").click();
  await page.getByText("Cores, bands and noise").click();
  await page.getByRole("checkbox", { name: "Noise" }).uncheck();
  await button(page, "Run").click();
  await expect(legend(page)).toHaveText(["Mine", "MCMF, Noise: no"]);
  await button(page, "Cite this").click();
  await expect(field(page, "Methods and references")).toHaveValue(/Gaussian-noise/);
  await button(page, "Close").click();
  await button(page, "Mine").click();
  await button(page, "Kept curves (1)").click();
  await button(page, "Remove Study 1").click();
  await expect(resultRows(page)).toHaveCount(2);
  expect(page.url()).not.toMatch(/Study/);
});

test("Watch draws restored slots, and says which settings are idle", async ({ page, open }) => {
  await open("preset=duct&restoration=1&watch.cut=g0&noise=1&crosstalk_db=-50&max_runs=7");
  await expect(page.getByText("has no effect with one core")).toBeVisible();
  await expect(page.getByText("“Most runs” is 7, but has no effect")).toBeVisible();
  await expect.poll(() => pixelsOf(spectrumCanvas(page), "--good")).toBeGreaterThan(50);
  await hoverOver(page, spectrumCanvas(page), "--good");
  await expect(page.locator(".spectrum-caption")).toContainText(
    /(S → C|C → T), slot \d: restored path of #1/,
  );
});

test("Watch goes on to a new run while the last one fails", async ({ page, open }) => {
  await recordWorkers(page);
  await open("view=watch&topology=nsfnet&algorithms=mcmf,ksp&loads=0.0004");
  await expectRequest(page, 1);
  await expect(page.locator(".run-picker > summary")).toContainText("at 0.0004 Erlang");
  await page.evaluate(() => {
    window.workers.at(-1).postMessage = () => {};
  });
  await button(page, "Step").click();
  await page.locator(".run-picker > summary").click();
  await field(page, "Run by").selectOption("ksp");
  await expect(page.locator(".run-picker > summary")).toContainText("run by KSP");
  await page.evaluate(() => window.workers.at(-1).dispatchEvent(new ErrorEvent("error")));
  await expect(page.locator(".outcome")).toContainText(/Request 2.*KSP accepts/);
});
