// Installs the npm package in a project of its own, offline, and uses it as its recipient would.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { ROOT } from "../../web/tests/environment.js";
import { outside, packageNamed, read, run, unpackNative } from "./outside.mjs";

const put = (name, content) => fs.writeFileSync(join(outside, name), content);
put("package.json", JSON.stringify({ type: "module" }));
run("npm", ["install", "--offline", "--cache", "cache", "--no-audit", packageNamed(".tgz")]);

const installed = join(outside, "node_modules/eonlab");
const programs = join(outside, "node_modules/.bin");
const eonlab = join(programs, "eonlab");
const native = join(unpackNative(), "bin/eonlab");
const examples = join(installed, "examples/scripts");

const STUDY = { topology: "nsfnet", algorithms: ["ksp"], loads: [450], requests: 4000, runs: 3 };
const script = (source) => ({ ...STUDY, algorithms: [{ id: "script", name: "Mine", source }] });
const example = (name) => ({ id: "script", file: join(examples, name) });

const THROWS =
  "function route(request) {\n  if (request.gbps > 190)\n    request.nothing.here;\n  return null;\n}";

const untimed = (json) =>
  JSON.parse(json, (key, value) => (key === "decision_us" ? undefined : value));

const resultsOf = (command, experiment, ...flags) =>
  untimed(
    run(command, ["run", "-", "--format=json", ...flags], { input: JSON.stringify(experiment) }),
  );

