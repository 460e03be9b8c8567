import {
  button,
  chooseFile,
  ENDLESS,
  enter,
  ink,
  nativeResults,
  QUICK,
  QUICK_EXPERIMENT,
  recordWorkers,
  resultRows,
  runAnyway,
  savedResults,
  untimed,
  withCores,
} from "./compare_helpers.js";
import { expect, expectStatus, test } from "./helpers.js";

test("a first experiment draws a comparison, and puts it in the address", async ({
  page,
  open,
  site,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await open();
  await page.getByRole("button", { name: /^Experiment/ }).click();
  await expectStatus(page, "done");
  await expect(resultRows(page)).toHaveCount(4 * 7);
  expect(page.url()).toMatch(
    /#v=1&topology=euro28&algorithms=mcmf,bb-cost,bb-length,pf-mbl&loads=80,/,
  );
  expect(requests.filter((url) => !url.startsWith(site) && !/^(blob|data):/.test(url))).toEqual([]);

  await expect(page.locator("[data-chart] canvas")).toHaveCount(4);
  const [mcmf, pfMbl] = ["--series-0", "--series-3"];
  for (const chart of ["rejected", "bandwidth_blocking", "utilization", "decision_us"]) {
    await expect.poll(async () => (await ink(page, chart, mcmf)).pixels).toBeGreaterThan(200);
  }
  const heightOf = async (colour) => (await ink(page, "rejected", colour)).height;
  expect(await heightOf(mcmf)).toBeGreaterThan((await heightOf(pfMbl)) + 0.1);
});

test("a link gives the command's numbers, bit for bit", async ({ page, open }) => {
  const algorithms = [
    "mcmf",
    "bb-cost",
    "bb-length",
    "pf-mbl",
    "ksp",
    "two-step",
    "swp",
    "mixed",
    "bb-slots",
  ];
  const size = "loads=120,200&requests=2500&runs=3&seed=7";
  await open(`v=1&topology=us26&algorithms=${algorithms}&${size}&run=1`);
  const results = await savedResults(page);
  const experiment = {
    topology: "us26",
    algorithms,
    loads: [120, 200],
    requests: 2500,
    runs: 3,
    seed: 7,
  };
  expect(untimed(results)).toEqual(untimed(nativeResults(experiment)));
  expect(results.points[0].rejected.mean).toBeGreaterThan(0);
  for (const { decision_us } of results.points) expect(decision_us.mean).toBeGreaterThan(0);
});

test("precision gives the command's numbers with any number of workers", async ({ page, open }) => {
  await withCores(page, 3);
  await open(`${QUICK}&precision=0.12&max_runs=30&run=1`);
  const results = await savedResults(page);
  const experiment = { ...QUICK_EXPERIMENT, precision: 0.12, max_runs: 30 };
  expect(untimed(results)).toEqual(untimed(nativeResults(experiment)));
  expect(Math.max(...results.points.map((point) => point.run_count))).toBeGreaterThan(2);
});

test("controls make the experiment, with one algorithm twice", async ({ page, open }) => {
  await open(QUICK);
  await expectStatus(page, "idle");
  await page.getByLabel("Network", { exact: true }).selectOption("cost239");
  await page.getByRole("checkbox", { name: "MCMF" }).uncheck();
  await button(page, "More algorithms").click();
  await page.getByRole("checkbox", { name: "KSP" }).check();
  await page.getByRole("button", { name: "Options of KSP" }).click();
  await button(page, "Add a variant to compare").click();
  await enter(page, "k", "2");
  await page.getByText("Spectrum and protection").click();
  await enter(page, "Slots", "100");
  await page.getByText("Traffic", { exact: true }).click();
  await page.getByLabel("Two-way connections").check();
  await page.getByLabel("Loads", { exact: true }).fill("100 150");
  await button(page, "Run").click();

  await expect(page.getByRole("list", { name: "Legend" })).toContainText(
    /KSP \(k = 5\).*KSP \(k = 2\)/,
  );
  const algorithms = ["bb-cost", "ksp", { id: "ksp", k: 2 }];
  const changes = { topology: "cost239", algorithms, loads: [100, 150], slots: 100, two_way: true };
  const expected = nativeResults({ ...QUICK_EXPERIMENT, ...changes });
  expect(untimed(await savedResults(page))).toEqual(untimed(expected));
  expect(page.url()).toContain("algorithms=bb-cost,ksp,ksp:k=2&loads=100,150&slots=100");

  await enter(page, "Loads", "80-120 by 20");
  await expect(page.getByText("The settings have changed")).toBeVisible();
  await expect(page).toHaveURL(/loads=80,100,120&/);
  await expect(resultRows(page)).toHaveCount(6);
});

test("every curve is roughed out first, and Stop keeps what is done", async ({ page, open }) => {
  await recordWorkers(page);
  await open(ENDLESS);
  await runAnyway(page);
  await expect(resultRows(page)).toHaveCount(4);
  await expectStatus(page, "running");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Stop").click();
  await expectStatus(page, "idle");
  await expect(page.getByText(/^Stopped after \d+ runs/)).toBeVisible();
  await expect(resultRows(page)).toHaveCount(4);
  expect(await page.evaluate(() => window.workers.filter((w) => !w.ended).length)).toBe(1);
});

test("Stop answers in the middle of a run, and workers serve study after study", async ({
  page,
  open,
}) => {
  await recordWorkers(page);
  await open("topology=nsfnet&algorithms=bb-cost&loads=200&requests=20000000&runs=1");
  await button(page, "Run").click();
  await expect(page.getByText("Running: 0 of 1 run")).toBeVisible();
  await button(page, "Stop").click();
  await expect(page.getByText("Stopped after 0 runs")).toBeVisible();

  const workersAfter = async (seed) => {
    await page.evaluate((hash) => location.assign(hash), `#${QUICK}&runs=40&seed=${seed}&run=1`);
    await expect(
      page.getByText(`40 runs of 2,000 requests per point · seed ${seed}`),
    ).toBeVisible();
    await expectStatus(page, "done");
    return page.evaluate(() => window.workers.length);
  };
  expect(await workersAfter(2)).toBe(await workersAfter(3));
});

test("a worker that dies is reported, and finished points are kept", async ({ page, open }) => {
  await recordWorkers(page);
  await open(ENDLESS);
  await runAnyway(page);
  await expect(resultRows(page)).toHaveCount(4);
  await page.evaluate(() =>
    window.workers[1].dispatchEvent(new ErrorEvent("error", { message: "out of memory" })),
  );
  await expect(page.getByRole("alert")).toContainText("worker died (out of memory)");
  await expectStatus(page, "error");
  await expect(resultRows(page)).toHaveCount(4);

  await page.evaluate((hash) => location.assign(hash), `#${QUICK}&run=1`);
  await expectStatus(page, "done");
});

test("a bad value is named, and the other settings stay", async ({ page, open }) => {
  await open(`${QUICK}&slots=lots&run=1`);
  await expectStatus(page, "error");
  await expect(page.getByRole("alert")).toContainText(/Slots.*lots/);
  await expect(page.getByLabel("Slots", { exact: true })).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByLabel("Loads", { exact: true })).toHaveValue("200, 300");
  await expect(page.getByLabel("Network", { exact: true })).toHaveValue("nsfnet");

  await enter(page, "Slots", "200");
  await enter(page, "Loads", "-5");
  await expect(page.getByRole("alert")).toContainText(/Loads.*-5/);
  await page.getByLabel("Loads", { exact: true }).fill("200");
  await button(page, "Run").click();
  expect((await savedResults(page)).experiment).toMatchObject({
    slots: 200,
    loads: [200],
    runs: 2,
  });
});

