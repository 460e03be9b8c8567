import type { RiskGroup } from "../engine/topology";
import type { Surface } from "./canvas";
import { boxAround, LabelSpace, placesBeside } from "./labels";
import { drawLand } from "./land";
import type { Point } from "./layout";
import {
  type Curve,
  curveOf,
  distance,
  type MapTarget,
  placeOf,
  pointOn,
  type Scene,
} from "./scene";
import { type Tie, tiesOf } from "./ties";

/** Colours are any CSS colour, `var(--token)` included. Widths shrink on a crowded map. */
interface Stroke {
  color?: string;
  width?: number;
  dashed?: boolean;
}

export interface LinkStyle extends Stroke {
  /** Written on the link where there is room. */
  label?: string;
  /** A cross on the link, in this colour. */
  cross?: string;
}

export interface NodeStyle {
  color?: string;
  /** Larger, and its name is written first, in bold. */
  strong?: boolean;
  nameless?: boolean;
}

/** A line drawn over links. Paths that share a link run side by side. */
export interface MapPath extends Stroke {
  /** `2 × link` from its `from` to its `to`, and `2 × link + 1` the other way. */
  fibres: number[];
  arrows?: boolean;
}

/** An arrow from one node to another, whatever the links. It bends, to clear the one back. */
export interface Chord extends Stroke {
  source: number;
  target: number;
}

export interface RiskStyle {
  color?: string;
  /** Bolder and named, with its links lit. So are the groups of a link that is pointed at. */
  strong?: boolean;
}

export interface Marks {
  /** The groups to draw. `NetworkMap` takes its topology's, unless it is given others. */
  risks?: RiskGroup[];
  riskStyle?: (risk: number) => RiskStyle | undefined;
  linkStyle?: (link: number) => LinkStyle | undefined;
  nodeStyle?: (node: number) => NodeStyle | undefined;
  paths?: MapPath[];
  chords?: Chord[];
}

type DrawnRisk = RiskGroup & Tie & Required<RiskStyle>;

const halo = "var(--map-land)";

function strokeCurve(surface: Surface, [a, control, b]: Curve, stroke: Stroke, width: number) {
  const { context } = surface;
  context.strokeStyle = surface.color(stroke.color ?? "var(--map-link)");
  context.lineWidth = width;
  context.lineCap = stroke.dashed ? "butt" : "round";
  context.setLineDash(stroke.dashed ? [3 + 1.4 * width, 2 + 0.7 * width] : []);
  context.beginPath();
  context.moveTo(a.x, a.y);
  context.quadraticCurveTo(control.x, control.y, b.x, b.y);
  context.stroke();
  context.setLineDash([]);
}

function shifted(curve: Curve, by: number): Curve {
  const [a, , b] = curve;
  const share = by / (distance(a, b) || 1);
  const move = ({ x, y }: Point) => ({
    x: x - (b.y - a.y) * share,
    y: y + (b.x - a.x) * share,
  });
  return curve.map(move) as Curve;
}

function drawArrow({ context }: Surface, curve: Curve, backwards: boolean, size: number) {
  const [a, , b] = curve;
  if (distance(a, b) < 5 * size) return;
  const { x, y } = pointOn(curve, backwards ? 0.24 : 0.76);
  context.save();
  context.translate(x, y);
  context.rotate(Math.atan2(b.y - a.y, b.x - a.x) + (backwards ? Math.PI : 0));
  context.fillStyle = context.strokeStyle;
  context.beginPath();
  context.moveTo(size, 0);
  context.lineTo(-size, size);
  context.lineTo(-size / 2, 0);
  context.lineTo(-size, -size);
  context.fill();
  context.restore();
}

function drawPaths(surface: Surface, scene: Scene, paths: MapPath[]) {
  const users = new Map<number, MapPath[]>();
  for (const path of paths) {
    for (const fibre of path.fibres)
      users.set(fibre >> 1, [...(users.get(fibre >> 1) ?? []), path]);
  }
  const weight = Math.max(0.7, scene.weight);
  const hops = paths.flatMap((path) => {
    const width = (path.width ?? 4) * weight;
    return path.fibres.map((fibre) => {
      const sharing = users.get(fibre >> 1) ?? [];
      const lane = sharing.indexOf(path) - (sharing.length - 1) / 2;
      const pitch = Math.min(width + 2, (6 * width) / sharing.length);
      return { path, fibre, width, curve: shifted(curveOf(scene, fibre >> 1), lane * pitch) };
    });
  });
  // Halos first: in a crowded bundle each would hide the paths beside it.
  for (const { curve, width } of hops) strokeCurve(surface, curve, { color: halo }, width + 2);
  for (const { path, fibre, width, curve } of hops) {
    strokeCurve(surface, curve, path, width);
    if (path.arrows) drawArrow(surface, curve, fibre % 2 === 1, 2 + 1.2 * width);
  }
}

