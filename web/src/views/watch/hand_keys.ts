// Routes made by hand, as a link holds them. `watch.hand=0.2:3,4.6:0` has a working path over
// fibres 0 and 2 from slot 3, and a backup; `,shared` may follow. A path in layer 5 ends in `:5`.
// `watch.kept` has any number of routes, between underscores, each after its request's number and
// its Gb/s.

import type { Topology } from "../../engine/topology";
import type { HandPath, HandRoute, KeptRoute } from "../../engine/watch";

export const NO_PATH: HandPath = { fibres: [], first_slot: 0 };
export const NO_ROUTE: HandRoute = { working: NO_PATH, backup: NO_PATH, shared: false };

const MAX_SLOTS = 4096;
const MAX_LAYERS = 6 * 19;
const MAX_GBPS = 1e6;

export function routeText({ working, backup, shared }: HandRoute): string {
  const paths = [working, backup].map(
    ({ fibres, first_slot, layer }) =>
      `${fibres.join(".")}:${first_slot}${layer ? `:${layer}` : ""}`,
  );
  return paths.join() + (shared ? ",shared" : "");
}

export function keptText(kept: KeptRoute[]): string {
  return kept.map((one) => `${one.number},${one.gbps},${routeText(one)}`).join("_");
}

function readPath(text: string | undefined, { nodes, links }: Topology): HandPath | undefined {
  const parts = text?.match(/^(\d+(?:\.\d+)*)?:(\d+)(?::(\d+))?$/);
  if (!parts) return undefined;
  const fibres = parts[1]?.split(".").map(Number) ?? [];
  const [first_slot, layer] = [Number(parts[2]), Number(parts[3] ?? 0)];
  const known = fibres.every((fibre) => fibre < 2 * links.length);
  return known && fibres.length <= nodes.length && first_slot < MAX_SLOTS && layer < MAX_LAYERS
    ? { fibres, first_slot, layer }
    : undefined;
}

/** Gives nothing for text that is no route of this network. */
export function readRoute(text: string, topology: Topology): HandRoute | undefined {
  const [first, second, ...rest] = text.split(",");
  const [working, backup] = [readPath(first, topology), readPath(second, topology)];
  const shared = rest.join() === "shared";
  return working && backup && (shared || rest.length === 0)
    ? { working, backup, shared }
    : undefined;
}

export function readKept(text: string, topology: Topology): KeptRoute[] | undefined {
  const kept: KeptRoute[] = [];
  for (const entry of text.split("_")) {
    const [, number, rate, rest = ""] = entry.match(/^([1-9]\d{0,10}),([^,]+),(.*)$/) ?? [];
    const [route, gbps] = [readRoute(rest, topology), Number(rate)];
    if (!route?.working.fibres.length || !(gbps > 0 && gbps <= MAX_GBPS)) return undefined;
    kept.push({ ...route, number: Number(number), gbps });
  }
  return kept;
}
