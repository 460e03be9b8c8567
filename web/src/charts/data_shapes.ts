// A plot's curves or bars, with their intervals, inside its axes.

import { type Axis, scaleOf } from "./axes";
import { bar, line, MARK_RADIUS, mark, whisker } from "./marks";
import type { Curve, Plot, Sample } from "./plot";
import { type Box, linePath, type Outline, type Shape } from "./shapes";

/** Where a sample was drawn. `box` is what may be clicked. */
export interface Spot {
  curve: Curve;
  sample: Sample;
  box: Box;
}

export function dataShapes(plot: Plot, axes: Record<"x" | "y", Axis>, area: Box, unit: number) {
  const { curves, categories, xs } = plot;
  const toX = scaleOf(axes.x, area.left, area.right);
  const toY = scaleOf(axes.y, area.bottom, area.top);
  const isZero = ({ mean }: Sample) => axes.y.log && mean === 0;
  const inside = (y: number) => Math.max(area.top - unit, Math.min(area.bottom + unit, y));

  // Bars stand side by side, and so do curves at a single x, or they would hide each other.
  const ours = curves.filter((curve) => !curve.published);
  const group = (area.right - area.left) / (categories?.length ?? 1);
  const pitch = categories
    ? Math.min(group / (ours.length + 1), 64 * unit)
    : Number(xs.length === 1) * (group / (ours.length + 1));
  const aside = (place: number, count: number) => place - (count - 1) / 2;

  function xOf(curve: Curve, sample: Sample): number {
    const place = ours.findIndex(({ key }) => key === curve.key);
    const x = toX(sample.x) + pitch * aside(place, ours.length);
    if (pitch > 0 || !isZero(sample)) return x;
    // Zeros at one x share their bound.
    const peers = ours.filter(({ samples }) => samples.some((s) => isZero(s) && s.x === sample.x));
    const step = 2.6 * MARK_RADIUS * unit;
    const half = (step * peers.length) / 2;
    const within = Math.max(area.left + half, Math.min(area.right - half, x));
    return (
      (x < area.left || x > area.right ? x : within) +
      step * aside(peers.indexOf(curve), peers.length)
    );
  }

  const [outlines, marks, spots]: [Outline[], Outline[], Spot[]] = [[], [], []];
  for (const curve of curves) {
    const { style, published } = curve;
    let path = "";
    let joined = false;
    for (const sample of curve.samples.toSorted((a, b) => a.x - b.x)) {
      const { mean, ci95, upper95 } = sample;
      if (mean === null) continue;
      const zero = isZero(sample);
      const x = xOf(curve, sample);
      const y = !zero ? toY(mean) : upper95 ? toY(upper95) : area.bottom - 15 * unit;
      const across = categories ? 0.43 * pitch : 9 * unit;
      const box = { left: x - across, right: x + across, top: y - 9 * unit, bottom: y + 9 * unit };
      const inWidth = x >= area.left - unit && x <= area.right + unit;

      if (categories && !zero) {
        const [top, bottom] = [inside(y), inside(toY(0))].sort((a, b) => a - b);
        outlines.push(...bar(style, { ...box, top, bottom }, unit));
        Object.assign(box, { top: top - 4 * unit, bottom: bottom + 4 * unit });
      } else if (inWidth && inside(y) === y) {
        marks.push(mark(style, zero ? "zero" : published ? "published" : "value", x, y, unit));
      }
      if (ci95 && !zero) {
        const ends = [toY(mean - ci95), toY(mean + ci95)];
        const colour = categories ? "--text" : style.colour;
        outlines.push(whisker(colour, x, ends, Math.min(4.5 * unit, across), unit));
      }
      if (!zero) path += linePath([x, y]).replace("M", joined ? "L" : "M");
      joined = !zero;
      if (inWidth) spots.push({ curve, sample, box });
    }
    if (path && !categories && !published) outlines.push(line(style, path, unit));
  }
  const within = { ...area, top: area.top - unit };
  const shapes: Shape[] = [{ within, outlines }, ...marks];
  return { shapes, spots };
}
