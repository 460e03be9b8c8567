// From a question to a figure: scenarios side by side, the legend, labels and axes, and SVG.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  button,
  description,
  enter,
  ink,
  nativeResults,
  openFile,
  QUICK,
  QUICK_EXPERIMENT,
  resultRows,
  savedResults,
} from "./compare_helpers.js";
import { ROOT } from "./environment.js";
import { downloadFrom, expect, expectAccessible, expectStatus, native, test } from "./helpers.js";

const field = (page, label) => page.getByLabel(label, { exact: true }).first();
const legend = (page) => page.getByRole("list", { name: "Legend" }).first().getByRole("button");
const fragment = (page) => page.url().split("#")[1];

/** Saves the open dialog's figure, and reads it with the browser's strict XML parser. */
async function savedFigure(page) {
  const { bytes } = await downloadFrom(page, button(page, "Save SVG"));
  const figure = await page.evaluate((xml) => {
    const svg = new DOMParser().parseFromString(xml, "image/svg+xml").documentElement;
    const all = (selector) => [...svg.querySelectorAll(selector)];
    return {
      tags: [...new Set(all("*").map(({ tagName }) => tagName))],
      width: svg.getAttribute("width"),
      texts: all("text").map(({ textContent }) => textContent),
      inks: [...new Set(all("path").map((path) => path.getAttribute("stroke") ?? "#000"))].sort(),
      // A bar's outline is its four corners, from the top left.
      bars: all('g > path[d$="Z"]').map((bar) => bar.getAttribute("d").match(/[\d.]+/g)),
    };
  }, String(bytes));
  expect(["rect", "path", "text", "tspan", "clipPath", "g"]).toEqual(
    expect.arrayContaining(figure.tags),
  );
  return { ...figure, heights: figure.bars.map((corners) => corners[5] - corners[1]) };
}

test("clicks alone make a figure of what node disjointness costs on two networks", async ({
  page,
  open,
}) => {
  await open("topology=euro28");
  for (const name of ["MCMF", "BB_Length", "PF-MBL"])
    await page.getByRole("checkbox", { name }).uncheck();
  await enter(page, "Loads", "140");
  await page.getByText("Runs and sweeps").click();
  await enter(page, "Requests", "3000");
  await enter(page, "Runs", "3");
  await field(page, "Setting to sweep").selectOption({ label: "Network" });
  await page.getByRole("checkbox", { name: "US26" }).check();
  await button(page, "Run").click();
  await button(page, "Keep these curves").click();
  await enter(page, "Name", "Link");
  await expect(page.getByText("all from before")).toBeVisible();
  await page.getByText("Spectrum and protection").click();
  await field(page, "Disjointness").selectOption("node");
  await button(page, "Run").click();
  await expect(legend(page)).toHaveText(["BB_Cost, Link", "BB_Cost, Disjointness: node"]);
  await expect(description(page)).toContainText(/Euro28, US26 .* “Link” \(Disjointness: link\)/);
  const { contrasts } = await savedResults(page);

  await button(page, "Figure of Rejected requests").click();
  const { texts, heights, width } = await savedFigure(page);
  expect(width).toBe("88mm");
  expect(texts).toEqual(expect.arrayContaining(["Euro28", "US26", "Network", "BB_Cost, Link"]));
  const study = { algorithms: ["bb-cost"], loads: [140], requests: 3000, runs: 3 };
  const means = ["link", "node"].flatMap((disjoint) =>
    ["euro28", "us26"].map(
      (topology) => nativeResults({ ...study, topology, disjoint }).points[0].rejected.mean,
    ),
  );
  expect(heights).toHaveLength(4);
  for (const [i, mean] of means.entries())
    expect(heights[i] / heights[0]).toBeCloseTo(mean / means[0], 2);
  await button(page, "Close").click();

  await button(page, "Paired differences").click();
  const verdicts = page.getByRole("table", { name: "Paired" }).locator("td.words");
  await expect(verdicts).toHaveText(contrasts.map(({ rejected }) => rejected.text));
  expect(contrasts.map(({ rejected }) => rejected.mean)).toEqual(
    [0, 1].map((i) => expect.closeTo(means[i + 2] - means[i])),
  );

  await legend(page).first().click();
  await button(page, "Kept curves (1)").click();
  await enter(page, "Name of study 1", " ");
  await expect(page.getByRole("alert")).toContainText("name");
  await enter(page, "Name of study 1", "Links, only");
  await expect(page).toHaveURL(/kept=z:.*compare\.hidden=bb-cost%2FLinks/);
  await expect(page).toHaveURL(/run=1/);
  await open(fragment(page));
  await expectStatus(page, "done");
  await expect(button(page, "BB_Cost, Links, only")).toHaveAttribute("aria-pressed", "false");
  await button(page, "Kept curves (1)").click();
  await button(page, "Remove Links, only").click();
  await expect(legend(page)).toHaveText(["BB_Cost"]);
});

