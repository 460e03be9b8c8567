// What one failure does, and which failures do the most harm.

import type { Cuts, Each, Ranking, Toll } from "../../engine/watch";
import { Button, Scroller, SelectField } from "../../ui/controls";
import { amount, count, counted } from "../../ui/format";
import { type Column, Table } from "../../ui/table";
import { PREFIXES, RANKINGS } from "./failure_keys";
import { inPlace, layerName } from "./layers";
import { pairPaths, restoredPath } from "./map_marks";
import {
  EACH_NAMES,
  failureName,
  gsnrNote,
  lightpathName,
  partName,
  pathName,
  rankingTitle,
  requestName,
} from "./names";
import type { PartProps } from "./part";

const LISTED_ROWS = 200;

const verdictClass = ({ lost }: Toll) => (lost === 0 ? "verdict accepted" : "verdict blocked");

export function Casualties({ frame, onPoint, cuts }: PartProps & { cuts: Cuts }) {
  const { run, moment, question } = frame;
  const { hit, lost, restored, down, idle_backups_cut: idle } = cuts;
  const name = failureName(run, question.cut);
  const exposed = idle > 0 && `It cuts ${counted(idle, "idle backup")}.`;
  if (hit === 0) {
    return (
      <p class="why">
        {name ? `No working path crosses ${name}` : "The disc covers no link"}, so nothing is
        interrupted. {exposed}
      </p>
    );
  }

  const unrestored = (parted: boolean) =>
    parted
      ? ", and no route is left between its ends"
      : `, and no new path ${cuts.gave_up ? "was found" : "fits"}`;
  const losses = {
    no_backup: "it has no backup",
    backup_cut: `its backup ${down.length > 1 ? "is cut too" : "crosses the same link"}`,
    backup_taken: "an older connection took its shared slots",
    end_failed: "it ends at a failed node, so nothing can save it",
  };
  const connections = new Map(moment.connections.map((c) => [c.number, c]));
  const order = ({ fate }: Cuts["casualties"][number]) =>
    ["end_failed", "restored", "switched"].indexOf(fate);
  const lostFirst = cuts.casualties.toSorted((a, b) => order(a) - order(b));
  function row({ connection: number, fate, path, parted }: Cuts["casualties"][number]) {
    const connection = connections.get(number);
    if (!connection) return null;
    const paths = [...pairPaths(connection), ...(path ? [restoredPath(path, 4)] : [])];
    const taken = (fate === "switched" ? connection.backup : path) ?? connection.working;
    const point = () => onPoint({ connections: [number], paths, layer: taken.layer });
    return (
      <li key={number}>
        <Button
          onClick={point}
          onFocus={point}
          onPointerEnter={point}
          onBlur={() => onPoint(null)}
          onPointerLeave={(event) => event.pointerType !== "touch" && onPoint(null)}
        >
          <span>
            <b>#{number}</b> {requestName(run, connection)}
          </span>{" "}
          {fate === "switched" || fate === "restored" ? (
            <span class="help">
              {path
                ? `Restored on ${lightpathName(run, path)}`
                : `Switches to ${pathName(run, taken.fibres)}${inPlace(layerName(run, taken.layer))}${gsnrNote(taken)}`}
            </span>
          ) : (
            <span class="help blocked">
              Lost: {losses[fate]}
              {run.restoration && fate !== "end_failed" && unrestored(parted)}
            </span>
          )}
        </Button>
      </li>
    );
  }
  const onlyLinks = !question.cut?.nodes.length && !question.cut?.groups.length;
  const facts = [
    restored > 0 && `${count(cuts.switched)} switched and ${count(restored)} restored.`,
    lost > 0 && `${amount(cuts.lost_gbps)}\u00a0Gb/s lost.`,
    cuts.ended > 0 && `${counted(cuts.ended, "connection")} ended at a failed node.`,
    exposed,
    cuts.gave_up && "The search for new paths ran out of steps.",
  ];
  return (
    <>
      <div>
        <h3 class={verdictClass(cuts)}>
          {onlyLinks ? "Cutting" : "Failing"} {name} hits {counted(hit, "connection")}:{" "}
          {count(hit - lost)} saved, {count(lost)} lost
        </h3>
        <p>{facts.filter(Boolean).join(" ")}</p>
      </div>
      <Scroller label="Connections that the cut hits" class="cut-list">
        <ul>{lostFirst.slice(0, LISTED_ROWS).map(row)}</ul>
      </Scroller>
      {hit > LISTED_ROWS && (
        <p class="help">
          The first {LISTED_ROWS} of {count(hit)} are listed.
        </p>
      )}
    </>
  );
}

