// What the buttons beside a settings error do. Each says what it changes, and changes no more.

import { REQUIRED } from "../link/resolve";
import { algorithmsText } from "../link/scripts";
import type { ViewProps } from "../state/view";
import { type Chosen, entryOf } from "./entries";
import { riskFit } from "./risk_fit";

type Cure = [label: string, keys: Record<string, string | null>];

/** Mends a wrong option or a repeat, and keeps the rest of the list. */
function listCure({ reading, catalogue }: ViewProps): Cure | undefined {
  const chosen = reading.algorithms ?? [];
  const keys = (list: Chosen[]) => ({
    algorithms: algorithmsText(list.map((one) => entryOf(catalogue, one))),
  });
  for (const one of chosen) {
    const infos = (one.script ?? catalogue.algorithms.find(({ id }) => id === one.id))?.options;
    // The core gives a wrong value back as text.
    const wrong = infos?.find(({ key, choices }) => {
      const value = one.options[key];
      return typeof value === "string" && !choices.includes(value);
    });
    if (!wrong) continue;
    const mended = { ...one, options: { ...one.options, [wrong.key]: wrong.initial } };
    return [
      `Set ${wrong.label} to ${wrong.initial}`,
      keys(chosen.map((other) => (other === one ? mended : other))),
    ];
  }
  const repeat = chosen.find(({ text }, i) => chosen.findIndex((one) => one.text === text) < i);
  return (
    repeat && [`Remove the second ${repeat.label}`, keys(chosen.filter((one) => one !== repeat))]
  );
}

function reset({ catalogue, reading }: ViewProps, field: string): Cure {
  const info = catalogue.fields.find(({ key }) => (reading.spellings[key] ?? key) === field);
  const fallback = Object.hasOwn(REQUIRED, field) ? REQUIRED[field] : null;
  const keys = { [field]: fallback };
  if (!info) return ["Leave it out", keys];
  const { key, label, initial, choices, choice_labels } = info;
  const choice = choice_labels[choices.indexOf(initial)];
  if (key === "sweep") return ["Remove the sweep", keys];
  if (choice) return [`Set ${label} to ${choice}`, keys];
  return [`${fallback || initial ? "Use the default for" : "Clear"} ${label}`, keys];
}

export function curesOf(props: ViewProps): Cure[] {
  const { field = "", message = "" } = props.problem ?? {};
  if (field === "") return [];
  if (field === "algorithms") return [listCure(props) ?? reset(props, field)];
  const { texts, sweep } = props.reading;
  const rules = sweep?.setting === "disjoint" ? sweep.texts : [texts.disjoint];
  const { unfit, standIn, algorithms } = riskFit(props);
  const clash =
    ["disjoint", "sweep"].includes(field) &&
    rules.includes("risk") &&
    unfit.some((label) => message.includes(label));
  if (!clash || props.access("algorithms") !== "open") return [reset(props, field)];
  const names = unfit.join(", ");
  return [
    [standIn ? `Replace ${names} with ${standIn}` : `Remove ${names}`, { algorithms }],
    reset(props, field),
  ];
}
