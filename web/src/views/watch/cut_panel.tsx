import { useState } from "preact/hooks";
import { textOf } from "../../setup/values";
import { Button, Checkbox, SelectField } from "../../ui/controls";
import { Casualties, Worst } from "./cut_results";
import { MAX_RADIUS, partsOf, RANKINGS } from "./failure_keys";
import { layerCount, layerKinds } from "./layers";
import { linkName, partName } from "./names";
import type { PartProps } from "./part";

const FIRST_DISC = { x: 0, y: 0, radius: 12 };

function Several({ frame: { run }, failing, locked }: PartProps & { locked: boolean }) {
  const { parts, disc } = failing;
  const { links, nodes, risks = [] } = run.topology;
  const [wanted, setWanted] = useState("");
  const all = { links: [...links.keys()], nodes: [...nodes.keys()], groups: [...risks.keys()] };
  const others = partsOf(all).filter((part) => !parts.includes(part));
  const next = others.includes(wanted) ? wanted : others[0];
  return (
    <fieldset class="stack" disabled={locked}>
      <div class="row cut-controls">
        <SelectField
          label="Part to fail"
          value={next ?? ""}
          choices={others.map((value) => ({ value, label: partName(run, value) }))}
          onChange={setWanted}
        />
        <Button onClick={() => next && failing.toggle(next)}>Fail it</Button>
      </div>
      {parts.length > 0 && (
        <div class="row">
          {parts.map((part) => (
            <Button
              key={part}
              class="small"
              aria-label={`Repair ${partName(run, part)}`}
              onClick={() => failing.toggle(part)}
            >
              {partName(run, part)} ×
            </Button>
          ))}
        </div>
      )}
      <div class="row spread">
        <Checkbox
          checked={Boolean(disc)}
          onChange={(on) => failing.set({ disc: on ? FIRST_DISC : undefined })}
        >
          Fail all under a disc
        </Checkbox>
        {disc && (
          <input
            type="range"
            aria-label="Size of the disc"
            min={1}
            max={MAX_RADIUS}
            value={disc.radius}
            onInput={(event) => failing.moveDisc({ ...disc, radius: +event.currentTarget.value })}
          />
        )}
      </div>
      <p class="help">
        {disc
          ? "Drag the disc on the map, or move it there with Shift and the arrow keys."
          : "While this is open, a link or node chosen on the map fails too."}
      </p>
    </fieldset>
  );
}

function RestorationSwitch(props: PartProps & { locked: boolean }) {
  const { link, frame, change } = props;
  const access = props.access("settings");
  const swept = props.checked?.experiment.sweep?.setting === "restoration";
  if (access === "hidden") return null;
  return (
    <Checkbox
      checked={swept ? frame.run.restoration : textOf(props, "restoration") === "1"}
      disabled={props.locked || swept || access === "locked"}
      // Restoration leaves the run as it is, so routes made by hand still fit.
      onChange={(on) =>
        change({
          restoration: on ? "1" : null,
          "watch.hand": link["watch.hand"],
          "watch.kept": link["watch.kept"],
        })
      }
    >
      Restore lost connections on new paths
    </Checkbox>
  );
}

export function CutPanel(props: PartProps) {
  const { failing } = props;
  const { run, moment } = props.frame;
  const { cuts, ranking } = moment;
  const locked = props.access("cut") === "locked";
  const onCut = (cut: string) => props.change({ "watch.cut": cut });
  const links = run.topology.links.map((_, i) => ({ value: String(i), label: linkName(run, i) }));
  return (
    <div class="stack">
      <div class="row cut-controls">
        <SelectField
          label="Link to cut"
          value={failing.plain ? failing.parts.join() : "As below"}
          choices={[{ value: "", label: "None" }, ...links]}
          disabled={locked}
          onChange={onCut}
        />
        <Button
          aria-pressed={ranking !== null}
          disabled={locked}
          onClick={() => onCut(ranking ? "" : RANKINGS.link)}
        >
          Cut each in turn
        </Button>
      </div>
      <div>
        <details
          class="cut-several"
          open={failing.several}
          onToggle={(event) => failing.setSeveral(event.currentTarget.open)}
        >
          <summary>Larger failures</summary>
          {failing.several && <Several {...props} locked={locked} />}
        </details>
        <RestorationSwitch {...props} locked={locked} />
      </div>
      {ranking ? (
        <Worst {...props} ranking={ranking} locked={locked} />
      ) : (
        cuts && <Casualties {...props} cuts={cuts} />
      )}
      <p class="help">
        Choose a link here or on the map. A cut breaks both of its fibres
        {layerCount(run) > 1 && ` in every ${layerKinds(run, "and")}`}, and the connections whose
        working paths cross it claim their backups, oldest first.{" "}
        {run.restoration &&
          `Those left with no path then take the ${run.noise ? "quietest" : "shortest"} that fits. `}
        Switching time is not modelled, and the run itself is not changed.
      </p>
    </div>
  );
}
