// One control for each setting that the core reports.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FieldInfo } from "../engine/setup";
import type { ViewProps } from "../state/view";
import { useAttempt } from "../ui/attempt";
import { Button, Checkbox, FileButton, SelectField, TextField } from "../ui/controls";
import { readBytes } from "../ui/files";
import { TrafficEditor } from "./traffic_editor";
import { useTyping } from "./use_typing";
import { isRead, textOf, withOwnParts } from "./values";

export function errorOf({ problem }: ViewProps, key: string): string | undefined {
  return problem?.field === key ? problem.message : undefined;
}

export function plainChoices(values: string[]) {
  return values.map((value) => ({ value, label: value }));
}

/** Puts a file's rows into the setting `key`. Resolves to its new text, and what was assumed. */
export async function attachFile(props: ViewProps, key: string, file: File) {
  const bytes = await readBytes(file, props.topologies.max_file_bytes);
  const args = { key, topology: textOf(props, "topology") };
  const { changes, notes } = await props.engine.call("attach_file", args, bytes);
  const cleared = props.catalogue.fields.filter(
    (field) => changes[field.key] === "" && props.settings[field.key],
  );
  if (cleared.length > 0)
    notes.push(`This cleared ${cleared.map(({ label }) => label).join(", ")}; Back undoes it.`);
  props.change(changes);
  return { text: changes[key], notes };
}

function DataField(props: ViewProps & { field: FieldInfo; disabled: boolean }) {
  const { field, settings, disabled } = props;
  const [read, setRead] = useState<{ text: string; lines: string[] }>();
  const text = textOf(props, field.key);
  const { attempt, message } = useAttempt(text);

  async function attach(file: File) {
    const { text, notes } = await attachFile(props, field.key, file);
    setRead({ text, lines: [`${file.name}:`, ...notes] });
  }

  const error = message || errorOf(props, field.key);
  const lines = read && read.text === settings[field.key] ? read.lines : ["In use."];
  return (
    <fieldset class="field" disabled={disabled}>
      <legend class="label">{field.label}</legend>
      <div class="row">
        {field.key === "traffic_matrix" && <TrafficEditor {...props} />}
        <FileButton
          class="small"
          onFiles={([file]) => attempt(() => attach(file), `${file.name}: `)}
        >
          {text ? "Replace file…" : "Choose file…"}
        </FileButton>
        {text && (
          <Button class="small" onClick={() => props.change({ [field.key]: null })}>
            Remove
          </Button>
        )}
      </div>
      {text && <p class="attached">{lines.join(" ")}</p>}
      <p class={error ? "field-error" : "help"} aria-live="polite">
        {error || field.help}
      </p>
    </fieldset>
  );
}

/** What was typed for a part outlasts any number of presses, even those that leave the part out. */
function UsualValues(props: {
  usual: string[];
  value: string;
  /** Whether `value` is in the core's spelling yet. A press waits for that. */
  read: boolean;
  disabled: boolean;
  onChange(text: string): void;
}) {
  const { value } = props;
  const last = useRef({ typed: value, pressed: value }).current;
  if (value !== last.pressed) Object.assign(last, { typed: value, pressed: value });
  const [waiting, setWaiting] = useState("");
  useLayoutEffect(() => {
    if (waiting === "" || !props.read) return;
    setWaiting("");
    const text = withOwnParts(waiting, last.typed);
    last.pressed = text === value ? "" : text;
    props.onChange(last.pressed);
  });
  return (
    <div class="row">
      {props.usual.map((usual) => (
        <Button
          key={usual}
          class="small"
          disabled={props.disabled}
          aria-pressed={withOwnParts(usual, last.typed) === value}
          onClick={() => setWaiting(usual)}
        >
          {usual}
        </Button>
      ))}
    </div>
  );
}

export function SettingField(props: ViewProps & { name: string }) {
  const { name } = props;
  const { commit, note } = useTyping(props, name);
  const field = props.catalogue.fields.find(({ key }) => key === name);
  const access = props.access(name === "loads" || name === "algorithms" ? name : "settings");
  if (!field || access === "hidden") return null;

  const error = errorOf(props, name);
  const overruled = props.reading.overruled[name] ?? "";
  const common = {
    label: field.label,
    help: overruled || field.help,
    error,
    disabled: access === "locked" || (overruled !== "" && !error),
    value: textOf(props, name),
    onChange: (typed: string) => props.change({ [name]: typed.trim() }),
  };
  switch (field.kind) {
    case "choice":
      return (
        <SelectField
          {...common}
          choices={field.choices.map((value, i) => ({ value, label: field.choice_labels[i] }))}
        />
      );
    case "data":
      return <DataField {...props} field={field} disabled={common.disabled} />;
    case "flag":
      return (
        <div class="field">
          <Checkbox
            checked={common.value === "1"}
            disabled={common.disabled}
            onChange={(on) => common.onChange(on ? "1" : "0")}
          >
            <span class="label">{field.label}</span>
          </Checkbox>
          <p class={error ? "field-error" : "help"}>{error || common.help}</p>
        </div>
      );
    case "text": {
      const box = (
        <TextField
          {...common}
          help={note || common.help}
          placeholder={field.initial || "none"}
          onChange={(typed) =>
            commit(typed.trim(), (text, history) => props.change({ [name]: text }, history))
          }
        />
      );
      if (field.usual.length === 0) return box;
      return (
        <div class="field">
          {box}
          <UsualValues {...common} usual={field.usual} read={isRead(props, name)} />
        </div>
      );
    }
    default:
      return <TextField {...common} placeholder={field.initial || "none"} />;
  }
}
