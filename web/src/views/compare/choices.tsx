// Which pair, algorithm and metric the further charts and tables are about.

import { useState } from "preact/hooks";
import type { Catalogue } from "../../engine/setup";
import { SelectField } from "../../ui/controls";
import type { Comparison } from "./comparison";
import type { Pairing } from "./plots";

/** One of `items`, the first until another is picked, and a select for it if there is a choice. */
export function usePick<Item>(label: string, items: Item[], nameOf: (item: Item) => string) {
  const [name, setName] = useState("");
  const item: Item | undefined = items.find((one) => nameOf(one) === name) ?? items[0];
  const select = items.length > 1 && (
    <SelectField
      label={label}
      value={nameOf(item)}
      choices={items.map((one) => ({ value: nameOf(one), label: nameOf(one) }))}
      onChange={setName}
    />
  );
  return { item: item as Item | undefined, select };
}

export function usePairing(catalogue: Catalogue, { series }: Comparison) {
  const pairs = series.flatMap((first, i) =>
    series.slice(i + 1).map((second) => ({ first, second })),
  );
  const metrics = catalogue.metrics.filter(({ paired }) => paired);
  const pair = usePick(
    "Pair",
    pairs,
    ({ first, second }) => `${first.label} minus ${second.label}`,
  );
  const metric = usePick("Metric", metrics, ({ label }) => label);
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
