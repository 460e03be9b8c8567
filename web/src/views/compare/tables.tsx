// The numbers behind the charts.

import { useState } from "preact/hooks";
import type { Catalogue } from "../../engine/setup";
import type { Point } from "../../engine/study";
import type { Reason } from "../../engine/watch";
import type { Link } from "../../link/codec";
import type { PublishedValue } from "../../link/presets";
import { Button, Scroller } from "../../ui/controls";
import { count } from "../../ui/format";
import { Marker } from "../../ui/series";
import { type Column, Table } from "../../ui/table";
import { NO_PAIR, pick, pickPairing } from "./choices";
import { type Comparison, type Series, unprovenOf } from "./comparison";
import { named } from "./looks";
import { asPrinted, DIFFERENCE, headingOf, partNames, partsOf } from "./plots";
import type { Choices } from "./use_choices";
import type { Watcher } from "./watcher";

interface TableProps {
  choices: Choices;
  catalogue: Catalogue;
  comparison: Comparison;
  link: Link;
  watcher: Watcher;
  charts: string[];
  published: PublishedValue[];
}

/** More rows than this would slow the page at each redraw, so they wait to be asked for. */
const FIRST_ROWS = 200;

/** The first column heads its row, and a column with no class holds numbers. */
export function Numbers<Row>(props: { label: string; columns: Column<Row>[]; rows: Row[] }) {
  const [whole, setWhole] = useState(false);
  const rows = whole ? props.rows : props.rows.slice(0, FIRST_ROWS);
  const columns = props.columns.map((column, i) => ({
    class: "number",
    heads: i === 0,
    ...column,
  }));
  if (props.rows.length === 0) return <p class="help">Nothing to show yet.</p>;
  return (
    <Scroller label={props.label} class="numbers">
      <Table label={props.label} columns={columns} rows={rows} />
      {rows.length < props.rows.length && (
        <Button class="quiet small" onClick={() => setWhole(true)}>
          Show all {count(props.rows.length)} rows
        </Button>
      )}
    </Scroller>
  );
}

interface PointRow {
  series: Series;
  point: Point;
}

const rowsOf = (all: Series[]): PointRow[] =>
  all.flatMap((series) => series.points.map((point) => ({ series, point })));

function placeColumns({ comparison, watcher, link }: TableProps): Column<PointRow>[] {
  function place({ series, point }: PointRow) {
    const [text, watch] = [comparison.xText(point), watcher(series, point)];
    if (!watch) return text;
    const label = `Watch ${named(link, series).label} at ${text}`;
    return (
      <Button class="in-text" aria-label={label} title={label} onClick={watch}>
        {text}
      </Button>
    );
  }
  return [
    {
      heading: "Algorithm",
      class: "words",
      cell: ({ series }) => (
        <>
          <Marker series={series.style} /> {named(link, series).label}
        </>
      ),
    },
    { heading: comparison.xLabel, cell: place },
  ];
}

export function ResultsTable(props: TableProps) {
  const { catalogue, comparison, charts } = props;
  const rows = rowsOf(comparison.series);
  const short = ({ point }: PointRow) => point.precision_met === false;
  const showUnproven = charts.includes("unproven") || comparison.series.some((one) => one.unproven);
  const unproven = { heading: "Unproven", cell: ({ point }: PointRow) => count(unprovenOf(point)) };
  const columns: Column<PointRow>[] = [
    ...placeColumns(props),
    ...catalogue.metrics
      .filter(({ key, main }) => key !== "unproven" && (main || charts.includes(key)))
      .map((metric) => ({
        heading: headingOf(metric),
        cell: ({ point }: PointRow) => point.metrics[metric.key]?.estimate ?? "–",
      })),
    ...(showUnproven ? [unproven] : []),
    { heading: "Runs", cell: (row) => count(row.point.run_count) + (short(row) ? "*" : "") },
  ];
  return (
    <>
      <Numbers label="Results" columns={columns} rows={rows} />
      <p class="help">
        Means over runs, ± half the 95% interval. Where nothing was blocked, &lt; gives a 95% upper
        bound.{" "}
        {showUnproven
          ? "Unproven counts the decisions, in all runs, at which an exact search ran out of steps. "
          : "No decision is unproven: no exact search ran out of steps. "}
        {rows.some(short) && "* The precision asked for has not been reached."}
      </p>
    </>
  );
}

