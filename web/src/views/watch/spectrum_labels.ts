// The names of the spectrum's rows.

import type { Surface } from "../../map/canvas";
import type { Grid, Row } from "./spectrum_draw";

export const LABEL_HEIGHT = 12;
/** The room for a line from a label to its row. */
const LEADER = 14;

function shortened(context: CanvasRenderingContext2D, label: string, room: number): string {
  // Both ends of a fibre's name matter, so each is cut.
  let text = label;
  for (let keep = 16; keep > 0 && context.measureText(text).width > room; keep--) {
    const parts = label.split(" → ");
    text = parts
      .map((part) => (part.length > keep + 1 ? `${part.slice(0, keep)}.` : part))
      .join(" → ");
  }
  return text;
}

/** Moves rising `middles` apart until none overlaps, within `top` and `bottom` if they all fit. */
function spread(middles: number[], top: number, bottom: number): number[] {
  const places: number[] = [];
  for (const middle of middles) {
    places.push(Math.max(middle, (places.at(-1) ?? top - LABEL_HEIGHT / 2) + LABEL_HEIGHT));
  }
  for (let i = places.length - 1; i >= 0; i--) {
    places[i] = Math.min(places[i], (places[i + 1] ?? bottom + LABEL_HEIGHT / 2) - LABEL_HEIGHT);
  }
  return places;
}

/** Where rows are too thin to name them all, the marked ones are named, each with a line to it. */
export function drawLabels(
  surface: Surface,
  grid: Grid,
  rows: (Row & { middle: number })[],
  top: number,
): void {
  const { context, color, height } = surface;
  const thin = grid.rowHeight < LABEL_HEIGHT;
  const named = rows.filter(
    ({ mark, middle }) => (mark || !thin) && middle > top && middle < height,
  );
  const middles = named.map(({ middle }) => middle);
  const places = thin ? spread(middles, top, height) : middles;
  const right = grid.gutter - (thin ? LEADER + 2 : 8);
  context.textAlign = "right";
  context.lineWidth = 1;
  for (const [i, { label, mark, middle }] of named.entries()) {
    context.fillStyle = color(`var(${mark === "bad" ? "--bad" : mark ? "--text" : "--muted"})`);
    context.strokeStyle = context.fillStyle;
    if (thin) context.fillRect(grid.gutter - 4, middle - 1, 3, 2);
    if (places[i] < top) continue;
    if (thin) context.stroke(new Path2D(`M${right + 2} ${places[i]}L${grid.gutter - 4} ${middle}`));
    context.font = surface.font(grid.rowHeight >= 18 ? 12 : 11, mark ? 600 : 400);
    // A name that is a little too long is squeezed, which keeps more of it than cutting does.
    const room = right - 2;
    context.fillText(shortened(context, label, 1.25 * room), right, places[i] + 0.5, room);
  }
}
