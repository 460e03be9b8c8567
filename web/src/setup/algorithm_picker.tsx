import { useState } from "preact/hooks";
import type { Algorithm, AlgorithmInfo, OptionInfo } from "../engine/setup";
import defaults from "../link/defaults.json";
import type { ViewProps } from "../state/view";
import { Button, Checkbox, SelectField, TextField } from "../ui/controls";
import { Marker, seriesStyle } from "../ui/series";
import { errorOf, plainChoices, SettingField } from "./fields";
import { useParts } from "./values";

/** An algorithm as the core read it, or as these controls have just written it. */
type Entry = Pick<Algorithm, "id" | "options"> & { label?: string };

/** A blank restores the default. */
function withOption({ id, options }: Entry, { key, initial }: OptionInfo, value: string): Entry {
  return { id, options: { ...options, [key]: value.trim() || initial } };
}

/** A copy of `entry` with one option changed, so that it is like none of `entries`. */
function variantOf(entry: Entry, info: AlgorithmInfo, entries: Entry[]): Entry | undefined {
  const identity = ({ id, options }: Entry) =>
    [id, ...info.options.map(({ key, initial }) => options[key] ?? initial)].join();
  const taken = new Set(entries.map(identity));
  return info.options
    .flatMap((option) => {
      const { choices, initial, min, max } = option;
      const values = choices.length > 0 ? choices : [initial, min, Math.min(max, 2 * +initial)];
      return values.map((value) => withOption(entry, option, String(value)));
    })
    .find((candidate) => !taken.has(identity(candidate)));
}

function Options(props: { info: AlgorithmInfo; entry: Entry; onChange(entry: Entry): void }) {
  const { info, entry } = props;
  return info.options.map((option) => {
    const { key, label, help, initial, choices } = option;
    const field = {
      label,
      help,
      value: String(entry.options[key] ?? initial),
      onChange: (value: string) => props.onChange(withOption(entry, option, value)),
    };
    return choices.length > 0 ? (
      <SelectField key={key} {...field} choices={plainChoices(choices)} />
    ) : (
      <TextField key={key} {...field} />
    );
  });
}

export function AlgorithmPicker(props: ViewProps) {
  const { catalogue, reading } = props;
  const [listAll, setListAll] = useState(false);
  const [opened, setOpened] = useState("");
  const [parts, write] = useParts<Entry[]>(props, "algorithms", reading.algorithms, []);
  const access = props.access("algorithms");
  if (access === "hidden") return null;
  if (!parts) return <SettingField {...props} name="algorithms" />;

  const editable = access === "open";
  const entries = parts;
  function set(next: Entry[]) {
    // As an experiment file lists them, so that whatever was typed stays one option's value.
    const list = next.map(({ id, options }) => {
      const infos = catalogue.algorithms.find((info) => info.id === id)?.options ?? [];
      const changed = infos.filter(({ key, initial }) => (options[key] ?? initial) !== initial);
      return changed.length === 0
        ? id
        : { id, ...Object.fromEntries(changed.map(({ key }) => [key, options[key]])) };
    });
    const plain = list.every((entry) => typeof entry === "string");
    write(next, plain ? list.join() : JSON.stringify(list));
  }
  const rows = catalogue.algorithms.flatMap((info) => {
    const uses: (Entry | undefined)[] = entries.filter(({ id }) => id === info.id);
    const listed = listAll || defaults.required.algorithms.includes(info.id);
    if (uses.length === 0 && editable && listed) uses.push(undefined);
    return uses.map((entry, variant) => ({ info, entry, variant }));
  });
  const error = errorOf(props, "algorithms");

  function row({ info, entry, variant }: (typeof rows)[number]) {
    const { id } = info;
    const key = `${id} ${variant}`;
    const label = entry?.label ?? info.label;
    const another = entry && variantOf(entry, info, entries);
    const hasOptions = editable && entry && info.options.length > 0;
    return (
      <li key={key}>
        <div class="with-button algorithm-name">
          <Checkbox
            checked={entry !== undefined}
            onChange={(on) =>
              set(on ? [...entries, { id, options: {} }] : entries.filter((e) => e !== entry))
            }
          >
            <Marker series={seriesStyle(catalogue, id, variant)} />
            {label}
          </Checkbox>
          {hasOptions && (
            <Button
              class="quiet small"
              aria-label={`Options of ${label}`}
              aria-expanded={opened === key}
              onClick={() => setOpened(opened === key ? "" : key)}
            >
              Options
            </Button>
          )}
        </div>
        {variant === 0 && <p class="help">{info.summary}</p>}
        {hasOptions && opened === key && (
          <div class="algorithm-options stack">
            <Options
              info={info}
              entry={entry}
              onChange={(next) => set(entries.map((e) => (e === entry ? next : e)))}
            />
            {another && (
              <Button
                class="small"
                onClick={() => {
                  set([...entries, another]);
                  setOpened(`${id} ${entries.filter((e) => e.id === id).length}`);
                }}
              >
                Add a variant to compare
              </Button>
            )}
          </div>
        )}
      </li>
    );
  }

  return (
    <fieldset class="algorithms" disabled={!editable}>
      <legend class="label">Algorithms</legend>
      <ul>{rows.map(row)}</ul>
      {editable && (
        <Button class="quiet small" onClick={() => setListAll(!listAll)}>
          {listAll ? "Fewer algorithms" : "More algorithms"}
        </Button>
      )}
      {error && <p class="field-error">{error}</p>}
    </fieldset>
  );
}
