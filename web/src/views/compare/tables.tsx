// The numbers behind the charts.

import { useState } from "preact/hooks";
import type { Catalogue } from "../../engine/setup";
import type { Point } from "../../engine/study";
import type { Reason } from "../../engine/watch";
import type { PublishedValue } from "../../link/presets";
import { Button, Scroller } from "../../ui/controls";
import { count, rounded } from "../../ui/format";
import { Marker } from "../../ui/series";
import { type Column, Table } from "../../ui/table";
import { NO_PAIR, pick, pickPairing } from "./choices";
import { type Comparison, type Series, unprovenOf, xOf } from "./comparison";
import { asPrinted, DIFFERENCE, headingOf, partNames, partsOf } from "./plots";
import type { Choices } from "./use_choices";

interface TableProps {
  choices: Choices;
  catalogue: Catalogue;
  comparison: Comparison;
  charts: string[];
  published: PublishedValue[];
}

/** More rows than this would slow the page at each redraw, so they wait to be asked for. */
const FIRST_ROWS = 200;

/** The first column heads its row, and a column with no class holds numbers. */
function Numbers<Row>(props: { label: string; columns: Column<Row>[]; rows: Row[] }) {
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

function placeColumns({ xLabel }: Comparison): Column<PointRow>[] {
  return [
    {
      heading: "Algorithm",
      class: "words",
      cell: ({ series }) => (
        <>
          <Marker series={series.style} /> {series.label}
        </>
      ),
    },
    { heading: xLabel, cell: ({ point }) => rounded(xOf(point), 6) },
  ];
}

export function ResultsTable({ catalogue, comparison, charts }: TableProps) {
  const rows = rowsOf(comparison.series);
  const short = ({ point }: PointRow) => point.precision_met === false;
  const showUnproven = charts.includes("unproven") || comparison.series.some((one) => one.unproven);
  const unproven = { heading: "Unproven", cell: ({ point }: PointRow) => count(unprovenOf(point)) };
  const columns: Column<PointRow>[] = [
    ...placeColumns(comparison),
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

export function DifferencesTable({ choices, catalogue, comparison }: TableProps) {
  const { pairing, selects } = pickPairing(choices, catalogue, comparison);
  if (!pairing) return <p class="help">{NO_PAIR}</p>;
  const { key } = pairing.metric;
  return (
    <>
      {selects}
      <Numbers
        label="Paired differences"
        rows={pairing.differences}
        columns={[
          { heading: comparison.xLabel, cell: (row) => rounded(xOf(row), 6) },
          { heading: pairing.label, cell: (row) => row.metrics[key]?.estimate ?? "–" },
          { heading: "Paired runs", cell: (row) => count(row.run_count) },
          { heading: "Verdict", class: "words", cell: (row) => row.metrics[key]?.text },
        ]}
      />
      <p class="help">{DIFFERENCE.help}</p>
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

export function BreakdownsTable({ choices, catalogue, comparison, charts }: TableProps) {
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
      <Numbers label={info.label} columns={[...placeColumns(comparison), ...parts]} rows={rows} />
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

export function PublishedTable({ catalogue, comparison, published }: TableProps) {
  const rows = catalogue.metrics.flatMap((metric) =>
    rowsOf(comparison.series).flatMap((row) =>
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
        ...placeColumns(comparison),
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
