// What was simulated, in few words.

import { type Catalogue, uses } from "../../engine/setup";
import { networkText, settingText } from "../../setup/wording";
import { count, counted, rounded } from "../../ui/format";
import { presentOf, type Scenario } from "./scenarios";

/** Settings that a chart shows by itself. */
export const CHARTED = [
  "algorithms",
  "loads",
  "sweep",
  "kept",
  "target_blocking",
  "target_metric",
  "by_place",
];
/** And those that the start of its description does. */
const EVIDENT = [...CHARTED, "topology", "requests", "runs", "seed"];

export function networksOf({ experiment }: Scenario): string[] {
  const { sweep } = experiment;
  return sweep?.setting === "topology" ? sweep.values.map(String) : [networkText(experiment)];
}

export function targetText({ target }: Scenario["experiment"]): string {
  const kind = target?.metric === "bandwidth_blocking" ? "bandwidth" : "request";
  return target ? `${rounded(100 * target.blocking, 6)}% ${kind} blocking` : "";
}

/** How `scenario` is set, wherever one of `others` is not. */
export function departures(catalogue: Catalogue, scenario: Scenario, others: Scenario[]) {
  const sweeps = ({ experiment }: Scenario, key: string) => experiment.sweep?.setting === key;
  return catalogue.fields
    .filter(({ key }) => !CHARTED.includes(key) && !sweeps(scenario, key))
    .filter(({ key }) =>
      others.some((other) => sweeps(other, key) || other.settings[key] !== scenario.settings[key]),
    )
    .map(({ key }) =>
      key === "topology"
        ? networkText(scenario.experiment)
        : settingText(catalogue, key, scenario.settings[key]),
    );
}

/** A kept study goes by its name, and the present one by what sets it apart from those. */
export function scenarioLabel(catalogue: Catalogue, scenario: Scenario, all: Scenario[]): string {
  const apart = departures(catalogue, scenario, all.slice(0, -1));
  return scenario.name ?? (apart.length > 2 ? "this study" : apart.join(", "));
}

/** Points that have yet to run count too, or the line would promise more than the total. */
export function runsText({ experiment, results }: Scenario, load?: number): string {
  const runs = (results?.points ?? [])
    .filter((point) => load === undefined || point.load === load)
    .map((point) => point.run_count);
  if (!runs.some((done) => done > 0)) return "";
  const [fewest, most] = [Math.min(...runs), Math.max(...runs)];
  const range = fewest < most ? `${count(fewest)} to ${count(most)} runs` : counted(most, "run");
  const swept = experiment.sweep?.setting === "requests";
  return `${range}${swept ? "" : ` of ${counted(experiment.requests, "request")}`} per point`;
}

/** `load` is the one that is shown, where a sweep has the x axis. */
export function describe(catalogue: Catalogue, scenarios: Scenario[], load?: number): string {
  const present = presentOf(scenarios);
  const { seed, sweep } = present.experiment;
  const noisy = uses(present, "noise");
  const kept = scenarios.slice(0, -1).map((one) => {
    const apart = departures(catalogue, one, [present]).join(", ");
    return `kept as “${one.name}”${apart && apart !== one.name ? ` (${apart})` : ""}`;
  });
  return [
    networksOf(present).join(", "),
    load !== undefined && `${rounded(load, 6)} Erlang`,
    runsText(present, load),
    sweep?.setting !== "seed" && `seed ${seed}`,
    ...Object.entries(present.settings)
      .filter(([key]) => !EVIDENT.includes(key) && key !== sweep?.setting)
      .filter(([key]) => noisy || !catalogue.fields.some((one) => one.key === key && one.of_noise))
      .map(([key, text]) => settingText(catalogue, key, text)),
    ...kept,
  ]
    .filter(Boolean)
    .join(" · ");
}
