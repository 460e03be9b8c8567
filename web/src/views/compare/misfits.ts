// The keys of a link about Compare's charts that name something which its experiment lacks.

import type { Catalogue } from "../../engine/setup";
import type { Link } from "../../link/codec";
import { setAside } from "../../link/complaints";
import { curveKey } from "./comparison";
import { AXIS_PARTS, axisKey, HIDDEN_KEY, hiddenOf, LABEL_PREFIX } from "./looks";
import { allCharts, CAPACITY, DIFFERENCE } from "./plots";

export const CHOICE_PREFIX = "compare.";

/** A curve's key begins with its algorithm, or with the chart that alone has it. */
export const isCurveOf = (owners: string[], key: string) =>
  owners.some((owner) => `${key}/`.startsWith(`${curveKey(owner)}/`));

/** `values` are those that each `compare.` key may have. `rest` is what can stay of a key. */
export function misfitsOf(link: Link, catalogue: Catalogue, values: Record<string, string[]>) {
  const charts = [...allCharts(catalogue), CAPACITY].map(({ key }) => key);
  const owners = [...values.algorithm, DIFFERENCE.key, ...values.breakdown];
  const isCurve = (key: string) => isCurveOf(owners, key);
  const curveCure = `a curve's name begins with one of ${values.algorithm.slice(0, 12).join(", ")}`;

  function choiceCure(name: string, text: string): string | false {
    if (!Object.hasOwn(values, name)) {
      return `the keys after "${CHOICE_PREFIX}" are ${Object.keys(values).join(", ")}, hidden`;
    }
    if (name === "algorithm" ? isCurveOf(values[name], text) : values[name].includes(text))
      return false;
    const listed = values[name].slice(0, 12).join(name === "pair" ? "; " : ", ");
    return listed ? `use one of ${listed}` : "this experiment has no such choice";
  }

  function axisCure(key: string): string | false {
    const chart = key.split(".")[1];
    if (!charts.includes(chart)) return `after "chart." comes one of ${charts.join(", ")}`;
    const keys = ["x", "y"].flatMap((axis) => AXIS_PARTS.map((part) => axisKey(chart, axis, part)));
    const endings = keys.map((known) => known.split(".")[2]).join(", ");
    return !keys.includes(key) && `the keys after "chart.${chart}." are ${endings}`;
  }

  return Object.entries(link).flatMap(([key, whole]) => {
    let [text, rest] = [whole, ""];
    let cure: string | false = false;
    if (key === HIDDEN_KEY) {
      text = hiddenOf(link)
        .filter((one) => !isCurve(one))
        .join();
      rest = hiddenOf(link).filter(isCurve).join();
      cure = curveCure;
    } else if (key.startsWith(CHOICE_PREFIX))
      cure = choiceCure(key.slice(CHOICE_PREFIX.length), text);
    else if (key.startsWith(LABEL_PREFIX))
      cure = !isCurve(key.slice(LABEL_PREFIX.length)) && curveCure;
    else if (key.startsWith("chart.")) cure = axisCure(key);
    return cure && text ? { ...setAside(key, text, cure), rest } : [];
  });
}
