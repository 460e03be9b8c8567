// What was simulated, in one line.

import type { Catalogue, CheckedSettings } from "../../engine/setup";
import type { Results } from "../../engine/study";
import { isData } from "../../link/codec";
import { count, counted, rounded } from "../../ui/format";

/** Settings that a chart or the start of its description already shows. */
const EVIDENT = [
  "topology",
  "algorithms",
  "loads",
  "sweep",
  "requests",
  "runs",
  "seed",
  "by_place",
];

function settingText({ fields, metrics }: Catalogue, key: string, text: string): string {
  const field = fields.find((one) => one.key === key);
  const label = field?.label ?? key;
  if (isData(key, text)) return `own ${label.toLowerCase()}`;
  if (field?.kind === "flag") return `${label}: ${text === "1" ? "yes" : "no"}`;
  // Beside "2,000 requests", a list such as "40,100" would read as one number.
  const value = metrics.find((metric) => metric.key === text)?.label ?? text.replaceAll(",", ", ");
  return `${label}: ${value}`;
}

/** Points that have yet to run count too, or the line would promise more than the total. */
function runsText({ experiment }: CheckedSettings, runs: number[]): string {
  const [fewest, most] = [Math.min(...runs), Math.max(...runs)];
  const range = fewest < most ? `${count(fewest)} to ${count(most)} runs` : counted(most, "run");
  const swept = experiment.sweep?.setting === "requests";
  return `${range}${swept ? "" : ` of ${counted(experiment.requests, "request")}`} per point`;
}

/** `load` is the one that is shown, where a sweep has the x axis. */
export function describe(
  catalogue: Catalogue,
  shown: CheckedSettings,
  results: Results | undefined,
  load: number | undefined,
): string {
  const { network, seed, loads, sweep } = shown.experiment;
  const runs = (results?.points ?? [])
    .filter((point) => load === undefined || point.load === load)
    .map((point) => point.run_count);
  return [
    network,
    loads && load !== undefined && `${rounded(load, 6)} Erlang`,
    runs.some((done) => done > 0) && runsText(shown, runs),
    sweep?.setting !== "seed" && `seed ${seed}`,
    ...Object.entries(shown.settings)
      .filter(([key]) => !EVIDENT.includes(key) && key !== sweep?.setting)
      .map(([key, text]) => settingText(catalogue, key, text)),
  ]
    .filter(Boolean)
    .join(" · ");
}
