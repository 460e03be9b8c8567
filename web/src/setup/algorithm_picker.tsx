import { useState } from "preact/hooks";
import type { OptionInfo } from "../engine/setup";
import defaults from "../link/defaults.json";
import { viewsOf } from "../link/keys";
import { algorithmsText, PROTECTIONS, type Protection } from "../link/scripts";
import { seenScripts } from "../state/drafts";
import type { ViewProps } from "../state/view";
import { Button, Checkbox, SelectField, TextField } from "../ui/controls";
import { rounded } from "../ui/format";
import { Marker, seriesStyle } from "../ui/series";
import { type Chosen, entryOf } from "./entries";
import { errorOf, plainChoices, SettingField } from "./fields";
import { useParts } from "./values";

/** An algorithm as the core read it, or as these controls have just written it. */
type Entry = Chosen & { label?: string };

/** A blank restores the default. */
function withOption(
  { id, script, options }: Entry,
  { key, initial }: OptionInfo,
  value: string,
): Entry {
  return { id, script, options: { ...options, [key]: value.trim() || initial } };
}

/** A copy of `entry` with one option changed, so that it is like none of `entries`. */
function variantOf(entry: Entry, infos: OptionInfo[], entries: Entry[]): Entry | undefined {
  const identity = ({ id, script, options }: Entry) =>
    [id, script?.name, ...infos.map(({ key, initial }) => options[key] ?? initial)].join();
  const taken = new Set(entries.map(identity));
  return infos
    .flatMap((option) => {
      const { choices, initial, min, max } = option;
      // A script's options have no limits worth trying.
      const numbers = entry.script
        ? [+initial + 1, +initial + 2]
        : [min, Math.min(max, 2 * +initial)];
      const values = choices.length > 0 ? choices : [initial, ...numbers];
      return values.map((value) => withOption(entry, option, String(value)));
    })
    .find((candidate) => !taken.has(identity(candidate)));
}

function Options(props: { infos: OptionInfo[]; entry: Entry; onChange(entry: Entry): void }) {
  const { infos, entry } = props;
  return infos.map((option) => {
    const { key, label, help, initial, choices, min, max } = option;
    const limited = choices.length === 0 && !entry.script;
    const field = {
      label,
      help: limited ? `${help} From ${rounded(min, 6)} to ${rounded(max, 6)}.` : help,
      value: String(entry.options[key] ?? initial),
      onChange: (value: string) => props.onChange(withOption(entry, option, value)),
    };
    return choices.length > 0 ? (
      <SelectField key={key} {...field} choices={plainChoices(choices)} />
    ) : (
      <TextField key={key} {...field} placeholder={`${initial}`} />
    );
  });
}

export function AlgorithmPicker(props: ViewProps) {
  const { catalogue, reading } = props;
  const [listAll, setListAll] = useState(false);
  const [opened, setOpened] = useState("");
  const [entries, write] = useParts<Entry[]>(props, "algorithms", reading.algorithms, []);
  const access = props.access("algorithms");
  if (access === "hidden") return null;
  if (!entries) return <SettingField {...props} name="algorithms" />;

  const editable = access === "open";
  const set = (next: Entry[]) =>
    write(next, algorithmsText(next.map((entry) => entryOf(catalogue, entry))));
  const usesOf = (id: string) => entries.filter((entry) => entry.id === id);
  const coding = viewsOf(props.link).includes("code") && props.access("views") === "open";
  const writable = props.access("code") === "open";

  const builtIn = catalogue.algorithms.flatMap(({ id }) => {
    const offered = editable && (listAll || defaults.required.algorithms.includes(id));
    return usesOf(id).length === 0 && offered ? [{ id, options: {}, script: null }] : usesOf(id);
  });
  const unticked = seenScripts()
    .filter(({ name }) => editable && !entries.some(({ script }) => script?.name === name))
    .map(({ id, name, source, protection = "any" }) => ({
      id,
      options: {},
      script: { name, source, protection, options: [] },
    }));
  const rows: Entry[] = [...builtIn, ...usesOf("script"), ...unticked];
  const error = errorOf(props, "algorithms");

  const family = ({ id, script }: Entry) => `${id} ${script?.name}`;
  const variantsOf = (entry: Entry) => rows.filter((other) => family(other) === family(entry));

  const row = (entry: Entry) => {
    const { id, script } = entry;
    const info = catalogue.algorithms.find((known) => known.id === id);
    const infos = (script ?? info)?.options ?? [];
    const variant = variantsOf(entry).indexOf(entry);
    const key = `${family(entry)} ${variant}`;
    const label = entry.label ?? script?.name ?? info?.label;
    const ticked = entries.includes(entry);
    const another = variantOf(entry, infos, entries);
    const hasOptions = editable && ticked && (infos.length > 0 || (script && writable));
    const place = rows.filter((other) => other.id === id).indexOf(entry);
    const demand = (protection: Protection) =>
      entries.map((e) =>
        e.script && family(e) === family(entry) ? { ...e, script: { ...e.script, protection } } : e,
      );
    return (
      <li key={key}>
        <div class="with-button algorithm-name">
          <Checkbox
            checked={ticked}
            onChange={(on) => set(on ? [...entries, entry] : entries.filter((e) => e !== entry))}
          >
            <Marker series={seriesStyle(catalogue, id, place)} />
            {label}
          </Checkbox>
          {script && ticked && coding && editable && (
            <Button
              class="quiet small"
              aria-label={`${writable ? "Edit" : "Read"} ${label}`}
              onClick={() => props.change({ view: "code", "code.script": script.name })}
            >
              {writable ? "Edit" : "Read"}
            </Button>
          )}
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
        {variant === 0 && info && <p class="help">{info.summary}</p>}
        {hasOptions && opened === key && (
          <div class="algorithm-options stack">
            <Options
              infos={infos}
              entry={entry}
              onChange={(next) => set(entries.map((e) => (e === entry ? next : e)))}
            />
            {script && writable && (
              <SelectField
                label="Each connection needs"
                help="An answer that gives less stops the run."
                value={script.protection}
                choices={PROTECTIONS}
                onChange={(protection) => set(demand(protection as Protection))}
              />
            )}
            {another && (
              <Button
                class="small"
                onClick={() => {
                  set([...entries, another]);
                  setOpened(`${family(entry)} ${variantsOf(entry).length}`);
                }}
              >
                Add a variant to compare
              </Button>
            )}
          </div>
        )}
      </li>
    );
  };

  return (
    <fieldset class="algorithms" disabled={!editable}>
      <legend class="label">Algorithms</legend>
      <ul>{rows.map(row)}</ul>
      {editable && (
        <Button class="quiet small" onClick={() => setListAll(!listAll)}>
          {listAll ? "Fewer algorithms" : "More algorithms"}
        </Button>
      )}
      {coding && writable && usesOf("script").length === 0 && (
        <Button class="quiet small" onClick={() => props.change({ view: "code" })}>
          Write your own
        </Button>
      )}
      {error && <p class="field-error">{error}</p>}
    </fieldset>
  );
}
