// Turns a plot into Chart.js's terms.

import {
  Chart,
  type ChartConfiguration,
  LinearScale,
  LineElement,
  LogarithmicScale,
  type Plugin,
  type Scale,
  Tooltip,
} from "chart.js";
import { LineWithErrorBarsController, PointWithErrorBar } from "chartjs-chart-error-bars";
import { rounded } from "../ui/format";
import { token } from "../ui/theme";
import { logAxis, logTickText } from "./axes";
import { markPainter } from "./marks";
import type { Curve, Plot, Sample } from "./plot";

Chart.register(
  LineWithErrorBarsController,
  PointWithErrorBar,
  LineElement,
  LinearScale,
  LogarithmicScale,
  Tooltip,
);

interface Datum {
  x: number;
  y: number;
  yMin?: number;
  yMax?: number;
  sample: Sample;
  /** A zero on a logarithmic axis, drawn at its upper bound. */
  zero: boolean;
}

export type PlotConfig = ChartConfiguration<"lineWithErrorBars", Datum[]>;

/** `floor` is the foot of the axis, which is above zero only on a logarithmic one. */
function datumOf(sample: Sample, x: number, floor: number): Datum {
  const y = sample.mean ?? Number.NaN;
  if (floor > 0 && y === 0) return { x, y: sample.upper95 || 2 * floor, sample, zero: true };
  // A bar that passes the foot of a logarithmic axis is cut off there, and shows no end.
  const bar = sample.ci95 && {
    yMin: Math.max(floor / 2, y - sample.ci95),
    yMax: y + sample.ci95,
  };
  return { x, y, ...bar, sample, zero: false };
}

/** What the `marks` plugin reads of a dataset. */
interface Marked {
  curve: Curve;
  markPx: number;
  data: Datum[];
}

const marks: Plugin = {
  id: "marks",
  afterDatasetsDraw(chart) {
    const datasets = chart.data.datasets as unknown as Marked[];
    // Zeros at one x share their bound, so their arrows stand side by side.
    const asideOf = (dataset: Marked, { x }: Datum) => {
      const peers = datasets.filter(({ data }) => data.some((d) => d.zero && d.x === x));
      return 2.6 * (peers.indexOf(dataset) - (peers.length - 1) / 2);
    };
    datasets.forEach((dataset, index) => {
      const { curve, markPx, data } = dataset;
      const paint = markPainter(chart.ctx, curve.style, markPx);
      chart.getDatasetMeta(index).data.forEach(({ x, y }, i) => {
        if (data[i].zero) paint("zero", x + asideOf(dataset, data[i]) * markPx, y);
        else paint(curve.published ? "published" : "value", x, y);
      });
    });
  },
};

/** `fontPx` sets the scale of everything. */
export function chartConfig(plot: Plot, fontPx: number): PlotConfig {
  const { xs, curves } = plot;
  const log = plot.log ? logAxis(plot) : undefined;
  const [text, muted, line, strong] = ["--text", "--muted", "--line", "--line-strong"].map(token);
  const font = { family: token("--font"), size: fontPx };
  const unit = fontPx / 13;
  const floor = log?.min ?? (plot.signed ? -Infinity : 0);

  // At a single x the curves stand side by side, or they would hide each other.
  const ours = curves.filter((curve) => !curve.published);
  const aside = ({ style }: Curve) => {
    const place = ours.findIndex((curve) => curve.style === style);
    return xs.length > 1 ? 0 : (place - (ours.length - 1) / 2) / (ours.length + 1);
  };
  const [first, last] = [Math.min(...xs), Math.max(...xs)];
  const margin = xs.length > 1 ? (last - first) * 0.035 : 0.5;

  const datasets = curves.map((curve, place) => {
    const colour = token(curve.style.colour);
    const data = curve.samples
      .filter(({ mean }) => mean !== null)
      .sort((a, b) => a.x - b.x)
      .map((sample) => datumOf(sample, sample.x + aside(curve), floor));
    return {
      curve,
      markPx: 3.9 * unit,
      label: curve.label,
      data,
      clip: { top: fontPx, left: fontPx, right: fontPx, bottom: unit },
      order: -place, // Later curves lie on top, as their marks do.
      showLine: !curve.published,
      borderColor: colour,
      backgroundColor: colour,
      borderWidth: 1.8 * unit,
      borderDash: curve.style.dash.map((length) => length * unit),
      segment: {
        borderColor: ({ p0DataIndex: i }: { p0DataIndex: number }) =>
          data[i].zero || data[i + 1].zero ? "transparent" : undefined,
      },
      radius: 0,
      hoverRadius: 0,
      errorBarColor: colour,
      errorBarWhiskerColor: colour,
      errorBarLineWidth: 1.2 * unit,
      errorBarWhiskerLineWidth: 1.2 * unit,
      errorBarWhiskerSize: 9 * unit,
    };
  });

  const axis = (title: string) => ({
    title: { display: true, text: title, color: muted, font },
    border: { color: strong },
  });
  const fixTicks = (values: number[]) => (scale: Scale) => {
    scale.ticks = values.map((value) => ({ value }));
  };
  const roundXs = (scale: Scale) => {
    scale.ticks = scale.ticks.slice(1, -1);
  };
  const gaps = xs.toSorted((a, b) => a - b).map((x, i, all) => x - (all[i - 1] ?? -Infinity));
  const xsMakeTicks = xs.length <= 12 && Math.min(...gaps) >= (last - first) / 14;

  return {
    type: "lineWithErrorBars",
    data: { datasets },
    plugins: [marks],
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { padding: { top: 8 * unit, right: 6 * unit } },
      interaction: { mode: "nearest", axis: "x", intersect: false },
      scales: {
        x: {
          ...axis(plot.xLabel),
          type: "linear",
          min: first - margin,
          max: last + margin,
          afterBuildTicks: xsMakeTicks ? fixTicks(xs.toSorted((a, b) => a - b)) : roundXs,
          grid: { drawOnChartArea: false, color: strong, tickLength: 5 * unit },
          ticks: {
            color: muted,
            font,
            maxRotation: 0,
            padding: 6 * unit,
            callback: (x) => rounded(Number(x), 6),
          },
        },
        y: {
          ...axis(plot.yLabel),
          ...(log
            ? { type: "logarithmic", ...log, afterBuildTicks: fixTicks(log.ticks) }
            : { type: "linear", beginAtZero: true, min: plot.signed ? undefined : 0 }),
          grid: { color: ({ tick }) => (tick?.value === 0 ? strong : line), tickLength: 4 * unit },
          ticks: {
            color: muted,
            font,
            maxTicksLimit: log ? undefined : 7,
            callback: (y) =>
              log ? (plot.logTickText ?? logTickText)(Number(y), log) : rounded(Number(y), 6),
          },
        },
      },
      plugins: {
        tooltip: {
          backgroundColor: token("--surface"),
          borderColor: strong,
          borderWidth: 1,
          titleColor: text,
          bodyColor: text,
          titleFont: font,
          bodyFont: font,
          boxPadding: 4,
          itemSort: (a, b) => a.datasetIndex - b.datasetIndex,
          callbacks: {
            title: ([item]) => `${plot.xLabel}: ${rounded((item.raw as Datum).sample.x, 6)}`,
            label: ({ dataset, raw }) => `${dataset.label}: ${(raw as Datum).sample.estimate}`,
          },
        },
      },
    },
  };
}