test("labels, axes and hidden curves reach the figure, the link and a file", async ({
  page,
  open,
}) => {
  const hostile = '</text><script>&amp;"\u0001';
  await open(`${QUICK}&charts=blocking&theme=dark&run=1`);
  await expectStatus(page, "done");
  await button(page, "MCMF").click();
  await expect.poll(async () => (await ink(page, "blocking", "--series-0")).pixels).toBe(0);
  await button(page, "Figure of Request blocking").click();
  await enter(page, "y from", "0");
  await expect(field(page, "y from")).toHaveAccessibleDescription(/logarithmic axis lies above/);
  await field(page, "y scale").selectOption("linear");
  await enter(page, "y to", "much");
  await expect(field(page, "y to")).toHaveAccessibleDescription(/y to.*much/);
  await enter(page, "y to", "2,5");
  await enter(page, "x label", "Offered load");
  await page.getByText("Names of the curves").click();
  await enter(page, "Name for BB_Cost", hostile);
  await expectAccessible(page);
  const figure = await savedFigure(page);
  expect(figure.texts).toEqual([
    ...["0", "0.5", "1", "1.5", "2", "2.5", "200", "300", "Offered load", "Request blocking"],
    hostile.replace("\u0001", " "),
  ]);
  expect(figure.inks).toContain("#0072b2"); // The light theme's.
  await field(page, "Width").selectOption("double");
  await field(page, "No colour").check();
  expect(await savedFigure(page)).toMatchObject({ width: "180mm", inks: ["#000", "#e0e0e0"] });
  await button(page, "Close").click();

  const [link, results] = [fragment(page), await savedResults(page)];
  for (const reopen of [
    () => open(link),
    () => open(QUICK).then(() => openFile(page, "figure.json", JSON.stringify(results))),
  ]) {
    await reopen();
    await expectStatus(page, "done");
    await button(page, "Figure of Request blocking").click();
    expect(await savedFigure(page)).toEqual(figure);
  }
});

test("wrong keys of a figure are named", async ({ page, open }) => {
  const wrong = "chart.rejected.y_min=9&chart.rejected.y_max=3&chart.rejected.x_scale=cubic";
  await open(
    `${QUICK}&${wrong}&chart.rejected.ymax=1&chart.pie.y_max=1&curve.ksp=K&compare.hidden=swp`,
  );
  await expect(page.getByText("so it is not used")).toHaveText([
    /"chart.rejected.ymax".*y_max/,
    /"chart.pie.y_max".*one of rejected/,
    /"curve.ksp".*mcmf, bb-cost/,
    /"compare.hidden" cannot be "swp"/,
    /"cubic".*linear or log/,
    /"chart.rejected.y_max".*above its start, 9/,
  ]);
});

test("a sweep of choices makes curves or bars, whose points open in Watch", async ({
  page,
  open,
}) => {
  const link = `${QUICK}&algorithms=bb-cost&sweep=disjoint:link,node&charts=rejected&run=1`;
  await open(link);
  await expect(legend(page)).toHaveText([/Disjointness: link/, /Disjointness: node/]);
  await field(page, "x axis").selectOption("sweep");
  await field(page, "Shown at").selectOption("all");
  await expect(legend(page)).toHaveText([/200 Erlang/, /300 Erlang/]);
  await expectStatus(page, "done");
  await button(page, "Paired differences").click();
  await expect(page.getByRole("columnheader", { name: "node minus link" })).toBeVisible();
  await expect(page.getByRole("table", { name: "Paired" }).locator("tbody tr")).toHaveCount(2);

  // The second bar of the second group.
  const chart = page.locator(".chart-cover");
  const { width, height } = await chart.boundingBox();
  const position = { x: 0.8 * width, y: 0.7 * height };
  const touch = { pointerType: "touch", bubbles: true };
  await chart.hover({ position });
  await expect(page.locator(".nearest")).toContainText("300 Erlang");
  await chart.dispatchEvent("pointerdown", touch);
  await chart.dispatchEvent("click");
  await expect(page.getByRole("button", { name: /^Watch BB_Cost/ })).toBeVisible();
  await chart.click({ position });
  await expect(page).toHaveURL(/view=watch&watch.driver=bb-cost&watch.load=300&watch.sweep=node/);
  await expect(button(page, "Play")).toBeVisible();

  await open(link);
  await button(page, "Watch BB_Cost, Disjointness: link at 300").press("Enter");
  await expect(page).toHaveURL(/watch.load=300&watch.sweep=link/);
  await open(`${link}&lock=views`);
  await expect(resultRows(page)).toHaveCount(4);
  await expect(resultRows(page).getByRole("button")).toHaveCount(0);
});

test("the user's own network, and values with commas, can be swept", async ({ page, open }) => {
  const links = ["AB", "BC", "CA"].map(([from, to]) => ({ from, to, km: 100 }));
  const topology = { name: "Mine, small", nodes: [..."ABC"].map((name) => ({ name })), links };
  await open(`${QUICK}&algorithms=mcmf&topology=${encodeURIComponent(JSON.stringify(topology))}`);
  await page.getByText("Runs and sweeps").click();
  await field(page, "Setting to sweep").selectOption("topology");
  await page.getByRole("checkbox", { name: "NSFNET" }).check();
  await expect(legend(page)).toHaveText(["MCMF, Mine, small", "MCMF, NSFNET"]);
  await expect(page).toHaveURL(/sweep=z:/);
  await open(fragment(page));
  const ticked = page.locator(".settings-group label:has(:checked)");
  await expect(ticked).toHaveText(["Mine, small", "NSFNET"]);

  await page.getByText("Runs and sweeps").click();
  await field(page, "Setting to sweep").selectOption("gbps");
  await enter(page, "Values to sweep", "20-200; 40, 100");
  await expect(legend(page)).toHaveText([/Bit rates: 20-200/, /Bit rates: 40, ?100/]);
});

