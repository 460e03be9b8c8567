// Prints the speed tables as Markdown: ./run bench [PART...]

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { launchChromium, SITE } from "../../web/tests/environment.js";
import { serve } from "../../web/tools/serve.mjs";
import { gain } from "./gain.mjs";
import { gabriel, grid } from "./networks.mjs";
import {
  commandSeconds,
  measureInBrowser,
  measureNatively,
  runInPage,
  startInWebKit,
} from "./platforms.mjs";
import { ratios } from "./ratios.mjs";
import { figure, heading, point, printTargets, quickest, row, target, total } from "./report.mjs";

const WITH_PRINTED = ["bb-cost", "bb-length", "mcmf"];
const OTHERS = ["bb-slots", "priced", "pf-mbl", "ksp", "two-step", "mixed", "swp"];

/** Enough for the fastest algorithms to take a second or two, like the others. */
const RUNS = { "pf-mbl": 20, ksp: 100, swp: 3, priced: 5 };

async function decisions(browser) {
  heading(
    "Algorithm",
    "Network, Erlang",
    "Build",
    "Mean µs",
    "99.9% µs",
    "Worst µs",
    "Whole request µs",
    "Peak MB",
    "Allocations a request",
  );
  const both = async (network, load, algorithm, rest, topology = network) => {
    const experiment = point(topology, load, algorithm, rest);
    const cases = [() => measureNatively(experiment), () => measureInBrowser(browser, experiment)];
    const [native, wasm] = await quickest(algorithm.endsWith("printed") ? 1 : 3, cases, total);
    const found = { native, wasm };
    for (const [build, { mean, p999, worst, request, megabytes, allocations }] of Object.entries(
      found,
    )) {
      row(
        algorithm,
        `${network}, ${load}`,
        build,
        ...[mean, p999, worst, request, megabytes, allocations].map(figure),
      );
    }
    return found;
  };

  const tuned = {};
  const printed = {};
  for (const id of WITH_PRINTED) {
    tuned[id] = await both("euro28", 80, id);
    printed[id] = await both("euro28", 80, `${id}:search=printed`, { requests: 11_000, runs: 1 });
    for (const build of ["native", "wasm"]) {
      target(
        `${id} against its printed search, ${build}`,
        printed[id][build].mean / tuned[id][build].mean,
        "×",
        "≥",
        50,
        150,
      );
    }
  }
  for (const id of OTHERS) tuned[id] = await both("euro28", 80, id, { runs: RUNS[id] });
  for (const [build, { floor }] of Object.entries(tuned["bb-cost"])) {
    row("the floor: no routing", "euro28, 80", build, "", "", "", figure(floor), "", "");
  }
  for (const [id, { native, wasm }] of Object.entries(tuned)) {
    target(
      `WebAssembly's time against native, ${id}`,
      wasm.request / native.request,
      "×",
      "≤",
      1.5,
      1.2,
    );
  }
  for (const [network, load, topology] of [
    ["japan48", 200],
    ["coronet75", 100],
    ["10 × 10 grid", 800, grid(10, 10)],
  ]) {
    const { native } = await both(network, load, "bb-cost", { runs: 1 }, topology);
    target(
      `bb-cost on ${network} against the printed search's time on euro28`,
      native.mean / printed["bb-cost"].native.mean,
      "×",
      "≤",
      1 / 3,
      1 / 20,
    );
  }

  const sized = (requests) => () =>
    measureNatively(point("euro28", 80, "bb-cost", { requests, runs: 1 }));
  const [short, long] = await quickest(3, [100_000, 1_000_000].map(sized), total);
  target("Ten times the requests: time", long.total / short.total, "×", "≤", 11);
  target(
    "Ten times the requests: more memory, to the nearest MB",
    Math.abs(Math.round(long.megabytes - short.megabytes)),
    " MB",
    "≤",
    0,
  );
}

