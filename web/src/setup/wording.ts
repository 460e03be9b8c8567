// An experiment's settings in words, for axes, legends and captions.

import type { Catalogue, CheckedStudy } from "../engine/setup";
import { isData } from "../link/codec";
import { rounded } from "../ui/format";

export const valueText = (value: number | string) =>
  typeof value === "number" ? rounded(value, 6) : value;

export const networkText = ({ network }: CheckedStudy["experiment"]) => network || "Your network";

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

/** Bands that have modulations of their own: "C:344 (BPSK:1:9000) + L:480". */
function bandsText(json: string): string {
  const bands: { name: string; slots: number; modulations?: object[] }[] = JSON.parse(json);
  const told = bands.map(({ name, slots, modulations }) => {
    const own = modulations?.map((one) => Object.values(one).filter(Boolean).join(":"));
    return `${name}:${slots}${own ? ` (${own.join(", ")})` : ""}`;
  });
  return told.join(" + ");
}

export function settingText({ fields, metrics }: Catalogue, key: string, given = ""): string {
  const field = fields.find((one) => one.key === key);
  const [label, text] = [field?.label ?? key, given || field?.initial || "none"];
  if (key === "traffic_matrix" && given.startsWith("{")) return `${label}: ${modelText(given)}`;
  if (key === "bands" && given.startsWith("[")) return `${label}: ${bandsText(given)}`;
  if (isData(key, given)) return `own ${label.toLowerCase()}`;
  if (field?.kind === "flag") return `${label}: ${text === "1" ? "yes" : "no"}`;
  // Beside "2,000 requests", a list such as "40,100" would read as one number.
  const value = metrics.find((metric) => metric.key === text)?.label ?? text.replace(/, ?/g, ", ");
  return `${label}: ${value}`;
}

/** What the controls call the swept setting. For an option, `owners` are those that it changes. */
export function sweptOf(catalogue: Catalogue, { algorithms, experiment }: CheckedStudy) {
  const setting = experiment.sweep?.setting ?? "";
  const field = catalogue.fields.find(({ key }) => key === setting);
  const having = algorithms.flatMap((one) => {
    const builtIn = catalogue.algorithms.find(({ id }) => id === one.id);
    const option = !field && (one.script ?? builtIn)?.options.find(({ key }) => key === setting);
    return option ? { ...one, option, family: one.script?.name ?? builtIn?.label } : [];
  });
  const ordinary = having.filter(({ option }) => !option.quiet);
  const owners = ordinary.length > 0 ? ordinary : having;
  return { label: (field ?? owners.at(0)?.option)?.label ?? setting, owners };
}

/** For an axis or a control: "Slots", or "Budget (BB_Cost)". */
export function sweepLabel(catalogue: Catalogue, study: CheckedStudy): string {
  const { label, owners } = sweptOf(catalogue, study);
  const families = [...new Set(owners.map(({ family }) => family))];
  return families.length > 0 ? `${label} (${families.join(", ")})` : label;
}

/** One value of a sweep, for a legend. A network's name speaks for itself. */
export function sweptLabel(catalogue: Catalogue, study: CheckedStudy, value: number | string) {
  if (study.experiment.sweep?.setting === "topology") return valueText(value);
  const { label, owners } = sweptOf(catalogue, study);
  const ofAll = owners.length === study.algorithms.length;
  return `${ofAll ? label : sweepLabel(catalogue, study)}: ${valueText(value)}`;
}
