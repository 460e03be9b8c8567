import type { Cuts, Fate } from "../../engine/watch";
import { Button, Scroller, SelectField } from "../../ui/controls";
import { count, counted } from "../../ui/format";
import { Table } from "../../ui/table";
import { pairPaths } from "./map_marks";
import { linkName, pathName, percent, requestName } from "./names";
import type { PartProps } from "./part";

const LOSSES: Record<Exclude<Fate, "switched">, string> = {
  no_backup: "it has no backup",
  backup_cut: "its backup crosses the same link",
  backup_taken: "an older connection took its shared slots",
};

const LISTED_ROWS = 200;

function Unlisted({ rows }: { rows: number }) {
  return rows > LISTED_ROWS ? (
    <p class="help">
      The first {LISTED_ROWS} of {count(rows)} are listed.
    </p>
  ) : null;
}

function OneCut({ frame, onPoint, cuts, cut }: PartProps & { cuts: Cuts; cut: number }) {
  const { run, moment } = frame;
  const [hit, switched] = cuts.links[cut];
  const name = linkName(run, cut);
  if (hit === 0)
    return <p class="why">No working path crosses {name}, so nothing is interrupted.</p>;

  const connections = new Map(moment.connections.map((c) => [c.number, c]));
  const lostFirst = cuts.casualties.toSorted(
    (a, b) => +(a.fate === "switched") - +(b.fate === "switched"),
  );
  function row({ connection: number, fate }: Cuts["casualties"][number]) {
    const connection = connections.get(number);
    if (!connection) return null;
    const point = () => onPoint({ connections: [number], paths: pairPaths(connection) });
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
          {fate === "switched" ? (
            <span class="help">Switches to {pathName(run, connection.backup?.fibres ?? [])}</span>
          ) : (
            <span class="help blocked">Lost: {LOSSES[fate]}</span>
          )}
        </Button>
      </li>
    );
  }
  return (
    <>
      <h3 class={switched === hit ? "verdict accepted" : "verdict blocked"}>
        Cutting {name} hits {counted(hit, "connection")}: {count(switched)} saved,{" "}
        {count(hit - switched)} lost
      </h3>
      <Scroller label="Connections that the cut hits" class="cut-list">
        <ul>{lostFirst.slice(0, LISTED_ROWS).map(row)}</ul>
      </Scroller>
      <Unlisted rows={hit} />
    </>
  );
}

function EachCut({ frame: { run }, access, change, cuts }: PartProps & { cuts: Cuts }) {
  const { hit, switched } = cuts;
  if (hit === 0)
    return <p class="why">The network carries nothing now, so no cut interrupts anything.</p>;
  const rows = cuts.links
    .map(([hit, switched], link) => ({ link, hit, lost: hit - switched }))
    .filter((row) => row.hit > 0)
    .sort((a, b) => b.lost - a.lost || b.hit - a.hit);
  const cutButton = (link: number) => (
    <Button
      class="quiet small"
      disabled={access("cut") === "locked"}
      onClick={() => change({ "watch.cut": String(link) })}
    >
      {linkName(run, link)}
    </Button>
  );
  const lossText = (lost: number) => (lost > 0 ? <span class="blocked">{count(lost)}</span> : "0");
  return (
    <>
      <div>
        <h3 class={switched === hit ? "verdict accepted" : "verdict blocked"}>
          {percent(switched, hit)} survive a single cut
        </h3>
        <p>
          Each link was cut alone, then repaired. A working path was hit {counted(hit, "time")}, and
          its backup took over {switched === hit ? "every time" : counted(switched, "time")}.
        </p>
      </div>
      <Scroller label="Each link's cut" class="cut-list">
        <Table
          rows={rows.slice(0, LISTED_ROWS)}
          columns={[
            { heading: "Link cut", heads: true, cell: ({ link }) => cutButton(link) },
            { heading: "Hit", class: "number", cell: ({ hit }) => count(hit) },
            { heading: "Saved", class: "number", cell: ({ hit, lost }) => count(hit - lost) },
            { heading: "Lost", class: "number", cell: ({ lost }) => lossText(lost) },
          ]}
        />
      </Scroller>
      <Unlisted rows={rows.length} />
    </>
  );
}

export function CutPanel(props: PartProps) {
  const { run, moment, question } = props.frame;
  const locked = props.access("cut") === "locked";
  const onCut = (cut: string) => props.change({ "watch.cut": cut });
  const { cuts } = moment;
  const link = question.cut ?? -1;
  const each = question.cut === -1;
  const links = run.topology.links.map((_, i) => ({ value: String(i), label: linkName(run, i) }));
  return (
    <div class="stack">
      <div class="row cut-controls">
        <SelectField
          label="Link to cut"
          value={link < 0 ? "" : String(link)}
          choices={[{ value: "", label: "None" }, ...links]}
          disabled={locked}
          onChange={onCut}
        />
        <Button aria-pressed={each} disabled={locked} onClick={() => onCut(each ? "" : "each")}>
          Cut each in turn
        </Button>
      </div>
      {cuts &&
        (each ? <EachCut {...props} cuts={cuts} /> : <OneCut {...props} cuts={cuts} cut={link} />)}
      <p class="help">
        Choose a link here or on the map. A cut breaks both of its fibres, and the connections whose
        working paths cross it claim their backups, oldest first. The run itself is not changed.
      </p>
    </div>
  );
}
