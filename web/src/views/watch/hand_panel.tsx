import { useLayoutEffect, useState } from "preact/hooks";
import type { Role } from "../../engine/watch";
import { Button, Checkbox, SelectField } from "../../ui/controls";
import { counted } from "../../ui/format";
import { NumberField } from "../../ui/number_field";
import { findingOf } from "./breaches";
import type { Hand } from "./hand";
import { NO_ROUTE } from "./hand_keys";
import { bandOf, layerAt, layerCount, placeOf } from "./layers";
import {
  capitalised,
  fibreEnds,
  gsnrNote,
  km,
  nodeName,
  pathName,
  ROLE_NAMES,
  ROLES,
} from "./names";
import { NoiseBudget } from "./noise_budget";
import { showsKept } from "./outcome";
import type { PartProps } from "./part";
import { Sides } from "./sides_panel";

function PathEditor({ frame, engine, hand, role }: PartProps & { hand: Hand; role: Role }) {
  const { run, moment } = frame;
  const { fibres, first_slot } = hand.route[role];
  const judged = moment.draft?.[role];
  const name = ROLE_NAMES[role];
  const optional = role === "backup" && !run.algorithms[frame.start.algorithm].protects;
  const layer = judged?.layer ?? 0;
  const { slots } = bandOf(run, layer);
  const { band, core } = placeOf(run, layer);
  const select = (label: string, names: string[], value: number, to: (index: number) => number) =>
    names.length > 1 && (
      <SelectField
        label={label}
        value={`${value}`}
        choices={names.map((name, i) => ({ value: `${i}`, label: name }))}
        onChange={(index) => hand.setPath(role, { layer: to(Number(index)) })}
      />
    );
  const bands = run.bands.map(({ name }) => name);
  const cores = Array.from({ length: run.cores }, (_, i) => `${i}`);
  const shift = (label: string, sign: string, to: number) => (
    <Button
      aria-label={`${label} slots for the ${name}`}
      aria-disabled={to < 0 || to >= slots}
      onClick={() => to >= 0 && to < slots && hand.setPath(role, { first_slot: to })}
    >
      {sign}
    </Button>
  );
  return (
    <section class={`route ${role}`} aria-label={`Your ${name}`}>
      <div class="with-button">
        <h4>
          <span>{capitalised(name)}</span>{" "}
          {fibres.length > 0 ? pathName(run, fibres) : optional && "(if you like)"}
        </h4>
        {fibres.length > 0 && (
          <Button
            class="quiet small"
            aria-label={`Undo a hop of the ${name}`}
            onClick={() => hand.setPath(role, { fibres: fibres.slice(0, -1) })}
          >
            Undo a hop
          </Button>
        )}
      </div>
      {hand.drawing === role && hand.at !== undefined && (
        <div class="row hops">
          {hand.onward.length > 0
            ? `From ${nodeName(run, hand.at)} to`
            : "No way leads on from here."}
          {hand.onward.map((fibre, i) => (
            <Button
              key={i}
              class="small"
              onClick={() => hand.setPath(role, { fibres: [...fibres, fibre] })}
            >
              <b>{nodeName(run, fibreEnds(run, fibre)[1])}</b>{" "}
              {km(run.topology.links[fibre >> 1].km)}
            </Button>
          ))}
        </div>
      )}
      {judged && layerCount(run) > 1 && (
        <div class="row window-picker">
          {select("Band", bands, band, (index) => layerAt(run, index, core))}
          {select("Core", cores, core, (index) => layerAt(run, band, index))}
        </div>
      )}
      {hand.isWhole(role) && judged && (
        <div class="row window-picker">
          <NumberField
            engine={engine}
            label="First slot"
            range={[0, slots - 1]}
            value={`${first_slot}`}
            onChange={(slot) => hand.setPath(role, { first_slot: Number(slot) })}
          />
          {shift("Lower", "−", first_slot - 1)}
          {shift("Higher", "+", first_slot + 1)}
          <span class="help">
            {km(judged.km)}
            {gsnrNote(judged, " · ")} ·{" "}
            {judged.own_modulation < 0
              ? "out of reach"
              : `${run.modulations[judged.modulation].name} · ${counted(judged.slots, "slot")}`}
          </span>
        </div>
      )}
    </section>
  );
}

export function HandPanel(props: PartProps) {
  const { frame, hand } = props;
  const { run, moment } = frame;
  const [peeking, setPeeking] = useState(false);
  useLayoutEffect(() => setPeeking(false), [moment.number]);
  if (!hand || !moment.draft) return null;
  const { kind, title, why } = findingOf(frame, moment.draft);
  const { paths } = moment.draft;
  const kept = showsKept(frame);
  const mayCompare = props.access("sides") === "open";
  return (
    <div class="stack">
      <fieldset class="stack hand" disabled={hand.locked}>
        {ROLES.map((role) => (
          <PathEditor key={role} {...props} hand={hand} role={role} />
        ))}
        {kind === "broken" && (
          <p class="why">
            <b class="blocked">{title}.</b> {why}
          </p>
        )}
        <div class="row unpictured">
          {kept ? (
            <Button onClick={hand.giveBack}>
              Leave it to {run.algorithms[frame.start.algorithm].label}
            </Button>
          ) : (
            <Button class="primary" disabled={!paths} onClick={hand.keep}>
              Keep this connection
            </Button>
          )}
          <Button class="quiet small" onClick={() => hand.set(NO_ROUTE)}>
            Clear
          </Button>
          {mayCompare && !paths && (
            <Button class="quiet small" aria-pressed={peeking} onClick={() => setPeeking(!peeking)}>
              Show the algorithms' choices
            </Button>
          )}
        </div>
        {hand.isWhole("backup") && (
          <Checkbox checked={hand.route.shared} onChange={(shared) => hand.set({ shared })}>
            Share the backup's slots, where that is safe
          </Checkbox>
        )}
      </fieldset>
      <NoiseBudget run={run} pair={moment.draft} />
      {mayCompare && (paths || peeking) && <Sides {...props} own={paths} />}
      <p class="help">
        {kept
          ? "Later requests now meet your connection, until you change the experiment or the run."
          : "You can also choose hops on the map, and a window by its first slot in the spectrum."}
      </p>
    </div>
  );
}
