// The link's keys that dress a chart: its axes' labels, limits and scales, and its curves' names.

import type { AxisWish, Curve, Plot } from "../../charts/plot";
import type { Link, Problem } from "../../link/codec";
import { setAside } from "../../link/complaints";

export const AXIS_PARTS = ["label", "min", "max", "scale"] as const;
export type AxisPart = (typeof AXIS_PARTS)[number];

export const axisKey = (chart: string, axis: string, part: AxisPart) =>
  `chart.${chart}.${axis}_${part}`;

export const LABEL_PREFIX = "curve.";
export const HIDDEN_KEY = "compare.hidden";

const LONGEST_LABEL = 200;

export const hiddenOf = (link: Link) =>
  (link[HIDDEN_KEY] ?? "").split(",").flatMap((key) => key.trim() || []);

export function named<Item extends Pick<Curve, "key" | "label">>(link: Link, item: Item): Item {
  return { ...item, label: link[LABEL_PREFIX + item.key]?.slice(0, LONGEST_LABEL) || item.label };
}

function wishOf(link: Link, chart: string, plot: Plot, axis: "x" | "y", problems: Problem[]) {
  const text = (part: AxisPart) => link[axisKey(chart, axis, part)]?.trim() ?? "";
  const refuse = (part: AxisPart, cure: string) =>
    problems.push(setAside(axisKey(chart, axis, part), text(part), cure));
  const wish: AxisWish = { ...plot[axis] };
  wish.label = text("label").slice(0, LONGEST_LABEL) || wish.label;
  if (axis === "x" && plot.categories) {
    for (const part of AXIS_PARTS.slice(1))
      if (text(part)) refuse(part, "this axis has no numbers");
    return wish;
  }

  // A link that has x start at zero needs a linear axis, whatever the values suggest.
  if (axis === "x" && Number(text("min") || 1) <= 0) wish.log = false;
  if (text("scale") === "linear") wish.log = false;
  else if (text("scale") === "log") {
    const signed = axis === "x" ? plot.xs.some((x) => x <= 0) : plot.signed;
    if (signed) refuse("scale", "this axis must have room for zero or less");
    else wish.log = true;
  } else if (text("scale")) refuse("scale", "use linear or log");

  for (const part of ["min", "max"] as const) {
    if (!text(part)) continue;
    const value = Number(text(part));
    const size = Math.abs(value);
    if (!(value === 0 || (size >= 1e-15 && size <= 1e15))) {
      refuse(part, "use a number such as 0.5 or 1e-4, of a size from 1e-15 to 1e15");
    } else if (wish.log && value <= 0) refuse(part, "a logarithmic axis lies above zero");
    else if (wish.min !== undefined && value - wish.min <= size * 1e-9) {
      refuse(part, `the axis must end above its start, ${wish.min}`);
    } else wish[part] = value;
  }
  return wish;
}

/** `plot` as the link would have it, and the keys that could not be followed. */
export function dressed(link: Link, chart: string, plot: Plot) {
  const problems: Problem[] = [];
  const [x, y] = (["x", "y"] as const).map((axis) => wishOf(link, chart, plot, axis, problems));
  const own = link[axisKey(chart, "y", "label")]?.trim();
  const quantity = own ? y.label : plot.quantity;
  if (y.log && !own) y.label += " (log scale)";
  const hidden = hiddenOf(link);
  const curves = plot.curves
    .filter(({ key }) => !hidden.includes(key))
    .map((curve) => (curve.published ? curve : named(link, curve)));
  return {
    plot: { ...plot, x, y, quantity, curves, hidden: curves.length < plot.curves.length },
    problems,
  };
}
