// What was simulated, in few words.

import type { Catalogue } from "../../engine/setup";
import { isData } from "../../link/codec";
import { count, counted, rounded } from "../../ui/format";
import type { Scenario } from "./scenarios";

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

/** Its parameters as the core wrote them: "gravity model (masses degree, exponent 1)". */
function modelText(json: string): string {
  const { model, ...parameters } = JSON.parse(json);
  const told = Object.entries(parameters).map(([key, value]) =>
    typeof value === "object" && !Array.isArray(value)
      ? `own ${key}`
      : `${key} ${[value].flat().join(" and ")}`,
  );
  return `${model.replace("_", " ")} model (${told.join(", ")})`;
}

export function settingText({ fields, metrics }: Catalogue, key: string, given = ""): string {
  const field = fields.find((one) => one.key === key);
  const [label, text] = [field?.label ?? key, given || field?.initial || "none"];
  if (key === "traffic_matrix" && given.startsWith("{")) return `${label}: ${modelText(given)}`;
  if (isData(key, given)) return `own ${label.toLowerCase()}`;
  if (field?.kind === "flag") return `${label}: ${text === "1" ? "yes" : "no"}`;
  // Beside "2,000 requests", a list such as "40,100" would read as one number.
  const value = metrics.find((metric) => metric.key === text)?.label ?? text.replace(/, ?/g, ", ");
  return `${label}: ${value}`;
}

export function networksOf({ experiment: { sweep, network } }: Scenario): string[] {
  return sweep?.setting === "topology" ? sweep.values.map(String) : [network];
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
        ? scenario.experiment.network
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
  const present = scenarios[scenarios.length - 1];
  const { seed, sweep } = present.experiment;
  const noisy = present.settings.noise || sweep?.setting === "noise";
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