function attempt(args, experiment, env = {}) {
  const input = JSON.stringify(experiment);
  return spawnSync(eonlab, args, {
    cwd: outside,
    input,
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
}

/** Runs the body of an async function that has `run` and `given`, and returns what it does. */
function inModule(body, given) {
  const program = `import { run } from "eonlab";
    const given = ${JSON.stringify(given)};
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  return untimed(run(process.execPath, ["--input-type=module", "--eval", program]));
}

test("the package needs nothing else, and runs nothing when it is installed", () => {
  const manifest = JSON.parse(read(installed, "package.json"));
  assert.deepEqual(
    Object.keys(manifest).filter((key) => /dependencies|scripts/i.test(key)),
    [],
  );
  assert.equal(run(eonlab, ["--version"]), `eonlab ${manifest.version}\n`);
  assert.match(read(installed, "README.md"), /runs with all\syour rights/);
  assert.equal(read(installed, "LICENSE"), read(ROOT, "LICENSE"));
  assert.match(spawnSync(join(programs, "eonlab-slurm")).stderr.toString(), /^Usage: eonlab-slurm/);
});

test("calls of the module at the same time give the native results", () => {
  put("ring.csv", "from,to,km\nA,B,300\nB,C,700\nC,D,200\nD,A,900\n");
  const experiments = [
    { ...STUDY, algorithms: "mcmf, bb-cost, pf-mbl", sweep: "guard:0,2" },
    { ...STUDY, loads: [400, 500], precision: 0.1, max_runs: 30 },
    { ...STUDY, topology: "ring.csv", loads: [80] },
  ];
  const results = inModule("return Promise.all(given.map((one) => run(one)));", experiments);
  assert.deepEqual(
    results,
    experiments.map((experiment) => resultsOf(native, experiment)),
  );
  assert.ok(results[1].points[0].run_count > STUDY.runs, "the precision asked for no more runs");
});

test("the module rejects with the cause", () => {
  const messages = inModule(
    `given.push({ ...given[0], slots: NaN }, "study.json");
     return Promise.all(given.map((one) => run(one).catch((error) => error.message)));`,
    [{ ...STUDY, slots: -1 }, script(THROWS)],
  );
  const expected = [/^slots must be/, /line 3\b/i, /NaN at "slots"/, /as an object/];
  for (const [index, pattern] of expected.entries()) assert.match(messages[index], pattern);
});

test("a study of hours leaves the caller free, and can be stopped", () => {
  const seen = inModule(
    `const stop = new AbortController();
     const long = run(given[0], { signal: stop.signal }).catch((error) => error.name);
     const { complete } = await run(given[1], { threads: 1 });
     stop.abort();
     return [complete, await long, Object.isFrozen(Array.prototype)];`,
    [
      { ...STUDY, requests: 1e9, runs: 1000 },
      { ...STUDY, algorithms: [example("ksp.js")] },
    ],
  );
  assert.deepEqual(seen, [true, "AbortError", false]);
});

test("the types suit a user's program and script, and find their mistakes", () => {
  put(
    "user.ts",
    `import { type Results, run } from "eonlab";
     const algorithms = ["ksp", { id: "pf-mbl", k: 3 }, { id: "script", file: "mine.js" }];
     const results: Results = await run({ topology: "nsfnet", algorithms, loads: [100] });
     export const mean: number | null = (await run(results, { threads: 1 })).points[0].blocking.mean;
     // @ts-expect-error
     await run({ loads: [100] });`,
  );
  put(
    "mine.js",
    `/** @type {import("eonlab").Route} */
     function route(request, net) {
       // @ts-expect-error
       net.pathz;
       return { working: net.paths(request.source, request.target, 1)[0] };
     }`,
  );
  const flags = ["--strict", "--noEmit", "--checkJs", "--module", "nodenext"];
  const tsc = join(ROOT, "web/node_modules/.bin/tsc");
  const { stdout, status } = spawnSync(tsc, [...flags, "user.ts", "mine.js"], { cwd: outside });
  assert.deepEqual([stdout.toString(), status], ["", 0]);
});

test("the scripts of ksp, two-step and pf-mbl give the built-in ones' numbers", () => {
  const ids = ["ksp", "two-step", "pf-mbl"];
  const numbers = ({ points }) => points.map(({ algorithm, label, ...rest }) => rest);
  for (const study of [
    { ...STUDY, loads: [400, 600], runs: 2 },
    { ...STUDY, topology: "euro28", slots: 80, disjoint: "node", loads: [200], runs: 2 },
  ]) {
    const builtIn = resultsOf(native, { ...study, algorithms: ids });
    const algorithms = ids.map((id) => example(`${id}.js`));
    for (const point of builtIn.points) assert.ok(point.rejected.mean > 0, point.label);
    assert.deepEqual(numbers(resultsOf(eonlab, { ...study, algorithms })), numbers(builtIn));
  }
});

test("every example script runs, and accepts requests", () => {
  const names = fs.readdirSync(join(ROOT, "examples/scripts"));
  const study = { ...STUDY, algorithms: names.map(example), requests: 2000, runs: 1 };
  const { points } = resultsOf(eonlab, study);
  assert.equal(points.length, names.length);
  for (const { label, blocking } of points) assert.ok(blocking.mean < 0.9, label);
});

test("a script is traced as the built-in algorithm is, into a pipe that fills", async () => {
  put("traced.json", JSON.stringify({ ...STUDY, algorithms: [example("two-step.js")] }));
  // Opening the stream makes the pipe non-blocking, as another program that shares it might.
  const opening = "--import=data:text/javascript,process.stdout";
  const child = spawn(process.execPath, [opening, eonlab, "trace", "traced.json"], {
    cwd: outside,
  });
  await once(child.stdout, "readable");
  // Nothing is read meanwhile.
  const input = JSON.stringify({ ...STUDY, algorithms: ["two-step"] });
  const expected = run(eonlab, ["trace", "-"], { input, maxBuffer: Infinity });
  assert.ok((await text(child.stdout)) === expected, "the traces differ");
});

test("the native command merges and shows a script's shards", () => {
  const study = { ...STUDY, algorithms: ["bb-cost", example("first-pair.js")] };
  put("study.json", JSON.stringify(study));
  for (const i of [0, 1]) run(eonlab, ["run", "study.json", `--shard=${i}/2`, "-o", `${i}.json`]);
  const merged = untimed(run(native, ["merge", "0.json", "1.json", "--format=json"]));
  assert.deepEqual(merged, resultsOf(eonlab, study, "--threads=3"));
  assert.equal(merged.experiment.algorithms[1].source, read(examples, "first-pair.js"));
  assert.match(run(native, ["merge", "0.json", "1.json"]), /^first-pair +450 +3 +\d/m);
});

test("a script's fault names its line", () => {
  for (const [command, source, cause] of [
    ["run", THROWS, /'here'/],
    ["trace", THROWS, /'here'/],
    ["run", "function route() {\n\n  return null null;\n}", /Unexpected "null"/],
  ]) {
    const { status, stderr } = attempt([command, "-"], { ...script(source), warmup: "auto" });
    assert.equal(status, 2, stderr);
    for (const pattern of [/^eonlab: .*\n$/, /Mine/, /line 3\b/i, cause])
      assert.match(stderr, pattern);
  }
});

test("a script that failed at once can be mended and run to the same file", () => {
  const args = ["run", "-", "--output", "mended.json"];
  assert.equal(attempt(args, script(THROWS)).status, 2);
  assert.equal(attempt(args, script("function route() { return null; }")).status, 0);
  assert.equal(JSON.parse(read(outside, "mended.json")).points[0].blocking.mean, 1);
});

test("a worker that runs out of memory ends the command with a message", () => {
  const greedy = "function route() { const all = []; for (;;) all.push(new Array(1000).fill(0)); }";
  const limit = { NODE_OPTIONS: "--max-old-space-size=64" };
  const { status, stderr } = attempt(["run", "-"], script(greedy), limit);
  assert.match(stderr, /^eonlab: A worker ran out of memory/m);
  assert.equal(status, 1);
});

// The python3 on PATH may not be the system's, for which ./run installs pandas.
const python = ["python3", "/usr/bin/python3"].find(
  (name) => spawnSync(name, ["-c", "import pandas"]).status === 0,
);
const skip = !python && process.platform !== "linux" && "no python3 has pandas";

test("the Python example reads the command's numbers into pandas", { skip }, () => {
  assert.ok(python, "No python3 has pandas (Debian package python3-pandas).");
  const file = join(installed, "examples/python/blocking_table.py");
  const program = `import json, runpy, sys
names = runpy.run_path(sys.argv[1], run_name="__main__")
print(json.dumps(list(names["run"](json.loads(sys.argv[2])).blocking)))`;
  const study = { ...STUDY, loads: [400, 500] };
  const env = { ...process.env, PATH: programs + delimiter + process.env.PATH };
  const output = run(python, ["-c", program, file, JSON.stringify(study)], { env });
  assert.match(output, /^label +KSP +Two-step\nload *\n(\d+ +0\.\d+ +0\.\d+\n){3}/);
  assert.deepEqual(
    JSON.parse(output.trim().split("\n").at(-1)),
    resultsOf(native, study).points.map(({ blocking }) => blocking.mean),
  );
});
