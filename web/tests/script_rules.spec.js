// What a script may do and what it is told, in the core alone. engines.spec.js has the browsers.

import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "@playwright/test";
import { ROOT } from "./environment.js";
import { example, loadCore, numbersOf, script } from "./script_core.js";

const EXAMPLES = readdirSync(join(ROOT, "examples/scripts")).map((file) => basename(file, ".js"));
const SMALL = { topology: "nsfnet", loads: [60], slots: 64, requests: 600, warmup: 50, runs: 1 };

/** From A to B the shortest path is fibre 0. Fibres 2 and 4 go by C, and 6 and 8 by D, far off. */
const KITE = {
  nodes: [..."ABCD"].map((name) => ({ name })),
  links: [
    { from: "A", to: "B", km: 100 },
    { from: "A", to: "C", km: 300 },
    { from: "C", to: "B", km: 300 },
    { from: "A", to: "D", km: 3000 },
    { from: "D", to: "B", km: 3000.5 },
  ],
};
const ON_KITE = {
  topology: KITE,
  slots: 8,
  modulations: "QPSK:2:2000,16-QAM:4:500",
  request_list: "time,holding,source,target,gbps\n1,9,A,B,100\n2,9,A,B,100\n3,9,A,B,100",
};

let core;
test.beforeAll(async () => {
  core = await loadCore();
});

/** Its first line is the script's second. */
const routeOf = (body) =>
  `function route(request, net) { const { source, target, gbps } = request, [direct, byC, far] = net.paths(0, 1, 3);\n${body}\n}`;

function failureOf(source, rest) {
  try {
    core.run({ ...ON_KITE, algorithms: [script(source, rest)] });
  } catch (error) {
    return error;
  }
  return new Error("It ran.");
}

function watch(source, experiment = ON_KITE) {
  const file = JSON.stringify({ ...experiment, algorithms: [script(source)] });
  const { settings } = core.ask("read_study_file", {}, file);
  const run = core.ask("start_watch", { settings, algorithm: 0, load: 0, sweep: 0, run: 0 });
  const at = (number) => ({
    ...core.ask("seek_watch", { number, milliseconds: 60_000 }),
    ...core.ask("watch_moment", {}).shown,
  });
  return { run, at };
}

for (const [what, settings] of Object.entries({
  "with the paper's rules": {},
  "with node disjointness and two-way connections": { disjoint: "node", two_way: true },
  "with fibre disjointness and a wide spectrum": { disjoint: "fibre", slots: 400, loads: [500] },
  "where paths are out of reach": { topology: "us26", modulations: "QPSK:2:2500,8-QAM:3:1000" },
  "across a bridge": { topology: { ...KITE, links: KITE.links.slice(0, 4) }, loads: [30] },
  "with noise and cores": { noise: { margin_db: 6 }, cores: 3, slots: 20 },
  "in a sweep of their option": { sweep: "k:1,8" },
})) {
  test(`scripts give the numbers of ksp, two-step and pf-mbl ${what}`, () => {
    const ids = ["ksp", "two-step", "pf-mbl"];
    const run = (algorithms) => core.run({ ...SMALL, ...settings, algorithms });
    const builtIn = run(ids);
    expect(Math.min(...builtIn.points.map(({ rejected }) => rejected.mean))).toBeGreaterThan(0);
    const scripts = ids.map((name) => script(example(name), { name }));
    expect(numbersOf(run(scripts))).toEqual(numbersOf(builtIn));
  });
}

test("every example runs, with no remark, and protects unless it says otherwise", () => {
  const algorithms = EXAMPLES.map((name) => script(example(name), { name }));
  for (const { source } of algorithms) expect(core.checkScript(source)).toHaveLength(0);
  const { points } = core.run({ ...SMALL, algorithms });
  expect(points.map(({ label, survival }) => [label, survival.mean])).toEqual(
    EXAMPLES.map((name) => [name, name === "ksp" ? 0 : 1]),
  );
});

test("with bands, every example is legal, and windows are numbered on from layer to layer", () => {
  const bands = [
    { name: "far", slots: 20 },
    { name: "near", slots: 30, modulations: "QPSK:2:1500,8-QAM:3:600" },
  ];
  const run = (algorithms) => core.run({ ...SMALL, slots: undefined, cores: 2, bands, algorithms });
  const { points } = run(EXAMPLES.map((name) => script(example(name), { name })));
  for (const { blocking } of points) expect(blocking.mean).toBeLessThan(0.9);
  const asking = script(`const route = (_, net) => net.ask("bb-cost");`);
  expect(numbersOf(run([asking]))).toEqual(numbersOf(run(["bb-cost"])));
  const straddling = `function route({ source, target }, net) {
    return { working: { path: net.paths(source, target, 1)[0], start: net.layers[2].start - 1 } };
  }`;
  expect(() => run([script(straddling)])).toThrow(/from slot 39, .* band and core are 20 to 39/);
});

