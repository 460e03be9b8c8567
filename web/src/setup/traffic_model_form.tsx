// The fields of a gravity model or a hot spot. The core reads them, and makes the matrix.

import { useState } from "preact/hooks";
import type { TopologyNode } from "../engine/topology";
import type { TrafficModel } from "../engine/traffic";
import { Button, Checkbox, LiveField, SelectField } from "../ui/controls";

const MODELS = [
  { value: "gravity", label: "Gravity" },
  { value: "hot_spot", label: "Hot spot" },
  { value: "", label: "All pairs alike" },
];

const MASSES = [
  { value: "degree", label: "Each node's number of links" },
  { value: "equal", label: "All equal" },
  { value: "own", label: "My own, such as populations" },
];

/** What is typed in the form, over the model that is in use. */
export function useModelForm(used: TrafficModel | null | undefined) {
  const [typed, setTyped] = useState<Partial<typeof initial>>({});
  const masses = used?.masses ?? "degree";
  const initial = {
    model: `${used?.model ?? "gravity"}`,
    masses: typeof masses === "string" ? `${masses}` : "own",
    own: new Map(typeof masses === "string" ? [] : Object.entries(masses)),
    exponent: `${used?.exponent ?? 1}`,
    hot: used?.nodes ?? [],
    share: `${used?.share ?? 0.5}`,
  };
  const values = { ...initial, ...typed };
  return { ...values, set: (change: typeof typed) => setTyped({ ...values, ...change }) };
}

interface Props {
  nodes: TopologyNode[];
  form: ReturnType<typeof useModelForm>;
  /** How many cells were typed in, and would be replaced. */
  edits: number;
  onFill(model: TrafficModel | ""): void;
}

export function ModelForm({ nodes, form, edits, onFill }: Props) {
  const { model, masses, own, exponent, share, set } = form;
  const names = nodes.map(({ name }) => name);
  const hot = names.filter((name) => form.hot.includes(name));
  const massOf = (name: string) => `${own.get(name) ?? 1}`;

  function fill() {
    if (model === "hot_spot") return onFill({ model, nodes: hot, share });
    if (model !== "gravity") return onFill("");
    const given = Object.fromEntries(names.map((name) => [name, massOf(name)]));
    onFill({ model, exponent, masses: masses === "degree" || masses === "equal" ? masses : given });
  }
  return (
    <div class="stack">
      <div class="traffic-fields">
        <SelectField
          label="Model"
          choices={MODELS}
          value={model}
          onChange={(model) => set({ model })}
        />
        {model === "gravity" && (
          <>
            <SelectField
              label="Masses"
              help="A pair's weight is the product of its two masses, over a power of its distance."
              choices={MASSES}
              value={masses}
              onChange={(masses) => set({ masses })}
            />
            <LiveField
              label="Distance exponent"
              help="Of the shortest path's length. At 0, distance does not matter."
              value={exponent}
              onChange={(exponent) => set({ exponent })}
            />
          </>
        )}
        {model === "hot_spot" && (
          <LiveField
            label="Share"
            help="Of all requests, those that start or end at a hot node."
            value={share}
            onChange={(share) => set({ share })}
          />
        )}
      </div>
      {model === "gravity" && masses === "own" && (
        <fieldset class="traffic-nodes">
          <legend class="label">Masses of all {names.length} nodes</legend>
          {names.map((name) => (
            <LiveField
              key={name}
              label={name}
              value={massOf(name)}
              onChange={(text) => set({ own: new Map(own).set(name, text) })}
            />
          ))}
        </fieldset>
      )}
      {model === "hot_spot" && (
        <fieldset class="traffic-nodes">
          <legend class="label">
            Hot nodes: {hot.length} of {names.length}
          </legend>
          {names.map((name) => (
            <Checkbox
              key={name}
              checked={hot.includes(name)}
              onChange={(on) =>
                set({ hot: on ? [...hot, name] : hot.filter((one) => one !== name) })
              }
            >
              {name}
            </Checkbox>
          ))}
        </fieldset>
      )}
      <div class="row">
        <Button onClick={fill}>Fill the grid</Button>
        {edits > 0 && <span class="help">This replaces what you typed in it.</span>}
      </div>
    </div>
  );
}
