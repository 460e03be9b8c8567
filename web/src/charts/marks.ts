// The symbols of a chart, for the plot and for its legend. `unit` is the width of a thin line.

import { PUBLISHED_RING, type SeriesStyle } from "../ui/series";
import { type Box, boxPath, linePath, type Outline } from "./shapes";

const ARROW = "M-1.3 0H1.3M0 0V3.4M-1 2.3L0 3.5L1 2.3";

export const MARK_RADIUS = 3.9;

export type MarkKind = "value" | "zero" | "published";

export function mark(style: SeriesStyle, kind: MarkKind, x: number, y: number, unit: number) {
  const size = MARK_RADIUS * unit * (kind === "published" ? 2.2 : 1);
  return {
    path: { value: style.shape, zero: ARROW, published: PUBLISHED_RING }[kind],
    stroke: style.colour,
    fill: kind === "value" && !style.hollow ? style.colour : undefined,
    width: 1.5 * unit,
    place: { x, y, size },
  };
}

export function line({ colour, dash }: SeriesStyle, path: string, unit: number): Outline {
  return { path, stroke: colour, width: 1.8 * unit, dash: dash.map((length) => length * unit) };
}

export function whisker(colour: string, x: number, ends: number[], half: number, unit: number) {
  const caps = ends.map((y) => linePath([x - half, y], [x + half, y]));
  const path = linePath(...ends.map((y) => [x, y])) + caps.join("");
  return { path, stroke: colour, width: 1.2 * unit };
}

/** The strokes that fill a bar, after the first, which is solid. Capitals stand twice as close. */
const HATCHES = ["", "r", "", "rf", "h", "F", "v", "hv", "RF", "f", "H", "R"];

function hatchPath({ left, top, right, bottom }: Box, stroke: string, unit: number): string {
  const [kind, width, height] = [stroke.toLowerCase(), right - left, bottom - top];
  const gap = (kind === stroke ? 7 : 3.5) * unit;
  const reach = kind === "h" ? height : kind === "v" ? width : width + height;
  let path = "";
  for (let at = gap / 2; at < reach; at += gap) {
    const across = [Math.max(0, at - height), Math.min(width, at)];
    if (kind === "h") path += linePath([left, bottom - at], [right, bottom - at]);
    else if (kind === "v") path += linePath([left + at, top], [left + at, bottom]);
    else {
      const xOf = (along: number) => (kind === "f" ? left + along : right - along);
      path += linePath(...across.map((along) => [xOf(along), bottom - (at - along)]));
    }
  }
  return path;
}

export function bar({ colour, hatch = 0 }: SeriesStyle, box: Box, unit: number): Outline[] {
  const place = hatch % HATCHES.length;
  const fill = place === 0 ? colour : "--surface";
  const path = [...HATCHES[place]].map((stroke) => hatchPath(box, stroke, unit)).join("");
  return [
    { path: boxPath(box), stroke: colour, fill, width: 1.3 * unit },
    ...(path ? [{ path, stroke: colour, width: unit }] : []),
  ];
}

export const SWATCH_WIDTH = 34;

export type SwatchKind = MarkKind | "bar";

/** What stands before a label in a legend, from `x` on. */
export function swatch(style: SeriesStyle, kind: SwatchKind, x: number, y: number, unit: number) {
  const [middle, right] = [x + (SWATCH_WIDTH / 2) * unit, x + SWATCH_WIDTH * unit];
  const [across, down] = [13 * unit, 6 * unit];
  const box = { left: middle - across, right: middle + across, top: y - down, bottom: y + down };
  const outlines: Record<SwatchKind, Outline[]> = {
    bar: bar(style, box, unit),
    value: [line(style, linePath([x, y], [right, y]), unit), mark(style, "value", middle, y, unit)],
    zero: [mark(style, "zero", middle, y - down, unit)],
    published: [mark(style, "published", middle, y, 0.6 * unit)],
  };
  return outlines[kind];
}
