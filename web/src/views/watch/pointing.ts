import type { Connection } from "../../engine/watch";
import type { MapPath, MapTarget } from "../../map/network_map";
import type { Frame } from "./player";

/** What is being pointed at, in any part of the view. The other parts light it. */
export interface Pointing {
  /** Connections, by number. */
  connections: number[];
  /** Drawn on the map in place of the request's paths. */
  paths?: MapPath[];
  link?: number;
  /** Drawn in the spectrum in place of the chosen one. */
  layer?: number;
}

export type OnPoint = (pointing: Pointing | null) => void;

/** On a drawn path: that connection. On any other link, or a node: those that use it. */
export function pointingAt({ moment }: Frame, { kind, index }: MapTarget): Pointing {
  const uses = ({ source, target, working, backup }: Connection) =>
    kind === "node"
      ? source === index || target === index
      : [...working.fibres, ...(backup?.fibres ?? [])].some((fibre) => fibre >> 1 === index);
  const users = moment.connections.filter(uses).map(({ number }) => number);
  const drawn = kind === "link" && !moment.cuts && users.includes(moment.number);
  return {
    connections: drawn ? [moment.number] : users,
    link: kind === "link" ? index : undefined,
  };
}
