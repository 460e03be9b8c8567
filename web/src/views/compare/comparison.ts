// Results arranged for charts and tables: a series for each algorithm and scenario, along one axis.

import type { Catalogue } from "../../engine/setup";
import type { Point } from "../../engine/study";
import { sweepLabel, sweptLabel, valueText } from "../../setup/wording";
import { type SeriesStyle, scenarioStyles } from "../../ui/series";
import { scenarioLabel } from "./description";
import {
  type AxisName,
  allLoads,
  loadsOf,
  presentOf,
  type Scenario,
  sweptValues,
} from "./scenarios";

export type Place = Pick<Point, "load" | "sweep_value">;

/** The rows of a study that lie along the x axis: those of one load, or of one swept value. */
interface Strand {
  /** Both are blank where a study has only one strand. */
  key: string;
  label: string;
  holds(row: Place): boolean;
}

export interface Series {
  /** As `compare.hidden` and `curve.` keys name it. */
  key: string;
  id: string;
  /** Its algorithm, as a link names it. */
  text: string;
  /** Its algorithm, as results name it and as the page does. */
  name: string;
  legend: string;
  /** With its scenario, or else as the user has named it. */
  label: string;
  /** Its label without any option. */
  family: string;
  style: SeriesStyle;
  scenario: Scenario;
  strand: Strand;
  /** Those with a finished run. */
  points: Point[];
  /** Decisions, over all points and runs, at which an exact search ran out of steps. */
  unproven: number;
}

export interface Comparison {
  scenarios: Scenario[];
  series: Series[];
  xLabel: string;
  xs: number[];
  /** Whether those are swept values that a linear axis would crowd against zero. */
  steep?: boolean;
  categories?: string[];
  xOf(row: Place): number;
  xText(row: Place): string;
}

/** `load` is the one that is shown along a sweep. Without it, each load has its curves. */
export interface Arrangement {
  axis: AxisName;
  load?: number;
}

export const unprovenOf = (point: Point) =>
  Math.round((point.metrics.unproven?.mean ?? 0) * point.run_count);

/** Commas part the keys in a link's list. */
export const curveKey = (...parts: (string | undefined)[]) =>
  parts.filter(Boolean).join("/").replaceAll(",", ";");

function strandsOf(
  catalogue: Catalogue,
  scenario: Scenario,
  { axis, load }: Arrangement,
): Strand[] {
  const { sweep, loads } = scenario.experiment;
  if (axis === "load" && sweep) {
    return sweep.values.map((value) => ({
      key: String(value),
      label: sweptLabel(catalogue, scenario, value),
      holds: (row) => row.sweep_value === value,
    }));
  }
  if (axis === "sweep" && loads && load === undefined) {
    return loads.map((at) => ({
      key: String(at),
      label: `${valueText(at)} Erlang`,
      holds: (row) => row.load === at,
    }));
  }
  return [{ key: "", label: "", holds: (row) => axis === "load" || !loads || row.load === load }];
}

function seriesOf(catalogue: Catalogue, scenarios: Scenario[], arrangement: Arrangement): Series[] {
  const all = scenarios.flatMap((scenario, study) =>
    strandsOf(catalogue, scenario, arrangement).flatMap((strand) =>
      scenario.algorithms.map(({ id, text, label: name, legend }) => {
        const own = scenario.results?.points.filter((point) => point.label === name) ?? [];
        const label = [legend, strand.label, scenarioLabel(catalogue, scenario, scenarios)];
        return {
          ...{ id, text, name, legend, scenario, strand, study },
          key: curveKey(text, strand.key, scenario.name),
          label: label.filter(Boolean).join(", "),
          family: catalogue.algorithms.find((info) => info.id === id)?.label ?? name,
          points: own.filter((point) => point.run_count > 0 && strand.holds(point)),
          unproven: own.reduce((sum, point) => sum + unprovenOf(point), 0),
        };
      }),
    ),
  );
  const algorithms = scenarios.toReversed().flatMap((scenario) => scenario.algorithms);
  const texts = [...new Set(algorithms.map(({ text }) => text))];
  const strands = [...new Set(all.map(({ strand }) => strand.label))];
  const placed = all
    .map((one) => ({
      ...one,
      algorithm: texts.indexOf(one.text),
      value: strands.indexOf(one.strand.label),
    }))
    .sort((a, b) => a.algorithm - b.algorithm || a.value - b.value);
  const styles = scenarioStyles(catalogue, placed);
  return placed.map((one, i) => ({ ...one, style: styles[i] }));
}

function loadLabel(scenarios: Scenario[]): string {
  if (allLoads(scenarios).length > 0) return "Load (Erlang)";
  const untimed = scenarios.every(({ experiment }) => experiment.untimed);
  return untimed ? "Demands in the list" : "Load of the request list (Erlang)";
}

export function comparisonOf(
  catalogue: Catalogue,
  scenarios: Scenario[],
  arrangement: Arrangement,
): Comparison {
  const series = seriesOf(catalogue, scenarios, arrangement);
  const { sweep } = scenarios[0].experiment;
  if (arrangement.axis === "load" || !sweep) {
    return {
      ...{ scenarios, series },
      xLabel: loadLabel(scenarios),
      xs: [...new Set(scenarios.flatMap(loadsOf))],
      xOf: ({ load }) => load,
      xText: ({ load }) => valueText(load),
    };
  }
  const values = sweptValues(scenarios);
  const numeric = values.every((value) => typeof value === "number");
  const placeOf = (value: number | string) => (numeric ? Number(value) : values.indexOf(value));
  const rising = values.map(placeOf).sort((a, b) => a - b);
  const median = rising[rising.length >> 1];
  return {
    ...{ scenarios, series },
    steep: rising[0] > 0 && 10 * median <= Math.max(...rising),
    xLabel: sweepLabel(catalogue, presentOf(scenarios)),
    xs: values.map(placeOf),
    categories: numeric ? undefined : values.map(valueText),
    xOf: ({ sweep_value = 0 }) => placeOf(sweep_value),
    xText: ({ sweep_value = 0 }) => valueText(sweep_value),
  };
}
