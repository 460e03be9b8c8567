// What the parts of a run are called on the page.

import type { Each, Failure, Ranking, Request, WatchedRun, Window } from "../../engine/watch";
import { layoutOf } from "../../map/layout";
import { amount, count, counted, fixed, listed } from "../../ui/format";
import { PREFIXES, partsOf } from "./failure_keys";
import { inPlace, layerName } from "./layers";

export const ROLES = ["working", "backup"] as const;
export const ROLE_NAMES = { working: "working path", backup: "backup" };

export const km = (value: number) => `${amount(value)}\u00a0km`;

/** With noise, searches and costs go by effective lengths. */
export const effective = ({ noise }: WatchedRun, noun: string) =>
  noise ? `effective ${noun}` : noun;

/** A cost or an effective length. Noise leaves no round ones, and their decimals say nothing. */
export const weight = ({ noise }: WatchedRun, value: number) =>
  noise && value >= 100 ? count(value) : amount(value);

export const effectiveKm = (run: WatchedRun, value: number) =>
  `${weight(run, value)}\u00a0${effective(run, "km")}`;

export const costName = (run: WatchedRun, cost: number) =>
  `${effective(run, "cost")} ${weight(run, cost)}`;

export const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

/** Rounded down, so that a path never seems to meet a threshold that it misses. */
export const decibels = (value: number) =>
  value < -100 ? "below -100\u00a0dB" : `${fixed(Math.floor(100 * value + 1e-6) / 100, 2)}\u00a0dB`;

/** Blank without noise. */
export function gsnrNote({ gsnr_db }: Window, before = ", "): string {
  return gsnr_db === undefined ? "" : `${before}GSNR\u00a0${decibels(gsnr_db)}`;
}

/** Never rounds to all or nothing what is not. */
export function percent(part: number, whole: number): string {
  if (part === 0 || part === whole) return part === 0 ? "0%" : "100%";
  const tenths = Math.min(999, Math.round((1000 * part) / whole));
  return tenths === 0 ? "under 0.1%" : `${amount(tenths / 10)}%`;
}

export const nodeName = ({ topology }: WatchedRun, node: number) => topology.nodes[node].name;

export function fibreEnds({ topology }: WatchedRun, fibre: number): [tail: number, head: number] {
  const [from, to] = layoutOf(topology).ends[fibre >> 1];
  return fibre % 2 === 0 ? [from, to] : [to, from];
}

/** Parallel links are told apart by their length. */
function distinction({ topology }: WatchedRun, link: number): string {
  return layoutOf(topology).lanes[link] === 0 ? "" : ` (${km(topology.links[link].km)})`;
}

export function fibreName(run: WatchedRun, fibre: number): string {
  const ends = fibreEnds(run, fibre).map((node) => nodeName(run, node));
  return ends.join(" → ") + distinction(run, fibre >> 1);
}

export function groupName(run: WatchedRun, group: number): string {
  return `the risk group “${run.topology.risks?.[group].name}”`;
}

export function linkName(run: WatchedRun, link: number): string {
  const { from, to } = run.topology.links[link];
  return `${from} – ${to}${distinction(run, link)}`;
}

/** One of a failure's parts, as `watch.cut` writes it. */
export function partName(run: WatchedRun, part: string): string {
  const index = Number(part.slice(1));
  if (part[0] === "g") return `group “${run.topology.risks?.[index].name}”`;
  return part[0] === "n" ? `node ${nodeName(run, index)}` : linkName(run, Number(part));
}

/** Blank where nothing fails. */
export function failureName(run: WatchedRun, failure?: Failure): string {
  if (!failure) return "";
  const parts = partsOf(failure);
  const names = (["group", "node", "link"] as const).flatMap((kind) => {
    const indices = failure[`${kind}s`];
    return parts.length > 3 && indices.length > 1
      ? counted(indices.length, kind)
      : indices.map((index) => partName(run, `${PREFIXES[kind]}${index}`));
  });
  return listed(names);
}

/** What a ranking fails, and what one such failure is called. */
export const EACH_NAMES: Record<Each, [part: string, failure: string]> = {
  link: ["link", "single cut"],
  node: ["node", "failed node"],
  group: ["risk group", "failed group"],
  pair: ["pair of links", "double cut"],
};

/** A ranking's headline. Its share leaves out the connections that a failure does not touch. */
export function rankingTitle({ hit, lost, tried, possible }: Ranking, each: Each): string {
  const sample = tried < possible ? ", in the failures tried" : "";
  return `${percent(hit - lost, hit)} of the connections hit by a ${EACH_NAMES[each][1]} are saved${sample}`;
}

export function pathName(run: WatchedRun, fibres: number[]): string {
  const nodes = [fibreEnds(run, fibres[0])[0], ...fibres.map((fibre) => fibreEnds(run, fibre)[1])];
  return nodes.map((node) => nodeName(run, node)).join(" → ");
}

export function requestName(run: WatchedRun, { source, target, gbps }: Request): string {
  const way = run.two_way ? "↔" : "→";
  return `${nodeName(run, source)} ${way} ${nodeName(run, target)}, ${amount(gbps)}\u00a0Gb/s`;
}

export function slotsName({ first_slot, slots }: Window): string {
  return slots === 1 ? `slot ${first_slot}` : `slots ${first_slot}–${first_slot + slots - 1}`;
}

export function windowName(run: WatchedRun, path: Window): string {
  return slotsName(path) + inPlace(layerName(run, path.layer));
}

export function lightpathName(run: WatchedRun, path: Window): string {
  return `${pathName(run, path.fibres)}, ${windowName(run, path)}${gsnrNote(path)}`;
}
