import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  button,
  enter,
  ink,
  nativeResults,
  openFile,
  QUICK,
  QUICK_EXPERIMENT,
  resultRows,
  savedResults,
  untimed,
} from "./compare_helpers.js";
import { SITE } from "./environment.js";
import { downloadFrom, expect, expectStatus, native, test } from "./helpers.js";

test("saved results restore their charts, and CSV is the command's", async ({
  page,
  open,
}, info) => {
  await open(`${QUICK}&run=1`);
  await expectStatus(page, "done");
  const rows = await resultRows(page).allTextContents();
  const json = await downloadFrom(page, button(page, "JSON"));
  const csv = await downloadFrom(page, button(page, "CSV"));
  expect([json.name, csv.name]).toEqual(["eonlab-results.json", "eonlab-results.csv"]);
  writeFileSync(info.outputPath(json.name), json.bytes);
  expect(String(csv.bytes)).toBe(native(["merge", info.outputPath(json.name), "--format", "csv"]));

  await open("topology=us26");
  await openFile(page, json.name, json.bytes);
  await expect(page.getByText("Opened eonlab-results.json: 8 runs")).toBeVisible();
  await expect(resultRows(page)).toHaveText(rows);
  await expect(page.getByLabel("Network", { exact: true })).toHaveValue("nsfnet");
  await expect
    .poll(async () => (await ink(page, "rejected", "--series-1")).pixels)
    .toBeGreaterThan(200);
});

test("merged shards open, and a lone shard is refused", async ({ page, open }, info) => {
  const shards = [0, 1].map((i) => {
    const text = native(
      ["run", "-", "--shard", `${i}/2`, "--format", "json"],
      JSON.stringify(QUICK_EXPERIMENT),
    );
    writeFileSync(info.outputPath(`${i}.json`), text);
    return { text, path: info.outputPath(`${i}.json`) };
  });
  await open("topology=us26");
  await openFile(page, "part.json", shards[0].text);
  await expect(page.getByRole("alert")).toContainText(/part\.json.*eonlab merge/);
  await openFile(
    page,
    "all.json",
    native(["merge", ...shards.map((s) => s.path), "--format", "json"]),
  );
  expect(untimed(await savedResults(page))).toEqual(untimed(nativeResults(QUICK_EXPERIMENT)));
});

test("a dropped experiment sets the controls, and a bad one changes nothing", async ({
  page,
  open,
}) => {
  const drop = (bytes) =>
    page.evaluate(
      (content) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(content)], "study.txt"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      [...bytes],
    );
  const loads = page.getByLabel("Loads", { exact: true });
  await open("topology=us26&loads=77");
  await drop(Buffer.from(JSON.stringify({ ...QUICK_EXPERIMENT, guard: -1 })));
  await expect(page.getByRole("alert")).toContainText(/study\.txt.*Guard slots.*-1/);
  await expect(loads).toHaveValue("77");
  await drop(Buffer.from(`\ufeff${JSON.stringify(QUICK_EXPERIMENT)}`, "utf16le"));
  await expect(loads).toHaveValue("200, 300");
  const { bytes } = await downloadFrom(page, button(page, "Experiment"));
  expect(JSON.parse(bytes)).toEqual(nativeResults(QUICK_EXPERIMENT).experiment);
});

const legend = (page) => page.getByRole("list", { name: "Legend" }).first();
const chartNames = (page) =>
  page.locator("[data-chart]").evaluateAll((cards) => cards.map((card) => card.dataset.chart));
const PAPER = { topology: "euro28", algorithms: ["mcmf"], loads: [100], runs: 1 };

test("a saved figure reopens with its text, charts and published values", async ({
  page,
  open,
}, info) => {
  await open("preset=figure-4&algorithms=mcmf&loads=100&runs=1&theme=dark&hide=map&watch.at=3");
  await expectStatus(page, "done");
  const files = [];
  for (const name of ["Experiment", "JSON"]) {
    const file = await downloadFrom(page, button(page, name));
    files.push(info.outputPath(file.name));
    writeFileSync(files.at(-1), file.bytes);
    expect(JSON.parse(file.bytes).page).toEqual({
      preset: "figure-4",
      charts: "rejected",
      table: "published",
    });
  }

  const { experiment, points } = nativeResults(PAPER);
  for (const path of files) {
    await open("topology=us26");
    await openFile(page, "figure.json", readFileSync(path));
    await expect(page.getByRole("heading", { name: "Figure 4" })).toBeVisible();
    await expect(legend(page)).toHaveText(/^\s*MCMF\s*Published by Olszewski/);
    expect(await chartNames(page)).toEqual(["rejected"]);
    expect(JSON.parse(native(["check", path]))).toEqual(experiment);
    const again = JSON.parse(native(["run", path, "--format", "json"]));
    expect(again.points[0].rejected).toEqual(points[0].rejected);
  }
  await expect(page.getByText("Opened figure.json: 1 run")).toBeVisible();
  await expect(page.getByRole("table", { name: "Published" })).toContainText("5159.4");
  await expect(page).toHaveURL(/run=1/);
  const { page: _, ...plain } = JSON.parse(readFileSync(files[1]));
  expect(JSON.parse(native(["merge", files[1], "--format", "json"]))).toEqual(plain);
});

