// A study in the words of a paper's methods section.

import { type Catalogue, type Reading, uses } from "../../engine/setup";
import { settingText, sweptOf, valueText } from "../../setup/wording";
import { listed } from "../../ui/format";
import { CHARTED, departures, networksOf, runsText, targetText } from "./description";
import { presentOf, type Scenario } from "./scenarios";

/** These have sentences of their own, or make no difference to a result. */
const TOLD = [...CHARTED, "topology", "requests", "runs"];

const OF_PRECISION = ["precision_metric", "max_runs"];

const NOISE =
  "With noise, each path's modulation followed from its signal-to-noise ratio in the closed-form Gaussian-noise model, for the worst channel of a fully loaded band, with no regenerators.";

function scopeOf(catalogue: Catalogue, scenario: Scenario): string {
  const { loads, sweep } = scenario.experiment;
  const algorithms = listed(scenario.algorithms.map(({ legend }) => legend));
  const { label, owners } = sweptOf(catalogue, scenario);
  const whose =
    owners.length > 0 && owners.length < scenario.algorithms.length
      ? ` of ${listed(owners.map(({ legend }) => legend))}`
      : "";
  const values = sweep?.values.map((value) => (typeof value === "number" ? value : `“${value}”`));
  return [
    `${algorithms} on ${listed(networksOf(scenario))}`,
    loads && ` at ${listed(loads.map(valueText))} Erlang`,
    sweep &&
      sweep.setting !== "topology" &&
      `, with “${label}”${whose} set to ${listed(values?.map(valueText) ?? [])}`,
  ]
    .filter(Boolean)
    .join("");
}

function trafficOf({ experiment }: Scenario): string {
  if (experiment.untimed) {
    return "Demands were served in the order of a list and never left, and utilisation is that after the last.";
  }
  return experiment.loads
    ? "Requests arrived as a Poisson process, with exponential holding times. Bit rates are in Gb/s, and a range is uniform over its whole numbers."
    : "Requests were replayed from a list.";
}

function statisticsOf(all: Scenario[]): string {
  const points = all.flatMap(({ results }) => results?.points ?? []);
  if (points.every(({ metrics }) => metrics.utilization?.ci95 === null)) {
    return "The values have no intervals, since no point has two runs that differ.";
  }
  return "Values are means over runs, and intervals are 95% Student t intervals. Differences are given only where the requests were the same, and are paired run by run.";
}

/** `reading` is the core's of the present study, which knows what has no effect. */
export function methodsOf(
  catalogue: Catalogue,
  all: Scenario[],
  reading: Reading,
  release: string,
  link: string,
) {
  const present = presentOf(all);
  const scope = scopeOf(catalogue, present);
  const target = targetText(present.experiment);
  const { warmup: given = "0" } = reading.texts;
  const warmup =
    given === "0" || reading.overruled.warmup
      ? ""
      : given === "auto"
        ? ", after the warm-up"
        : ", warm-up included";
  const noisy = uses(present, "noise");
  const settings = catalogue.fields
    .filter(({ key }) => !TOLD.includes(key) && reading.texts[key] && !reading.overruled[key])
    .filter(({ key }) => present.experiment.may_stop_early || !OF_PRECISION.includes(key))
    .filter(({ key, group }) => group !== "failures" || reading.texts[key] !== "0")
    .filter(
      ({ key, group, initial }) => group !== "fibre" || noisy || reading.texts[key] !== initial,
    )
    .map(({ key }) => settingText(catalogue, key, reading.texts[key]));
  const kept = all.slice(0, -1).map((one) => {
    const apart = departures(catalogue, one, [present]).join("; ");
    const own = scopeOf(catalogue, one);
    const of = own === scope ? "the same" : own;
    return `For “${one.name}” we simulated ${of}${apart && `, but with ${apart}`}.`;
  });
  return [
    `We simulated ${scope}, using eonlab ${release} [1], which implements the model of Olszewski and Szcześniak [2].`,
    trafficOf(present),
    ...(all.some((one) => uses(one, "noise")) ? [NOISE] : []),
    `The settings were as follows. ${settings.join("; ")}.`,
    `We made ${runsText(present)}${warmup}, and every algorithm saw the same requests.`,
    ...kept,
    ...(target ? [`In each run, a search over loads found the load carried at ${target}.`] : []),
    statisticsOf(all),
    `This link repeats the study: ${link}`,
  ].join(" ");
}

/** As in CITATION.cff. */
export const citationsOf = (release: string) => [
  `[1] The eonlab contributors. eonlab: A browser laboratory for path protection in elastic optical networks. Version ${release}.`,
  "[2] Ireneusz Olszewski and Ireneusz Szcześniak. The Trade-Offs between Optimality and Feasibility in Online Routing with Dedicated Path Protection in Elastic Optical Networks. Entropy 24(7), 891, 2022. doi:10.3390/e24070891",
];
