// The link's `compare.` keys: which axis, load, pair and metric the charts and tables show.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { Catalogue, CheckedSettings } from "../../engine/setup";
import type { ViewProps } from "../../state/view";
import { isCurveOf, misfitsOf, CHOICE_PREFIX as PREFIX } from "./misfits";
import { pairsOf } from "./pairings";
import { allLoads, axesOf, scenariosOf } from "./scenarios";

export type ChoiceName = "load" | "pair" | "metric" | "breakdown" | "algorithm" | "x";

export const EVERY_LOAD = "all";

export interface Choices {
  /** Blank for the default. */
  chosen(name: ChoiceName): string;
  /** Whether a link to the present settings can hold that value. */
  allows(name: ChoiceName, value: string): boolean;
  choose(name: ChoiceName, value: string): void;
}

function valuesOf(catalogue: Catalogue, checked: CheckedSettings): Record<ChoiceName, string[]> {
  const { metrics, breakdowns } = catalogue;
  const scenarios = scenariosOf(checked);
  const axes = axesOf(scenarios);
  return {
    load: axes.includes("sweep") ? [...allLoads(scenarios).map(String), EVERY_LOAD] : [],
    pair: pairsOf(catalogue, scenarios).map(({ text }) => text),
    metric: metrics.filter(({ paired }) => paired).map(({ key }) => key),
    breakdown: breakdowns.map(({ key }) => key),
    algorithm: [...new Set(scenarios.flatMap((one) => one.algorithms.map(({ text }) => text)))],
    x: axes,
  };
}

/** A key that came wrong in a link is a `problem`. One that an edit has left behind just goes. */
export function useChoices(props: ViewProps) {
  const { link, change, visit, catalogue, checked } = props;
  const values = checked && valuesOf(catalogue, checked);
  const settled = !props.checking && !props.problem;
  const misfits = settled && values ? misfitsOf(link, catalogue, values) : [];

  const opened = useRef({ visit: -1, checked });
  if (settled && opened.current.visit !== visit) opened.current = { visit, checked };
  const edited = opened.current.checked !== checked;
  useLayoutEffect(() => {
    if (!edited || misfits.length === 0) return;
    change(Object.fromEntries(misfits.map(({ field, rest }) => [field, rest])), "replace");
  });

  // An axis's label or limit would be false on another quantity. Two charts have an x of their own.
  const cleared = (pattern: RegExp) =>
    Object.fromEntries(
      Object.keys(link).flatMap((key) => (pattern.test(key) ? [[key, null]] : [])),
    );
  const axis = values?.x.find((name) => name === link[`${PREFIX}x`]) ?? values?.x[0];
  const quantity = axis === "sweep" ? checked?.experiment.sweep?.setting : axis;
  const before = useRef({ visit: -1, quantity });
  useLayoutEffect(() => {
    if (!settled) return;
    const swapped = before.current.visit === visit && before.current.quantity !== quantity;
    before.current = { visit, quantity };
    if (swapped) change(cleared(/^chart\.(?!capacity|downtime_by_blocking)\w+\.x_/), "replace");
  }, [settled, visit, quantity]);

  const choices: Choices = {
    chosen: (name) => link[PREFIX + name] ?? "",
    allows: (name, value) =>
      name === "algorithm"
        ? isCurveOf(values?.[name] ?? [], value)
        : (values?.[name].includes(value) ?? false),
    choose(name, value) {
      const outdated = name === "metric" && cleared(/^chart\.difference\.y_/);
      change({ ...outdated, [PREFIX + name]: value }, "replace");
    },
  };
  return { choices, problems: edited ? [] : misfits };
}
