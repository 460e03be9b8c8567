// What a sweep may vary, and the values that are offered for each.

import { type FieldInfo, type OptionInfo, scriptsOf } from "../engine/setup";
import type { ViewProps } from "../state/view";
import { nameOf, networkChoices } from "./network_choices";
import { isDormant, textOf, withOwnParts } from "./values";

/** `text` is as the setting's own control would hold it. */
export interface Tick {
  text: string;
  label: string;
}

export interface Sweepable {
  key: string;
  label: string;
  /** Where the values are chosen, and not typed. */
  ticks?: Tick[];
  /** Whether one value may hold commas. */
  compound?: boolean;
  /** The values to start from. */
  first: string[];
}

/** A few values around the default and within the limits. */
function suggestedValues(info: FieldInfo | OptionInfo, whole: boolean): string[] {
  const { min, max } = info;
  const initial = Number.parseFloat(String(info.initial)) || 2;
  // A limit in the millions, such as a budget of steps, only tells when it is far lower.
  const factors = initial >= 1e6 ? [1e-6, 1e-4, 1e-2, 1] : [0.25, 0.5, 1, 1.5, 2];
  const values =
    max - min <= 1
      ? [0, 0.25, 0.5, 0.75, 1].map((share) => min + share * (max - min))
      : factors.map((times) => times * initial);
  const allowed = values.map((v) =>
    Math.min(max, Math.max(min, whole ? Math.round(v) : +v.toPrecision(6))),
  );
  return [...new Set(allowed)].map(String);
}

/** A list of modulations or of their thresholds, after itself less the last two and the last one. */
function shortenings(list: string): string[] {
  const items = list.startsWith("[") ? [list] : list.split(",");
  return [-2, -1, items.length].flatMap((end) => items.slice(0, end).join() || []);
}

const allTicked = (ticks: Tick[]) => ({ ticks, first: ticks.map(({ text }) => text) });

function networkTicks(props: ViewProps) {
  const ticks = networkChoices(props.topologies)
    .map(({ value, label, own }) => ({ text: own ? (own.tidied ?? own.text) : value, label }))
    .filter(({ text }) => text !== "");
  const present = textOf(props, "topology");
  if (!ticks.some(({ text }) => text === present)) {
    ticks.unshift({ text: present, label: nameOf(props.topology) });
  }
  return { ticks, first: [present] };
}

function valuesOf(props: ViewProps, field: FieldInfo): Omit<Sweepable, "key" | "label"> {
  const { key, kind, choices, choice_labels } = field;
  const present = textOf(props, key);
  if (key === "topology") return networkTicks(props);
  if (key === "traffic_matrix") {
    const own = present ? [{ text: present, label: "Your matrix" }] : [];
    return allTicked([{ text: "uniform", label: "Uniform" }, ...own]);
  }
  if (kind === "flag") return allTicked(["off", "on"].map((label, i) => ({ text: `${i}`, label })));
  if (kind === "choice")
    return allTicked(choices.map((text, i) => ({ text, label: choice_labels[i] })));
  const compound = kind === "text";
  if (field.usual.length > 0)
    return { compound, first: field.usual.map((usual) => withOwnParts(usual, present)) };
  const bounded = field.max > field.min;
  return {
    compound,
    first: bounded ? suggestedValues(field, kind === "whole") : shortenings(present),
  };
}

/** A sweep of networks must be no way round a lock on the network. */
export function sweepables(props: ViewProps): Map<string, Sweepable> {
  const { catalogue, reading } = props;
  const chosen = new Set(reading.algorithms?.map(({ id }) => id));
  const options = [
    ...catalogue.algorithms.filter(({ id }) => chosen.has(id)),
    ...scriptsOf(reading.algorithms ?? []),
  ]
    .flatMap((algorithm) => algorithm.options)
    .map((option) => ({
      ...option,
      ...(option.choices.length > 0
        ? allTicked(option.choices.map((text) => ({ text, label: text })))
        : { first: suggestedValues(option, option.whole) }),
    }));
  const fields = catalogue.fields
    .filter(
      ({ key, sweepable }) =>
        sweepable && (key !== "topology" || props.access("network") === "open"),
    )
    .filter((field) => !isDormant(props, field))
    .map((field) => ({ ...field, ...valuesOf(props, field) }));
  return new Map([...options, ...fields].map((setting) => [setting.key, setting]));
}