test("with nothing to say of the page, files are the command's byte for byte", async ({
  page,
  open,
}, info) => {
  await open(`${QUICK}&run=1&theme=dark&charts=`);
  await expectStatus(page, "done");
  const saved = async (name) => String((await downloadFrom(page, button(page, name))).bytes);
  const path = info.outputPath("results.json");
  const results = await saved("JSON");
  writeFileSync(path, results);
  expect(results).toBe(native(["merge", path, "--format", "json"]));
  expect(await saved("Experiment")).toBe(native(["check", path]));
});

test("a restored preset never overrides the file", async ({ page, open }) => {
  const results = nativeResults(QUICK_EXPERIMENT);
  // The first sets a sweep and charts. The second sets a network, a request list and a view.
  for (const shown of [{ preset: "same-window-share", charts: "" }, { preset: "continuity" }]) {
    await open("topology=us26");
    await openFile(page, "r.json", JSON.stringify({ ...results, page: shown }));
    await expect(page.getByText("Opened r.json: 8 runs")).toBeVisible();
    await expect(page).toHaveURL(new RegExp(`preset=${shown.preset}&.*run=1`));
    expect(await chartNames(page)).toHaveLength(4);
    expect((await savedResults(page)).page).toEqual(shown);

    await open(page.url().split("#")[1]);
    await enter(page, "Loads", "200,300");
    expect((await savedResults(page)).experiment).toEqual(results.experiment);
  }
});

test("a file's page sets only its own keys, and cannot keep results shut", async ({
  page,
  open,
}) => {
  const results = nativeResults(QUICK_EXPERIMENT);
  const shown = { preset: "figure-99", slots: "8", view: "watch", embed: "1", table: ["a"] };
  await open("topology=us26");
  await openFile(
    page,
    "r.json",
    JSON.stringify({ ...results, page: { ...shown, charts: "utilization" } }),
  );
  await expect(page.getByText("Opened r.json: 8 runs")).toBeVisible();
  await expect(page.getByText('cannot be used: "preset", "slots", "view", "embed".')).toBeVisible();
  await expect(page).toHaveURL(new RegExp(`#v=1&${QUICK}&charts=utilization&run=1$`));

  await openFile(page, "s.json", JSON.stringify({ ...results, page: 7 }));
  await expect(page.getByText("Opened s.json: 8 runs")).toBeVisible();
  await expect(page.getByText("cannot be used")).toHaveCount(0);
});

test("the command's results get published values where the model is the paper's", async ({
  page,
  open,
}) => {
  await open("topology=us26");
  await openFile(page, "paper.json", JSON.stringify(nativeResults(PAPER)));
  await button(page, "Published values").click();
  await expect(page.getByRole("table", { name: "Published" })).toContainText("5159.4");

  await openFile(page, "other.json", JSON.stringify(nativeResults({ ...PAPER, slots: 100 })));
  await expect(page.getByText("Opened other.json")).toBeVisible();
  await expect(legend(page)).not.toContainText("Published");
});

test("a chart saves as an opaque picture of a slide's size", async ({ page, open }) => {
  await open(`${QUICK}&run=1`);
  await expectStatus(page, "done");
  const { bytes } = await downloadFrom(
    page,
    page.getByRole("button", { name: "PNG of Bandwidth" }),
  );
  const picture = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      context.getImageData(0, 0, image.width, image.height).data.buffer,
    );
    const share = (abgr) => pixels.filter((pixel) => pixel === abgr).length / pixels.length;
    return { size: [image.width, image.height], white: share(0xffffffff), mcmf: share(0xff005ed5) };
  }, bytes.toString("base64"));
  expect(picture.size).toEqual([1920, 1080]);
  expect(picture.white).toBeGreaterThan(0.8);
  expect(picture.mcmf).toBeGreaterThan(0.001);
});

test("the single file runs from disk, on its own", async ({ page }, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  copyFileSync(join(SITE, "eonlab.html"), info.outputPath("lab.html"));
  await page.goto(`${pathToFileURL(info.outputPath("lab.html"))}#${QUICK}&run=1`);
  expect(untimed(await savedResults(page))).toEqual(untimed(nativeResults(QUICK_EXPERIMENT)));
  await expect(page.locator("body")).toHaveCSS("margin", "0px");
  await button(page, "Embed").click();
  await expectStatus(page.frameLocator("iframe"), "done");
});
