// Where the band lies that ties the links of a risk group together.

import { boundsOf, type Point } from "./layout";
import { curveOf, distance, pointOn, type Scene } from "./scene";

export interface Tie {
  /** One on each link of the group. */
  beads: Point[];
  /** The band's course through them. */
  course: Point[];
}

const TURN = 2 * Math.PI;

/** `points` as they lie round `centre`, with rising angles, from the far side of the widest gap. */
function fanned(centre: Point, points: Point[]) {
  const fan = points
    .map((at) => ({ ...at, angle: Math.atan2(at.y - centre.y, at.x - centre.x) }))
    .sort((a, b) => a.angle - b.angle);
  const twice = [...fan, ...fan.map((at) => ({ ...at, angle: at.angle + TURN }))];
  const gaps = fan.map(({ angle }, i) => twice[i + 1].angle - angle);
  return twice.splice(gaps.indexOf(Math.max(...gaps)) + 1, fan.length);
}

/** An arc round the node that all the links leave. */
function tieAtNode(scene: Scene, links: number[], node: number, wanted: number): Tie {
  const centre = scene.points[node];
  const curves = links.map((link) => curveOf(scene, link));
  const radius = Math.min(wanted, ...curves.map(([a, , b]) => 0.45 * distance(a, b)));
  const beads = curves.map((curve) => {
    const t = radius / (distance(curve[0], curve[2]) || 1);
    return pointOn(curve, curve[0] === centre ? t : 1 - t);
  });
  const fan = fanned(centre, beads);
  const [first, last] = [fan[0].angle, fan[fan.length - 1].angle];
  const course = Array.from({ length: 17 }, (_, i) => {
    const angle = first + ((last - first) * i) / 16;
    return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
  });
  return { beads, course };
}

/** A line across the links where they come nearest to each other, clear of their nodes. */
function tieAcross(scene: Scene, links: number[]): Tie {
  const curves = links.map((link) => curveOf(scene, link));
  let beads = curves.map((curve) => pointOn(curve, 0.4));
  for (let round = 0; round < 6; round++) {
    const { x, y } = boundsOf(beads).centre;
    beads = curves.map((curve) => {
      const [a, , b] = curve;
      const t = ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / distance(a, b) ** 2;
      return pointOn(curve, Math.min(0.8, Math.max(0.2, t || 0)));
    });
  }
  return { beads, course: fanned(boundsOf(beads).centre, beads) };
}

/** A tie for each group. Those at one node that share a link lie one outside the other. */
export function tiesOf(scene: Scene, groups: { links: number[] }[]): Tie[] {
  const { ends } = scene.layout;
  const rings = new Map<string, number>();
  return groups.map(({ links }) => {
    const node = ends[links[0]].find((end) => links.every((link) => ends[link].includes(end)));
    if (node === undefined || links.length === 1) return tieAcross(scene, links);
    const keys = links.map((link) => `${node} ${link}`);
    const ring = Math.max(...keys.map((key) => rings.get(key) ?? 0));
    for (const key of keys) rings.set(key, ring + 1);
    return tieAtNode(scene, links, node, (26 + 13 * ring) * scene.weight);
  });
}
