import type { Engine } from "../engine/client";
import { useAttempt } from "./attempt";
import { TextField } from "./controls";
import { count } from "./format";

/** Has the core read a typed whole number, and holds it to a range. */
export async function readWhole(engine: Engine, text: string, what: string, [min, max]: number[]) {
  const number = await engine.call("read_number", { text, what, whole: true });
  if (number >= min && number <= max) return number;
  throw new Error(`${what} must be from ${count(min)} to ${count(max)}, not ${count(number)}.`);
}

/** A field for one whole number. */
export function NumberField(props: {
  engine: Engine;
  label: string;
  help?: string;
  disabled?: boolean;
  range: [min: number, max: number];
  value: string;
  onChange(value: string): void;
}) {
  const { engine, label, range } = props;
  const { attempt, message } = useAttempt(props.value);
  const read = async (text: string) => `${await readWhole(engine, text, label, range)}`;
  return (
    <TextField
      {...props}
      error={message}
      onChange={(text) => attempt(async () => props.onChange(await read(text.trim())))}
    />
  );
}
