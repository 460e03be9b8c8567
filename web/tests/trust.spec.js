// Results say when not to trust them, and a file opens as the kind of thing that it is.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  button,
  nativeResults,
  openFile,
  QUICK,
  QUICK_EXPERIMENT,
  savedResults,
  untimed,
} from "./compare_helpers.js";
import { ROOT } from "./environment.js";
import { downloadFrom, expect, expectAccessible, expectStatus, native, test } from "./helpers.js";

const warnings = (page) => page.getByRole("list", { name: "Warnings" }).getByRole("listitem");
const network = (page) => page.getByLabel("Network", { exact: true });
const experiment = async (page) =>
  JSON.parse((await downloadFrom(page, button(page, "Experiment"))).bytes);

test("a short warm-up is warned of as in the command, and one click cures it", async ({
  page,
  open,
}) => {
  await open(`${QUICK}&run=1`);
  await expectStatus(page, "done");
  // The page's advice names controls, where the command's names keys. Files have the command's.
  const told = nativeResults(QUICK_EXPERIMENT).warnings;
  await expect(warnings(page)).toContainText(told.map((warning) => warning.split(". ")[0]));
  expect((await savedResults(page)).warnings).toEqual(told);
  await expect(warnings(page).first()).toContainText("under five holding times");
  await expectAccessible(page);
  await button(page, "1 warning").click();
  await expect(warnings(page)).toBeInViewport({ ratio: 1 });

  await button(page, "Run with an automatic warm-up").click();
  await expect(page).toHaveURL(/warmup=auto/);
  await expect(warnings(page)).toHaveCount(0);
  expect(untimed(await savedResults(page))).toEqual(
    untimed(nativeResults({ ...QUICK_EXPERIMENT, warmup: "auto" })),
  );
});

test("locked settings keep the warning, without the button", async ({ page, open }) => {
  await open(`${QUICK}&run=1&lock=settings`);
  await expectStatus(page, "done");
  await expect(warnings(page)).toHaveCount(1);
  await expect(warnings(page).getByRole("button")).toHaveCount(0);
});

test("opened results bring their warnings and their release, as text", async ({ page, open }) => {
  const names = ["A", "B", "<b>C</b>", "D", "E"];
  const topology = {
    nodes: names.map((name) => ({ name })),
    links: ["01", "12", "20", "23", "34", "42"].map(([a, b]) => ({
      from: names[a],
      to: names[b],
      km: 100,
    })),
  };
  const { eonlab, ...results } = nativeResults({
    topology,
    algorithms: "bb-cost",
    loads: 1,
    disjoint: "node",
    requests: 2000,
    runs: 2,
  });
  await open("topology=us26");
  await openFile(page, "old.json", JSON.stringify(results));
  await expect(warnings(page)).toContainText(['1 cut node: "<b>C</b>"', "Release 1.0.0"]);
  await expect(page.getByText("Made by eonlab 1.0.0.")).toBeVisible();
});

test("a setting that the sweep replaces gets a note, and stays out of the caption", async ({
  page,
  open,
}) => {
  await open(`${QUICK}&algorithms=ksp&loads=20&slots=100&sweep=slots:50,60&run=1`);
  await expectStatus(page, "done");
  await expect(page.getByText("“Slots” is 100, but the sweep replaces it.")).toBeVisible();
  await expect(page.getByText("Bars are 95% intervals")).not.toContainText(/slots/i);
});

test("results of very many runs open", async ({ page, open }) => {
  const many = {
    topology: "nsfnet",
    algorithms: "ksp",
    loads: 20,
    requests: 1,
    warmup: 0,
    runs: 70_000,
  };
  await open("topology=us26");
  await openFile(page, "many.json", native(["run", "-", "--format", "json"], JSON.stringify(many)));
  await expect(page.getByText("Opened many.json: 70,000 runs")).toBeVisible();
});

test("Open… never takes results or traffic for a network", async ({ page, open }) => {
  const study = JSON.stringify({ ...QUICK_EXPERIMENT, requests: 300 });
  await open(QUICK);
  await openFile(page, "r.csv", native(["run", "-", "--format", "csv"], study));
  await expect(page.getByRole("alert")).toContainText(
    "r.csv was not opened. It is a table of results",
  );

  await openFile(page, "demands.csv", "source,target,demand\nWA,TX,5\nTX,WA,1\n");
  await expect(
    page.getByText("demands.csv is now the traffic matrix. 2 node pairs."),
  ).toBeVisible();

  await openFile(page, "unclear.csv", "source,target,weight\nWA,TX,5\n");
  await button(page, "A traffic matrix").click();
  await expect(page.getByText("unclear.csv is now the traffic matrix.")).toBeVisible();
  expect((await experiment(page)).traffic_matrix).toEqual([
    { source: "WA", target: "TX", weight: 5 },
  ]);

  await openFile(page, "run.jsonl", native(["trace", "-"], study));
  await expect(page.getByText("run.jsonl is now the request list. 300 requests.")).toBeVisible();
  await expect(page.getByText("This cleared Traffic matrix, Requests")).toBeVisible();
  await expect(network(page)).toHaveValue("nsfnet");
});

test("Open… takes a network, asking first where it could be traffic", async ({ page, open }) => {
  const report = page.getByRole("region", { name: "What was read" });
  await open(QUICK);
  await openFile(page, "square.txt", "0 10 20\n10 0 30\n20 30 0\n");
  await button(page, "A network").click();
  await expect(report).toContainText("3 nodes and 3 links");

  for (const file of ["dot/north.dot", "xlsx/north.xlsx", "flexgridsim/north.xml"]) {
    const path = join(ROOT, "tests/topology/fixtures", file);
    const { nodes, links } = JSON.parse(native(["topology", path]));
    await openFile(page, file.split("/")[1], readFileSync(path));
    await expect(report).toContainText(
      `${file.split("/")[1]}: ${nodes.length} nodes and ${links.length} links`,
    );
  }
});

test("Watch claims nothing of the routes that an algorithm does not try", async ({
  page,
  open,
}) => {
  const list = "time,holding,source,target,gbps\n0,9,WA,TX,10\n1,9,WA,TX,10\n";
  await open(
    `view=watch&topology=nsfnet&algorithms=ksp:k=1&slots=2&request_list=${encodeURIComponent(list)}&watch.at=2`,
  );
  await expect(page.locator(".why")).toContainText(
    "KSP (k = 1) would find no path with room among those that it tries",
  );
});
