// The paired differences that a comparison offers, each as one or more curves.

import type { Curve } from "../../charts/plot";
import type { Results } from "../../engine/study";
import { type Comparison, curveKey } from "./comparison";
import { pairsOf, pairText } from "./use_choices";

export type PairedRow = Results["differences"][number];

export interface Pairing {
  /** As `compare.pair` names it. */
  text: string;
  label: string;
  curves: (Omit<Curve, "samples"> & { rows: PairedRow[] })[];
}

export function pairingsOf({ scenarios, series }: Comparison): Pairing[] {
  const present = scenarios[scenarios.length - 1];
  const own = series.filter(({ scenario }) => scenario === present);
  return pairsOf(present.algorithms).map(({ first, second }) => {
    const label = `${first.legend} minus ${second.legend}`;
    const text = pairText({ first, second });
    const rows = (present.results?.differences ?? []).filter(
      (row) => row.first === first.label && row.second === second.label && row.run_count > 0,
    );
    const curves = own
      .filter(({ name }) => name === first.label)
      .map(({ strand, style }) => ({
        key: curveKey("difference", text, strand.key),
        label: strand.label || label,
        style,
        rows: rows.filter(strand.holds),
      }));
    return { text, label, curves };
  });
}
