import { useRef } from "preact/hooks";
import { isData } from "../link/codec";
import type { ViewProps } from "../state/view";
import { Checkbox, SelectField, TextField } from "../ui/controls";
import { errorOf, SettingField } from "./fields";
import { type Sweepable, sweepables, type Tick } from "./sweep_choices";
import { useTyping } from "./use_typing";
import { useParts } from "./values";

const NO_SWEEP = { setting: "", values: "", texts: [] as string[] };

const isNumber = (text: string) => Number.isFinite(Number(text));

/** Those on offer, and any other that the sweep has had: `earlier` lets one be ticked again. */
function ticksOf(
  { checked }: ViewProps,
  { ticks = [] }: Sweepable,
  texts: string[],
  earlier: Tick[],
): Tick[] {
  const isNew = (text: string) => ![...ticks, ...earlier].some((tick) => tick.text === text);
  const others = texts.flatMap((text, i) => {
    if (!isNew(text)) return [];
    const label = String(checked?.experiment.sweep?.values[i] ?? i + 1);
    return {
      text,
      label: ticks.some((tick) => tick.label === label) ? `${label}, as it was` : label,
    };
  });
  const kept = earlier.filter(({ text }) => !ticks.some((tick) => tick.text === text));
  return [...kept, ...others, ...ticks];
}

/** Chooses a setting to vary, and its values. */
export function SweepField(props: ViewProps) {
  const [sweep, write] = useParts(props, "sweep", props.reading.sweep, NO_SWEEP);
  const { commit, note } = useTyping(props, "sweep");
  const last = useRef({ setting: "", ticks: [] as Tick[] });
  if (!sweep) return <SettingField {...props} name="sweep" />;

  const { setting, texts } = sweep;
  const offered = sweepables(props);
  const swept = offered.get(setting);
  const error = errorOf(props, "sweep");
  const disabled = props.access("settings") === "locked";

  function list(setting: string, texts: string[], ticks: Tick[] = []) {
    // The user's own data is too long to be its own label.
    const values = texts.map((value) => {
      const name = ticks.find(({ text }) => text === value)?.label;
      return name && isData(setting, value) ? { name, value } : value;
    });
    const short = !offered.get(setting)?.compound && values.every((value, i) => value === texts[i]);
    const text = short ? `${setting}:${texts}` : JSON.stringify({ setting, values });
    write({ setting, values: texts.join(", "), texts }, setting && text);
  }
  function type(values: string) {
    // Without limits it has no plain numbers, and so a comma never parts its values.
    const unbounded = props.catalogue.fields.some(({ key, max }) => key === setting && max === 0);
    if (swept?.compound && (unbounded || values.includes(";"))) {
      return list(
        setting,
        values.split(";").flatMap((value) => value.trim() || []),
      );
    }
    commit(`${setting}:${values}`, (text, history) =>
      write({ setting, values: text.slice(setting.length + 1), texts: [] }, text, history),
    );
  }

  const ticks =
    swept?.ticks &&
    ticksOf(props, swept, texts, last.current.setting === setting ? last.current.ticks : []);
  // Until the check is done, a new value's label is not known.
  if (!props.checking) last.current = { setting, ticks: ticks ?? [] };
  const help = swept?.compound
    ? "Put a semicolon between values, each written as in its own field."
    : "A list or a range, written as loads are.";
  return (
    <>
      <SelectField
        label="Setting to sweep"
        help="Compare several values of one setting, or several networks."
        disabled={disabled}
        value={setting}
        choices={[
          { value: "", label: "None" },
          ...[...offered.values()].map(({ key, label }) => ({ value: key, label })),
        ]}
        onChange={(key) => list(key, offered.get(key)?.first ?? [], offered.get(key)?.ticks)}
      />
      {ticks && (
        <fieldset class="field" disabled={disabled}>
          <legend class="label">Values to sweep</legend>
          {ticks.map(({ text, label }) => (
            <Checkbox
              key={text}
              checked={texts.includes(text)}
              disabled={texts.length === 1 && texts[0] === text}
              onChange={(on) =>
                list(setting, on ? [...texts, text] : texts.filter((one) => one !== text), ticks)
              }
            >
              {label}
            </Checkbox>
          ))}
          {error && <p class="field-error">{error}</p>}
        </fieldset>
      )}
      {setting && !ticks && (
        <TextField
          label="Values to sweep"
          help={note || help}
          error={error}
          disabled={disabled || (!swept && setting === "topology")}
          value={swept?.compound && !texts.every(isNumber) ? texts.join("; ") : sweep.values}
          onChange={(values) => type(values.trim())}
        />
      )}
    </>
  );
}
