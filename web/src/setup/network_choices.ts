import type { Topology, TopologyCatalog } from "../engine/topology";
import { type OwnNetwork, ownNetworks } from "../state/own_networks";

export interface NetworkChoice {
  /** A built-in network's id, or else a stand-in. */
  value: string;
  label: string;
  topology: Topology;
  own?: OwnNetwork;
}

/** The value of a network that is listed only while it is in use, such as a lesson's. */
export const UNLISTED = "(unlisted)";

export const nameOf = ({ name }: Topology) => name || "Your network";

/** The user's networks and then the built-in ones. A name that is taken gets a number. */
export function networkChoices({ builtins }: TopologyCatalog): NetworkChoice[] {
  const given = builtins.map(({ id, topology }) => ({ value: id, label: topology.name, topology }));
  const taken = new Set(given.map(({ label }) => label));
  const users = ownNetworks().map((own, index) => {
    const name = nameOf(own.topology);
    let label = name;
    for (let number = 2; taken.has(label); number++) label = `${name} (${number})`;
    taken.add(label);
    return { value: `(own ${index + 1})`, label, topology: own.topology, own };
  });
  return [...users, ...given];
}