test("no blocking is shown as an upper bound", async ({ page, open }) => {
  await open(`${QUICK}&loads=1,300&run=1`);
  await expectStatus(page, "done");
  await expect(resultRows(page).first()).toContainText("< 0.0017"); // 3 bursts of 2 in 3,600.
  await expect(page.locator('[data-chart="bandwidth_blocking"]')).toContainText("An arrow");
});

test("unproven decisions are counted beside the results", async ({ page, open }) => {
  await open(`${QUICK}&algorithms=bb-cost:budget=1&loads=300&run=1`);
  const [{ unproven }] = (await savedResults(page)).points;
  const total = (unproven.runs[0] + unproven.runs[1]).toLocaleString("en");
  expect(unproven.mean).toBeGreaterThan(0);
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText("ran out of steps");
  await expect(resultRows(page).locator("td").nth(-2)).toHaveText(total);
});

test("hours of work show their estimate first, from a link and after Run", async ({
  page,
  open,
}) => {
  await open("topology=euro28&algorithms=bb-cost&loads=100&requests=100000000&runs=1000&run=1");
  await expect(page.getByText(/asks for a lot of work.*about \d+ (hours|days)/)).toBeVisible();
  await expectStatus(page, "idle");
  await enter(page, "Loads", "110");
  await button(page, "Run").click();
  await expect(page.getByText(/asks for a lot of work.*eonlab run/)).toBeVisible();
  await expectStatus(page, "idle");
  await button(page, "Start it here anyway").click();
  await expectStatus(page, "running");
});

