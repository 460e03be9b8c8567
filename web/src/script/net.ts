// `net`, as api.ts describes it. It checks a script's arguments, and the core does the work.

import type { Gap, Net, Path, Placed } from "./api";
import type { Memory, ScriptBinding, Setup } from "./binding";
import { spend } from "./meter";
import { type Fibres, index, type Paths } from "./paths";
import { exactly } from "./realm";
import { wrong } from "./show";

const MAX_K = 200;
/** What a search costs in a script's steps: for each path, and whether or not it was at hand. */
const SEARCH_STEPS = 100;
const MAX_KEPT_PATHS = 300_000;

export const NO_PATH: Fibres = [];
const NO_OPTIONS: Record<string, unknown> = {};

function numberIn(value: unknown, min: number, max: number, what: string): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  throw wrong(what, `a number from ${min} to ${max}`, value);
}

export function wholeIn(value: unknown, min: number, max: number, what: string): number {
  if (Number.isInteger(value)) return numberIn(value, min, max, what);
  throw wrong(what, "a whole number", value);
}

function rate(value: unknown, what: string): number {
  if (typeof value === "number" && value > 0 && value < Infinity) return value;
  throw wrong(what, "a bit rate above 0, such as request.gbps", value);
}

/** A misspelt option would otherwise be ignored. */
function optionsOf(value: unknown, call: string, ...known: string[]): Record<string, unknown> {
  if (value === undefined) return NO_OPTIONS;
  let right = typeof value === "object" && value !== null;
  for (const key in value as object) right &&= known.includes(key);
  if (!right) throw wrong(`In ${call}, the last argument`, `{ ${known.join(", ")} }`, value);
  return value as Record<string, unknown>;
}

