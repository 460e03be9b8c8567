// Cores, bands and noise in the Compare view.

import { button, enter, field, nativeResults, savedResults, untimed } from "./compare_helpers.js";
import { expect, expectAccessible, test } from "./helpers.js";

test("the controls make a real fibre, whose numbers are the command's", async ({ page, open }) => {
  const algorithms = ["mcmf", "bb-cost", "pf-mbl", "priced"];
  await open(`topology=nsfnet&algorithms=${algorithms}&loads=1500&requests=3000&runs=2`);
  await page.getByText("Cores, bands and noise").click();
  await expect(field(page, "Margin (dB)")).toHaveCount(0);
  await page.getByRole("checkbox", { name: "Noise" }).check();
  await enter(page, "Launch power (dBm per slot)", "−6,5");
  await enter(page, "Cores", "2");
  await enter(page, "Crosstalk (dB in 1 km)", "-55");
  await button(page, "C+L").click();
  await expect(field(page, "Bands")).toHaveValue("C+L");
  await expect(field(page, "Slots")).toBeDisabled();
  await expectAccessible(page);
  await button(page, "Run").click();

  const results = await savedResults(page);
  const noise = { dbm_per_slot: -6.5, crosstalk_db: -55 };
  const size = { loads: [1500], requests: 3000, runs: 2 };
  const experiment = { topology: "nsfnet", algorithms, ...size, cores: 2, bands: "C+L", noise };
  expect(untimed(results)).toEqual(untimed(nativeResults(experiment)));
  expect(results.points[0].rejected.mean).toBeGreaterThan(0);
  await expect(page.getByText("The noise of several bands is only a rough figure")).toBeVisible();

  await button(page, "Cite this").click();
  const methods = await page.getByLabel("Methods and references").inputValue();
  for (const part of [
    "Gaussian-noise",
    "Bands: C+L",
    "had 320 slots",
    "Raman",
    "rough for any others",
    "Span length (km): 80",
  ])
    expect(methods).toContain(part);
  expect(methods).not.toMatch(/Slots: 320|Modulations/);
});

test("a chart that needs noise says so, and a clash has a cure", async ({ page, open }) => {
  await open("topology=nsfnet&loads=100&charts=gsnr_db");
  await expect(page.getByText("Mean GSNR: turn on “Noise”, and run again.")).toBeVisible();
  await open("topology=nsfnet&loads=100&slots=100&bands=C+L");
  await button(page, "Use the default for Slots").click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(field(page, "Bands")).toHaveValue("C+L");
});

test("hopeless noise is not shown as a figure", async ({ page, open }) => {
  const link =
    "topology=nsfnet&algorithms=ksp&loads=9&requests=1100&runs=1&noise=1&bands=C,L&dbm_per_slot=20";
  await open(`${link}&charts=gsnr_db&run=1`);
  await expect(page.getByText("No run has a value")).toBeVisible();
  await button(page, "Watch").click();
  await expect(page.getByText(/below -100\sdB/).first()).toBeVisible();
  await expect(page.locator(".watch").getByText("only a rough figure")).toBeVisible();
});
