// The plots that a comparison offers.

import type { Curve, Plot } from "../../charts/plot";
import { type Catalogue, type CheckedSettings, type MetricInfo, uses } from "../../engine/setup";
import type { Point } from "../../engine/study";
import type { Link } from "../../link/codec";
import defaults from "../../link/defaults.json";
import { listOf } from "../../link/keys";
import type { PublishedValue } from "../../link/presets";
import { rounded } from "../../ui/format";
import { partStyle } from "../../ui/series";
import { type Comparison, curveKey, type Series } from "./comparison";
import type { Pairing } from "./pairings";
import type { Watcher } from "./watcher";

/** Whether the study, or one that it keeps, sets or sweeps `key`. */
export const anyUses = (shown: CheckedSettings, key: string) =>
  [shown, ...shown.kept].some((study) => uses(study, key));

export const hasFailures = (shown: CheckedSettings) => anyUses(shown, "failures");

export const usualCharts = (shown: CheckedSettings) =>
  hasFailures(shown) ? ["downtime", ...defaults.charts] : defaults.charts;

const UNITS = {
  requests: "Requests per run",
  share: "Share",
  ratio: "Ratio",
  km: "Kilometres",
  µs: "Time",
  "min/year": "Minutes a year",
  nines: "Nines",
  dB: "Decibels",
};

export const DIFFERENCE = {
  key: "difference",
  label: "Paired difference",
  help: "Taken run by run, on the same requests. It is clear where its interval leaves out zero.",
};

/** It is drawn whenever the experiment has a target blocking, so `charts` does not list it. */
export const CAPACITY = {
  key: "capacity",
  help: "The simulator searches, in each run, for the load at which blocking reaches the target.",
};

export const TRADE_OFF = {
  key: "downtime_by_blocking",
  label: "Downtime against blocking",
  help: "Where anything was blocked. Switching time is not modelled.",
  needs: "failures",
};

type ChartInfo = Pick<MetricInfo, "key" | "label" | "help"> & { needs?: string };

export function allCharts({ metrics, breakdowns }: Catalogue): ChartInfo[] {
  return [...metrics, TRADE_OFF, DIFFERENCE, ...breakdowns];
}

export function chartsOf(link: Link, shown: CheckedSettings): string[] {
  return link.charts ? [...new Set(listOf(link.charts))] : usualCharts(shown);
}

/** A metric's name, with its unit where it has one. */
export function headingOf({ label, unit }: MetricInfo): string {
  return ["km", "µs", "min/year", "dB"].includes(unit) ? `${label} (${unit})` : label;
}

interface Source {
  comparison: Comparison;
  watcher: Watcher;
}

function acrossOf({ xLabel, xs, steep, categories }: Comparison) {
  return { x: { label: xLabel, log: steep }, xs, categories };
}

/** Another's figure keeps the digits that it was printed with. */
export const asPrinted = ({ value, ci95 }: PublishedValue) =>
  ci95 ? `${value} ± ${ci95}` : `${value}`;

/** Each published value that this comparison has a counterpart for, once for each algorithm. */
function publishedCurves(comparison: Comparison, key: string, values: PublishedValue[]) {
  return comparison.series
    .filter(({ scenario }) => scenario.name === undefined)
    .filter(({ id }, i, all) => all.findIndex((series) => series.id === id) === i)
    .map(
      ({ id, family, style, ...series }): Curve => ({
        key: series.key,
        label: `${family}, published`,
        style,
        published: true,
        samples: values
          .filter((v) => v.metric === key && v.algorithm === id && comparison.xs.includes(v.load))
          .map((v) => ({ x: v.load, mean: v.value, ci95: v.ci95 ?? null, estimate: asPrinted(v) })),
      }),
    )
    .filter(({ samples }) => samples.length > 0);
}

function microsecondsText(us: number): string {
  if (us < 1e3) return `${rounded(us)} µs`;
  return us < 1e6 ? `${rounded(us / 1e3)} ms` : `${rounded(us / 1e6)} s`;
}

function spansDecades(curves: Curve[]): boolean {
  const means = curves.flatMap(({ samples }) => samples.flatMap(({ mean }) => mean || []));
  return Math.max(...means) > 50 * Math.min(...means);
}

