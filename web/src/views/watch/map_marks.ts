// What the Watch view draws on its maps.

import type { Pair, Request, Verdict, WatchedRun, Window } from "../../engine/watch";
import type { LinkStyle, MapPath, NodeStyle } from "../../map/network_map";
import type { Frame } from "./player";

const WORKING = "var(--working)";
const BACKUP = "var(--backup)";
export const BAD = "var(--bad)";

const faded = (color: string) => `color-mix(in srgb, ${color} 62%, var(--surface))`;

export function pairPaths(pair: Pair<Pick<Window, "fibres">>, width = 4): MapPath[] {
  const { working, backup } = pair;
  const first = { fibres: working.fibres, color: WORKING, width, arrows: true };
  return backup
    ? [first, { ...first, fibres: backup.fibres, color: BACKUP, dashed: true }]
    : [first];
}

export function restoredPath({ fibres }: Window, width: number): MapPath {
  return { fibres, color: "var(--good)", width, arrows: width > 2 };
}

/** The paths of an accepted request. Otherwise, faintly, those that were wanted. */
export function verdictPaths({ paths, obstacle, refused }: Verdict): MapPath[] {
  if (paths) return pairPaths(paths);
  if (obstacle?.trap.length) return [{ fibres: obstacle.trap, color: BAD, width: 4, arrows: true }];
  const pair = obstacle?.wanted ?? refused;
  const wanted = pair ? pairPaths(pair) : [];
  return wanted.map((path) => ({ ...path, color: faded(path.color ?? WORKING) }));
}

/** The links that stand in a blocked request's way. */
export function obstacleLinks({ topology }: WatchedRun, { obstacle }: Verdict): number[] {
  return obstacle
    ? [
        ...obstacle.bridges,
        ...obstacle.cut_groups.flatMap((group) => topology.risks?.[group].links ?? []),
        ...obstacle.shortages.map(({ fibre }) => fibre >> 1),
      ]
    : [];
}

export function endStyle({ source, target }: Request, node: number): NodeStyle | undefined {
  return node === source || node === target ? { color: "var(--text)", strong: true } : undefined;
}

/** The share of slots taken on the fuller of a link's two fibres. */
export function loadOf({ run, moment }: Frame, link: number): number {
  return Math.max(moment.taken[2 * link], moment.taken[2 * link + 1]) / run.slots;
}

export function loadStyle(load: number): LinkStyle {
  // Few different colours, because each is looked up once.
  const ink = 48 + 5 * Math.round(10 * load);
  return {
    width: 1.2 + 5 * load,
    color: `color-mix(in srgb, var(--muted) ${ink}%, var(--surface))`,
  };
}

export const priceText = (price: number) => `×${price.toFixed(price < 10 ? 1 : 0)}`;

/** A link is marked with the price of its dearer fibre, in ink that deepens towards the dearest. */
export function priceStyles(prices: number[]): (link: number) => LinkStyle {
  const least = prices.reduce((a, b) => Math.min(a, b));
  const span = Math.log(prices.reduce((a, b) => Math.max(a, b), 2 * least) / least);
  return (link) => {
    const price = Math.max(prices[2 * link], prices[2 * link + 1]);
    const ink = 10 * Math.round(10 * (Math.log(price / least) / span) ** 2);
    return {
      color: `color-mix(in srgb, var(--map-price) ${ink}%, var(--line-strong))`,
      label: priceText(price),
    };
  };
}

export function priceNote(prices: number[], link: number): string {
  return ` · price ${priceText(prices[2 * link])} and ${priceText(prices[2 * link + 1])} before this request`;
}

/** The shown answer or draft. After a cut: the paths now in use, and the working paths of what is lost. */
export function shownPaths({ moment }: Frame): MapPath[] {
  if (moment.draft) {
    const { working, backup } = moment.draft;
    return pairPaths({ working: working ?? { fibres: [] }, backup });
  }
  if (!moment.cuts) return verdictPaths(moment.shown);
  const fates = new Map(moment.cuts.casualties.map((one) => [one.connection, one]));
  const width = fates.size > 4 ? 2 : 4;
  return moment.connections.flatMap(({ number, working, backup }): MapPath[] => {
    const casualty = fates.get(number);
    if (!casualty) return [];
    if (casualty.path) return [restoredPath(casualty.path, width)];
    return backup && casualty.fate === "switched"
      ? [{ fibres: backup.fibres, color: BACKUP, width, dashed: true, arrows: width > 2 }]
      : [{ fibres: working.fibres, color: BAD, width }];
  });
}
