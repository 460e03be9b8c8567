import { useState } from "preact/hooks";
import type { CheckedSettings } from "../../engine/setup";
import type { Results } from "../../engine/study";
import { isData } from "../../link/codec";
import { TABLES } from "../../link/keys";
import { findPreset } from "../../link/presets";
import type { ViewProps } from "../../state/view";
import { Button, Checkbox, Dialog, Notice, SelectField } from "../../ui/controls";
import { count, counted, rounded } from "../../ui/format";
import { PUBLISHED_STYLE } from "../../ui/series";
import { ChartCard, Legend } from "./chart_cards";
import { type Comparison, comparisonOf, isComparable } from "./comparison";
import { allCharts, chartsOf, USUAL_CHARTS } from "./plots";
import { BreakdownsTable, DifferencesTable, PublishedTable, ResultsTable } from "./tables";
import { Warnings } from "./warnings";

const TABS = {
  results: { label: "Results", Table: ResultsTable },
  differences: { label: "Paired differences", Table: DifferencesTable },
  breakdowns: { label: "Breakdowns", Table: BreakdownsTable },
  published: { label: "Published values", Table: PublishedTable },
};

function ChartChooser({ link, change, catalogue }: ViewProps) {
  const [open, setOpen] = useState(false);
  const charts = chartsOf(link);
  function toggle(key: string, on: boolean) {
    const next = (on ? [...charts, key] : charts.filter((chart) => chart !== key)).join();
    change({ charts: next === USUAL_CHARTS.join() ? null : next }, "replace");
  }
  return (
    <>
      <Button class="quiet small" onClick={() => setOpen(true)}>
        Choose charts
      </Button>
      {open && (
        <Dialog title="Charts" wide onClose={() => setOpen(false)}>
          <ul class="chart-choices">
            {allCharts(catalogue).map(({ key, label, help }) => (
              <li key={key}>
                <Checkbox
                  checked={charts.includes(key)}
                  disabled={charts.join() === key}
                  onChange={(on) => toggle(key, on)}
                >
                  {label}
                </Checkbox>
                <p class="help">{help}</p>
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}

/** Settings that a chart or the start of its description already shows. */
const EVIDENT = ["topology", "algorithms", "loads", "sweep", "requests", "runs", "seed"];

/** What was simulated, in one line. */
function describe({ experiment, settings }: CheckedSettings, shown: Comparison) {
  const { network, requests, seed, loads } = experiment;
  const swept = experiment.sweep?.setting;
  const runs = shown.series.flatMap(({ points }) => points.map((point) => point.run_count));
  const [fewest, most] = [Math.min(...runs), Math.max(...runs)];
  const range = fewest < most ? `${count(fewest)} to ` : "";
  return [
    network,
    loads && shown.load !== undefined && `${rounded(shown.load, 6)} Erlang`,
    runs.length > 0 &&
      range +
        counted(most, "run") +
        (loads && swept !== "requests" ? ` of ${counted(requests, "request")}` : ""),
    swept !== "seed" && `seed ${seed}`,
    ...Object.entries(settings)
      .filter(([key]) => !EVIDENT.includes(key) && key !== swept)
      .map(([key, text]) =>
        isData(key, text) ? `own ${key.replace("_", " ")}` : `${key} ${text}`,
      ),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The charts and tables of `shown`, which need not be the experiment in the controls. */
export function ResultsPanel(
  props: ViewProps & { shown: CheckedSettings; results?: Results; onAutoWarmup(): void },
) {
  const { link, catalogue, shown, results } = props;
  const [load, setLoad] = useState<number>();
  const comparison = comparisonOf(catalogue, shown, results, load);
  const charts = chartsOf(link);

  const preset = findPreset(link.preset);
  const paper =
    preset && isComparable(catalogue, preset, shown.settings) ? preset.published : undefined;
  const published = paper?.values ?? [];
  const credit = paper && `Published by ${paper.source}`;
  const subtitle = describe(shown, comparison);
  const notes = [
    credit && `${credit}.`,
    ...(results?.warnings ?? []),
    !results?.file && "The study is unfinished.",
  ];
  const slide =
    results && props.access("export") === "open"
      ? { subtitle, notes: notes.filter((note): note is string => Boolean(note)) }
      : undefined;

  const tabs = TABLES.filter((name) => name !== "published" || paper);
  const tab = tabs.find((name) => name === link.table) ?? "results";
  const { Table } = TABS[tab];
  const shared = { catalogue, comparison, published };
  return (
    <>
      {results && (
        <Warnings
          results={results}
          onAutoWarmup={props.access("settings") === "open" ? props.onAutoWarmup : undefined}
        />
      )}
      {preset?.published && !paper && (
        <Notice>Published values are left out, as these settings are not the paper's.</Notice>
      )}
      <div class="row spread picks">
        <Legend
          curves={[
            ...comparison.series,
            ...(credit ? [{ label: credit, style: PUBLISHED_STYLE }] : []),
          ]}
        />
        {comparison.load !== undefined && comparison.loads.length > 1 && (
          <SelectField
            label="Shown at"
            value={String(comparison.load)}
            choices={comparison.loads.map((at) => ({ value: String(at), label: `${at} Erlang` }))}
            onChange={(at) => setLoad(Number(at))}
          />
        )}
        {props.access("settings") === "open" && <ChartChooser {...props} />}
      </div>
      <div class="charts">
        {charts.slice(0, allCharts(catalogue).length).map((name) => (
          <ChartCard key={name} name={name} {...shared} slide={slide} />
        ))}
      </div>
      <p class="help">
        {subtitle}. Bars are 95% intervals. {results && `Made by eonlab ${results.release}.`}
      </p>
      {results && (
        // Hidden tables stay for screen readers, to which a canvas says nothing.
        <div class={props.access("table") === "hidden" ? "visually-hidden" : "card stack"}>
          {props.access("table") === "open" && (
            <div class="row">
              {tabs.map((name) => (
                <Button
                  key={name}
                  class="small"
                  aria-pressed={name === tab}
                  onClick={() =>
                    props.change({ table: name === "results" ? null : name }, "replace")
                  }
                >
                  {TABS[name].label}
                </Button>
              ))}
            </div>
          )}
          <Table {...shared} charts={charts} />
        </div>
      )}
    </>
  );
}
