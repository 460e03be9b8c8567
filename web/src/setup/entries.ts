// The `algorithms` setting as a list, for the controls that rewrite a part of it.

import type { Algorithm, Catalogue } from "../engine/setup";
import { type Entry, listedEntries } from "../link/scripts";
import type { ViewProps } from "../state/view";
import { isRead, typedText } from "./values";

export type Chosen = Pick<Algorithm, "id" | "options" | "script">;

/** Defaults are left out, so that an option follows the line of a script that declares it. */
export function entryOf({ algorithms }: Catalogue, { id, options, script }: Chosen): Entry {
  const infos = (script ?? algorithms.find((info) => info.id === id))?.options ?? [];
  const changed = infos
    .filter(({ key, initial }) => (options[key] ?? initial) !== initial)
    .map(({ key }) => [key, options[key]]);
  if (!script) return changed.length === 0 ? id : { id, ...Object.fromEntries(changed) };
  const { name, source, protection } = script;
  const demand = protection !== "any" && { protection };
  return { id, name, ...demand, ...Object.fromEntries(changed), source };
}

/** As the core read them, or else as they were written. */
export function entriesOf(props: ViewProps): Entry[] {
  const read = props.reading.algorithms?.map((chosen) => entryOf(props.catalogue, chosen));
  const listed = listedEntries(typedText(props, "algorithms"));
  return (isRead(props, "algorithms") ? (read ?? listed) : (listed ?? read)) ?? [];
}
