// The networks that the user has drawn, edited or opened since the page was loaded.

import type { Topology } from "../engine/topology";
import { isData } from "../link/codec";
import { PRESETS } from "../link/presets";

export interface OwnNetwork {
  /** The same through all its edits, so that it has one place in the list. */
  identity: object;
  topology: Topology;
  /** The `topology` setting for it, as it was when it last had a link. Blank if it never had. */
  text: string;
  /** The core's spelling of that, which the address holds and so Back brings. */
  tidied?: string;
}

const networks = new Map<object, OwnNetwork>();

export const ownNetworks = (): OwnNetwork[] => [...networks.values()];

export function findOwnNetwork(text: string): OwnNetwork | undefined {
  return ownNetworks().find((own) => text !== "" && [own.text, own.tidied].includes(text));
}

export function isPresetNetwork(text: string): boolean {
  return isData("topology", text) && PRESETS.some(({ link }) => link.topology === text);
}

/** Adds a network, or replaces its earlier state. */
export function keepNetwork(identity: object, topology: Topology): void {
  const usable = topology.links.length > 0;
  const earlier = networks.get(identity) ?? { identity, text: "" };
  networks.set(identity, {
    ...earlier,
    topology,
    ...(usable && { text: JSON.stringify(topology), tidied: undefined }),
  });
}

/** For each network that the core reads, since one may come in a link or an experiment's file. */
export function noticeNetwork(text: string, tidied: string, topology: Topology): void {
  if (!isData("topology", text) || isPresetNetwork(text)) return;
  const own = findOwnNetwork(text) ?? findOwnNetwork(tidied) ?? { identity: {}, topology };
  networks.set(own.identity, { ...own, text, tidied });
}
