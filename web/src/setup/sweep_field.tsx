import { scriptsOf } from "../engine/setup";
import type { ViewProps } from "../state/view";
import { SelectField, TextField } from "../ui/controls";
import { errorOf, SettingField } from "./fields";
import { useTyping } from "./use_typing";
import { useParts } from "./values";

/** A few values to start from, around the default and within the limits. */
function suggestedValues(initial: number, min: number, max: number, whole: boolean): string {
  const values =
    max - min <= 1
      ? [0, 0.25, 0.5, 0.75, 1].map((share) => min + share * (max - min))
      : [0.25, 0.5, 1, 1.5, 2].map((times) => times * (initial || 2));
  const allowed = values.map((v) => Math.min(max, Math.max(min, whole ? Math.round(v) : v)));
  return [...new Set(allowed)].join(", ");
}

/** Chooses what the x axis shows. */
export function SweepField(props: ViewProps) {
  const { catalogue, reading } = props;
  const chosen = new Set(reading.algorithms?.map(({ id }) => id));
  const options = [
    ...catalogue.algorithms.filter(({ id }) => chosen.has(id)),
    ...scriptsOf(reading.algorithms ?? []),
  ].flatMap((algorithm) => algorithm.options.filter(({ choices }) => choices.length === 0));
  const fields = catalogue.fields
    .filter(({ sweepable }) => sweepable)
    .map((field) => ({ ...field, whole: field.kind === "whole" }));
  const sweepable = new Map([...options, ...fields].map((setting) => [setting.key, setting]));

  const [sweep, write] = useParts(props, "sweep", reading.sweep, { setting: "", values: "" });
  const { commit, note } = useTyping(props, "sweep");
  if (!sweep) return <SettingField {...props} name="sweep" />;

  const set = (setting: string, values = "", history?: "replace") =>
    write({ setting, values }, setting && `${setting}:${values}`, history);
  const type = (setting: string, values: string) =>
    commit(`${setting}:${values}`, (text, history) =>
      set(setting, text.slice(setting.length + 1), history),
    );
  const disabled = props.access("settings") === "locked";
  function choose(key: string) {
    const next = sweepable.get(key);
    const values =
      next &&
      suggestedValues(Number.parseFloat(String(next.initial)), next.min, next.max, next.whole);
    set(key, values);
  }
  return (
    <>
      <SelectField
        label="Sweep on the x axis"
        help="Vary a setting other than the load, and chart against it."
        disabled={disabled}
        value={sweep.setting}
        choices={[
          { value: "", label: "Load" },
          ...[...sweepable.values()].map(({ key, label }) => ({ value: key, label })),
        ]}
        onChange={choose}
      />
      {sweep.setting && (
        <TextField
          label="Values to sweep"
          help={note || "A list or a range, written as loads are."}
          error={errorOf(props, "sweep")}
          disabled={disabled}
          value={sweep.values}
          onChange={(values) => type(sweep.setting, values.trim())}
        />
      )}
    </>
  );
}