export function metricPlot(
  { comparison, watcher }: Source,
  metric: MetricInfo,
  published: PublishedValue[],
): Plot {
  const { key, label, help, unit, blocking } = metric;
  const ours = comparison.series.map((series) => ({
    key: series.key,
    label: series.label,
    style: series.style,
    samples: series.points.flatMap((point) => {
      const value = point.metrics[key];
      return value ? { ...value, x: comparison.xOf(point), watch: watcher(series, point) } : [];
    }),
  }));
  const curves = [...ours, ...publishedCurves(comparison, key, published)];
  const timed = unit === "µs";
  const rare = metric.of_failures && unit !== "nines";
  return {
    ...acrossOf(comparison),
    title: label,
    help,
    y: {
      label: blocking || (rare && unit === "share") ? "Probability" : UNITS[unit],
      log: blocking || rare || (timed && spansDecades(curves)),
      tickText: timed ? microsecondsText : undefined,
    },
    signed: unit === "dB",
    floating: unit === "dB",
    quantity: timed ? label : headingOf(metric) + (unit === "requests" ? " per run" : ""),
    curves,
  };
}

export function tradeOffPlot({ comparison, watcher }: Source): Plot {
  const curves = comparison.series.map((series) => ({
    key: series.key,
    label: series.label,
    style: series.style,
    samples: series.points.flatMap((point) => {
      const { downtime, bandwidth_blocking: blocking } = point.metrics;
      if (!downtime || !blocking?.mean) return [];
      const estimate = `${downtime.estimate} at ${comparison.xLabel} ${comparison.xText(point)}`;
      return { ...downtime, estimate, x: blocking.mean, watch: watcher(series, point) };
    }),
  }));
  const least = Math.min(0.1, ...curves.flatMap(({ samples }) => samples.map(({ x }) => x)));
  return {
    title: TRADE_OFF.label,
    help: TRADE_OFF.help,
    x: { label: "Bandwidth blocking", log: true },
    y: { label: UNITS["min/year"], log: true },
    quantity: "Downtime (min/year)",
    xs: Array.from({ length: 1 + Math.ceil(-Math.log10(least)) }, (_, i) => Number(`1e-${i}`)),
    curves,
  };
}

export const partsOf = (point: Point, key: string) => point.breakdowns[key] ?? [];

export function partNames(series: Series[], key: string): string[] {
  const points = series.flatMap((one) => one.points);
  return [...new Set(points.flatMap((point) => partsOf(point, key).map(({ name }) => name)))];
}

export function breakdownPlot(
  { comparison, watcher }: Source,
  { key, label, help, unit, blocking }: MetricInfo,
  series: Series,
): Plot {
  const curves = partNames([series], key).map((name, i) => ({
    key: curveKey(key, name),
    label: name.replaceAll("_", " "),
    style: partStyle(series.style, i),
    samples: series.points.flatMap((point) =>
      partsOf(point, key)
        .filter((part) => part.name === name)
        .map((part) => ({ ...part, x: comparison.xOf(point), watch: watcher(series, point) })),
    ),
  }));
  const occurring = curves.filter(({ samples }) => samples.some(({ mean }) => mean));
  const y = { label: blocking ? "Probability" : UNITS[unit] };
  return {
    ...acrossOf(comparison),
    title: `${label}: ${series.label}`,
    help,
    y,
    quantity: `${label} (${y.label.toLowerCase()})`,
    curves: occurring.length > 0 ? occurring : curves,
  };
}

export function differencePlot(comparison: Comparison, pairing: Pairing, metric: MetricInfo): Plot {
  const title = `${metric.label}: ${pairing.label}`;
  return {
    ...acrossOf(comparison),
    title,
    help: DIFFERENCE.help,
    y: { label: `Difference (${UNITS[metric.unit].toLowerCase()})` },
    quantity: title,
    signed: true,
    curves: pairing.curves.map(({ rows, ...curve }) => ({
      ...curve,
      samples: rows.flatMap((row) => {
        const value = row.metrics[metric.key];
        return value ? { ...value, x: comparison.xOf(row) } : [];
      }),
    })),
  };
}
