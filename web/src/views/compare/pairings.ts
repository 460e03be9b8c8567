// The paired differences that a comparison offers, each as one or more curves.

import type { Curve } from "../../charts/plot";
import type { Catalogue } from "../../engine/setup";
import type { Results } from "../../engine/study";
import { valueText } from "../../setup/wording";
import { partStyle } from "../../ui/series";
import { type Comparison, curveKey, type Series } from "./comparison";
import { scenarioLabel } from "./description";
import { presentOf, type Scenario } from "./scenarios";

type PairedRow = Results["differences"][number];

/** One choice of what to take from what. */
interface Pair {
  /** As `compare.pair` names it. */
  text: string;
  label: string;
  /** The algorithm that is on the first side, where only one is. */
  only?: string;
  rowsOf(algorithm: string): PairedRow[];
}

export interface Pairing extends Pick<Pair, "text" | "label"> {
  curves: (Omit<Curve, "samples"> & { rows: PairedRow[] })[];
}

const longest = (texts: string[]) => texts.toSorted((a, b) => b.length - a.length).at(0);

/** The core adds a scenario to a label in brackets: "KSP (US26)", or "KSP (k = 3, Before)". */
const startsAs = (full: string, label: string) =>
  full.startsWith(label.endsWith(")") ? `${label.slice(0, -1)}, ` : `${label} (`);
const endsAs = (full: string, name: string) =>
  full.endsWith(` (${name})`) || full.endsWith(`, ${name})`);

/** The present study against each kept one, its algorithms among themselves, and then its sweep. */
export function pairsOf(catalogue: Catalogue, scenarios: Scenario[]): Pair[] {
  const present = presentOf(scenarios);
  const { algorithms, experiment, results } = present;
  const { differences = [], contrasts = [] } = results ?? {};
  const labels = algorithms.map(({ label }) => label);
  const names = scenarios.flatMap(({ name }) => name ?? []);

  const withKept = names.map((name) => ({
    text: `kept:${name}`,
    label: `${scenarioLabel(catalogue, present, scenarios) || "this study"} minus ${name}`,
    rowsOf: (algorithm: string) =>
      contrasts.filter(
        ({ first, second }) =>
          first === algorithm && longest(names.filter((one) => endsAs(second, one))) === name,
      ),
  }));
  const between = algorithms.flatMap((first, i) =>
    algorithms.slice(i + 1).map((second) => ({
      text: `${first.text},${second.text}`,
      label: `${first.legend} minus ${second.legend}`,
      only: first.label,
      rowsOf: () =>
        differences.filter((row) => row.first === first.label && row.second === second.label),
    })),
  );
  const [base, ...later] = experiment.sweep?.values.map(valueText) ?? [];
  const swept = {
    text: "sweep",
    label: `${later.length > 1 ? "each swept value" : later[0]} minus ${base}`,
    rowsOf: (algorithm: string) =>
      contrasts.filter(
        ({ first }) =>
          !labels.includes(first) &&
          longest(labels.filter((label) => startsAs(first, label))) === algorithm,
      ),
  };
  return [...withKept, ...between, ...(later.length > 0 ? [swept] : [])];
}

function curvesOf({ text, label, only, rowsOf }: Pair, series: Series): Pairing["curves"] {
  const { strand, style, legend, name } = series;
  if (only !== undefined && only !== name) return [];
  const rows = rowsOf(name).filter((row) => row.run_count > 0 && strand.holds(row));
  const own = only ? strand.label || label : [legend, strand.label].filter(Boolean).join(", ");
  const key = curveKey("difference", text, only ? "" : series.text, strand.key);
  // A kept study may set several of its curves against this one.
  const rivals = [...new Set(rows.map(({ second }) => second))];
  return rivals.map((rival, i) => ({
    ...(rivals.length > 1
      ? { key: curveKey(key, rival), label: `${own} minus ${rival}`, style: partStyle(style, i) }
      : { key, label: own, style }),
    rows: rows.filter(({ second }) => second === rival),
  }));
}

export function pairingOf({ series }: Comparison, pair: Pair): Pairing {
  const present = series.filter(({ scenario }) => scenario.name === undefined);
  const curves = present.flatMap((one) => curvesOf(pair, one));
  return {
    ...pair,
    curves: curves.map((curve, hatch) => ({ ...curve, style: { ...curve.style, hatch } })),
  };
}
