// The load that each algorithm carries at the target blocking: a bar chart and its numbers.

import type { Plot } from "../../charts/plot";
import type { CheckedSettings } from "../../engine/setup";
import { sweepLabel, valueText } from "../../setup/wording";
import type { ViewProps } from "../../state/view";
import { Button } from "../../ui/controls";
import { count } from "../../ui/format";
import { Marker } from "../../ui/series";
import { Card, type ChartProps } from "./chart_cards";
import { comparisonOf } from "./comparison";
import { describe, targetText } from "./description";
import { keptText } from "./kept_curves";
import { named } from "./looks";
import { CAPACITY } from "./plots";
import { allLoads, axesOf, presentOf, type Scenario, sweptValues } from "./scenarios";
import { Numbers } from "./tables";

export function CapacityCards(props: Omit<ChartProps, "name"> & { onRun(): void }) {
  const { catalogue, link, slide } = props;
  const { scenarios } = props.comparison;
  const present = presentOf(scenarios);
  const target = targetText(present.experiment);
  if (!target) return null;
  const editable = props.access("settings") === "open";
  const asks = ({ experiment }: Scenario) => targetText(experiment) === target;

  // Each swept value has a group of bars, unless a kept study lacks that sweep.
  const sweep = axesOf(scenarios).includes("sweep") ? present.experiment.sweep : null;
  const { series } = comparisonOf(catalogue, scenarios, {
    axis: sweep ? "sweep" : "load",
    load: allLoads(scenarios)[0],
  });
  const bars = series
    .filter(({ scenario }) => asks(scenario))
    .map((one) => ({
      ...one,
      rows: (one.scenario.results?.capacity?.points ?? []).filter(
        (row) => row.label === one.name && (sweep || one.strand.holds({ ...row, load: 0 })),
      ),
    }));
  const values = sweptValues(scenarios);
  const categories = sweep ? values.map(valueText) : [""];
  const xLabel = sweep ? sweepLabel(catalogue, present) : "";
  const title = `Load carried at ${target}`;
  const plot: Plot = {
    title,
    help: CAPACITY.help,
    x: { label: xLabel },
    y: { label: "Load (Erlang)" },
    quantity: `Load at ${target} (Erlang)`,
    xs: categories.map((_, i) => i),
    categories,
    curves: bars.map(({ key, label, style, rows }) => ({
      ...{ key, label, style },
      samples: rows.flatMap(({ metrics: { capacity }, sweep_value = "" }) =>
        capacity ? { ...capacity, x: sweep ? values.indexOf(sweep_value) : 0 } : [],
      ),
    })),
  };

  const rows = bars.flatMap((bar) => bar.rows.map((row) => ({ ...row, bar: named(link, bar) })));
  type Row = (typeof rows)[number];
  const swept = { heading: xLabel, cell: (row: Row) => valueText(row.sweep_value ?? "") };
  const { differences = [], contrasts = [] } = present.results?.capacity ?? {};
  const pairs = [...contrasts, ...differences];
  return (
    <>
      <Card
        {...props}
        {...{ name: CAPACITY.key, plot, picks: null }}
        slide={slide && { ...slide, subtitle: describe(catalogue, scenarios) }}
      />
      <div class="card stack capacity">
        <Numbers<Row>
          label={title}
          rows={rows}
          columns={[
            {
              heading: "Algorithm",
              class: "words",
              cell: ({ bar }) => (
                <>
                  <Marker series={bar.style} /> {bar.label}
                </>
              ),
            },
            ...(sweep ? [swept] : []),
            { heading: "Load (Erlang)", cell: ({ metrics }) => metrics.capacity?.estimate ?? "–" },
            { heading: "Runs", cell: (row) => count(row.run_count) },
          ]}
        />
        {pairs.length > 0 && (
          <details>
            <summary>Differences in load, run by run</summary>
            <Numbers<(typeof pairs)[number]>
              label="Differences in load"
              rows={pairs}
              columns={[
                {
                  heading: "Of",
                  class: "words",
                  cell: (row) => `${row.first} minus ${row.second}`,
                },
                ...(present.experiment.sweep
                  ? [
                      {
                        heading: "At",
                        cell: (row: (typeof pairs)[number]) => valueText(row.sweep_value ?? ""),
                      },
                    ]
                  : []),
                { heading: "Erlang", cell: ({ metrics }) => metrics.capacity?.estimate ?? "–" },
                {
                  heading: "Verdict",
                  class: "words",
                  cell: ({ metrics }) => metrics.capacity?.verdict,
                },
              ]}
            />
          </details>
        )}
        {scenarios
          .filter((one) => !asks(one))
          .map(({ name }) => (
            <p key={name} class="help">
              “{name}” was kept without this target, and so has no bars.{" "}
              {editable && !props.stale && <AskCapacity {...props}>Find them</AskCapacity>}
            </p>
          ))}
        {editable && (
          <p class="help">The target is set under “Runs and sweeps”. Clear it to leave this out.</p>
        )}
      </div>
    </>
  );
}

/** Asks for the load carried, of the kept studies too: at the present target, or else at 1%. */
export function AskCapacity(props: ViewProps & { onRun(): void; children: string }) {
  function ask({ settings, kept }: CheckedSettings) {
    const { target_blocking = "0.01", target_metric = "" } = settings;
    const target = { target_blocking, target_metric };
    const asked = kept.map((one) =>
      one.experiment.loads ? { ...one, settings: { ...one.settings, ...target } } : one,
    );
    props.change({ ...target, kept: keptText(asked) });
    props.onRun();
  }
  return (
    <Button class="quiet small" onClick={() => props.checked && ask(props.checked)}>
      {props.children}
    </Button>
  );
}