test("the load at 1%, each run, the differences and the methods are a click away", async ({
  page,
  open,
}) => {
  await open(`${QUICK}&requests=2500&run=1`);
  await button(page, "Find the load at 1% blocking").click();
  const answers = page.getByRole("table", { name: "Load carried at 1% request blocking" });
  await expect(answers.locator("tbody tr")).toHaveCount(2);
  const { capacity, eonlab } = await savedResults(page);
  for (const [i, point] of capacity.points.entries()) {
    const shown = await answers.locator("td:nth-child(2)").nth(i).innerText();
    expect(Number.parseFloat(shown)).toBeCloseTo(point.capacity.mean, -1);
  }
  expect((await ink(page, "capacity", "--series-0")).pixels).toBeGreaterThan(1000);

  const experiment = JSON.stringify({ ...QUICK_EXPERIMENT, requests: 2500, target_blocking: 0.01 });
  const differences = await downloadFrom(page, button(page, "All differences"));
  expect(String(differences.bytes)).toBe(
    native(["run", "-", "--format", "differences"], experiment),
  );
  const runs = await downloadFrom(page, button(page, "Each run"));
  expect(String(runs.bytes).split("\n")[0].split(",")).toContain("run");

  await button(page, "Cite this").click();
  const text = await page.getByLabel("Methods and references").inputValue();
  const cff = readFileSync(join(ROOT, "CITATION.cff"), "utf8");
  const cited = [...cff.matchAll(/(?:doi|abstract|journal|name|names): (.*)/g)].map((m) => m[1]);
  const told = ["MCMF and BB_Cost on NSFNET at 200 and 300", "Slots: 320", "2 runs of 2,500"];
  for (const part of [...cited, ...told, `eonlab ${eonlab}`, page.url()])
    expect(text).toContain(part);
});

test("names and axis labels stay with what they were given to", async ({ page, open }) => {
  const looks = "curve.bb-cost/200=Exact&chart.rejected.x_label=Slots&chart.rejected.y_max=900";
  await open(`${QUICK}&algorithms=bb-cost&sweep=slots:200,320&${looks}&compare.load=all&run=1`);
  await expectStatus(page, "done");
  await button(page, "Keep these curves").click();
  await expect(field(page, "Name")).toBeFocused();
  await enter(page, "Name", "Old");
  await expect(legend(page)).toHaveCount(4);
  expect(decodeURIComponent(fragment(page)).match(/curve\.[^&]*/g)).toEqual([
    "curve.bb-cost/200/Old=Exact",
  ]);
  expect(fragment(page)).toContain("x_label");

  await field(page, "x axis").selectOption("load");
  await expect(page).not.toHaveURL(/x_label/);
  expect(fragment(page)).toContain("y_max=900");
});

test("the methods paragraph names traffic models, and claims no interval of one run", async ({
  page,
  open,
}) => {
  const model = encodeURIComponent(JSON.stringify({ model: "gravity", exponent: 2 }));
  await open(`${QUICK}&algorithms=mcmf,ksp&runs=1&sweep=k:1,2&traffic_matrix=${model}&run=1`);
  await button(page, "Cite this").click();
  const text = await page.getByLabel("Methods and references").inputValue();
  for (const part of [
    "gravity model (masses degree, exponent 2)",
    "” of KSP set to 1 and 2",
    "no intervals",
  ])
    expect(text).toContain(part);
  expect(text).not.toContain("Student");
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
  expect(new URLSearchParams(fragment(page)).get(own)).toBe("1");

  await open(`${QUICK}&algorithms=mcmf&noise=1&curve.mcmf=Mine&run=1`);
  await button(page, "Keep these curves").click();
  await button(page, "Keep").click();
  await page.getByText("Cores, bands and noise").click();
  await page.getByRole("checkbox", { name: "Noise" }).uncheck();
  await button(page, "Run").click();
  await expect(legend(page)).toHaveText(["Mine", "MCMF, Noise: no"]);
  await button(page, "Cite this").click();
  await expect(field(page, "Methods and references")).toHaveValue(
    /Gaussian-noise.*Noise: no.*For “Study 1” we simulated MCMF on NSFNET.*Noise: yes;.*Span length \(km\): 80.*Poggiolini/s,
  );
  await button(page, "Close").click();
  await button(page, "Mine").click();
  await button(page, "Kept curves (1)").click();
  await button(page, "Remove Study 1").click();
  await expect(resultRows(page)).toHaveCount(2);
  expect(page.url()).not.toMatch(/Study/);
});
