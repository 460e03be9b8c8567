// One control for each setting that the core reports.

import { useState } from "preact/hooks";
import type { FieldInfo } from "../engine/study";
import { problemOf } from "../state/use_experiment";
import type { ViewProps } from "../state/view";
import { Checkbox, FileButton, SelectField, TextField } from "../ui/controls";
import { readBytes } from "../ui/files";
import { count } from "../ui/format";

export function errorOf({ problem }: ViewProps, key: string): string | undefined {
  return problem?.field === key ? problem.message : undefined;
}

/** "flow_limit" as "Flow limit". A symbol such as "k" stays as it is. */
export function wordsOf(key: string): string {
  return key.length < 2 ? key : key[0].toUpperCase() + key.slice(1).replaceAll("_", " ");
}

export function plainChoices(values: string[]) {
  return values.map((value) => ({ value, label: value }));
}

const READERS = {
  traffic_matrix: { call: "read_traffic_matrix", items: "node pairs" },
  request_list: { call: "read_request_list", items: "requests" },
} as const;

function DataField(props: ViewProps & { field: FieldInfo; disabled: boolean }) {
  const { field, settings, disabled } = props;
  const [read, setRead] = useState<{ text: string; lines: string[] }>();
  const [failure, setFailure] = useState("");
  const text = settings[field.key];

  async function attach([file]: File[]) {
    const { call, items } = READERS[field.key as keyof typeof READERS];
    try {
      const bytes = await readBytes(file, props.topologies.limits.file_bytes);
      const attached = await props.engine.call(call, { settings }, bytes);
      const data = attached.settings[field.key];
      const summary = `${file.name}: ${count(attached.count)} ${items}.`;
      setRead({ text: data, lines: [summary, ...attached.notes] });
      setFailure("");
      const dropped = Object.fromEntries(Object.keys(settings).map((key) => [key, null]));
      props.change({ ...dropped, ...attached.settings });
    } catch (error) {
      setFailure(`${file.name}: ${problemOf(error).message}`);
    }
  }

  const error = failure || errorOf(props, field.key);
  const lines = read?.text === text ? read?.lines : ["In use, from the link."];
  return (
    <fieldset class="field" disabled={disabled}>
      <legend class="label">{field.label}</legend>
      <div class="row">
        <FileButton class="small" onFiles={attach}>
          {text ? "Replace file…" : "Choose file…"}
        </FileButton>
        {text && (
          <button type="button" class="small" onClick={() => props.change({ [field.key]: null })}>
            Remove
          </button>
        )}
      </div>
      {text && <p class="attached">{lines?.join(" ")}</p>}
      <p class={error ? "field-error" : "help"} aria-live="polite">
        {error || field.help}
      </p>
    </fieldset>
  );
}

export function SettingField(props: ViewProps & { name: string }) {
  const { name, settings } = props;
  const field = props.catalogue.fields.find(({ key }) => key === name);
  const access = props.access(name === "loads" ? "loads" : "settings");
  if (!field || access === "hidden") return null;

  const error = errorOf(props, name);
  const swept = settings.sweep?.startsWith(`${name}:`);
  const listed = field.replaced_by_list && "request_list" in settings;
  const overruled = swept ? "Set by the sweep." : listed ? "Set by the request list." : "";
  // A request list brings its own defaults, which only the checked experiment shows.
  const implied = "request_list" in settings ? props.checked?.experiment[name] : undefined;
  const initial = typeof implied === "number" ? undefined : field.initial;
  const common = {
    label: field.label,
    help: overruled || field.help,
    error,
    disabled: access === "locked" || (overruled !== "" && !error),
    value: settings[name] ?? initial ?? String(implied),
    onChange: (typed: string) =>
      props.change({ [name]: typed.trim() === initial ? null : typed.trim() }),
  };
  switch (field.kind) {
    case "choice":
      return <SelectField {...common} choices={plainChoices(field.choices)} />;
    case "data":
      return <DataField {...props} field={field} disabled={common.disabled} />;
    case "flag":
      return (
        <div class="field">
          <Checkbox
            checked={common.value === "1" || common.value === "true"}
            disabled={common.disabled}
            onChange={(on) => common.onChange(on ? "1" : "0")}
          >
            <span class="label">{field.label}</span>
          </Checkbox>
          <p class={error ? "field-error" : "help"}>{error || common.help}</p>
        </div>
      );
    default:
      return <TextField {...common} placeholder={field.initial || "none"} />;
  }
}
