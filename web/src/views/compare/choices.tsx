// Which pair, algorithm and metric the further charts and tables are about.

import { useState } from "preact/hooks";
import type { Catalogue } from "../../engine/setup";
import { plainChoices } from "../../setup/fields";
import { SelectField } from "../../ui/controls";
import type { Comparison } from "./comparison";
import type { Pairing } from "./plots";

/** One of `items`, the first until another is picked, and a select for it if there is a choice. */
export function usePick<Item extends { label: string }>(label: string, items: Item[]) {
  const [picked, setPicked] = useState("");
  const item = items.find((one) => one.label === picked) ?? items.at(0);
  const choices = plainChoices(items.map((one) => one.label));
  const select = item && items.length > 1 && (
    <SelectField label={label} value={item.label} choices={choices} onChange={setPicked} />
  );
  return { item, select };
}

export function usePairing(catalogue: Catalogue, { series, differences }: Comparison) {
  const pairs = series.flatMap((first, i) =>
    series.slice(i + 1).map((second) => ({
      label: `${first.label} minus ${second.label}`,
      style: first.style,
      differences: differences.filter((d) => d.first === first.name && d.second === second.name),
    })),
  );
  const metrics = catalogue.metrics.filter(({ paired }) => paired);
  const pair = usePick("Pair", pairs);
  const metric = usePick("Metric", metrics);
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