export function Worst(props: PartProps & { ranking: Ranking; locked: boolean }) {
  const { frame, ranking, locked, change } = props;
  const { run, question } = frame;
  const { hit, lost, switched, restored, ended, tried, possible, worst } = ranking;
  const each = question.rank ?? "link";
  const [noun] = EACH_NAMES[each];
  const kinds = (Object.keys(RANKINGS) as Each[]).filter(
    (kind) => kind !== "group" || run.topology.risks,
  );

  type Row = Ranking["worst"][number];
  function applyButton(row: Row) {
    const parts = row.parts.map((index) => `${PREFIXES[each]}${index}`);
    return (
      <Button
        class="quiet small"
        disabled={locked}
        onClick={() => change({ "watch.cut": parts.join() })}
      >
        {parts.map((part) => partName(run, part)).join(",\n")}
      </Button>
    );
  }
  const figure = (heading: string, of: (row: Row) => number, bad = false): Column<Row> => ({
    heading,
    class: "number",
    cell: (row) => <span class={bad && of(row) > 0 ? "blocked" : ""}>{amount(of(row))}</span>,
  });
  const facts = [
    tried < possible
      ? `Only ${count(tried)} of the ${count(possible)} could be tried${each === "pair" ? ", the busiest first" : ""}.`
      : `Each ${noun} failed alone, and was then repaired.`,
    `A working path was hit ${counted(hit, "time")}, and its backup took over ${switched === hit ? "every time" : counted(switched, "time")}.`,
    restored > 0 && `It was restored ${counted(restored, "time")}.`,
    ended > 0 && `Of the ${count(lost)} lost, ${count(ended)} ended at the node.`,
  ];
  return (
    <>
      <div class="row cut-controls">
        <SelectField
          label="Fail each"
          value={RANKINGS[each]}
          choices={kinds.map((kind) => ({ value: RANKINGS[kind], label: EACH_NAMES[kind][0] }))}
          disabled={locked}
          onChange={(text) => change({ "watch.cut": text })}
        />
        <SelectField
          label="Rank by"
          value={question.by_gbps ? "gbps" : ""}
          choices={[
            { value: "", label: "connections" },
            { value: "gbps", label: "Gb/s" },
          ]}
          disabled={locked}
          onChange={(text) => change({ "watch.rank": text })}
        />
      </div>
      {hit === 0 ? (
        <p class="why">No {noun} that was tried interrupts anything now.</p>
      ) : (
        <>
          <div>
            <h3 class={verdictClass(ranking)}>{rankingTitle(ranking, each)}</h3>
            <p>{facts.filter(Boolean).join(" ")}</p>
          </div>
          <Scroller label="The worst failures" class="cut-list">
            <Table
              rows={worst}
              columns={[
                { heading: "Worst first", heads: true, cell: applyButton },
                figure("Hit", (row) => row.hit),
                figure("Saved", (row) => row.hit - row.lost),
                figure("Lost", (row) => row.lost, true),
                figure("Gb/s lost", (row) => row.lost_gbps, true),
              ]}
            />
          </Scroller>
          {worst.length === LISTED_ROWS && <p class="help">The worst {LISTED_ROWS} are listed.</p>}
        </>
      )}
    </>
  );
}
