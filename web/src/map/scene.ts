import type { Size } from "./canvas";
import type { boundsOf, Layout, Point } from "./layout";

/** What the map looks at: a point of the plane, and how much closer than the whole network. */
export interface Camera {
  centre: Point;
  zoom: number;
}

/** A layout as it lies on the screen, in CSS pixels. */
export interface Scene {
  layout: Layout;
  points: Point[];
  /** The screen is `origin + scale × plane`. */
  origin: Point;
  scale: number;
  /** How large to draw marks: 1 on a roomy map, less on a crowded one. */
  weight: number;
  /** Whether parallel links keep their shape at any scale, as they must under a disc. */
  rigid?: boolean;
}

/** A quadratic curve, straight unless the link has parallel ones. */
export type Curve = [start: Point, control: Point, end: Point];

export type MapTarget = { kind: "node" | "link"; index: number };

export type Bounds = ReturnType<typeof boundsOf>;

export function sceneOf(layout: Layout, bounds: Bounds, camera: Camera, size: Size): Scene {
  const margin = Math.min(44, 0.09 * Math.min(size.width, size.height));
  const fit = Math.min(
    Math.max(1, size.width - 2.6 * margin) / bounds.width,
    Math.max(1, size.height - 2 * margin) / bounds.height,
  );
  const scale = (Number.isFinite(fit) ? fit : 1) * camera.zoom;
  const origin = {
    x: size.width / 2 - camera.centre.x * scale,
    y: size.height / 2 - camera.centre.y * scale,
  };
  const points = layout.points.map(({ x, y }) => ({
    x: origin.x + x * scale,
    y: origin.y + y * scale,
  }));
  const room = camera.zoom * Math.sqrt((size.width * size.height) / Math.max(1, points.length));
  return {
    layout,
    points,
    origin,
    scale,
    weight: Math.min(1.3, Math.max(0.3, room / 95)),
  };
}

export function toPlane({ origin, scale }: Scene, { x, y }: Point): Point {
  return { x: (x - origin.x) / scale, y: (y - origin.y) / scale };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function curveOf({ layout, points, rigid }: Scene, link: number): Curve {
  const [from, to] = layout.ends[link];
  const [a, b] = [points[from], points[to]];
  const length = distance(a, b) || 1;
  const bend = layout.lanes[link] * (rigid ? 0.25 : Math.min(56, 10 + length / 4) / length);
  const control = {
    x: (a.x + b.x) / 2 - (b.y - a.y) * bend,
    y: (a.y + b.y) / 2 + (b.x - a.x) * bend,
  };
  return [a, control, b];
}

export function pointOn([a, control, b]: Curve, t: number): Point {
  const mix = (axis: "x" | "y") =>
    (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * b[axis];
  return { x: mix("x"), y: mix("y") };
}

function distanceToSegment(p: Point, a: Point, b: Point): number {
  const along = ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
  const t = Math.min(1, Math.max(0, along || 0));
  return distance(p, { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
}

export function distanceToLink(scene: Scene, link: number, p: Point): number {
  const curve = curveOf(scene, link);
  const parts = scene.layout.lanes[link] === 0 ? 1 : 16;
  let least = Infinity;
  for (let part = 0; part < parts; part++) {
    const [a, b] = [pointOn(curve, part / parts), pointOn(curve, (part + 1) / parts)];
    least = Math.min(least, distanceToSegment(p, a, b));
  }
  return least;
}

function nearest(count: number, measure: (index: number) => number, reach: number) {
  let best = { index: -1, gap: reach };
  for (let index = 0; index < count; index++) {
    const gap = measure(index);
    if (gap < best.gap) best = { index, gap };
  }
  return best;
}

/** The nearest node within `reach` of `p`, whatever links lie nearer. */
export function nodeAt({ points }: Scene, p: Point, reach: number): MapTarget | null {
  const { index } = nearest(points.length, (i) => distance(points[i], p), reach);
  return index < 0 ? null : { kind: "node", index };
}

/** What lies within `reach` of `p`. Nodes come first, but leave the middle of a short link. */
export function targetAt(scene: Scene, p: Point, reach: number): MapTarget | null {
  const { points, layout } = scene;
  const node = nearest(points.length, (i) => distance(points[i], p), reach + 4);
  const link = nearest(layout.ends.length, (i) => distanceToLink(scene, i, p), reach);
  const midLink =
    link.index >= 0 && distance(pointOn(curveOf(scene, link.index), 0.5), p) < node.gap;
  if (node.index >= 0 && (node.gap < 6 || !midLink)) return { kind: "node", index: node.index };
  return link.index >= 0 ? { kind: "link", index: link.index } : null;
}

export function placeOf(scene: Scene, { kind, index }: MapTarget): Point {
  return kind === "node" ? scene.points[index] : pointOn(curveOf(scene, index), 0.5);
}

/** The node or link that an arrow key leads to from `from`. */
export function targetToward(scene: Scene, from: MapTarget, way: Point): MapTarget {
  const here = placeOf(scene, from);
  const nodes = scene.points.length;
  const target = (i: number): MapTarget =>
    i < nodes ? { kind: "node", index: i } : { kind: "link", index: i - nodes };
  const detour = (i: number) => {
    const there = placeOf(scene, target(i));
    const ahead = (there.x - here.x) * way.x + (there.y - here.y) * way.y;
    const aside = Math.abs((there.x - here.x) * way.y - (there.y - here.y) * way.x);
    return ahead > 0.01 ? ahead + 2 * aside : Infinity;
  };
  const { index } = nearest(nodes + scene.layout.ends.length, detour, Infinity);
  return index < 0 ? from : target(index);
}
