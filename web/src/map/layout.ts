import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import {
  type GeoProjection,
  geoAzimuthalEqualArea,
  geoCentroid,
  geoDistance,
  geoEqualEarth,
} from "d3-geo";
import type { Topology } from "../engine/topology";

export interface Point {
  x: number;
  y: number;
}

/** Where a node is, in the keys of a topology file. */
export type Position = { lon: number; lat: number } | Point;

export type Ends = [from: number, to: number];

/** A topology laid on a plane, in units that the viewport scales to the screen. */
export interface Layout {
  points: Point[];
  names: string[];
  /** Each link's nodes. */
  ends: Ends[];
  /** Each link's place among its parallel links: 0 alone, -0.5 and 0.5 for two. */
  lanes: number[];
  /** Null where the plane is not the Earth. */
  projection: GeoProjection | null;
}

type Node = Topology["nodes"][number];

function lonLat({ lon, lat }: Node): [number, number] | null {
  return lon === undefined || lat === undefined ? null : [lon, lat];
}

function projectionFor(nodes: Node[]): GeoProjection | null {
  const coordinates = nodes.map(lonLat).filter((place) => place !== null);
  if (coordinates.length === 0) return null;
  const [lon, lat] = geoCentroid({ type: "MultiPoint", coordinates });
  const regional = coordinates.every((place) => geoDistance(place, [lon, lat]) < 0.9);
  const projection = regional
    ? geoAzimuthalEqualArea().rotate([-lon, -lat]).clipAngle(100)
    : geoEqualEarth().rotate([Math.abs(lon) > 120 ? -lon : 0, 0]);
  return projection.scale(1000).translate([0, 0]);
}

function ownPoint(node: Node, projection: GeoProjection | null): Point | undefined {
  if (!projection) {
    return node.x === undefined || node.y === undefined ? undefined : { x: node.x, y: node.y };
  }
  const place = lonLat(node);
  const projected = place && projection(place);
  return projected ? { x: projected[0], y: projected[1] } : undefined;
}

function lanesOf(ends: Ends[]): number[] {
  const keys = ends.map(([a, b]) => `${Math.min(a, b)} ${Math.max(a, b)}`);
  const counts = new Map<string, number>();
  const ranks = keys.map((key) => {
    const rank = counts.get(key) ?? 0;
    counts.set(key, rank + 1);
    return rank;
  });
  return ends.map(([a, b], link) => {
    const lane = ranks[link] - ((counts.get(keys[link]) ?? 1) - 1) / 2;
    return a < b ? lane : -lane;
  });
}

export function boundsOf(points: Point[]) {
  if (points.length === 0) return { centre: { x: 0, y: 0 }, width: 0, height: 0 };
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  return {
    centre: { x: left + width / 2, y: top + height / 2 },
    width,
    height,
  };
}

/**
 * A first guess from hop counts to four far-apart nodes. From d3's own start, a spiral, meshes
 * settle with folds in them.
 */
function unfolded(count: number, ends: Ends[]): Point[] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [a, b] of ends) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const hopsFrom = (start: number) => {
    const hops = new Map([[start, 0]]);
    for (const [node, depth] of hops) {
      for (const next of neighbours[node]) if (!hops.has(next)) hops.set(next, depth + 1);
    }
    return neighbours.map((_, node) => hops.get(node) ?? 0);
  };
  const farthest = (hops: number[]) => hopsFrom(hops.indexOf(Math.max(...hops)));
  const west = farthest(hopsFrom(0));
  const east = farthest(west);
  const middle = west.map((hops, node) => Math.abs(hops - east[node]) <= 1);
  const across = (hops: number[]) => farthest(hops.map((h, node) => (middle[node] ? h : -1)));
  const north = across(across(west));
  const south = across(north);
  // The small spiral parts nodes that the hop counts cannot tell apart.
  return west.map((_, node) => ({
    x: (west[node] - east[node]) / 2 + 0.3 * Math.cos(2.4 * node),
    y: (north[node] - south[node]) / 2 + 0.3 * Math.sin(2.4 * node),
  }));
}

/** Finds places for the nodes that have none, and leaves the others where they are. */
function settle(known: (Point | undefined)[], ends: Ends[]): Point[] {
  const fixed = known.filter((point) => point !== undefined);
  if (fixed.length === known.length) return fixed;

  // d3-force is tuned for links about 30 long, so work in such units.
  const link = 30;
  const box = boundsOf(fixed);
  const unit = (Math.max(box.width, box.height) / Math.sqrt(fixed.length) || 100) / link;
  const guesses = unfolded(known.length, ends);
  const spread = fixed.length > 1 ? 1 : link;
  const nodes = known.map((point, node) => {
    if (!point)
      return {
        x: guesses[node].x * spread,
        y: guesses[node].y * spread,
      };
    const [x, y] = [(point.x - box.centre.x) / unit, (point.y - box.centre.y) / unit];
    return { x, y, fx: x, fy: y };
  });
  const links = ends.map(([source, target]) => ({ source, target }));
  const ticks = Math.round(Math.min(300, Math.max(15, 100_000 / (nodes.length + links.length))));
  const repulsion = forceManyBody().distanceMax(8 * link);
  forceSimulation(nodes)
    .force("link", forceLink(links).distance(link))
    .force("charge", repulsion.strength(-80))
    .force("x", forceX().strength(0.3 / nodes.length))
    .force("y", forceY().strength(0.6 / nodes.length))
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .stop()
    .tick(ticks);
  return nodes.map(
    ({ x, y }, node) => known[node] ?? { x: box.centre.x + x * unit, y: box.centre.y + y * unit },
  );
}

/** With `earlier`, the layout before an edit, nothing moves but what the edit moved. */
export function layOut(topology: Topology, earlier?: Layout): Layout {
  const names = topology.nodes.map(({ name }) => name);
  const index = new Map(names.map((name, node) => [name, node]));
  const ends = topology.links.map(
    ({ from, to }): Ends => [index.get(from) ?? 0, index.get(to) ?? 0],
  );
  const wanted = projectionFor(topology.nodes);
  const kept = earlier && !earlier.projection === !wanted ? earlier : undefined;
  const projection = kept ? kept.projection : wanted;
  const before = new Map(kept?.names.map((name, node) => [name, kept.points[node]]));
  const renamed = kept?.names.length === names.length ? kept.points : [];
  const known = topology.nodes.map(
    (node, i) => ownPoint(node, projection) ?? before.get(node.name) ?? renamed[i],
  );
  return {
    points: settle(known, ends),
    names,
    ends,
    lanes: lanesOf(ends),
    projection,
  };
}

const firstLayouts = new WeakMap<Topology, Layout>();

/** `layOut`, done once however many maps show the topology. */
export function layoutOf(topology: Topology): Layout {
  const layout = firstLayouts.get(topology) ?? layOut(topology);
  firstLayouts.set(topology, layout);
  return layout;
}

/** The position to store for a point of the plane; null off the edge of the Earth. */
export function positionAt({ projection }: Layout, { x, y }: Point): Position | null {
  const round = (value: number) => Math.round(value * 1000) / 1000;
  if (!projection) return { x: round(x), y: round(y) };
  const place = projection.invert?.([x, y]);
  return place?.every(Number.isFinite) ? { lon: round(place[0]), lat: round(place[1]) } : null;
}
