import { outcome, ownPath } from "./course_helpers.js";
import { downloadFrom, expect, expectAccessible, test } from "./helpers.js";
import {
  hoverOver,
  openTab,
  panel,
  pixelsOf,
  press,
  side,
  spectrumCanvas,
} from "./watch_helpers.js";

/** A triangle. Its fibres: 0 A→B, 2 B→C and 4 A→C. */
function triangle(lengths, keys) {
  const links = ["AB", "BC", "AC"].map(([from, to], i) => ({ from, to, km: lengths[i] }));
  const topology = JSON.stringify({ nodes: [..."ABC"].map((name) => ({ name })), links });
  const request = "watch.from=A&watch.to=C&watch.gbps=100";
  return `view=watch&topology=${encodeURIComponent(topology)}&algorithms=bb-cost&loads=1&${request}&${keys}`;
}

const spectrum = (page) => page.getByRole("region", { name: "Spectrum", exact: true });
const caption = (page) => spectrum(page).locator(".spectrum-caption");

test("a path's noise is accounted for link by link, in true kilometres", async ({ page, open }) => {
  await open(triangle([100, 800, 160], "noise=true"));
  const backup = panel(page).getByRole("region", { name: "Backup", exact: true });
  await expect(backup).toContainText(/900.km, which counts as 869.effective km/);
  await expect(backup).toContainText(/17.95.dB, so 16-QAM \(needs 15.24.dB; 32-QAM 18.16.dB\)/);
  await expect(outcome(page)).toContainText("effective cost 3,088");
  const budget = page.getByRole("region", { name: "Noise budget" });
  await expect(budget.getByRole("table").last().getByRole("row")).toHaveText([
    /Backup/,
    /^→.B1002.*64-QAM$/,
    /^→.C8001017.95.dB16-QAM$/,
  ]);
  await expect(budget).toContainText(/Amplifiers 6\d\.\d%\s*Nonlinear 3\d\.\d%/);
  for (const role of ["--working", "--backup"])
    expect(await pixelsOf(budget.locator("canvas"), role)).toBeGreaterThan(20);
  await expect(spectrum(page).getByRole("radio")).toHaveCount(0);
  await expectAccessible(page);
  await openTab(page, "Side by side");
  await expect(side(page, "BB_Cost")).toContainText(/900.km.*GSNR.17.95.dB.*Effective cost/);
  await openTab(page, "Search tree");
  await expect(panel(page)).toContainText("a best pair of effective cost 3,088");

  await open(triangle([8000, 8000, 160], "noise=true"));
  await expect(panel(page)).toContainText(/at least 5.71.dB.*at 16,000.km, with GSNR.4\.\d\d.dB/);
});

test("both paths can be put in layers of their own, and found there", async ({ page, open }) => {
  const bands = encodeURIComponent("C:12,<b>L:8");
  await open(
    triangle([100, 100, 100], `cores=19&bands=${bands}&watch.panel=hand&watch.hand=4:0,0.2:0`),
  );
  const canvas = spectrumCanvas(page);
  const chosen = spectrum(page).getByRole("radio", { checked: true });
  const title = spectrum(page).getByRole("heading");
  await expect(spectrum(page).getByRole("radio")).toHaveCount(38);
  await ownPath(page, "backup").getByLabel("Band").selectOption("<b>L");
  await expect(title).toContainText("band <b>L, core 0");
  await ownPath(page, "backup").getByLabel("Core").selectOption("18");
  await expect(title).toContainText("band <b>L, core 18");
  await expect(chosen).toHaveAccessibleName("band <b>L, core 18: 12.5% full");
  expect(await pixelsOf(canvas, "--working")).toBe(0);
  await hoverOver(page, canvas, "--backup");
  await expect(caption(page)).toContainText("in band <b>L, core 18: backup path of #1");
  await expectAccessible(page);

  await press(page, "Working: band C, core 0");
  await expect(title).toContainText("band C, core 0");
  expect(await pixelsOf(canvas, "--backup")).toBe(0);
  await chosen.press("ArrowRight");
  await expect(title).toContainText("band C, core 1");
  await expect(page).toHaveURL(/watch\.layer=1(&|$)/);
  await spectrum(page).getByRole("application").focus();
  for (const key of ["ArrowDown", "Shift+ArrowRight", "ArrowRight", "Enter"])
    await page.keyboard.press(key);
  await expect(panel(page)).toContainText(/off the spectrum.*last in band C, core 1 is slot 11/);

  await ownPath(page, "backup").getByLabel("First slot").fill("2");
  await page.keyboard.press("Enter");
  await press(page, "Keep this connection");
  await openTab(page, "Cut a link");
  await panel(page).getByLabel("Link to cut").selectOption("A – C");
  await expect(title).toContainText("band C, core 1");
  await expect(panel(page)).toContainText("Switches to A → B → C in band C, core 1");
  const saved = await downloadFrom(page, page.getByRole("button", { name: "PNG of the spectrum" }));
  expect(saved.name).toBe("eonlab-spectrum-1.png");
});
