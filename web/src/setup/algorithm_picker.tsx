import { useState } from "preact/hooks";
import type { AlgorithmInfo } from "../engine/study";
import type { ViewProps } from "../state/view";
import { Checkbox, SelectField, TextField } from "../ui/controls";
import { Marker, seriesStyle } from "../ui/series";
import { type Entry, entriesOf, textOf, variantOf, withOption } from "./algorithm_list";
import { errorOf, plainChoices, wordsOf } from "./fields";

/** The paper's algorithms come first in the catalogue, and are always listed. */
const ALWAYS_LISTED = 4;

function Options(props: { info: AlgorithmInfo; entry: Entry; onChange(entry: Entry): void }) {
  const { info, entry } = props;
  return (
    <>
      {info.options.map(({ key, help, initial, choices }) => {
        const field = {
          label: wordsOf(key),
          help,
          value: entry.options[key] ?? String(initial),
          onChange: (value: string) => props.onChange(withOption(entry, info, key, value)),
        };
        return choices.length > 0 ? (
          <SelectField key={key} {...field} choices={plainChoices(choices)} />
        ) : (
          <TextField key={key} {...field} />
        );
      })}
    </>
  );
}

export function AlgorithmPicker(props: ViewProps) {
  const { catalogue, checked } = props;
  const [listAll, setListAll] = useState(false);
  const [opened, setOpened] = useState("");
  const access = props.access("algorithms");
  if (access === "hidden") return null;

  const editable = access === "open";
  const entries = entriesOf(props.settings.algorithms);
  const set = (next: Entry[]) => props.change({ algorithms: textOf(next) });
  const ids = new Set([...catalogue.algorithms, ...entries].map(({ id }) => id));
  const rows = [...ids].flatMap((id, place) => {
    const uses: (Entry | undefined)[] = entries.filter((entry) => entry.id === id);
    if (uses.length === 0 && editable && (listAll || place < ALWAYS_LISTED)) uses.push(undefined);
    return uses.map((entry, variant) => ({ id, entry, variant }));
  });
  const error = errorOf(props, "algorithms");

  function row({ id, entry, variant }: (typeof rows)[number]) {
    const key = `${id} ${variant}`;
    const info = catalogue.algorithms.find((algorithm) => algorithm.id === id);
    const accepted = entry && checked?.algorithms.find(({ text }) => text === textOf([entry]));
    const label = accepted?.label ?? info?.label ?? id.slice(0, 40);
    const another = entry && info && variantOf(entry, info, entries);
    const hasOptions = editable && entry && info && info.options.length > 0;
    return (
      <li key={key}>
        <div class="algorithm-name">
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
            <button
              type="button"
              class="quiet small"
              aria-label={`Options of ${label}`}
              aria-expanded={opened === key}
              onClick={() => setOpened(opened === key ? "" : key)}
            >
              Options
            </button>
          )}
        </div>
        {variant === 0 && <p class="help">{info?.summary}</p>}
        {hasOptions && opened === key && (
          <div class="algorithm-options stack">
            <Options
              info={info}
              entry={entry}
              onChange={(next) => set(entries.map((e) => (e === entry ? next : e)))}
            />
            {another && (
              <button
                type="button"
                class="small"
                onClick={() => {
                  set([...entries, another]);
                  setOpened(`${id} ${entries.filter((e) => e.id === id).length}`);
                }}
              >
                Add a variant to compare
              </button>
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
        <button type="button" class="quiet small" onClick={() => setListAll(!listAll)}>
          {listAll ? "Fewer algorithms" : "More algorithms"}
        </button>
      )}
      {error && <p class="field-error">{error}</p>}
    </fieldset>
  );
}