export function DowntimeTable(props: TableProps) {
  function table(label: string, worst: boolean) {
    const [downtime, nines, chance, bound] = props.catalogue.metrics.filter(
      ({ key, of_failures }) => of_failures && key.startsWith("worst") === worst,
    );
    const columns = [downtime, bound, nines, chance].map((metric) => ({
      heading: metric === bound ? "Too low by at most (min/year)" : headingOf(metric),
      cell: ({ point }: PointRow) =>
        point.metrics[metric.key]?.[metric === bound ? "minutes" : "estimate"] ?? "–",
    }));
    const rows = rowsOf(props.comparison.series);
    return <Numbers label={label} columns={[...placeColumns(props), ...columns]} rows={rows} />;
  }
  return (
    <>
      {table("Downtime", false)}
      {table("Worst downtime", true)}
      <p class="help">
        A downtime may be too low because not every set of failures can be counted. The worst is
        that of the least available connection at each moment; “Where the network hurts” names the
        pairs of nodes. The time that switching takes is not modelled.
      </p>
    </>
  );
}

export function DifferencesTable({ choices, catalogue, comparison }: TableProps) {
  const { pairing, unpaired, metric, selects } = pickPairing(choices, catalogue, comparison);
  if (!pairing || !metric) return <p class="help">{NO_PAIR}</p>;
  const { key } = metric;
  const rows = pairing.curves.flatMap(({ label, rows }) => rows.map((row) => ({ ...row, label })));
  const which = { heading: "Of", class: "words", cell: ({ label }: { label: string }) => label };
  return (
    <>
      <div class="row picks">{selects}</div>
      <Numbers<(typeof rows)[number]>
        label="Paired differences"
        rows={rows}
        columns={[
          ...(pairing.curves.length > 1 ? [which] : []),
          { heading: comparison.xLabel, cell: comparison.xText },
          { heading: pairing.label, cell: (row) => row.metrics[key]?.estimate ?? "–" },
          { heading: "Paired runs", cell: (row) => count(row.run_count) },
          { heading: "Verdict", class: "words", cell: (row) => row.metrics[key]?.text },
        ]}
      />
      <p class="help">{unpaired || DIFFERENCE.help}</p>
    </>
  );
}

const REASONS: Record<Reason, string> = {
  unproven: "the search ran out of steps first.",
  no_disjoint_route: "the network has no such route, even when empty.",
  out_of_reach: "every route is too long for the modulations.",
  missed: "a route exists, but this algorithm never finds it.",
  too_little_spectrum: "too few slots are free.",
  fragmented: "enough slots are free, but not side by side.",
  no_common_window: "each fibre has a wide enough gap, but the gaps do not line up.",
};

export function BreakdownsTable(props: TableProps) {
  const { choices, catalogue, comparison, charts } = props;
  const offered = catalogue.breakdowns
    .filter(({ key }) => partNames(comparison.series, key).length > 0)
    .sort((a, b) => Number(charts.includes(b.key)) - Number(charts.includes(a.key)));
  const { item: info, select } = pick(choices, "breakdown", offered, ({ key }) => key);
  if (!info) return <p class="help">Nothing to show yet.</p>;
  const parts = partNames(comparison.series, info.key).map((name) => ({
    heading: name.replaceAll("_", " "),
    cell: ({ point }: PointRow) =>
      partsOf(point, info.key).find((part) => part.name === name)?.estimate ?? "–",
  }));
  const rows = rowsOf(comparison.series).filter(({ point }) => partsOf(point, info.key).length > 0);
  return (
    <>
      <div class="row picks">{select}</div>
      <Numbers label={info.label} columns={[...placeColumns(props), ...parts]} rows={rows} />
      <p class="help">{info.help}</p>
      {info.key === "blocking_by_reason" && (
        <ul class="help glossary">
          {Object.entries(REASONS).map(([name, meaning]) => (
            <li key={name}>
              <strong>{name.replaceAll("_", " ")}</strong>: {meaning}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function PublishedTable(props: TableProps) {
  const { catalogue, comparison, published } = props;
  const present = comparison.series.filter(({ scenario }) => scenario.name === undefined);
  const rows = catalogue.metrics.flatMap((metric) =>
    rowsOf(present).flatMap((row) =>
      published
        .filter((v) => v.metric === metric.key)
        .filter((v) => v.algorithm === row.series.id && v.load === row.point.load)
        .map((theirs) => ({ ...row, metric, theirs })),
    ),
  );
  return (
    <Numbers<(typeof rows)[number]>
      label="Published values"
      rows={rows}
      columns={[
        ...placeColumns(props),
        { heading: "Metric", class: "words", cell: ({ metric }) => headingOf(metric) },
        { heading: "Published", cell: ({ theirs }) => asPrinted(theirs) },
        {
          heading: "Ours",
          cell: ({ point, metric }) => point.metrics[metric.key]?.estimate ?? "–",
        },
      ]}
    />
  );
}