function drawChord(surface: Surface, { points, weight }: Scene, chord: Chord) {
  const [a, b] = [points[chord.source], points[chord.target]];
  const control = { x: (a.x + b.x) / 2 - (b.y - a.y) / 6, y: (a.y + b.y) / 2 + (b.x - a.x) / 6 };
  const width = (chord.width ?? 4) * weight;
  strokeCurve(surface, [a, control, b], { color: halo }, width + 2);
  strokeCurve(surface, [a, control, b], chord, width);
  drawArrow(surface, [a, control, b], false, 3 + width);
}

function drawDisc(surface: Surface, at: Point, radius: number, fill: string, edge: string) {
  const { context, color } = surface;
  context.beginPath();
  context.arc(at.x, at.y, radius, 0, 2 * Math.PI);
  context.fillStyle = color(fill);
  context.fill();
  context.strokeStyle = color(edge);
  context.lineWidth = Math.min(2, radius / 3);
  context.stroke();
}

function drawCross(surface: Surface, at: Point, color: string, weight: number) {
  const arm = 4 * Math.max(0.7, Math.min(1, weight));
  drawDisc(surface, at, 2.5 * arm, color, halo);
  for (const slope of [arm, -arm]) {
    const end = (side: number) => ({
      x: at.x + arm * side,
      y: at.y + slope * side,
    });
    strokeCurve(surface, [end(-1), at, end(1)], { color: halo }, 0.55 * arm);
  }
}

function drawnRisks(scene: Scene, marks: Marks, cursor: MapTarget | null): DrawnRisk[] {
  const { risks = [], riskStyle } = marks;
  return tiesOf(scene, risks).map((tie, i) => {
    const { color = "var(--map-risk)", strong } = riskStyle?.(i) ?? {};
    const pointed = cursor?.kind === "link" && risks[i].links.includes(cursor.index);
    return { ...risks[i], ...tie, color, strong: strong || pointed };
  });
}

/** What lies under the links. It is pale, so that a long band is not taken for one of them. */
function drawRiskBand(surface: Surface, scene: Scene, risk: DrawnRisk) {
  const { context } = surface;
  const weight = Math.max(0.6, scene.weight);
  context.globalAlpha = 0.25;
  for (const link of risk.strong ? risk.links : []) {
    strokeCurve(surface, curveOf(scene, link), risk, 8 * weight);
  }
  context.globalAlpha = risk.strong ? 0.6 : 0.35;
  context.strokeStyle = surface.color(risk.color);
  context.lineWidth = 10 * weight;
  context.lineCap = context.lineJoin = "round";
  context.beginPath();
  context.moveTo(risk.course[0].x + 0.1, risk.course[0].y);
  for (const { x, y } of risk.course) context.lineTo(x, y);
  context.stroke();
  context.globalAlpha = 1;
}

/** Squares, since discs are nodes. They tell a group's links from those that its band only crosses. */
function drawBeads({ context, color }: Surface, { weight }: Scene, risk: DrawnRisk) {
  const side = 5 * Math.max(0.7, weight);
  context.fillStyle = color(risk.color);
  for (const { x, y } of risk.beads) context.fillRect(x - side / 2, y - side / 2, side, side);
}

function shortened(name: string): string {
  return name.length > 24 ? `${name.slice(0, 23)}…` : name;
}

function write({ context, color }: Surface, text: string, x: number, y: number, ink: string) {
  context.strokeStyle = color(halo);
  context.lineWidth = 3.5;
  context.lineJoin = "round";
  context.strokeText(text, x, y);
  context.fillStyle = color(ink);
  context.fillText(text, x, y);
}

function radiusOf({ weight }: Scene, style: NodeStyle): number {
  return style.strong ? Math.max(6, 7.5 * weight) : 4.6 * weight;
}

