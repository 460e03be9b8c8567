// The plots that a comparison offers.

import type { Curve, Plot } from "../../charts/plot";
import type { Catalogue, MetricInfo } from "../../engine/setup";
import type { Point } from "../../engine/study";
import type { Link } from "../../link/codec";
import defaults from "../../link/defaults.json";
import { listOf } from "../../link/keys";
import type { PublishedValue } from "../../link/presets";
import { rounded } from "../../ui/format";
import { partStyle } from "../../ui/series";
import { type Comparison, type Series, xOf } from "./comparison";

export const USUAL_CHARTS = defaults.charts;

const UNITS = {
  requests: "Requests per run",
  share: "Share",
  ratio: "Ratio",
  km: "Kilometres",
  µs: "Microseconds",
};

export const DIFFERENCE = {
  key: "difference",
  label: "Paired difference",
  help: "Taken run by run, on the same requests. It is clear where its interval leaves out zero.",
};

export function allCharts({ metrics, breakdowns }: Catalogue) {
  return [...metrics, DIFFERENCE, ...breakdowns];
}

export function chartsOf(link: Link): string[] {
  return link.charts ? [...new Set(listOf(link.charts))] : USUAL_CHARTS;
}

/** A metric's name, with its unit where it has one. */
export function headingOf({ label, unit }: MetricInfo): string {
  return unit === "km" || unit === "µs" ? `${label} (${unit})` : label;
}

function samplesOf(rows: Pick<Point, "load" | "sweep_value" | "metrics">[], key: string) {
  return rows.flatMap((row) => (row.metrics[key] ? { ...row.metrics[key], x: xOf(row) } : []));
}

const axesOf = ({ xLabel, xs }: Comparison) => ({ xLabel, xs });

/** Another's figure keeps the digits that it was printed with. */
export const asPrinted = ({ value, ci95 }: PublishedValue) =>
  ci95 ? `${value} ± ${ci95}` : `${value}`;

/** Each published value that this comparison has a counterpart for, once for each algorithm. */
function publishedCurves(comparison: Comparison, key: string, values: PublishedValue[]) {
  return comparison.series
    .filter(({ id }, i, all) => all.findIndex((series) => series.id === id) === i)
    .map(
      ({ id, family, style }): Curve => ({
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
  comparison: Comparison,
  { key, label, help, unit, blocking }: MetricInfo,
  published: PublishedValue[],
): Plot {
  const ours = comparison.series.map(({ label, style, points }) => ({
    label,
    style,
    samples: samplesOf(points, key),
  }));
  const curves = [...ours, ...publishedCurves(comparison, key, published)];
  const log = blocking || (unit === "µs" && spansDecades(curves));
  const quantity = blocking ? "Probability" : log ? "Time" : UNITS[unit];
  return {
    ...axesOf(comparison),
    title: label,
    help,
    yLabel: log ? `${quantity} (log scale)` : quantity,
    log,
    logTickText: blocking ? undefined : microsecondsText,
    curves,
  };
}

export const partsOf = (point: Point, key: string) => point.breakdowns[key] ?? [];

export function partNames(series: Series[], key: string): string[] {
  const points = series.flatMap((one) => one.points);
  return [...new Set(points.flatMap((point) => partsOf(point, key).map(({ name }) => name)))];
}

export function breakdownPlot(
  comparison: Comparison,
  { key, label, help, unit, blocking }: MetricInfo,
  series: Series,
): Plot {
  const curves = partNames([series], key).map((name, i) => ({
    label: name.replaceAll("_", " "),
    style: partStyle(series.style, i),
    samples: series.points.flatMap((point) =>
      partsOf(point, key)
        .filter((part) => part.name === name)
        .map((part) => ({ ...part, x: xOf(point) })),
    ),
  }));
  const title = `${label}: ${series.label}`;
  const occurring = curves.filter(({ samples }) => samples.some(({ mean }) => mean));
  const yLabel = blocking ? "Probability" : UNITS[unit];
  return {
    ...axesOf(comparison),
    title,
    help,
    yLabel,
    log: false,
    curves: occurring.length > 0 ? occurring : curves,
  };
}

/** One series minus a later one, and what to compare them by. */
export interface Pairing extends Pick<Series, "label" | "style"> {
  differences: Comparison["differences"];
  metric: MetricInfo;
}

export function differencePlot(comparison: Comparison, pairing: Pairing): Plot {
  const { label, style, differences, metric } = pairing;
  return {
    ...axesOf(comparison),
    title: `${metric.label}: ${label}`,
    help: DIFFERENCE.help,
    yLabel: `Difference (${UNITS[metric.unit].toLowerCase()})`,
    log: false,
    signed: true,
    curves: [{ label, style, samples: samplesOf(differences, metric.key) }],
  };
}
