// Lays a plot out in a box: the one drawing behind the screen, the slide and the SVG file.

import { wrapped } from "../ui/picture";
import { type Axis, scaleOf, xAxis, yAxis } from "./axes";
import { dataShapes } from "./data_shapes";
import type { Plot } from "./plot";
import { type Box, type Lettering, linePath, type Shape, type Words } from "./shapes";

/** Leaves out ticks, evenly, until those that stay are `room` pixels apart. */
function thinned({ ticks }: Axis, toPixel: (value: number) => number, room: number) {
  const gaps = ticks.slice(1).map(({ value }, i) => toPixel(value) - toPixel(ticks[i].value));
  const every = Math.ceil(room / Math.min(room, ...gaps.map(Math.abs)));
  return ticks.filter((_, i) => i % every === 0);
}

function cutTo(ruler: Lettering["ruler"], text: string, room: number): string {
  const letters = [...text];
  let cut = text;
  while (ruler.measureText(cut).width > room && letters.pop()) cut = `${letters.join("")}…`;
  return cut;
}

export function drawingOf(plot: Plot, box: Box, { ruler, fontPx }: Lettering) {
  const axes = { x: xAxis(plot), y: yAxis(plot) };
  const [unit, leading] = [fontPx / 13, 1.2 * fontPx];
  const widest = (texts: string[]) => Math.max(0, ...texts.map((t) => ruler.measureText(t).width));
  const [xWidth, yWidth] = [axes.x, axes.y].map(({ ticks }) => widest(ticks.map((t) => t.text)));

  const yLabel = wrapped(ruler, plot.y.label, box.bottom - box.top - 3 * leading).slice(0, 3);
  const left = box.left + yLabel.length * leading + yWidth + 13 * unit;
  const right = box.right - (plot.categories ? unit : Math.max(6 * unit, xWidth / 2));
  const xLabel = plot.x.label ? wrapped(ruler, plot.x.label, right - left).slice(0, 2) : [];

  // The names of categories are broken into lines, or else turned.
  const group = (right - left) / (plot.categories?.length ?? 1) - 4 * unit;
  const spaced = (name: string) => name.replace(/, ?/g, ", ");
  const names = plot.categories?.map((name) => wrapped(ruler, spaced(name), group)) ?? [[""]];
  const nameLines = Math.max(...names.map(({ length }) => length));
  const turned = nameLines > 3 || widest(names.flat()) > group;
  const namesHeight = turned ? Math.min(xWidth, (box.bottom - box.top) / 2) : nameLines * leading;
  const bottom = box.bottom - xLabel.length * leading - namesHeight - 12 * unit;
  const area = { left, right, top: box.top + 0.7 * fontPx, bottom };
  const [toX, toY] = [scaleOf(axes.x, left, right), scaleOf(axes.y, bottom, area.top)];

  const shapes: Shape[] = [];
  const rule = (stroke: string, ...points: number[][]) =>
    shapes.push({ path: linePath(...points), stroke, width: unit });
  const write = (text: string, x: number, y: number, how?: Partial<Words>) =>
    shapes.push({ text, x, y, align: "middle", colour: "--muted", ...how });

  for (const { value, text } of thinned(axes.y, toY, leading)) {
    const y = toY(value);
    rule(value === 0 ? "--line-strong" : "--line", [left - 4 * unit, y], [right, y]);
    write(text, left - 7 * unit, y, { align: "end" });
  }
  const xRoom = !plot.categories ? xWidth + 6 * unit : turned ? fontPx : 1;
  for (const { value, text } of thinned(axes.x, toX, xRoom)) {
    const [x, y] = [toX(value), bottom + 7 * unit];
    rule("--line-strong", [x, bottom], [x, bottom + 5 * unit]);
    if (turned) write(cutTo(ruler, text, namesHeight), x, y, { align: "end", turned });
    else {
      const lines = plot.categories ? names[value] : [text];
      for (const [i, words] of lines.entries()) write(words, x, y + (i + 0.5) * leading);
    }
  }
  for (const [i, words] of xLabel.entries()) {
    write(words, (left + right) / 2, box.bottom - (xLabel.length - i - 0.5) * leading - unit);
  }
  const yMiddle = Math.max((area.top + bottom) / 2, box.top + widest(yLabel) / 2);
  for (const [i, words] of yLabel.entries()) {
    write(words, box.left + (i + 0.5) * leading, yMiddle, { turned: true });
  }
  rule("--line-strong", [left, area.top], [left, bottom], [right, bottom]);

  const data = dataShapes(plot, axes, area, unit);
  return { shapes: [...shapes, ...data.shapes], spots: data.spots };
}
