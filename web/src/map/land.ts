import packed from "eonlab:atlas";
import { type GeoProjection, geoStream } from "d3-geo";
import { feature } from "topojson-client";
import type { GeometryObject } from "topojson-specification";
import type { Surface } from "./canvas";
import type { Scene } from "./scene";

/** Undoes `arcText` in web/tools/atlas.mjs. */
function readArc(text: string): number[][] {
  const numbers: number[] = [];
  for (let at = 0, bits = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    bits = (bits << 5) + code - (code < 96 ? 40 : 96);
    if (code < 96) continue;
    numbers.push(bits & 1 ? ~(bits >> 1) : bits >> 1);
    bits = 0;
  }
  return Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
}

const atlas = { ...packed, arcs: packed.arcs.split(" ").map(readArc) };

/** `geoPath` would also bring its measures of area, length and bounds into the download. */
function outlineOf(shape: GeometryObject, projection: GeoProjection): Path2D {
  const path = new Path2D();
  let stroke: "moveTo" | "lineTo" = "moveTo";
  const pen = projection.stream({
    point(x, y) {
      path[stroke](x, y);
      stroke = "lineTo";
    },
    lineStart() {
      stroke = "moveTo";
    },
    lineEnd() {},
    polygonStart() {},
    polygonEnd() {},
  });
  geoStream(feature(atlas, shape), pen);
  return path;
}

const outlines = new WeakMap<GeoProjection, Path2D[]>();

function outlinesFor(projection: GeoProjection): Path2D[] {
  const { land, borders } = atlas.objects;
  const paths =
    outlines.get(projection) ?? [land, borders].map((shape) => outlineOf(shape, projection));
  outlines.set(projection, paths);
  return paths;
}

/** Closer than about 300 m to a pixel, the simplified coast would only mislead. */
const closestScale = 20;

export function drawLand({ context, color, width, height }: Surface, scene: Scene): void {
  const { projection } = scene.layout;
  if (!projection || scene.scale > closestScale) return;
  const [land, borders] = outlinesFor(projection);
  context.save();
  context.fillStyle = color("var(--map-sea)");
  context.fillRect(0, 0, width, height);
  context.transform(scene.scale, 0, 0, scene.scale, scene.origin.x, scene.origin.y);
  context.fillStyle = color("var(--map-land)");
  context.fill(land);
  context.strokeStyle = color("var(--map-border)");
  context.lineWidth = 0.8 / scene.scale;
  context.lineJoin = "round";
  context.stroke(borders);
  context.restore();
}