test("a sweep takes the x axis, with verdicts and breakdowns", async ({ page, open }) => {
  await open(`${QUICK}&runs=4`);
  await page.getByText("Runs and sweeps").click();
  await page.getByLabel("Setting to sweep").selectOption("slots");
  await enter(page, "Values to sweep", "100, 150, 200");
  await button(page, "Run").click();
  const { differences } = await savedResults(page);
  await expect(page.getByRole("img", { name: /Rejected.* against Slots/ })).toBeVisible();
  await page.getByLabel("Shown at").selectOption("300");
  await expect(resultRows(page).locator("td:nth-child(2)")).toHaveText([
    "100",
    "150",
    "200",
    "100",
    "150",
    "200",
  ]);

  await button(page, "Paired differences").click();
  const verdicts = differences.filter(({ load }) => load === 300).map((d) => d.rejected.text);
  expect(verdicts).toHaveLength(3);
  await expect(page.getByRole("table", { name: "Paired" }).locator("td.words")).toHaveText(
    verdicts,
  );

  await button(page, "Breakdowns").click();
  await expect(page.getByText("enough slots are free, but not side by side")).toBeVisible();
  await page.getByLabel("Breakdown", { exact: true }).selectOption({ label: "Modulation mix" });
  await expect(page.getByRole("columnheader", { name: "QPSK" })).toBeVisible();

  await button(page, "Choose charts").click();
  await page.getByRole("checkbox", { name: "Fragmentation" }).check();
  await page.getByRole("checkbox", { name: "Paired difference" }).check();
  await button(page, "Close").click();
  for (const chart of ["fragmentation", "difference"]) {
    await expect
      .poll(async () => (await ink(page, chart, "--series-0")).pixels)
      .toBeGreaterThan(200);
  }
});

test("traffic comes from a matrix or a request list, which travel in the link", async ({
  page,
  open,
}) => {
  const links = ["AB", "BC", "CA"].map(([from, to]) => ({ from, to, km: 100 }));
  const topology = { nodes: [..."ABC"].map((name) => ({ name })), links };
  await open(`${QUICK}&slots=4&topology=${encodeURIComponent(JSON.stringify(topology))}`);
  await page.getByText("Traffic", { exact: true }).click();
  const choose = (name, content) => {
    const opener = page.getByRole("group", { name }).getByRole("button", { name: "file…" });
    return chooseFile(page, opener, "traffic.csv", content);
  };

  await choose("Traffic matrix", "source,target,weight\nA,Atlantis,1\n");
  await expect(page.getByText(/traffic\.csv.*Atlantis/)).toBeVisible();
  await choose("Traffic matrix", "source,target,weight\nA,B,3\nB,C,1\n");
  await expect(page.getByText("2 node pairs")).toBeVisible();
  await expect(page).toHaveURL(/traffic_matrix=z:/);

  // Each request fills its fibres, so only the one that overlaps the first is rejected.
  await choose(
    "Request list",
    "time,holding,source,target,gbps\n0,5,A,B,150\n1,1,A,B,150\n9,1,A,B,150\n",
  );
  await expect(page.getByLabel("Loads", { exact: true })).toBeDisabled();
  await button(page, "Run").click();
  await expectStatus(page, "done");
  await open(page.url().split("#")[1]);
  expect((await savedResults(page)).points.map((point) => point.rejected.runs)).toEqual([[1], [1]]);
});
