// The link's `compare.` keys: which load, pair, metric and breakdown the charts and tables show.

import { useLayoutEffect, useRef } from "preact/hooks";
import type { Algorithm, Catalogue, CheckedSettings } from "../../engine/setup";
import type { Link } from "../../link/codec";
import type { ViewProps } from "../../state/view";

const PREFIX = "compare.";

export type ChoiceName = "load" | "pair" | "metric" | "breakdown" | "algorithm";

export interface Choices {
  /** Blank for the default. */
  chosen(name: ChoiceName): string;
  /** Whether a link to the present settings can hold that value. */
  allows(name: ChoiceName, value: string): boolean;
  choose(name: ChoiceName, value: string): void;
}

/** Every two of `items`, the earlier one first. */
export const pairsOf = <Item>(items: Item[]) =>
  items.flatMap((first, i) => items.slice(i + 1).map((second) => ({ first, second })));

export const pairText = ({ first, second }: Record<"first" | "second", Pick<Algorithm, "text">>) =>
  `${first.text},${second.text}`;

function valuesOf(
  { metrics, breakdowns }: Catalogue,
  { experiment, algorithms }: CheckedSettings,
): Record<ChoiceName, string[]> {
  return {
    load: experiment.sweep ? (experiment.loads ?? []).map(String) : [],
    pair: pairsOf(algorithms).map(pairText),
    metric: metrics.filter(({ paired }) => paired).map(({ key }) => key),
    breakdown: breakdowns.map(({ key }) => key),
    algorithm: algorithms.map(({ text }) => text),
  };
}

function misfitsOf(link: Link, values: Record<string, string[]>) {
  return Object.entries(link).flatMap(([key, text]) => {
    if (!key.startsWith(PREFIX) || text === "") return [];
    const name = key.slice(PREFIX.length);
    let cure = `the keys after "${PREFIX}" are ${Object.keys(values).join(", ")}`;
    if (Object.hasOwn(values, name)) {
      if (values[name].includes(text)) return [];
      const listed = values[name].slice(0, 12).join(name === "pair" ? "; " : ", ");
      cure = listed ? `use one of ${listed}` : "this experiment has no such choice";
    }
    const given = `"${key.slice(0, 40)}" cannot be "${text.slice(0, 40)}"`;
    return { key, message: `The link's ${given}, so it is not used: ${cure}.` };
  });
}

/** A key that came wrong in a link is a `problem`. One that an edit has left behind just goes. */
export function useChoices(props: ViewProps) {
  const { link, change, visit, catalogue, checked } = props;
  const values = checked && valuesOf(catalogue, checked);
  const settled = !props.checking && !props.problem;
  const misfits = settled && values ? misfitsOf(link, values) : [];

  const opened = useRef({ visit: -1, checked });
  if (settled && opened.current.visit !== visit) opened.current = { visit, checked };
  const edited = opened.current.checked !== checked;
  useLayoutEffect(() => {
    if (!edited || misfits.length === 0) return;
    change(Object.fromEntries(misfits.map(({ key }) => [key, null])), "replace");
  });

  const choices: Choices = {
    chosen: (name) => link[PREFIX + name] ?? "",
    allows: (name, value) => values?.[name].includes(value) ?? false,
    choose: (name, value) => change({ [PREFIX + name]: value }, "replace"),
  };
  return { choices, problems: edited ? [] : misfits };
}
