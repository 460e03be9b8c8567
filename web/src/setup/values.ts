// What the controls show. Only the core reads the text of a setting.

import { useState } from "preact/hooks";
import type { FieldInfo } from "../engine/setup";
import type { ViewProps } from "../state/view";

export function typedText({ settings, reading }: ViewProps, key: string): string {
  return settings[key] ?? settings[reading.spellings[key]] ?? "";
}

/** Whether the core has seen what the field now holds. */
export function isRead(props: ViewProps, key: string): boolean {
  return typedText(props, key) === typedText({ ...props, settings: props.reading.of }, key);
}

/** A field as the core read it, or as it was typed where the core could not, or has yet to. */
export function textOf(props: ViewProps, key: string): string {
  const read = isRead(props, key) ? props.reading.texts[key] : undefined;
  const initial = props.catalogue.fields.find((field) => field.key === key)?.initial;
  return read ?? (typedText(props, key) || initial || "");
}

/**
 * A field that several controls edit together. They show the parts that the core `read`, or else
 * those that they wrote themselves. A wrong value from anywhere else has no parts, only its text.
 */
export function useParts<Parts>(
  props: ViewProps,
  key: string,
  read: Parts | undefined,
  blank: Parts,
): [Parts | undefined, (parts: Parts, text: string, history?: "replace") => void] {
  const [own, setOwn] = useState({ parts: blank, text: "" });
  const typed = typedText(props, key);
  const current = isRead(props, key);
  const written = typed === own.text ? own.parts : typed === "" ? blank : undefined;
  function write(parts: Parts, text: string, history?: "replace") {
    setOwn({ parts, text });
    props.change({ [key]: text }, history);
  }
  return [current ? (read ?? written) : (written ?? read), write];
}

/** Whether it is a parameter of noise that nothing uses, sets or sweeps, and so need not be shown. */
export function isDormant({ reading }: ViewProps, { key, of_noise }: FieldInfo): boolean {
  return (
    of_noise &&
    key in reading.overruled &&
    !(key in reading.spellings) &&
    reading.sweep?.setting !== key
  );
}

/** One of a field's usual values, such as `C+L`, with what `own` says of each part: `C:344+L`. */
export function withOwnParts(usual: string, own: string): string {
  const parts = own.split("+");
  const told = (name: string) => parts.find((part) => part.startsWith(`${name}:`)) ?? name;
  return usual.split("+").map(told).join("+");
}
