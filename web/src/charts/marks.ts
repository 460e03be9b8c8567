// The symbols of a chart, for the plot and for a picture's legend.

import { PUBLISHED_RING, type SeriesStyle } from "../ui/series";
import { token } from "../ui/theme";

const ARROW = "M-1.3 0H1.3M0 0V3.4M-1 2.3L0 3.5L1 2.3";

type MarkKind = "value" | "zero" | "published";

/** Returns a function that draws this style's marks, `radius` pixels in size. */
export function markPainter(context: CanvasRenderingContext2D, style: SeriesStyle, radius: number) {
  const colour = token(style.colour);
  const outlines = { value: style.shape, zero: ARROW, published: PUBLISHED_RING };
  return (kind: MarkKind, x: number, y: number) => {
    const size = kind === "published" ? 2.2 * radius : radius;
    const outline = new Path2D(outlines[kind]);
    context.save();
    context.translate(x, y);
    context.scale(size, size);
    context.setLineDash([]);
    context.fillStyle = colour;
    context.strokeStyle = colour;
    context.lineWidth = (0.4 * radius) / size;
    if (kind === "value" && !style.hollow) context.fill(outline);
    context.stroke(outline);
    context.restore();
  };
}
