// The selects that say which load, pair, algorithm and metric the charts and tables are about.

import type { Catalogue } from "../../engine/setup";
import { sweepLabel } from "../../setup/wording";
import { SelectField } from "../../ui/controls";
import type { Arrangement, Comparison } from "./comparison";
import { pairingOf, pairsOf } from "./pairings";
import { allLoads, axesOf, presentOf, type Scenario } from "./scenarios";
import { type ChoiceName, type Choices, EVERY_LOAD } from "./use_choices";

const LABELS: Record<ChoiceName, string> = {
  x: "x axis",
  load: "Shown at",
  pair: "Pair",
  metric: "Metric",
  breakdown: "Breakdown",
  algorithm: "Algorithm",
};

/** The one of `items` that the link names, or else the first, and a select if there is a choice. */
export function pick<Item extends { label: string }>(
  choices: Choices,
  name: ChoiceName,
  items: Item[],
  textOf: (item: Item) => string,
) {
  // Results that are out of date may hold what the link no longer can.
  const offered = items.filter((one, i) => i === 0 || choices.allows(name, textOf(one)));
  const item = offered.find((one) => textOf(one) === choices.chosen(name)) ?? offered.at(0);
  const select = item && offered.length > 1 && (
    <SelectField
      label={LABELS[name]}
      value={textOf(item)}
      choices={offered.map((one) => ({ value: textOf(one), label: one.label }))}
      onChange={(text) => choices.choose(name, text === textOf(offered[0]) ? "" : text)}
    />
  );
  return { item, select };
}

export function pickArrangement(choices: Choices, catalogue: Catalogue, scenarios: Scenario[]) {
  const swept = sweepLabel(catalogue, presentOf(scenarios));
  const axes = axesOf(scenarios).map((name) => ({ name, label: name === "load" ? "Load" : swept }));
  const x = pick(choices, "x", axes, ({ name }) => name);
  const axis = x.item?.name ?? "load";
  const loads = axis === "sweep" ? allLoads(scenarios) : [];
  const levels = [
    ...loads.map((at) => ({ at, label: `${at} Erlang` })),
    ...(loads.length > 1 ? [{ at: undefined, label: "Every load" }] : []),
  ];
  const load = pick(choices, "load", levels, ({ at }) => String(at ?? EVERY_LOAD));
  const arrangement: Arrangement = { axis, load: load.item?.at };
  return { arrangement, selects: [x.select, load.select] };
}

const UNPAIRED =
  "These cannot be paired: that needs the same nodes, load, traffic, seed and length of run.";

export function pickPairing(choices: Choices, catalogue: Catalogue, comparison: Comparison) {
  const failing = comparison.scenarios.at(-1)?.settings.failures;
  const metrics = catalogue.metrics.filter((one) => one.paired && (failing || !one.of_failures));
  const pair = pick(choices, "pair", pairsOf(catalogue, comparison.scenarios), ({ text }) => text);
  const metric = pick(choices, "metric", metrics, ({ key }) => key);
  const pairing = pair.item && pairingOf(comparison, pair.item);
  const begun = comparison.series.every(({ points }) => points.length > 0);
  const unpaired = begun && pairing?.curves.length === 0 && UNPAIRED;
  return { pairing, unpaired, metric: metric.item, selects: [pair.select, metric.select] };
}

export const NO_PAIR = "Choose at least two algorithms to see their paired differences.";
