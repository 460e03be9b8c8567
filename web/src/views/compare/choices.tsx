// The selects that say which load, pair, algorithm and metric the charts and tables are about.

import type { Catalogue } from "../../engine/setup";
import { SelectField } from "../../ui/controls";
import type { Comparison } from "./comparison";
import type { Pairing } from "./plots";
import { type ChoiceName, type Choices, pairsOf, pairText } from "./use_choices";

const LABELS: Record<ChoiceName, string> = {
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

export function pickPairing(choices: Choices, catalogue: Catalogue, comparison: Comparison) {
  const pairs = pairsOf(comparison.series).map(({ first, second }) => ({
    text: pairText({ first, second }),
    label: `${first.label} minus ${second.label}`,
    style: first.style,
    differences: comparison.differences.filter(
      (d) => d.first === first.name && d.second === second.name,
    ),
  }));
  const metrics = catalogue.metrics.filter(({ paired }) => paired);
  const pair = pick(choices, "pair", pairs, ({ text }) => text);
  const metric = pick(choices, "metric", metrics, ({ key }) => key);
  const pairing: Pairing | undefined = pair.item &&
    metric.item && { ...pair.item, metric: metric.item };
  const selects = (
    <div class="row picks">
      {pair.select}
      {metric.select}
    </div>
  );
  return { pairing, selects };
}

export const NO_PAIR = "Choose at least two algorithms to see their paired differences.";