test("a script that asks a built-in algorithm gives its numbers", () => {
  const ids = ["bb-cost", "swp", "ksp"];
  const asking = ids.map((id) =>
    script(`const route = (_, net) => net.ask("${id}");`, { name: id }),
  );
  const run = (algorithms) => numbersOf(core.run({ ...SMALL, algorithms }));
  expect(run(asking)).toEqual(run(ids));
});

test("net tells the truth about a small network", () => {
  const { at } = watch(
    routeOf(`console.log(net.nodes[2], net.fibres[9], net.slots, far);
      console.log(net.width(direct, gbps), net.width(byC, gbps), net.width(far, gbps), net.fits(far, gbps));
      console.log(net.gaps(direct), net.gaps(1), net.windows(direct, gbps), net.windows(far, gbps));
      console.log(net.free(0), net.free(0, -2, 4), net.free(0, 6, 9), net.gaps(byC), net.gaps(byC, { sharedFor: far }));
      console.log(net.paths(0, 2, 2, { avoid: net.path([2]) }).map((p) => p.nodes), net.shortest(0, 1, 400));
      console.log(net.shortest(0, 1, 10, { weight: (fibre) => (fibre === 0 ? 3 : 1) })?.km);
      if (net.free(0) < 8) return null;
      return { working: { path: direct, start: 1 }, backup: { ...byC, score: 1 }, shared: true };`),
  );
  expect(at(2).log).toEqual([
    '{name: "C", fibres: [3, 4]} {from: 1, to: 3, km: 3000.5, effectiveKm: 3000.5, link: 4} 8 {fibres: [6, 8], nodes: [0, 3, 1], km: 6000.5}',
    "3 5 Infinity false",
    "[{start: 0, width: 1}, {start: 4, width: 4}] [{start: 0, width: 8}] [4, 5] []",
    "5 1 2 [{start: 5, width: 3}] [{start: 0, width: 8}]",
    "[[0, 1, 2], [0, 3, 1, 2]] null",
    "600",
  ]);
});

test("a script sees the risk groups, and is held to them", () => {
  const risks = [{ name: "Duct", links: [0, 1] }];
  const { at } = watch(
    routeOf(`console.log(net.risks, net.disjoint(direct, byC), net.disjoint(direct, far), net.ask("mcmf"));
      return { working: direct, backup: byC };`),
    { ...ON_KITE, topology: { ...KITE, risks }, disjoint: "risk" },
  );
  const { log, fault } = at(1);
  expect(log).toEqual([
    "mcmf is not applicable: it cannot honour risk groups.",
    '[{name: "Duct", links: [0, 1]}] false true null',
  ]);
  expect(fault.message).toContain('both are in the risk group "Duct"');
});

test("an illegal answer names its rule and its request", () => {
  for (const [answer, number, words, rest] of [
    ["{ working: direct, backup: direct }", 1, /not disjoint: its backup takes .* "A" to "B"/],
    ["{ working: direct, backup: far }", 1, /no modulation reaches: its backup is 6000.5 km/],
    ["{ working: net.path([2]) }", 1, /does not end at the target: .* ends at "C"/],
    ["{ working: net.path([4]) }", 1, /working path starts at "C"/],
    ["{ working: net.path([2, 3, 0]) }", 1, /a loop: its working path comes back to "A"/],
    ["{ working: { path: direct, start: 6 } }", 1, /outside the spectrum.* slots are 0 to 7/],
    ["{ working: { path: direct, start: -1 } }", 1, /outside the spectrum/],
    ["{ working: { path: direct, start: 2 } }", 2, /slot 2 is taken on the fibre from "A" to "B"/],
    ["{ working: direct }", 3, /no free window: its working path needs 3 slots/],
    ["{ working: direct, backup: byC, shared: true }", 2, /no free window: its backup needs 5/],
    ["{ working: direct }", 1, /no backup/, { protection: "shared" }],
    ["{ working: direct, backup: byC, shared: true }", 1, /dedicated/, { protection: "dedicated" }],
  ]) {
    const { message, fault } = failureOf(routeOf(`return ${answer};`), rest);
    expect(message, answer).toMatch(words);
    expect(message).toContain(`request ${number} of run 1`);
    expect(fault).toMatchObject({ name: "Mine", line: null, number });
  }
});

