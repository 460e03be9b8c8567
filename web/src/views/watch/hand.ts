// Drawing a route by hand. The core judges it.

import type { HandPath, HandRoute, KeptRoute, Role } from "../../engine/watch";
import type { MapTarget } from "../../map/network_map";
import type { ViewProps } from "../../state/view";
import { keptText, readRoute, routeText } from "./hand_keys";
import { layerCount } from "./layers";
import { fibreEnds, nodeName, ROLES } from "./names";
import type { Frame } from "./player";
import { NO_POSE } from "./watch_keys";

export function handOf(
  { link, change, access }: ViewProps,
  { start, run, moment, question }: Frame,
) {
  if (!question.hand) return undefined;
  const { number, request } = moment;
  // The link is ahead of the frame while the core is asked, and quick clicks must add up.
  const route = readRoute(link["watch.hand"] ?? "", run.topology) ?? question.hand;
  const locked = access("pose") !== "open";

  const nodesOf = (role: Role) => [
    request.source,
    ...route[role].fibres.map((f) => fibreEnds(run, f)[1]),
  ];
  const isWhole = (role: Role) => nodesOf(role).at(-1) === request.target;
  const drawing = ROLES.find((role) => !isWhole(role));
  const visited = drawing ? nodesOf(drawing) : [];
  const onward = Array.from({ length: 2 * run.topology.links.length }, (_, fibre) => fibre).filter(
    (fibre) => {
      const [tail, head] = fibreEnds(run, fibre);
      return tail === visited.at(-1) && !visited.includes(head);
    },
  );

  /** The spectrum follows the path that was `edited` last. */
  function set(next: Partial<HandRoute>, edited?: Role) {
    if (locked) return;
    const follow = edited &&
      layerCount(run) > 1 && { "watch.layer": edited === "backup" ? edited : null };
    change({ "watch.hand": routeText({ ...route, ...next }), ...follow }, "replace");
  }
  const setPath = (role: Role, path: Partial<HandPath>) =>
    set({ [role]: { ...route[role], ...path } }, role);
  const others = (start.kept ?? []).filter((one) => one.number !== number);
  const setKept = (kept: KeptRoute[]) => change({ ...NO_POSE, "watch.kept": keptText(kept) });

  return {
    route,
    locked,
    isWhole,
    /** The path that the next hop is added to, the node that it has got to, and the ways on. */
    drawing,
    at: visited.at(-1),
    onward,
    set,
    setPath,
    keep: () => setKept([...others, { ...route, number, gbps: request.gbps }]),
    giveBack: () => setKept(others),
    /** A neighbour or a link extends the path, and a node that is on it cuts it back. Says why not. */
    pickOnMap({ kind, index }: MapTarget): string | undefined {
      if (!drawing) return "Both paths are whole. Undo a hop to change one.";
      const { fibres } = route[drawing];
      const next = onward.find((f) => (kind === "link" ? f >> 1 : fibreEnds(run, f)[1]) === index);
      if (next !== undefined) setPath(drawing, { fibres: [...fibres, next] });
      else if (kind === "node" && visited.includes(index)) {
        setPath(drawing, { fibres: fibres.slice(0, visited.indexOf(index)) });
      } else {
        return `The path has got to ${nodeName(run, visited[visited.length - 1])}. Choose one of its neighbours.`;
      }
    },
    /** Starts the window of the path that crosses `fibre` at `slot` of `layer`. */
    pickSlot(fibre: number, layer: number, slot: number) {
      const crosses = (role: Role) => route[role].fibres.some((own) => own >> 1 === fibre >> 1);
      const role = ROLES.find(crosses);
      if (role) setPath(role, { layer, first_slot: slot });
    },
  };
}

export type Hand = NonNullable<ReturnType<typeof handOf>>;
