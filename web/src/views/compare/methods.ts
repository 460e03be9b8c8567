// A study in the words of a paper's methods section.

import { type Catalogue, type Reading, uses } from "../../engine/setup";
import { networkText, settingText, sweptOf, valueText } from "../../setup/wording";
import { listed } from "../../ui/format";
import { CHARTED, departures, networksOf, runsText, targetText } from "./description";
import { presentOf, type Scenario } from "./scenarios";

/** These have sentences of their own, or make no difference to a result. */
const TOLD = [...CHARTED, "topology", "requests", "runs"];

const OF_PRECISION = ["precision_metric", "max_runs"];

const NOISE =
  "With noise, each path's modulation followed from its signal-to-noise ratio in the closed-form Gaussian-noise model [3], for the worst channel of a fully loaded band, with no regenerators, and routes were chosen by a length in proportion to their noise.";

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

/** The settings that had an effect. Cores, bands and noise are left out where `all` leave them. */
function settingsOf(catalogue: Catalogue, scenario: Scenario, reading: Reading, all: Reading[]) {
  return catalogue.fields
    .filter(({ key }) => !TOLD.includes(key) && reading.texts[key] && !reading.overruled[key])
    .filter(({ key }) => scenario.experiment.may_stop_early || !OF_PRECISION.includes(key))
    .filter(({ key, group }) => group !== "failures" || reading.texts[key] !== "0")
    .filter(
      ({ key, group, initial, of_noise }) =>
        group !== "fibre" || of_noise || all.some(({ texts }) => texts[key] !== initial),
    )
    .map(({ key }) => settingText(catalogue, key, reading.texts[key]));
}

function fibreOf({ fields }: Catalogue, all: Scenario[]): string[] {
  const noisy = all.filter((one) => uses(one, "noise"));
  const slots = fields.find(({ key }) => key === "slots")?.initial;
  return [
    noisy.length > 0 && NOISE,
    noisy.some((one) => uses(one, "bands")) &&
      "Where several bands were lit, Raman scattering between them was allowed for by GNPy's figures for the default fibre, power and slots, which are rough for any others.",
    all.some((one) => uses(one, "bands")) &&
      `A band had ${slots} slots, unless another number follows its name.`,
  ].flatMap((sentence) => sentence || []);
}

/** `readings` are the core's of `all`, and know what has no effect. */
export function methodsOf(
  catalogue: Catalogue,
  all: Scenario[],
  readings: Reading[],
  release: string,
  link: string,
) {
  const present = presentOf(all);
  const reading = readings[all.length - 1];
  const target = targetText(present.experiment);
  const { warmup: given = "0" } = reading.texts;
  const warmup =
    given === "0" || reading.overruled.warmup
      ? ""
      : given === "auto"
        ? ", after the warm-up"
        : ", warm-up included";
  const settings = settingsOf(catalogue, present, reading, readings);
  const kept = all.slice(0, -1).map((one, i) => {
    const own = settingsOf(catalogue, one, readings[i], readings);
    const departed = departures(catalogue, one, [present]).map((text) =>
      text === networkText(one.experiment) ? `Network: ${text}` : text,
    );
    const others = own.filter((text) => !settings.includes(text));
    const apart = [...new Set([...departed, ...others])].join("; ");
    const differing = apart && `, where these settings differed. ${apart}`;
    return `For “${one.name}” we simulated ${scopeOf(catalogue, one)}${differing}.`;
  });
  return [
    `We simulated ${scopeOf(catalogue, present)}, using eonlab ${release} [1], which implements the model of Olszewski and Szcześniak [2].`,
    trafficOf(present),
    ...fibreOf(catalogue, all),
    `The settings were as follows. ${settings.join("; ")}.`,
    `We made ${runsText(present)}${warmup}, and every algorithm saw the same requests.`,
    ...kept,
    ...(target ? [`In each run, a search over loads found the load carried at ${target}.`] : []),
    statisticsOf(all),
    `This link repeats the study: ${link}`,
  ].join(" ");
}

/** The first two are as in CITATION.cff. */
export const citationsOf = (release: string, all: Scenario[]) => [
  `[1] The eonlab contributors. eonlab: A browser laboratory for path protection in elastic optical networks. Version ${release}.`,
  "[2] Ireneusz Olszewski and Ireneusz Szcześniak. The Trade-Offs between Optimality and Feasibility in Online Routing with Dedicated Path Protection in Elastic Optical Networks. Entropy 24(7), 891, 2022. doi:10.3390/e24070891",
  ...(all.some((one) => uses(one, "noise"))
    ? [
        "[3] Pierluigi Poggiolini. The GN Model of Non-Linear Propagation in Uncompensated Coherent Optical Systems. Journal of Lightwave Technology 30(24), 3857, 2012. doi:10.1109/JLT.2012.2217729",
      ]
    : []),
];