function hard() {
  heading("Hard input, native", "Algorithm", "Mean µs", "Worst µs", "Unproven of 2,000", "Peak MB");
  const inputs = [
    ["Ladder of 100 rungs, 50 Erlang", grid(100, 2), 50],
    ["32 × 32 grid, 1,000 Erlang", grid(32, 32), 1000],
    ["200 nodes, 300 Erlang", gabriel(200), 300],
    ["1,000 nodes, 500 Erlang", gabriel(1000), 500],
    [
      "euro28, 4,096 slots, 2,000 Erlang",
      "euro28",
      2000,
      { slots: 4096, requests: 12_000, warmup: 10_000 },
    ],
  ];
  for (const [name, topology, load, rest] of inputs) {
    for (const id of ["bb-cost", "mcmf", "priced", "swp"]) {
      const { mean, worst, unproven, megabytes } = measureNatively(
        point(topology, load, id, { requests: 3000, runs: 1, ...rest }),
      );
      row(name, id, ...[mean, worst, unproven, megabytes].map(figure));
    }
  }
}

async function study(browser) {
  const { server, url } = await serve(SITE);
  const inPage = (keys, workers) => runInPage(browser, url, keys, workers);
  const algorithms = [...WITH_PRINTED, "pf-mbl"];

  const sample = { topology: "euro28", algorithms, loads: [80, 120] };
  const threads = await quickest(
    2,
    [1, 2].map((count) => () => commandSeconds(sample, count)),
    Number,
  );
  target("Two threads against one", threads[0] / threads[1], "×", "≥", 1.7, 1.95);
  const [one, two] = await quickest(
    2,
    [1, 2].map((count) => () => inPage(sample, count)),
    ({ seconds }) => seconds,
  );
  target("Two workers against one", one.seconds / two.seconds, "×", "≥", 1.7, 1.95);
  target("Download before the first run, gzipped", one.downloadKilobytes, " KB", "≤", 750, 450);

  const largest = await inPage(
    {
      topology: "coronet75",
      algorithms: [...WITH_PRINTED, ...OTHERS],
      loads: 100,
      runs: 1,
    },
    1,
  );
  target("A worker's memory: all algorithms on coronet75", largest.workerMegabytes, " MB", "≤", 64);

  let seconds = 0;
  for (const topology of ["euro28", "us26"]) {
    seconds += (
      await inPage({ topology, algorithms, loads: [80, 100, 120, 140, 160, 180, 200] }, 2)
    ).seconds;
  }
  target("The paper's study in the page, two workers", seconds, " s", "≤", undefined, 60);
  server.close();
}

async function scripts(browser) {
  const { server, url } = await serve(SITE);
  const example = (name) => {
    const file = new URL(`../../examples/scripts/${name}.js`, import.meta.url);
    return JSON.stringify([{ id: "script", source: readFileSync(file, "utf8") }]);
  };
  const timesOver = async (name, builtIn) => {
    const studies = [example(name), builtIn].map(
      (algorithms) => () =>
        runInPage(browser, url, { topology: "euro28", loads: 80, algorithms }, 1),
    );
    const [own, other] = await quickest(3, studies, ({ seconds }) => seconds);
    return own.seconds / other.seconds;
  };
  const ratio = await timesOver("first-pair", "bb-cost");
  target("The script first-pair.js against bb-cost, in the page", ratio, "×", "≤", 5, 1.5);
  for (const id of ["two-step", "pf-mbl"]) {
    target(`The script ${id}.js against ${id}, in the page`, await timesOver(id, id), "×", "≤");
  }
  server.close();
}

async function start() {
  if (process.platform !== "linux") return console.log("WebKit is measured only on Linux.");
  const { server, url } = await serve(SITE);
  const [{ started, done }] = await quickest(3, [() => startInWebKit(url)], (found) => found.done);
  heading("In a fresh WebKit, from asking for the page", "Seconds");
  row("To the start of a small study", figure(started));
  row("To its results", figure(done));
  server.close();
}

const PARTS = { ratios, gain, decisions, hard, study, scripts, start };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(
    `The benchmark has no part '${unknown}'. Its parts are ${Object.keys(PARTS).join(", ")}.`,
  );
  process.exit(2);
}

const browser = await launchChromium();
console.log(`${cpus()[0].model}, ${cpus().length} cores; Chromium ${browser.version()}`);
for (const name of asked) await PARTS[name](browser);
await browser.close();
printTargets();