/** `tidy` is for between requests: within one, equal calls give the very same paths. */
export function makeNet(core: ScriptBinding, setup: Setup, memory: Memory, paths: Paths) {
  const nodeCount = setup.names.length;
  const fibreCount = setup.fibres.length;
  const kept = new Map<number | string, Path[]>();
  let keptPaths = 0;

  const optional = (path: unknown, what: string) =>
    path === undefined ? NO_PATH : paths.fibresOf(path, what);
  const sharedFor = (options: unknown, call: string) =>
    options === undefined
      ? NO_PATH
      : optional(optionsOf(options, call, "sharedFor").sharedFor, "sharedFor");

  function checkEnds(source: unknown, target: unknown): void {
    index(source, nodeCount, "The source", "node");
    index(target, nodeCount, "The target", "node");
    if (source === target) throw new TypeError("The source and the target must differ.");
  }

  function giveWeights(weight: unknown): void {
    if (typeof weight !== "function") throw wrong("weight", "a function of a fibre", weight);
    // All are asked for first, since the function may itself call the core.
    const weights = setup.fibres.map((_, fibre) => {
      const value: unknown = weight(fibre);
      if (typeof value === "number" && value >= 0) return value;
      const { message } = wrong(`The weight of fibre ${fibre}`, "0 or more", value);
      throw new TypeError(`${message} The function is given a number: an index into net.fibres.`);
    });
    const address = core._script_weights(fibreCount) >>> 0;
    new Float64Array(memory().buffer, address, fibreCount).set(weights);
  }

  const nodes = setup.names.map((name) => ({ name, fibres: [] as number[] }));
  for (const [fibre, { from }] of setup.fibres.entries()) nodes[from].fibres.push(fibre);

  const net: Net = {
    nodes,
    fibres: setup.fibres.map(({ from, to, metres, effective_metres, link }) => ({
      from,
      to,
      km: metres / 1000,
      effectiveKm: effective_metres / 1000,
      link,
    })),
    risks: setup.risks,
    slots: setup.slots,
    layers: setup.layers,

    paths(source, target, k, options) {
      checkEnds(source, target);
      spend(SEARCH_STEPS * wholeIn(k, 1, MAX_K, "In net.paths, k"));
      const { avoid, hopKm = 0 } = optionsOf(options, "net.paths", "avoid", "hopKm");
      const partner = optional(avoid, "avoid");
      const extra = numberIn(hopKm, 0, 1_000_000, "hopKm");
      const plain = (source * nodeCount + target) * MAX_K + k;
      const key = partner.length === 0 && extra === 0 ? plain : `${plain} ${extra} ${partner}`;
      let found = kept.get(key);
      if (!found) {
        paths.give(NO_PATH, partner);
        found = paths.lists(core._script_paths(source, target, k, partner.length, extra));
        kept.set(key, found);
        keptPaths += found.length + 1;
      }
      return found.slice();
    },

    shortest(source, target, gbps, options) {
      checkEnds(source, target);
      rate(gbps, "In net.shortest, gbps");
      spend(SEARCH_STEPS);
      const { avoid, weight } = optionsOf(options, "net.shortest", "avoid", "weight");
      const partner = optional(avoid, "avoid");
      if (weight !== undefined) giveWeights(weight);
      paths.give(NO_PATH, partner);
      const found = core._script_shortest(source, target, gbps, partner.length, weight ? 1 : 0);
      const fibres = paths.list(found);
      return fibres.length > 0 ? paths.make(fibres) : null;
    },

    path: (fibres) => paths.make(paths.check(fibres, "In net.path, the fibres")),

    disjoint(a, b) {
      const first = paths.fibresOf(a, "In net.disjoint, the first argument");
      const second = paths.fibresOf(b, "In net.disjoint, the second argument");
      paths.give(first, second);
      return core._script_disjoint(first.length, second.length) !== 0;
    },

    fits(path, gbps, options) {
      const fibres = paths.fibresOf(path, "In net.fits, the first argument");
      const working = sharedFor(options, "net.fits");
      rate(gbps, "In net.fits, the second argument");
      paths.give(fibres, working);
      return core._script_fits(fibres.length, gbps, working.length) !== 0;
    },

    width(path, gbps, start) {
      const fibres = paths.fibresOf(path, "In net.width, the first argument");
      rate(gbps, "In net.width, the second argument");
      const at =
        start === undefined ? -1 : index(start, setup.slots, "In net.width, start", "slot");
      paths.give(fibres, NO_PATH);
      return core._script_width(fibres.length, gbps, at) || Infinity;
    },

    windows(path, gbps, options) {
      const fibres = paths.fibresOf(path, "In net.windows, the first argument");
      const working = sharedFor(options, "net.windows");
      rate(gbps, "In net.windows, the second argument");
      paths.give(fibres, working);
      const starts = paths.list(core._script_windows(fibres.length, gbps, working.length));
      spend(starts.length >> 4);
      return starts;
    },

    gaps(where, options) {
      const what = "In net.gaps, the first argument";
      const fibres =
        typeof where === "number"
          ? [index(where, fibreCount, what, "fibre")]
          : paths.fibresOf(where, what);
      const working = sharedFor(options, "net.gaps");
      paths.give(fibres, working);
      const pairs = paths.list(core._script_gaps(fibres.length, working.length));
      spend(pairs.length >> 1);
      const gaps: Gap[] = [];
      for (let i = 0; i < pairs.length; i += 2) gaps.push({ start: pairs[i], width: pairs[i + 1] });
      return gaps;
    },

    free: (fibre, start = 0, width = setup.slots) =>
      core._script_free(
        index(fibre, fibreCount, "In net.free, the first argument", "fibre"),
        wholeIn(start, -1e9, 1e9, "In net.free, start"),
        wholeIn(width, 0, 1e9, "In net.free, width"),
      ),

    ask(id) {
      if (typeof id !== "string") throw wrong("In net.ask, the id", 'text, such as "bb-cost"', id);
      spend(10 * SEARCH_STEPS);
      const reply: { error?: string; shared: boolean; paths: { fibres: Fibres; start: number }[] } =
        JSON.parse(core.script_ask(id));
      if (reply.error) throw new TypeError(`In net.ask, ${reply.error}`);
      const [working, backup] = reply.paths.map(
        ({ fibres, start }): Placed => ({ path: paths.make(fibres), start }),
      );
      return working ? { working, ...(backup && { backup }), shared: reply.shared } : null;
    },
  };

  function tidy(): void {
    if (keptPaths < MAX_KEPT_PATHS) return;
    kept.clear();
    keptPaths = 0;
  }
  const has = Object.keys(net).join(", ");
  return { net: exactly(net, (name) => `net has no ${name}. It has ${has}.`), tidy };
}