function drawLabels(
  surface: Surface,
  scene: Scene,
  nodes: NodeStyle[],
  links: LinkStyle[],
  risks: DrawnRisk[],
) {
  const { context, width, height } = surface;
  const { points, layout } = scene;
  const space = new LabelSpace(surface);
  const onScreen = ({ x, y }: Point) => x > 0 && y > 0 && x < width && y < height;
  const visible = [...points.keys()].filter((node) => onScreen(points[node]));
  for (const node of visible) {
    space.reserve(boxAround(points[node], 2 * radiusOf(scene, nodes[node])));
  }
  for (const { beads } of risks) {
    for (const bead of beads.filter(onScreen)) space.reserve(boxAround(bead, 6 * scene.weight));
  }
  const angles = points.map((): number[] => []);
  for (const [link, [a, b]] of layout.ends.entries()) {
    const angle = Math.atan2(points[b].y - points[a].y, points[b].x - points[a].x);
    angles[a].push(angle);
    angles[b].push(angle + Math.PI);
    if (links[link].cross) space.reserve(boxAround(pointOn(curveOf(scene, link), 0.5), 22));
  }

  const size = Math.max(10, Math.round(11.5 * scene.weight));
  context.textAlign = "center";
  context.textBaseline = "middle";
  const name = (node: number) => {
    const { strong, nameless } = nodes[node];
    if (nameless) return;
    const text = shortened(layout.names[node]);
    context.font = surface.font(
      strong ? size + Math.round(1.5 * scene.weight ** 2) : size,
      strong ? 700 : 500,
    );
    const label = {
      width: context.measureText(text).width + 4,
      height: size + 3,
    };
    const gap = radiusOf(scene, nodes[node]) + 1.5;
    const places = placesBeside(points[node], gap, label, angles[node]);
    const box = space.claim(places) ?? (strong ? places.find((p) => space.isInside(p)) : undefined);
    if (box) write(surface, text, box.x + box.width / 2, box.y + box.height / 2, "var(--map-ink)");
  };
  visible.filter((node) => nodes[node].strong).forEach(name);
  context.font = surface.font(size, 700);
  for (const risk of risks.filter(({ strong }) => strong)) {
    const text = shortened(risk.name);
    const label = { width: context.measureText(text).width + 4, height: size + 3 };
    const box = space.claim(risk.beads.flatMap((bead) => placesBeside(bead, 9, label, [])));
    if (box) write(surface, text, box.x + box.width / 2, box.y + box.height / 2, risk.color);
  }
  // Among hundreds of nodes a scatter of names helps nobody: they come with zooming in.
  if (visible.length <= 200) visible.filter((node) => !nodes[node].strong).forEach(name);

  context.font = surface.font(Math.max(10, size - 2));
  for (const [link, { label }] of links.entries()) {
    if (!label) continue;
    const curve = curveOf(scene, link);
    const length = context.measureText(label).width + 6;
    if (distance(curve[0], curve[2]) < length) continue;
    const box = space.claim(
      [0.5, 0.33, 0.67].map((t) => boxAround(pointOn(curve, t), length, size)),
    );
    if (!box) continue;
    context.fillStyle = surface.color(halo);
    context.fillRect(box.x, box.y, box.width, box.height);
    write(surface, label, box.x + length / 2, box.y + size / 2 + 0.5, "var(--map-note)");
  }
}

export function drawMap(surface: Surface, scene: Scene, marks: Marks, cursor: MapTarget | null) {
  const links = scene.layout.ends.map((_, link) => marks.linkStyle?.(link) ?? {});
  const nodes = scene.points.map((_, node) => marks.nodeStyle?.(node) ?? {});
  const risks = drawnRisks(scene, marks, cursor);
  drawLand(surface, scene);
  for (const risk of risks) drawRiskBand(surface, scene, risk);
  if (cursor?.kind === "link") {
    strokeCurve(surface, curveOf(scene, cursor.index), { color: "var(--map-glow)" }, 14);
  }
  for (const [link, style] of links.entries()) {
    strokeCurve(
      surface,
      curveOf(scene, link),
      style,
      Math.max(0.8, (style.width ?? 1.8) * scene.weight),
    );
  }
  drawPaths(surface, scene, marks.paths ?? []);
  for (const risk of risks) drawBeads(surface, scene, risk);
  for (const chord of marks.chords ?? []) drawChord(surface, scene, chord);
  if (cursor?.kind === "node") {
    const radius = radiusOf(scene, nodes[cursor.index]) + 6;
    drawDisc(surface, placeOf(scene, cursor), radius, "var(--map-glow)", "var(--map-glow)");
  }
  for (const [node, style] of nodes.entries()) {
    const fill = style.color ?? "var(--map-node)";
    drawDisc(surface, scene.points[node], radiusOf(scene, style), fill, halo);
  }
  for (const [link, { cross }] of links.entries()) {
    if (cross) drawCross(surface, pointOn(curveOf(scene, link), 0.5), cross, scene.weight);
  }
  drawLabels(surface, scene, nodes, links, risks);
}

/** A region that has failed, over a finished map. */
export function drawRegion(surface: Surface, at: Point, radius: number) {
  drawDisc(surface, at, radius, "color-mix(in srgb, var(--bad) 14%, transparent)", "var(--bad)");
}

/** A link that is being drawn, over a finished map. */
export function drawBand(surface: Surface, from: Point, to: Point) {
  const color = "var(--accent)";
  strokeCurve(surface, [from, from, to], { color, dashed: true }, 3);
  for (const end of [from, to]) drawDisc(surface, end, 6, color, halo);
}
