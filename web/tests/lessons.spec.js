// The claims of each lesson's text and explanations, against what the core shows.

import { savedResults } from "./compare_helpers.js";
import { expect, test } from "./helpers.js";
import { expectRequest, openTab, pose, press, shows, side } from "./watch_helpers.js";

test("continuity and contiguity", async ({ page, open }) => {
  await open("preset=continuity");
  await shows(page, "A → C, 100 Gb/s");
  await shows(page, "blocks it: no common window");
  await shows(page, "= 2 slots");
  await page.getByText("Map as a table").click();
  await expect(page.getByRole("cell", { name: "62.5% and 0% full" })).toHaveCount(2);

  await pose(page, { gbps: 50 });
  await shows(page, "accepts it");
  await pose(page, { gbps: 51 });
  await shows(page, "blocks it");
  await press(page, "Step");
  await shows(page, "enough spectrum, but fragmented");
  await shows(page, "A → B has 3 free slots, but its widest gap is 2; the path needs 3");
  await press(page, "Next blocked");
  await shows(page, "too little spectrum");
  await shows(page, "B → C has only 2 free slots");
});

test("reach and modulation", async ({ page, open }) => {
  await open("preset=reach");
  await shows(page, "2,600 km, so BPSK");
  await shows(page, "⌈200 ÷ (12.5 × 1)⌉ + 1 guard = 17 slots");
  await press(page, "Step");
  await shows(page, "out of reach");
  await shows(page, "is 3,400 km long");
  await page.getByText("Map as a table").click();
  await expect(page.getByRole("row", { name: /^A B/ })).toContainText("63.3%"); // 22 slots are free.
  await press(page, "Step back");
  for (const text of ["2)⌉ + 1 guard = 9", "3)⌉ + 1 guard = 7", "4)⌉ + 1 guard = 5"]) {
    await press(page, "Step back");
    await shows(page, text);
  }
  await shows(page, "400 km, so 16-QAM");
  await press(page, "Step");
  await expectRequest(page, 2);
  await pose(page, { gbps: 300 });
  await shows(page, "⌈300 ÷ (12.5 × 3)⌉ + 1 guard = 9 slots");
});

test("protect a connection by hand", async ({ page, open }) => {
  await open("preset=by-hand&watch.at=1&watch.panel=decision");
  await shows(page, /200.km, so 16-QAM.*= 3 slots.*600.km, so 8-QAM.*= 4 slots/);
  await open("preset=by-hand&watch.at=3&watch.panel=decision");
  await shows(page, "cost 1,200");
});

test("from one request to a study", async ({ page, open }) => {
  await open("preset=load-and-blocking");
  const { points, warnings } = await savedResults(page);
  const rejected = (id, load) =>
    points.find((p) => p.algorithm === id && p.load === load).rejected.mean;
  expect(warnings).toEqual([]);
  expect(Math.round(rejected("mcmf", 120))).toBe(1679);
  expect(Math.round(rejected("bb-cost", 120))).toBe(451);
  expect(rejected("bb-cost", 160)).toBeGreaterThan(10 * rejected("bb-cost", 100));
});

test("cost against length", async ({ page, open }) => {
  await open("preset=cost-and-length");
  await expect(side(page, "BB_Cost")).toContainText(
    /(250.km · QPSK · 1.slot.*){2}Cost 500 · 500.km/,
  );
  await expect(side(page, "BB_Length")).toContainText(
    /200.km.*299.km · BPSK · 2.slots.*Cost 798 · 499.km/,
  );
  await shows(page, "BB_Cost finds the cheapest pair. BB_Length finds the shortest.");
  await pose(page, { gbps: 12.5 });
  await expect(side(page, "BB_Cost")).toContainText("Cost 499 · 499 km");
});

test("the price of the same window", async ({ page, open }) => {
  await open("preset=same-window");
  await shows(page, "MCMF widens its working path from 5 to 9 slots");
  await expect(side(page, "BB_Cost")).toContainText("400 km · 16-QAM · 5 slots");
  await expect(side(page, "MCMF")).toContainText("1,200 km · QPSK · 9 slots");
  await press(page, "Next disagreement");
  await shows(page, "MCMF blocks where BB_Cost finds a pair");
  await openTab(page, "Decision");
  await shows(page, "A → B has only 8 free slots; the path needs 9");
});

test("a trap for shortest path first", async ({ page, open }) => {
  await open("preset=trap");
  await shows(page, "Two-step blocks where BB_Length finds a pair");
  await openTab(page, "Decision");
  await shows(page, "The shortest path, S → A → B → T, is a trap");

  await openTab(page, "Search tree");
  const branch = page.locator(".tree li", { has: page.locator("> button", { hasText: "T 300" }) });
  await shows(page, /a best pair of 800.km.*7 met the working path/);
  await expect(branch).toContainText("not disjoint");
  await expect(branch).not.toContainText("pair");

  await openTab(page, "Decision");
  await pose(page, { to: "B" });
  await shows(page, "Two-step accepts it");
});

test("dedicated against shared", async ({ page, open }) => {
  await open("preset=sharing");
  await expect(side(page, "PF-MBL")).toContainText("Takes 9 free slots, shares 3");
  await expect(side(page, "BB_Cost")).toContainText("Takes 12 free slots");
  await press(page, "Step");
  await expectRequest(page, 3);
  await expect(side(page, "PF-MBL")).toContainText(/working path A → B,.*Takes 12 free slots/);
  const outcomes = {
    "PF-MBL (unrestricted sharing)": "1 saved, 1 lost",
    BB_Cost: "2 saved, 0 lost",
    "PF-MBL": "2 saved, 0 lost",
  };
  for (const [label, outcome] of Object.entries(outcomes)) {
    await openTab(page, "Side by side");
    await side(page, label).getByRole("button").click();
    await expect(side(page, label).getByRole("button")).toHaveAttribute("aria-pressed", "true");
    await openTab(page, "Cut a link");
    await page.getByLabel("Link to cut").selectOption({ label: "A – B" });
    await shows(page, outcome);
  }
});

test("two paths, one duct", async ({ page, open }) => {
  await open("preset=duct&watch.cut=each");
  await shows(page, "100% of the connections hit by a single cut are saved");
  await openTab(page, "Decision");
  await shows(page, /S → B → T.*450.km.*= 3 slots.*2,550/);
  await open("preset=duct&watch.sweep=risk&watch.panel=decision");
  await shows(page, /S → C → T.*750.km.*= 4 slots.*4,200/);
});