test("an answer of another form is refused, and not guessed at", () => {
  for (const [answer, words] of [
    ["undefined", /returned nothing/],
    ["false", /answer must be .* not false/],
    ["direct", /answer must be .* not \{fibres/],
    ["{ working: direct, bakcup: byC }", /answer must be/],
    ["{ working: direct, backup: null }", /The backup is null/],
    ["{ working: undefined }", /working path must be a path/],
    ["{ working: [0] }", /working path must be a path/],
    ["{ working: { ...direct, start: 2 } }", /must be \{ path, start \}/],
    ["{ working: { path: direct, start: 0.5 } }", /must be a whole number, not 0.5/],
    ["{ working: { fibres: [99] } }", /from 0 to 9, not 99/],
    ["{ working: direct, backup: byC, shared: 'no' }", /true or false/],
  ]) {
    const { message, fault } = failureOf(routeOf(`return ${answer};`));
    expect(message, answer).toMatch(words);
    expect(fault.line).toBe(2);
  }
});

test("an error names its cause and its line", () => {
  for (const [code, words] of [
    ["net.fits(direct);", /second argument must be a bit rate above 0.* not undefined/],
    ["net.paths(0, 4, 1);", /target must be a node's number, from 0 to 3, not 4/],
    ["net.paths(1, 1, 1);", /must differ/],
    ["net.paths(0, 1, 201);", /from 1 to 200, not 201/],
    ["net.paths(0, 1, 1, { avoids: direct });", /must be \{ avoid, hopKm \}/],
    ["net.paths(0, 1, 1, direct);", /must be \{ avoid, hopKm \}/],
    ["net.shortest(0, 1, 10, { weight: () => NaN });", /weight of fibre 0 must be 0 or more/],
    ["net.path([0, 4]);", /fibre 0 ends at B, and fibre 4 starts at C/],
    ["net.shortst(0, 1, 1);", /net has no shortst. It has nodes, .*shortest/],
    ["direct.length > 3;", /no length. Use path.km/],
    ["arguments[2].limt;", /no option limt/],
    ["(function f() { return f() + 1; })();", /calls itself without end/],
    ["Math.max(1, 2;", /Unexpected ";"/],
    ["return\n{ working: direct }", /returned nothing/],
    ["net.path([]);", /list of 1 to 4 fibres/],
    ["net.free(10);", /from 0 to 9, not 10/],
    ["net.ask('bb-cots');", /"bb-cots" is not an algorithm.*bb-cost/],
    ["byC.fibres.reverse();", /work on a copy/],
    ["missing = 1;", /missing is not defined/],
    ["Date.now();", /Date is not available: a script must give the same answer/],
    ["performance.now();", /performance is not available/],
    ["globalThis.x;", /globalThis is not available/],
    ["throw new Error('Mine\\u0001 <b>');", /: Mine {2}<b>\./],
    ["for (;;) try { while (true); } catch {}", /2,000,000 steps/],
    ["try { do; while (true); } catch {} return null;", /2,000,000 steps/],
    ["const f = (n) => n && f(n - 1) + f(n - 1); f(99);", /2,000,000 steps/],
    ["for (;;) console.log('again');", /1,000 lines/],
    ["for (const all = []; ; ) all.push(new Array(1e6).fill(0));", /too much memory/],
    ["for (let all = [1]; ; ) all = [...all, ...all];", /too much memory/],
    ["for (let all = [1]; ; ) all = all['concat'](all);", /too much memory/],
    ["Array.from({ length: 4e9 });", /too much memory/],
    ["new Float64Array(2e8);", /too much memory/],
    ["'x'.repeat(2e8);", /too much memory/],
    ["1 +* 1;", /Unexpected/],
    ["import('x');", /one plain file/],
    ["const later = async () => {};", /Leave out async/],
    ["const \\u0024eonlab = 0;", /kept for eonlab/],
  ]) {
    const { message, fault } = failureOf(routeOf(code));
    expect(message, code).toMatch(/^Line 2 of the script "Mine": /);
    expect(message, code).toMatch(words);
    expect(fault.line).toBe(2);
  }
  expect(failureOf("function rout() {}").message).toMatch(/must define function route/);
  expect(failureOf("function route() {\n").message).toMatch(/Line 1 .* ends too soon/);
  expect(failureOf("const route = 1;").message).toMatch(/must be a function, not 1/);
  expect(failureOf("function route() { throw null; }").message).toMatch(/It threw null/);
  expect(failureOf("function route() {} }; this.x; (function () {").message).toMatch(/Unexpected/);
});

test("counting steps changes nothing that a script computes", () => {
  const code = `const out = []
    outer: for (const a of [1, 2]) for (const b in [5, 6]) { if (b > 0) continue outer; out.push(a + b) }
    let n = 0; do n++; while (n < 2) out.push(n)
    for (;;) if (n++ > 3) break; else out.push(-n)
    class Stack extends Array { fill(v) { return super.fill(v) } get top() { return this.at(-1) } }
    const pair = (a) => (b) => ({ a, b }), last = (a) => (a++, a), none = undefined
    function* upTo(end) { for (let i = 0; i < end; i++) yield i }
    out.push(pair(1)(2), last(1), new Stack(2).fill(7).top, none?.slice().length, [...(n++, upTo(2))])
    out.push(new (Object.assign(Map))([[1, 2]]).get(1), {...{ z: 1 }}, Array.from({ length: 2 }, (_, i) => i))
    return"ab".repeat(2).split("").map(c=>c+n).concat(out)`;
  const { log } = watch(
    `function route() { console.log(JSON.stringify((() => {${code}})())); return null; }`,
  ).at(1);
  expect(log).toEqual([JSON.stringify(new Function(code)())]);
});

test("a script finds nowhere to keep anything for the next request", () => {
  const { at } = watch(`let calls = 0;
    function route(request, net, options) {
      const seen = new Set();
      const queue = [request.random, net, options, net.paths(0, 1, 1)[0], Math, console.log, Array, Error,
        Symbol, Uint8Array, Map, Set, JSON, Object, String, RegExp, BigInt, parseInt];
      // What these are made from lasts, though they do not.
      const made = [[].values(), new Map().keys(), new Set().keys(), ""[Symbol.iterator](),
        "".matchAll(/./g), function* () {}, new Uint8Array().buffer];
      try { (function deep() { return deep() + 1; })(); } catch (error) { made.push(error); }
      try { RegExp("("); } catch (error) { made.push(error); }
      try { nothing; } catch (error) { made.push(error); }
      queue.push(...made.map(Object.getPrototypeOf));
      for (const value of queue) {
        if (Object(value) !== value || seen.has(value)) continue;
        seen.add(value);
        queue.push(Object.getPrototypeOf(value));
        for (const slot of Object.values(Object.getOwnPropertyDescriptors(value))) queue.push(slot.value, slot.get);
      }
      /x/.test("x");
      const loose = [...seen].filter((value) => !Object.isFrozen(value));
      console.log(++calls, seen.has([].map) && seen.has(Set.prototype.has), loose, RegExp.lastMatch, route.constructor, this);
      return null;
    }`);
  for (const number of [1, 3])
    expect(at(number).log).toEqual(["1 true [] undefined undefined undefined"]);
  expect(core.checkScript("let calls = 0;\nfunction route() { calls++; }")).toMatchObject([
    { severity: "warning", line: 1, from: 4, to: 9 },
  ]);
  expect(core.checkScript("function route(net, request) { route.calls++; }")).toMatchObject([
    { message: expect.stringContaining("request comes first") },
    { message: expect.stringContaining("route starts afresh") },
  ]);
});

test("random numbers belong to the request", () => {
  const source = "function route(r) { console.log(r.random(), Math.random()); return null; }";
  const draws = (seed) => {
    const { at } = watch(source, { ...SMALL, seed });
    return [2, 1, 2].map((number) => at(number).log[0].split(" ").map(Number));
  };
  const [second, first, again] = draws(1);
  expect(again).toEqual(second);
  expect(draws(1)[1]).toEqual(first);
  const all = [...first, ...second, ...draws(2)[0]];
  expect(new Set(all).size).toBe(6);
  expect(all.every((draw) => draw >= 0 && draw < 1)).toBe(true);
});

test("Watch stops at a script's fault, shows it, and can go back", () => {
  const { run, at } = watch(
    routeOf("console.log(net.free(0)); return { working: { path: direct, start: 0 } };"),
  );
  expect(run.algorithms[0]).toMatchObject({ label: "Mine", protects: false });
  expect(at(3)).toMatchObject({
    number: 2,
    state: "stuck",
    log: ["5"],
    paths: null,
    refused: { working: { fibres: [0] } },
    fault: { message: expect.stringContaining("slot 0 is taken") },
  });
  expect(at(1)).toMatchObject({ state: "arrived", log: ["8"], fault: null });
});
