// The legend of a picture or a figure, which has no page around it.

import { wrapped } from "../ui/picture";
import { PUBLISHED_STYLE } from "../ui/series";
import { SWATCH_WIDTH, type SwatchKind, swatch } from "./marks";
import { type Curve, type Plot, zerosOf } from "./plot";
import type { Box, Lettering, Shape } from "./shapes";

type Entry = Pick<Curve, "label" | "style"> & { kind: SwatchKind };

export const swatchKindOf = ({ categories }: Pick<Plot, "categories">): SwatchKind =>
  categories ? "bar" : "value";

function entriesOf(plot: Plot): Entry[] {
  const ours = plot.curves.filter((curve) => !curve.published);
  const entries: Entry[] = ours.map((curve) => ({ ...curve, kind: swatchKindOf(plot) }));
  const explain = (kind: SwatchKind, label: string) =>
    entries.push({ kind, label, style: PUBLISHED_STYLE });
  if (ours.length < plot.curves.length) explain("published", "Published");
  const zeros = zerosOf(plot);
  if (zeros.length > 0) {
    explain("zero", zeros.every(({ upper95 }) => upper95) ? "Zero (95% bound)" : "Zero");
  }
  return entries;
}

/** In as many columns as fit, from the box's top. `bottom` is where it ends. */
export function legendOf(plot: Plot, box: Omit<Box, "bottom">, { ruler, fontPx }: Lettering) {
  const [unit, leading, width] = [fontPx / 13, 1.35 * fontPx, box.right - box.left];
  const indent = (SWATCH_WIDTH + 5) * unit;
  const entries = entriesOf(plot);
  // The reader's font may be a little wider than the one that is measured here.
  const widths = entries.map(({ label }) => 1.04 * ruler.measureText(label).width);
  const pitch = Math.min(width, indent + Math.max(0, ...widths) + fontPx);
  const rows = Math.ceil(entries.length / Math.floor(width / pitch));
  const columns = Math.ceil(entries.length / rows);
  const left = box.left + (width - columns * pitch) / 2;

  const shapes: Shape[] = [];
  let [y, bottom] = [box.top, box.top];
  for (const [i, { label, style, kind }] of entries.entries()) {
    if (i % columns === 0) y = bottom + leading / 2;
    const x = left + (i % columns) * pitch;
    const lines = wrapped(ruler, label, (width - indent) / 1.04);
    shapes.push(...swatch(style, kind, x, y, unit));
    for (const [line, text] of lines.entries()) {
      shapes.push({ text, x: x + indent, y: y + line * leading, align: "start", colour: "--text" });
    }
    bottom = Math.max(bottom, y + (lines.length - 0.5) * leading);
  }
  return { shapes, bottom };
}
