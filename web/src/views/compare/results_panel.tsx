import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { swatchKindOf } from "../../charts/legend";
import { Swatch } from "../../charts/swatch";
import type { CheckedSettings } from "../../engine/setup";
import type { Results } from "../../engine/study";
import type { Link } from "../../link/codec";
import { TABLES } from "../../link/keys";
import { findPreset } from "../../link/presets";
import type { ViewProps } from "../../state/view";
import { Button, Checkbox, Dialog, Notice } from "../../ui/controls";
import { usePanel } from "../../ui/panel";
import { PUBLISHED_STYLE } from "../../ui/series";
import { AskCapacity, CapacityCards } from "./capacity";
import { ChartCard, StaleTag } from "./chart_cards";
import { pickArrangement } from "./choices";
import { Cite } from "./cite";
import { comparisonOf } from "./comparison";
import { describe } from "./description";
import { HotSpotsPanel } from "./hot_spots";
import { KeptCurves } from "./kept_curves";
import { Legend } from "./legend";
import { allCharts, anyUses, chartsOf, hasFailures, usualCharts } from "./plots";
import { publishedFor, publishedWith } from "./published";
import { TableSaves } from "./saves";
import { scenariosOf } from "./scenarios";
import {
  BreakdownsTable,
  DifferencesTable,
  DowntimeTable,
  PublishedTable,
  ResultsTable,
} from "./tables";
import type { Choices } from "./use_choices";
import { Warnings } from "./warnings";
import { watcherOf } from "./watcher";

const TABS = {
  results: { label: "Results", Table: ResultsTable },
  differences: { label: "Paired differences", Table: DifferencesTable },
  breakdowns: { label: "Breakdowns", Table: BreakdownsTable },
  downtime: { label: "Downtime", Table: DowntimeTable },
  published: { label: "Published values", Table: PublishedTable },
};

function ChartChooser({ link, change, catalogue, shown }: ResultsPanelProps) {
  const [open, setOpen] = useState(false);
  const charts = chartsOf(link, shown);
  const offered = allCharts(catalogue).filter(
    ({ key, needs }) => !needs || anyUses(shown, needs) || charts.includes(key),
  );
  function toggle(key: string, on: boolean) {
    const next = (on ? [...charts, key] : charts.filter((chart) => chart !== key)).join();
    change({ charts: next === usualCharts(shown).join() ? null : next }, "replace");
  }
  return (
    <>
      <Button class="quiet small" onClick={() => setOpen(true)}>
        Choose charts
      </Button>
      {open && (
        <Dialog title="Charts" wide onClose={() => setOpen(false)}>
          <ul class="chart-choices">
            {offered.map(({ key, label, help }) => (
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

interface ResultsPanelProps extends ViewProps {
  shown: CheckedSettings;
  results?: Results;
  /** Whether the results came from a file. */
  opened: boolean;
  stale: boolean;
  choices: Choices;
  /** What a narrow screen has no room for above the charts. */
  saves: ComponentChildren;
  onAutoWarmup(): void;
  onRun(): void;
  /** `link` lags behind on the keys that this panel does not show. */
  latestLink(): Link;
}

/**
 * The charts and tables of `shown`, which need not be the experiment in the controls. Only the
 * legend stands above the charts, so that they stay in sight of the settings.
 */
export function ResultsPanel(props: ResultsPanelProps) {
  const { link, catalogue, shown, results, stale, choices } = props;
  const scenarios = scenariosOf(shown, results);
  const { arrangement, selects } = pickArrangement(choices, catalogue, scenarios);
  const comparison = comparisonOf(catalogue, scenarios, arrangement);
  const charts = chartsOf(link, shown);

  const preset = findPreset(link.preset);
  let paper = preset && publishedWith(preset, catalogue, shown);
  if (!preset && props.opened) paper = publishedFor(catalogue, shown);
  const published = paper?.values ?? [];
  const credit = paper && `Published by ${paper.source}`;
  const subtitle = describe(catalogue, scenarios, arrangement.load);
  const notes = [
    credit && `${credit}.`,
    ...(results?.warnings ?? []),
    !results?.file && "The study is unfinished.",
  ];
  const slide =
    results && props.access("export") === "open"
      ? { subtitle, notes: notes.filter((note): note is string => Boolean(note)) }
      : undefined;

  const editable = props.access("settings") === "open";
  const finished = Boolean(results?.complete) && !stale;
  const tabs = TABLES.filter(
    (name) => (name !== "published" || paper) && (name !== "downtime" || hasFailures(shown)),
  );
  const tab = tabs.find((name) => name === link.table) ?? "results";
  const { Table } = TABS[tab];
  const shared = { ...props, comparison, published, watcher: watcherOf(props) };
  const legend = (
    <Legend {...props} curves={comparison.series} kind={swatchKindOf(comparison)}>
      {credit && (
        <>
          <Swatch style={PUBLISHED_STYLE} kind="published" /> {credit}
        </>
      )}
    </Legend>
  );
  const panel = usePanel({
    name: "the table",
    file: slide && "table",
    caption: `${TABS[tab].label}: ${subtitle}`,
    byText: true,
  });
  return (
    <div class={stale ? "stack results stale" : "stack results"}>
      <div class="row spread picks">
        {legend}
        {selects}
      </div>
      <div class="charts">
        <CapacityCards {...shared} slide={slide} />
        {charts.slice(0, allCharts(catalogue).length).map((name) => (
          <ChartCard key={name} name={name} {...shared} legend={legend} slide={slide} />
        ))}
      </div>
      <p class="help">
        {stale && <StaleTag />} {subtitle}. Error bars are 95% intervals.{" "}
        {results && `Made by eonlab ${results.release}.`}
      </p>
      <div class="row next-steps">
        {editable && <ChartChooser {...props} />}
        {editable && <KeptCurves {...props} finished={finished} />}
        {editable && finished && shown.experiment.loads && !shown.experiment.target && (
          <AskCapacity {...props}>Find the load at 1% blocking</AskCapacity>
        )}
        {slide && results && finished && (
          <Cite {...props} scenarios={scenarios} release={results.release} />
        )}
        {props.saves}
      </div>
      {results && (
        <Warnings results={results} onAutoWarmup={editable ? props.onAutoWarmup : undefined} />
      )}
      <HotSpotsPanel {...props} />
      {preset?.published && !paper && (
        <Notice>Published values are left out, as these settings are not the paper's.</Notice>
      )}
      {results && (
        // Hidden tables stay for screen readers, to which a canvas says nothing.
        <div
          class={props.access("table") === "hidden" ? "visually-hidden" : "card stack"}
          {...panel.card}
        >
          {stale && <StaleTag />}
          {props.access("table") === "open" && (
            <div class="row unpictured">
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
              {panel.tools}
            </div>
          )}
          <Table {...shared} charts={charts} />
          {props.access("table") === "open" && <TableSaves {...props} />}
        </div>
      )}
    </div>
  );
}
