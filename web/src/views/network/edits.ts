// Changes to a topology. Each gives a new one and checks nothing: the core judges the result.

import type { RiskGroup, Topology, TopologyLink, TopologyNode } from "../../engine/topology";
import type { MapTarget, Position } from "../../map/network_map";

/** Has the core read a typed number. `what` is the subject of a refusal. */
export type ReadNumber = (text: string, what: string) => Promise<number>;

export type Edit = (topology: Topology, read: ReadNumber) => Topology | Promise<Topology>;

/** What "New" starts from: the least network that can be protected. */
export function starterNetwork(km: number): Topology {
  return {
    version: 1,
    name: "My network",
    nodes: [
      { name: "A", x: 0, y: 260 },
      { name: "B", x: 150, y: 0 },
      { name: "C", x: 300, y: 260 },
    ],
    links: ["AB", "BC", "CA"].map(([from, to]) => ({ from, to, km })),
  };
}

export const toMetre = (km: number) => Math.round(km * 1000) / 1000;

/** Whether positions are on a plane rather than on the Earth. */
export function isPlane({ nodes }: Topology): boolean {
  return nodes.some(({ x }) => x !== undefined) && nodes.every(({ lon }) => lon === undefined);
}

export function positionText({ lon, lat, x, y }: TopologyNode): string {
  return [lon ?? x, lat ?? y].filter((value) => value !== undefined).join(", ");
}

/** Reads "2.35, 48.85", "2.35 48.85" or "2,35; 48,85". Blank text means no position. */
export async function typedPosition(
  text: string,
  topology: Topology,
  read: ReadNumber,
): Promise<Position | undefined> {
  if (text.trim() === "") return undefined;
  const spaced = text.trim().split(/\s*;\s*|,?\s+/);
  const parts = spaced.length > 1 ? spaced : text.split(",");
  if (parts.length !== 2) throw new Error("A position is two numbers, such as 2.35, 48.85.");
  const [across, up] = parts;
  return isPlane(topology)
    ? { x: await read(across, "x"), y: await read(up, "y") }
    : { lon: await read(across, "The longitude"), lat: await read(up, "The latitude") };
}

/** The next number where nodes are numbered, the next letter where lettered, else "Node 7". */
function freshName({ nodes }: Topology): string {
  const names = new Set(nodes.map(({ name }) => name));
  const all = (pattern: RegExp) => nodes.every(({ name }) => pattern.test(name));
  const letter = all(/^[A-Z]$/) && [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((c) => !names.has(c));
  if (letter) return letter;
  const stem = all(/^\d+$/) ? "" : "Node ";
  let number = nodes.length + (names.has("0") ? 0 : 1);
  while (names.has(stem + number)) number++;
  return stem + number;
}

export function addNode(topology: Topology, name: string, position?: Position): Topology {
  const node = { name: name.trim() || freshName(topology), ...position };
  return { ...topology, nodes: [...topology.nodes, node] };
}

export function moveNode(topology: Topology, index: number, position?: Position): Topology {
  const nodes = topology.nodes.map((node, i) =>
    i === index ? { name: node.name, ...position } : node,
  );
  return { ...topology, nodes };
}

export function renameNode(topology: Topology, index: number, typed: string): Topology {
  const [before, name] = [topology.nodes[index].name, typed.trim()];
  const renamed = (end: string) => (end === before ? name : end);
  return {
    ...topology,
    nodes: topology.nodes.map((node, i) => (i === index ? { ...node, name } : node)),
    links: topology.links.map(({ from, to, km }) => ({ from: renamed(from), to: renamed(to), km })),
  };
}

export function addLink(topology: Topology, link: TopologyLink): Topology {
  return changeLink({ ...topology, links: [...topology.links, link] }, topology.links.length, {});
}

export function changeLink(
  topology: Topology,
  index: number,
  change: Partial<TopologyLink>,
): Topology {
  const { from, to, km } = { ...topology.links[index], ...change };
  const changed = { from: from.trim(), to: to.trim(), km: toMetre(km) };
  return { ...topology, links: topology.links.map((link, i) => (i === index ? changed : link)) };
}

/** Groups that have no links are left out, and so is an empty list. */
export function withRisks({ risks: _, ...topology }: Topology, groups: RiskGroup[]): Topology {
  const risks = groups.filter(({ links }) => links.length > 0);
  return risks.length > 0 ? { ...topology, risks } : topology;
}

/** Changes the group of that name, or adds it. */
export function changeRisk(
  topology: Topology,
  name: string,
  change: (risk: RiskGroup) => Partial<RiskGroup>,
): Topology {
  const risks = [...(topology.risks ?? [])];
  if (!risks.some((risk) => risk.name === name)) risks.push({ name, links: [], km: 0 });
  return withRisks(
    topology,
    risks.map((risk) => (risk.name === name ? { ...risk, ...change(risk) } : risk)),
  );
}

function keepLinks(topology: Topology, keep: (link: TopologyLink, index: number) => boolean) {
  const links: TopologyLink[] = [];
  const moved = topology.links.map((link, i) => (keep(link, i) ? [links.push(link) - 1] : []));
  const risks = topology.risks?.map((risk) => ({
    ...risk,
    links: risk.links.flatMap((link) => moved[link]),
  }));
  return withRisks({ ...topology, links }, risks ?? []);
}

/** A node takes its links with it. */
export function remove(topology: Topology, { kind, index }: MapTarget): Topology {
  if (kind === "link") return keepLinks(topology, (_, i) => i !== index);
  const { nodes } = topology;
  const { name } = nodes[index];
  return {
    ...keepLinks(topology, ({ from, to }) => from !== name && to !== name),
    nodes: nodes.filter((_, i) => i !== index),
  };
}

export function scaleLengths(topology: Topology, factor: number): Topology {
  if (factor <= 0) {
    throw new Error(`The factor is ${factor}. It must be a number above 0, such as 0.5 or 2.`);
  }
  const scaled = <T extends { km: number }>(part: T) => ({
    ...part,
    km: toMetre(part.km * factor),
  });
  const links = topology.links.map(scaled);
  return withRisks({ ...topology, links }, topology.risks?.map(scaled) ?? []);
}
