import { downloadFrom, expectStatus, native } from "./helpers.js";

/** A study that ends within a second, yet blocks at every point. */
export const QUICK =
  "topology=nsfnet&algorithms=mcmf,bb-cost&loads=200,300&requests=2000&warmup=200&runs=2";
export const QUICK_EXPERIMENT = {
  topology: "nsfnet",
  algorithms: ["mcmf", "bb-cost"],
  loads: [200, 300],
  requests: 2000,
  warmup: 200,
  runs: 2,
};
/** One that no machine ends while a test looks on. */
export const ENDLESS =
  "topology=euro28&algorithms=mcmf,bb-cost&loads=100,150&requests=20000&runs=5000";

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, label) => page.getByLabel(label, { exact: true });
export const status = (page) => page.locator(".run-status");

/** Whether a long study shows its estimate first depends on the machine's cores. */
export async function runAnyway(page) {
  await button(page, "Run").click();
  const anyway = button(page, "Start it here anyway");
  await anyway.or(button(page, "Stop")).waitFor();
  if (await anyway.isVisible()) await anyway.click();
}

export const resultRows = (page) =>
  page.getByRole("table", { name: "Results" }).locator("tbody tr");

export async function enter(page, label, text) {
  const field = page.getByLabel(label, { exact: true }).filter({ visible: true });
  await field.fill(text);
  await field.press("Enter");
}

export async function savedResults(page) {
  await expectStatus(page, "done");
  return JSON.parse((await downloadFrom(page, button(page, "JSON"))).bytes);
}

export function nativeResults(experiment) {
  return JSON.parse(native(["run", "-", "--format", "json"], JSON.stringify(experiment)));
}

/** Timings are the only numbers that may differ between two runs. */
export function untimed(results) {
  return { ...results, points: results.points.map(({ decision_us, ...point }) => point) };
}

export async function chooseFile(page, opener, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), opener.click()]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export const openFile = (page, name, content) =>
  chooseFile(page, button(page, "Open…"), name, content);

/** The line under the charts. */
export const description = (page) => page.getByText("Bars are 95% intervals");

/** Where a chart shows a colour token: its pixels' number, and their mean height from 0 to 1. */
export function ink(page, chart, colour) {
  return page.locator(`[data-chart="${chart}"] canvas`).evaluate((canvas, name) => {
    const hex = getComputedStyle(canvas).getPropertyValue(name).trim();
    const rgb = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    let [pixels, rows] = [0, 0];
    for (let i = 0; i < data.length; i += 4) {
      if (data[i + 3] > 200 && rgb.every((part, k) => Math.abs(data[i + k] - part) < 4)) {
        pixels++;
        rows += Math.floor(i / 4 / width);
      }
    }
    return { pixels, height: 1 - rows / pixels / height };
  }, colour);
}

/** Has the page see this many cores. With one, a study that a test only passes by costs less. */
export function withCores(page, value) {
  return page.addInitScript(
    (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
    value,
  );
}

/** Keeps every worker that the page and its frames start in `window.workers`. */
export function recordWorkers(page) {
  return page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        window.workers.push(this);
      }
      terminate() {
        this.ended = true;
        super.terminate();
      }
    };
  });
}
