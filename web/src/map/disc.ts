// A disc laid over the network, and what it covers.

import { boundsOf, type Layout, type Point } from "./layout";
import { distance, distanceToLink, type Scene, toPlane } from "./scene";

/** In hundredths of the network's longer side, from its middle, so it is the same on any screen. */
export interface Disc extends Point {
  radius: number;
}

function rulerOf({ points }: Layout) {
  const { centre, width, height } = boundsOf(points);
  return { centre, unit: (Math.max(width, height) || 100) / 100, width, height };
}

type View = Pick<Scene, "layout" | "origin" | "scale">;

export function discOnScreen({ layout, origin, scale }: View, { x, y, radius }: Disc): Disc {
  const { centre, unit } = rulerOf(layout);
  return {
    x: origin.x + scale * (centre.x + unit * x),
    y: origin.y + scale * (centre.y + unit * y),
    radius: scale * unit * radius,
  };
}

/** `disc` with its centre at a point of the screen, or as near as keeps it by the network. */
export function discMovedTo(scene: Scene, disc: Disc, to: Point): Disc {
  const { centre, unit, width, height } = rulerOf(scene.layout);
  const { x, y } = toPlane(scene, to);
  const within = (offset: number, side: number) => {
    const most = side / unit / 2 + 10;
    return Math.round(10 * Math.max(-most, Math.min(most, offset / unit))) / 10;
  };
  return { ...disc, x: within(x - centre.x, width), y: within(y - centre.y, height) };
}

/** The nodes in the disc and the links that pass through it, as a `rigid` scene draws them. */
export function underDisc(layout: Layout, disc: Disc) {
  const { points, ends } = layout;
  const plane = { layout, points, origin: { x: 0, y: 0 }, scale: 1, weight: 1, rigid: true };
  const at = discOnScreen(plane, disc);
  return {
    links: [...ends.keys()].filter((link) => distanceToLink(plane, link, at) <= at.radius),
    nodes: [...points.keys()].filter((node) => distance(points[node], at) <= at.radius),
  };
}
