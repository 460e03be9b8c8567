import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { ChartCanvas } from "../../charts/chart_canvas";
import { swatchKindOf } from "../../charts/legend";
import { type Plot, zeroNotes } from "../../charts/plot";
import { slideOf } from "../../charts/slide";
import type { CheckedSettings, MetricInfo } from "../../engine/setup";
import type { PublishedValue } from "../../link/presets";
import type { ViewProps } from "../../state/view";
import { Button, Notice } from "../../ui/controls";
import { usePanel } from "../../ui/panel";
import { NO_PAIR, pick, pickPairing } from "./choices";
import type { Comparison } from "./comparison";
import { FigureDialog } from "./figure_dialog";
import { Legend } from "./legend";
import { dressed, named } from "./looks";
import {
  allCharts,
  anyUses,
  breakdownPlot,
  DIFFERENCE,
  differencePlot,
  metricPlot,
  partNames,
  TRADE_OFF,
  tradeOffPlot,
} from "./plots";
import type { Choices } from "./use_choices";
import type { Watcher } from "./watcher";

export interface ChartProps extends ViewProps {
  name: string;
  shown: CheckedSettings;
  choices: Choices;
  /** Whether the settings have moved on from the study that is shown. */
  stale: boolean;
  /** The page's own, for a chart that covers it. */
  legend?: ComponentChildren;
  comparison: Comparison;
  watcher: Watcher;
  published: PublishedValue[];
  /** What a saved picture says besides the chart. Absent where none may be saved. */
  slide?: { subtitle: string; notes: string[] };
}

export const StaleTag = () => <strong class="stale-tag">Out of date</strong>;

/** A chart with `picks` has curves of its own, and so a legend of its own. */
export function Card(props: ChartProps & { plot: Plot; picks?: ComponentChildren }) {
  const { slide, name, picks } = props;
  const { plot, problems } = dressed(props.link, name, props.plot);
  const [editing, setEditing] = useState(false);
  const panel = usePanel({
    name: plot.title,
    file: slide && name,
    picture: slide && (() => slideOf(plot, slide.subtitle, slide.notes)),
    byText: true,
  });
  const ownLegend = plot.hidden || plot.curves.some(({ label }) => !plot.title.endsWith(label));
  return (
    <figure class="card stack chart" data-chart={name} {...panel.card}>
      <figcaption>
        <h2>{plot.title}</h2>
        <div class="chart-tools">
          {slide && (
            <Button
              class="quiet small"
              aria-label={`Figure of ${plot.title}`}
              title="Set labels and axes, and save as SVG"
              onClick={() => setEditing(true)}
            >
              Figure
            </Button>
          )}
          {panel.tools}
        </div>
        <p class="help">{plot.help}</p>
      </figcaption>
      {"picks" in props ? (
        <div class="row picks">
          {picks}
          {ownLegend && <Legend {...props} curves={props.plot.curves} kind={swatchKindOf(plot)} />}
        </div>
      ) : (
        panel.filledHeight && props.legend
      )}
      <ChartCanvas key={panel.filledHeight} plot={plot}>
        {props.stale && <StaleTag />}
      </ChartCanvas>
      {zeroNotes(plot).map((note) => (
        <p key={note} class="help">
          {note}
        </p>
      ))}
      {problems.map(({ field, message }) => (
        <Notice key={field} kind="warning">
          {message}{" "}
          <Button class="small" onClick={() => props.change({ [field]: null }, "replace")}>
            Leave it out
          </Button>
        </Notice>
      ))}
      {editing && slide && (
        <FigureDialog
          {...props}
          {...{ plot, problems }}
          plain={props.plot}
          caption={[
            `${plot.title}. ${slide.subtitle}. Intervals are 95%.`,
            ...zeroNotes(plot),
          ].join(" ")}
          notes={slide.notes}
          onClose={() => setEditing(false)}
        />
      )}
    </figure>
  );
}

function DifferenceCard(props: ChartProps) {
  const { pairing, unpaired, metric, selects } = pickPairing(
    props.choices,
    props.catalogue,
    props.comparison,
  );
  if (!pairing || !metric) return <p class="card help">{NO_PAIR}</p>;
  if (unpaired) {
    return (
      <div class="card stack">
        <div class="row picks">{selects}</div>
        <p class="help">{unpaired}</p>
      </div>
    );
  }
  return (
    <Card {...props} plot={differencePlot(props.comparison, pairing, metric)} picks={selects} />
  );
}

function BreakdownCard(props: ChartProps & { info: MetricInfo }) {
  const { comparison, info } = props;
  const withParts = comparison.series
    .filter((one) => partNames([one], info.key).length > 0)
    .map((one) => named(props.link, one));
  const { item, select } = pick(props.choices, "algorithm", withParts, ({ key }) => key);
  if (!item) {
    const begun = comparison.series.every(({ points }) => points.length > 0);
    const why = begun ? "none of these algorithms has it" : "no results yet";
    return <p class="card help">{`${info.label}: ${why}. ${info.help}`}</p>;
  }
  return <Card {...props} plot={breakdownPlot(props, info, item)} picks={select} />;
}

function TradeOffCard(props: ChartProps) {
  const plot = tradeOffPlot(props);
  const begun = props.comparison.series.every(({ points }) => points.length > 0);
  if (begun && plot.curves.every(({ samples }) => samples.length === 0)) {
    return <p class="card help">{plot.title}: nothing was blocked. Raise the loads.</p>;
  }
  return <Card {...props} plot={plot} />;
}

export function ChartCard(props: ChartProps) {
  const { name, catalogue } = props;
  const info = allCharts(catalogue).find(({ key }) => key === name);
  const needed = catalogue.fields.find(({ key }) => key === info?.needs);
  if (needed && !anyUses(props.shown, needed.key)) {
    const verb = needed.kind === "flag" ? "turn on" : "set";
    return <p class="card help">{`${info?.label}: ${verb} “${needed.label}”, and run again.`}</p>;
  }
  if (name === TRADE_OFF.key) return <TradeOffCard {...props} />;
  const metric = catalogue.metrics.find(({ key }) => key === name);
  if (metric) return <Card {...props} plot={metricPlot(props, metric, props.published)} />;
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
