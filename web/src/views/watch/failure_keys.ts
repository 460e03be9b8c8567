// A failure as text. `watch.cut` lists its parts: `3` is a link, `n3` a node, `g3` a risk group, and
// `disc:x:y:radius` all that a disc covers.

import type { Topology } from "../../engine/topology";
import type { Each, Failure } from "../../engine/watch";
import { listOf } from "../../link/keys";
import { type Disc, underDisc } from "../../map/disc";
import { layoutOf } from "../../map/layout";

export const PREFIXES: Record<Each, string> = { link: "", node: "n", group: "g", pair: "" };

/** What `watch.cut` holds for each ranking. */
export const RANKINGS: Record<Each, string> = {
  link: "each",
  node: "each-node",
  group: "each-group",
  pair: "each-pair",
};

export const rankingIn = (text = "") =>
  (Object.keys(RANKINGS) as Each[]).find((each) => RANKINGS[each] === text);

export interface Chosen {
  /** The links, nodes and groups that are named, each in its shortest form. */
  parts: string[];
  disc?: Disc;
}

export const MAX_RADIUS = 50;

export function chosenText({ parts, disc }: Chosen): string {
  return [...parts, ...(disc ? [`disc:${disc.x}:${disc.y}:${disc.radius}`] : [])].join();
}

/** Undefined where `text` names anything that the network does not have. */
export function readChosen(text: string, { links, nodes, risks = [] }: Topology) {
  const chosen: Chosen = { parts: [] };
  for (const item of listOf(text)) {
    const [word, ...numbers] = item.split(":");
    if (word === "disc") {
      const [x, y, radius] = numbers.map(Number);
      const fits = Math.hypot(x, y) < 100 && radius > 0 && radius <= MAX_RADIUS;
      if (!fits || numbers.length > 3 || chosen.disc) return undefined;
      chosen.disc = { x, y, radius };
    } else {
      const list = { n: nodes, g: risks }[item[0]];
      const index = Number(list ? item.slice(1) || Number.NaN : item);
      if (!(list ?? links)[index]) return undefined;
      const part = `${list ? item[0] : ""}${index}`;
      if (!chosen.parts.includes(part)) chosen.parts.push(part);
    }
  }
  return chosen;
}

export function failureOf({ parts, disc }: Chosen, topology: Topology): Failure {
  const covered = disc && underDisc(layoutOf(topology), disc);
  const indices = (prefix: string, more: number[] = []) => {
    const named = parts.filter((part) => part.replace(/\d+/, "") === prefix);
    const all = new Set([...named.map((part) => Number(part.slice(prefix.length))), ...more]);
    return [...all].sort((a, b) => a - b);
  };
  return {
    links: indices("", covered?.links),
    nodes: indices("n", covered?.nodes),
    groups: indices("g"),
  };
}

export function partsOf({ links, nodes, groups }: Failure): string[] {
  return [...groups.map((i) => `g${i}`), ...nodes.map((i) => `n${i}`), ...links.map(String)];
}

/** The link, where that is all that `parts` has. */
export const onlyLink = (parts: string[]) => (/^\d+$/.test(`${parts}`) ? Number(parts[0]) : null);
