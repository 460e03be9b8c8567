// The studies that share the charts: the present one, and those that were kept beside it.

import type { CheckedSettings, CheckedStudy } from "../../engine/setup";
import type { Results, StudyRows } from "../../engine/study";

export interface Scenario extends CheckedStudy {
  /** Only a kept study has one. */
  name?: string;
  results?: StudyRows;
}

/** The present study comes last. */
export function scenariosOf(shown: CheckedSettings, results?: Results): Scenario[] {
  const kept = shown.kept.map((one, i) => ({ ...one, results: results?.kept[i]?.results }));
  return [...kept, { ...shown, results }];
}

export const presentOf = (scenarios: Scenario[]) => scenarios[scenarios.length - 1];

export const sweptValues = (scenarios: Scenario[]) => [
  ...new Set(scenarios.flatMap(({ experiment }) => experiment.sweep?.values ?? [])),
];

/** A request list's load is known only from its results. */
export function loadsOf({ experiment, results }: Scenario): number[] {
  return experiment.loads ?? [...new Set(results?.points.map(({ load }) => load) ?? [0])];
}

export function allLoads(scenarios: Scenario[]): number[] {
  return [...new Set(scenarios.toReversed().flatMap(({ experiment }) => experiment.loads ?? []))];
}

export type AxisName = "load" | "sweep";

/** What may be the x axis, the default first. A sweep may be only if every study has it. */
export function axesOf(scenarios: Scenario[]): AxisName[] {
  const sweeps = scenarios.map(({ experiment }) => experiment.sweep);
  if (sweeps.some((sweep) => !sweep || sweep.setting !== sweeps[0]?.setting)) return ["load"];
  const numeric = sweeps.every((sweep) => typeof sweep?.values[0] === "number");
  return numeric || allLoads(scenarios).length < 2 ? ["sweep", "load"] : ["load", "sweep"];
}
