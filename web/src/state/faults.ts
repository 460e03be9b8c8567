// The keys of a link that lead to where a script failed.

import type { Fault } from "../engine/client";
import type { CheckedSettings } from "../engine/setup";
import type { Link } from "../link/codec";
import { freshWatch } from "../link/keys";

type Keys = Record<string, string | null>;

/** Null where it failed before any request. Give `link` to clear what Watch was showing. */
export function watchKeysOf(
  { place }: Fault,
  checked: CheckedSettings,
  link: Link = {},
): Keys | null {
  if (!place) return null;
  const { algorithms, experiment } = checked;
  return {
    ...freshWatch(link),
    "watch.driver": algorithms[place.algorithm].text,
    "watch.load": experiment.loads?.[place.load].toString() ?? null,
    "watch.sweep": experiment.sweep?.values[place.sweep].toString() ?? null,
    "watch.run": String(place.run + 1),
    "watch.at": String(place.number),
  };
}

export function codeKeysOf({ name, line }: Pick<Fault, "name" | "line">): Keys {
  return { view: "code", "code.script": name, "code.line": line ? String(line) : null };
}
