// Runs experiments natively, as WebAssembly in Chromium, and in the page itself.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { BINARY, ROOT } from "../../web/tests/environment.js";
import { launchWebKit } from "../../web/tests/webkit.js";

/** The figures of measure.cpp, from a fresh process. `build` is "native" or "release". */
export function measureNatively(experiment, build = "native") {
  const program = join(ROOT, "build", build, "bin/eonlab_bench");
  return JSON.parse(execFileSync(program, { input: JSON.stringify(experiment) }));
}

/** The same from a fresh worker. Isolating its page brings the clock from 100 µs to 5 µs. */
export async function measureInBrowser(browser, experiment) {
  const page = await browser.newPage();
  const headers = {
    "content-type": "text/html",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  };
  await page.route("http://localhost/", (route) => route.fulfill({ headers, body: "" }));
  await page.goto("http://localhost/");
  const script = `${readFileSync(join(ROOT, "build/wasm/bin/eonlab_bench.js"))};
    onmessage = ({ data }) => loadBench()
      .then((bench) => postMessage(bench.measure(data)))
      .catch((error) => postMessage(String(error)));`;
  const figures = await page.evaluate(
    ([source, text]) =>
      new Promise((resolve) => {
        const worker = new Worker(URL.createObjectURL(new Blob([source])));
        worker.onmessage = ({ data }) => resolve(data);
        worker.postMessage(text);
      }),
    [script, JSON.stringify(experiment)],
  );
  await page.close();
  return JSON.parse(figures);
}

export function commandResults(experiment) {
  const input = JSON.stringify(experiment);
  return JSON.parse(
    execFileSync(BINARY, ["run", "-", "--format", "json"], { input, stdio: "pipe" }),
  );
}

export function commandSeconds(experiment, threads) {
  const start = performance.now();
  execFileSync(BINARY, ["run", "-", "--threads", `${threads}`], {
    input: JSON.stringify(experiment),
  });
  return (performance.now() - start) / 1000;
}

/** Runs in the page before its own scripts: sizes its pool, and exposes each worker's memory. */
function instrument(workers) {
  Object.defineProperty(navigator, "hardwareConcurrency", { value: workers });
  const spy = `{
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...given) => {
      const made = await instantiate(...given);
      self.coreMemory = Object.values(made.exports).find((x) => x instanceof WebAssembly.Memory);
      return made;
    };
  }`;
  window.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === "text/javascript" ? [spy, ...parts] : parts, options);
    }
  };
}

/** Opens a link with `run=1`, and measures from the start of its study to the end. */
export async function runInPage(browser, site, keys, workers) {
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  const bodies = [];
  page.on("response", (response) => {
    if (response.url().startsWith(site)) bodies.push(response.body());
  });
  await page.addInitScript(instrument, workers);
  await page.goto(`${site}index.html#${new URLSearchParams({ v: 1, ...keys, run: 1 })}`);
  if (String(keys.algorithms).includes('"script"')) {
    await page.getByRole("button", { name: "Run this code" }).click();
  }
  await page.locator("html[data-status=running]").waitFor();
  const start = performance.now();
  const status = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const root = document.documentElement;
        const check = () => root.dataset.status !== "running" && resolve(root.dataset.status);
        new MutationObserver(check).observe(root, { attributes: true });
        check();
      }),
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== "done") throw new Error(`The page ended as "${status}".`);

  const memories = await Promise.all(
    page
      .workers()
      .filter((worker) => worker.url().startsWith(`blob:${new URL(site).origin}`))
      .map((worker) => worker.evaluate(() => self.coreMemory.buffer.byteLength)),
  );
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  await page.close();
  return {
    seconds,
    workerMegabytes: Math.max(...memories) / 1e6,
    downloadKilobytes: sizes.reduce((sum, size) => sum + size) / 1e3,
  };
}

/** Seconds until a study that is nearly all start-up has started, and until it is done. */
export async function startInWebKit(site) {
  const keys = "topology=nsfnet&algorithms=mcmf,bb-cost&loads=200,300&requests=2000&runs=2&run=1";
  const webkit = await launchWebKit();
  const leaves = (statuses) =>
    webkit.execute(async (waiting) => {
      const { dataset } = document.documentElement;
      while (waiting.includes(dataset.status)) await new Promise((wake) => setTimeout(wake, 10));
      if (dataset.status === "error") throw new Error("The page ended with an error.");
      return performance.now() / 1000;
    }, statuses);
  try {
    await webkit.open(`${site}index.html#${keys}`);
    return { started: await leaves(["idle"]), done: await leaves(["running"]) };
  } finally {
    await webkit.close();
  }
}
