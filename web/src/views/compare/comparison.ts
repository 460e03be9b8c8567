// Results arranged for charts and tables: a series for each algorithm, along one x axis.

import type { Catalogue, CheckedSettings } from "../../engine/setup";
import type { Point, Results } from "../../engine/study";
import { sweepLabel } from "../../setup/sweep_label";
import { type SeriesStyle, seriesStyles } from "../../ui/series";

export interface Series {
  id: string;
  /** As a link names it. */
  text: string;
  /** As results name it, and as the page does. */
  name: string;
  label: string;
  /** Its label without any option. */
  family: string;
  style: SeriesStyle;
  /** Those with a finished run, at the chosen load where a sweep has several. */
  points: Point[];
  /** Decisions, over all points and runs, at which an exact search ran out of steps. */
  unproven: number;
}

export interface Comparison {
  series: Series[];
  differences: Results["differences"];
  xLabel: string;
  xs: number[];
  /** With a sweep: the load that is shown. */
  load?: number;
}

export const xOf = (at: { load: number; sweep_value?: number }) => at.sweep_value ?? at.load;

export const unprovenOf = (point: Point) =>
  Math.round((point.metrics.unproven?.mean ?? 0) * point.run_count);

export function comparisonOf(
  catalogue: Catalogue,
  { experiment, algorithms }: CheckedSettings,
  results: Results | undefined,
  wantedLoad: number | undefined,
): Comparison {
  const { sweep } = experiment;
  const loads = experiment.loads ?? [results?.points[0]?.load ?? 0];
  const load = sweep ? (wantedLoad ?? loads[0]) : undefined;
  const shown = (at: { load: number; run_count: number }) =>
    at.run_count > 0 && (!sweep || at.load === load);
  const styles = seriesStyles(catalogue, algorithms);
  const series = algorithms.map(({ id, text, label: name, legend: label }, i) => {
    const own = results?.points.filter((point) => point.label === name) ?? [];
    const unproven = own.reduce((sum, point) => sum + unprovenOf(point), 0);
    const family = catalogue.algorithms.find((info) => info.id === id)?.label ?? name;
    const points = own.filter(shown);
    return { id, text, name, label, family, style: styles[i], points, unproven };
  });
  const loadLabel = experiment.loads ? "Load (Erlang)" : "Load of the request list (Erlang)";
  return {
    series,
    differences: results?.differences.filter(shown) ?? [],
    xLabel: sweep ? sweepLabel(catalogue, sweep.setting) : loadLabel,
    xs: sweep?.values ?? loads,
    load,
  };
}
