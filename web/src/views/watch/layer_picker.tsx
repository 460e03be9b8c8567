import { Fragment } from "preact";
import { useId } from "preact/hooks";
import type { Role, Window } from "../../engine/watch";
import { Button } from "../../ui/controls";
import { bandName, bandOf, layerAt, layerKinds, layerName } from "./layers";
import { capitalised, percent, ROLES } from "./names";
import type { PartProps } from "./part";
import type { Frame } from "./player";
import type { LayerChoice } from "./watch_keys";

/** The paths that the spectrum can follow from layer to layer. */
function followed({ moment: { draft, cuts, shown } }: Frame) {
  return cuts ? null : (draft ?? shown.paths ?? shown.refused ?? shown.obstacle?.wanted);
}

/** The layer that `choice` comes to. After a cut, paths are those of the first connection hit. */
export function chosenLayer(frame: Frame, choice: LayerChoice): number {
  if (typeof choice === "number") return choice;
  const { connections, cuts } = frame.moment;
  const hit = cuts?.casualties[0]?.connection;
  const pair = followed(frame) ?? connections.find(({ number }) => number === hit);
  return (pair?.[choice] ?? pair?.working)?.layer ?? 0;
}

/** How full each layer is, and which hold the `lit` paths. The chosen one is drawn in full. */
export function LayerPicker(
  props: PartProps & { choice: LayerChoice; layer: number; lit: (Window & { role: Role })[] },
) {
  const { frame, choice, lit, change } = props;
  const { run, moment } = frame;
  const group = useId();
  const choose = (next: LayerChoice) =>
    change({ "watch.layer": next === "working" ? null : `${next}` }, "replace");
  const pair = followed(frame);
  // A path that was only wanted has a band, but no core.
  const wanted = pair === moment.shown.obstacle?.wanted;

  function cell(layer: number, text: string | number) {
    const slots = moment.taken.length * bandOf(run, layer).slots;
    const taken = moment.taken_by_layer[layer];
    const name = `${layerName(run, layer)}: ${percent(taken, slots)} full`;
    const roles = ROLES.filter((role) =>
      lit.some((path) => path.role === role && path.layer === layer),
    );
    return (
      <label
        key={layer}
        title={name}
        class={roles.map((role) => `has-${role}`).join(" ")}
        data-chosen={layer === props.layer || undefined}
        style={{ "--fill": `${(100 * taken) / slots}%` }}
      >
        <input
          type="radio"
          name={group}
          aria-label={name}
          checked={layer === props.layer}
          onClick={() => choose(layer)}
        />
        {text}
      </label>
    );
  }
  const cores = [...Array(run.cores).keys()];
  return (
    <div class="layers">
      <div
        role="radiogroup"
        class={run.cores > 10 ? "many" : undefined}
        aria-label={`The ${layerKinds(run, "and")} to draw`}
        style={{ "--cells": run.cores > 1 ? run.cores : run.bands.length }}
      >
        {run.cores === 1 && <span>band</span>}
        {run.bands.map(({ name }, band) =>
          run.cores === 1 ? (
            cell(band, name)
          ) : (
            <Fragment key={band}>
              <span>{run.bands.length > 1 ? name : "core"}</span>
              {cores.map((core) => cell(layerAt(run, band, core), core))}
            </Fragment>
          ),
        )}
      </div>
      <div class="follow" hidden={moment.cuts !== null}>
        {ROLES.map((role) => {
          const path = pair?.[role];
          if (!path) return null;
          const place = (wanted ? bandName : layerName)(run, path.layer);
          return (
            <Button
              key={role}
              class={`quiet small ${role}`}
              title="Keep this path in sight"
              aria-pressed={choice === role}
              onClick={() => choose(role)}
            >
              <span class="swatch" /> {capitalised(role)}
              {place && `: ${place.replaceAll(" ", "\u00a0")}`}
            </Button>
          );
        })}
      </div>
    </div>
  );
}
