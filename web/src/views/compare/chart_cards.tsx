import type { ComponentChildren } from "preact";
import { ChartCanvas } from "../../charts/chart_canvas";
import { type Curve, type Plot, zeroNotes } from "../../charts/plot";
import { slideOf } from "../../charts/slide";
import type { Catalogue, MetricInfo } from "../../engine/setup";
import type { PublishedValue } from "../../link/presets";
import { Notice } from "../../ui/controls";
import { usePanel } from "../../ui/panel";
import { Marker } from "../../ui/series";
import { NO_PAIR, pick, pickPairing } from "./choices";
import type { Comparison } from "./comparison";
import {
  allCharts,
  breakdownPlot,
  DIFFERENCE,
  differencePlot,
  metricPlot,
  partNames,
} from "./plots";
import type { Choices } from "./use_choices";

interface ChartProps {
  name: string;
  choices: Choices;
  /** Whether the settings have moved on from the study that is shown. */
  stale: boolean;
  /** The page's own, for a chart that covers it. */
  legend: ComponentChildren;
  catalogue: Catalogue;
  comparison: Comparison;
  published: PublishedValue[];
  /** What a saved picture says besides the chart. Absent where none may be saved. */
  slide?: { subtitle: string; notes: string[] };
}

export const StaleTag = () => <strong class="stale-tag">Out of date</strong>;

export function Legend({ curves }: { curves: Pick<Curve, "label" | "style">[] }) {
  return (
    <ul class="legend" aria-label="Legend">
      {curves.map(({ label, style }) => (
        <li key={label}>
          <Marker series={style} /> {label}
        </li>
      ))}
    </ul>
  );
}

function Card(props: ChartProps & { plot: Plot; children?: ComponentChildren }) {
  const { plot, slide, name } = props;
  const panel = usePanel({
    name: plot.title,
    file: slide && name,
    picture: slide && (() => slideOf(plot, slide.subtitle, slide.notes)),
    byText: true,
  });
  return (
    <figure class="card stack chart" data-chart={name} {...panel.card}>
      <figcaption class="with-button">
        <div>
          <h2>{plot.title}</h2>
          <p class="help">{plot.help}</p>
        </div>
        {panel.tools}
      </figcaption>
      {props.children ?? (panel.filledHeight && props.legend)}
      <ChartCanvas key={panel.filledHeight} plot={plot}>
        {props.stale && <StaleTag />}
      </ChartCanvas>
      {zeroNotes(plot).map((note) => (
        <p key={note} class="help">
          {note}
        </p>
      ))}
    </figure>
  );
}

function DifferenceCard(props: ChartProps) {
  const { pairing, selects } = pickPairing(props.choices, props.catalogue, props.comparison);
  if (!pairing) return <p class="card help">{NO_PAIR}</p>;
  return (
    <Card {...props} plot={differencePlot(props.comparison, pairing)}>
      {selects}
    </Card>
  );
}

function BreakdownCard(props: ChartProps & { info: MetricInfo }) {
  const { comparison, info } = props;
  const withParts = comparison.series.filter((one) => partNames([one], info.key).length > 0);
  const { item, select } = pick(props.choices, "algorithm", withParts, ({ text }) => text);
  if (!item) {
    const begun = comparison.series.every(({ points }) => points.length > 0);
    const why = begun ? "none of these algorithms has it" : "no results yet";
    return <p class="card help">{`${info.label}: ${why}. ${info.help}`}</p>;
  }
  const plot = breakdownPlot(comparison, info, item);
  return (
    <Card {...props} plot={plot}>
      <div class="row picks">
        {select}
        <Legend curves={plot.curves} />
      </div>
    </Card>
  );
}

export function ChartCard(props: ChartProps) {
  const { name, catalogue } = props;
  const metric = catalogue.metrics.find(({ key }) => key === name);
  if (metric)
    return <Card {...props} plot={metricPlot(props.comparison, metric, props.published)} />;
  const breakdown = catalogue.breakdowns.find(({ key }) => key === name);
  if (breakdown) return <BreakdownCard {...props} info={breakdown} />;
  if (name === DIFFERENCE.key) return <DifferenceCard {...props} />;
  const known = allCharts(catalogue).map(({ key }) => key);
  return (
    <Notice kind="warning">
      The link's "charts" cannot hold "{name.slice(0, 40)}". Use any of {known.join(", ")}.
    </Notice>
  );
}
