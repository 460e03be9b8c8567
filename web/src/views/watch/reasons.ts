// A refusal in words. The core finds the reason and the place.

import type { Obstacle, Reason, Request, Shortage, WatchedRun } from "../../engine/watch";
import { counted, listed } from "../../ui/format";
import { bandName, bandOf, inPlace, layerName, placeOf } from "./layers";
import {
  decibels,
  fibreName,
  groupName,
  gsnrNote,
  km,
  linkName,
  nodeName,
  pathName,
} from "./names";

interface Refusal {
  run: WatchedRun;
  request: Request;
  obstacle: Obstacle;
  label: string;
  protects: boolean;
  /** Whether the algorithm tries every route. */
  exact: boolean;
}

export function reasonTitle(reason: Reason, protects: boolean): string {
  return {
    unproven: "search stopped, unproven",
    no_disjoint_route: protects ? "no disjoint route" : "no route",
    out_of_reach: "out of reach",
    missed: protects ? "a pair exists, but is missed" : "a path exists, but is missed",
    too_little_spectrum: "too little spectrum",
    fragmented: "enough spectrum, but fragmented",
    no_common_window: "no common window",
  }[reason];
}

function noRoute({ run, request, obstacle }: Refusal): string[] {
  const ends = `${nodeName(run, request.source)} to ${nodeName(run, request.target)}`;
  const links = obstacle.bridges.map((link) => `the link ${linkName(run, link)}`);
  const nodes = obstacle.cut_nodes.map((node) => `the node ${nodeName(run, node)}`);
  const all = [...links, ...nodes, ...obstacle.cut_groups.map((group) => groupName(run, group))];
  if (!obstacle.has_route) return [`No chain of links leads from ${ends}.`];
  const named = all.length > 4 ? [...all.slice(0, 3), `${all.length - 3} more`] : all;
  return [
    `${all.length > 0 ? `Every route from ${ends} crosses ${listed(named)}` : `Any two routes from ${ends} share a link or a risk group`}, so one failure would take the working path and the backup together.`,
    "No amount of spectrum would help.",
  ];
}

/** What puts a path out of reach of `modulations`, which are those of `band` if that is named. */
export function reachRule(run: WatchedRun, modulations = run.modulations, band = ""): string {
  if (run.noise) {
    const least = decibels(Math.min(...run.noise.needed_db));
    return `Every modulation needs a GSNR of at least ${least}, with the margin.`;
  }
  const reach = Math.max(...modulations.map(({ reach_km }) => reach_km ?? Infinity));
  return `No modulation carries a signal further than ${km(reach)}${inPlace(band)}.`;
}

function outOfReach({ run, obstacle: { wanted }, protects }: Refusal): string[] {
  if (!wanted) return [reachRule(run)];
  const longest = wanted.backup ?? wanted.working;
  const [worse, best] = run.noise ? ["noisier", "quietest"] : ["longer", "shortest"];
  const signal = run.noise
    ? gsnrNote(longest, ", with ") + inPlace(bandName(run, longest.layer))
    : "";
  return [
    reachRule(run),
    protects
      ? `Every disjoint pair has a path that is ${worse}. In the ${best} pair it is ${pathName(run, longest.fibres)}, at ${km(longest.km)}${signal}.`
      : `The ${best} path, ${pathName(run, longest.fibres)}, is ${km(longest.km)} long${signal}.`,
  ];
}

function missed({ run, obstacle: { wanted, trap }, label }: Refusal): string[] {
  const found = [wanted?.working, wanted?.backup].flatMap((p) =>
    p ? pathName(run, p.fibres) : [],
  );
  const exists = found.length > 0 ? [`An exact search would find ${found.join(" with ")}.`] : [];
  const cause =
    trap.length > 0
      ? `The ${run.noise ? "quietest" : "shortest"} path, ${pathName(run, trap)}, is a trap: once it is taken, no disjoint route is left for the backup.`
      : `${label} does not look at every route, and would block this request even on an empty network.`;
  return [cause, ...exists];
}

function shortage(run: WatchedRun, { fibre, layer, needed, free, widest }: Shortage): string {
  const name = fibreName(run, fibre);
  const wanted = `the path needs ${needed}`;
  const pool = inPlace(bandName(run, layer)) + (run.cores > 1 ? " over all its cores" : "");
  const core = run.cores > 1 ? `, in core ${placeOf(run, layer).core}` : "";
  return free < needed
    ? `${name} has ${free === 0 ? "no free slot" : `only ${counted(free, "free slot")}`}${pool}; ${wanted}.`
    : `${name} has ${free} free slots${pool}, but its widest gap is ${widest}${core}; ${wanted} side by side.`;
}

function spectrum({ run, obstacle, label, protects, exact }: Refusal): string[] {
  const { reason, wanted, shortages, without_window, widest_common } = obstacle;
  const path = wanted?.[without_window === "backup" ? "backup" : "working"];
  const { slots: needed = 0, layer = 0 } = path ?? {};
  const { slots } = bandOf(run, layer);
  if (needed > slots) {
    const has = `a ${run.cores > 1 ? "core" : "fibre"} has only ${slots}`;
    return [
      `The request needs ${counted(needed, "slot")}${inPlace(bandName(run, layer))}, and ${has}.`,
    ];
  }
  const where = shortages.slice(0, 3).map((entry) => shortage(run, entry));
  if (shortages.length > 3)
    where.push(
      `${counted(shortages.length - 3, "more fibre")} fall${shortages.length === 4 ? "s" : ""} short.`,
    );
  const widest = `the widest is ${widest_common}${inPlace(layerName(run, layer))}, and ${needed} are needed`;
  const sameCore = run.cores > 1 ? " of the same core" : "";
  if (without_window === "both") {
    where.push(
      `Each path has a window of its own, but this algorithm needs the same one on both: ${widest}.`,
    );
  } else if (without_window) {
    where.push(
      `Each fibre of the ${without_window} path has a gap that is wide enough${run.cores > 1 ? " in some core" : ""}, but not at the same slots${sameCore}. Of the gaps that they have in common, ${widest}.`,
    );
  }
  if (run.bands.length > 1) where.push(`${label} found no room in another band either.`);
  const rule = {
    too_little_spectrum: `Even with each fibre's free slots packed together, ${label} would find no ${protects ? "pair of paths" : "path"} with room${exact ? "" : " among those that it tries"}.`,
    fragmented:
      "A connection's slots must be adjacent (contiguity). With each fibre's free slots packed together, it would fit.",
  }[reason as string];
  return [
    ...where,
    rule ??
      `A path keeps the same slots${sameCore} from end to end (continuity). With the gaps lined up, it would fit.`,
  ];
}

/** Why and where, as sentences. */
export function explanation(refusal: Refusal): string[] {
  switch (refusal.obstacle.reason) {
    case "unproven":
      return [
        "A search used up its budget of steps, before it found a pair or the reason why there is none.",
      ];
    case "no_disjoint_route":
      return noRoute(refusal);
    case "out_of_reach":
      return outOfReach(refusal);
    case "missed":
      return missed(refusal);
    default:
      return spectrum(refusal);
  }
}
