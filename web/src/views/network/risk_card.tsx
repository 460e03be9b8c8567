import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { RiskGroup, Topology } from "../../engine/topology";
import type { ViewProps } from "../../state/view";
import { Button, Checkbox, Notice } from "../../ui/controls";
import { count, counted, rounded } from "../../ui/format";
import { Cell, type CellsProps, labelOf } from "./cells";
import { changeRisk, toMetre, withRisks } from "./edits";
import type { CardProps } from "./map_card";
import { PAGE_ROWS, Pager, pageStart } from "./pager";
import { RiskSetting } from "./risk_setting";
import { useApply } from "./use_apply";

const FIRST_DEGREES = 30;
const MOST_LINKS_NAMED = 6;

type ListProps = CardProps & Pick<CellsProps, "apply">;

function linksText(topology: Topology, { links }: RiskGroup): string {
  const named = links.slice(0, MOST_LINKS_NAMED);
  const text = named.map((index) => labelOf(topology, { kind: "link", index })).join(", ");
  return named.length < links.length
    ? `${text} and ${count(links.length - named.length)} more`
    : text;
}

/** Pointing at a row, or entering it, shows its group on the map. */
function GroupList(
  props: CardProps & {
    noun: string;
    groups: RiskGroup[];
    row(group: RiskGroup): ComponentChildren;
  },
) {
  const { groups, risks } = props;
  const [wantedFirst, setFirst] = useState(0);
  const first = Math.min(wantedFirst, pageStart(groups.length - 1));
  const chosen = groups.findIndex(({ name }) => name === risks.chosen);
  useLayoutEffect(() => {
    if (chosen >= 0) setFirst(pageStart(chosen));
  }, [chosen]);
  const show = (name: string) => risks.picking || risks.choose(name);
  return (
    <>
      <ul class="risk-list" aria-label={props.noun} onMouseLeave={() => show("")}>
        {groups.slice(first, first + PAGE_ROWS).map((group, i) => (
          <li
            key={first + i}
            class={first + i === chosen ? "chosen" : undefined}
            onFocusIn={() => show(group.name)}
            onMouseEnter={() => show(group.name)}
          >
            {props.row(group)}
            <span class="help">{linksText(props.version.topology, group)}</span>
          </li>
        ))}
      </ul>
      {groups.length > PAGE_ROWS && (
        <Pager first={first} total={groups.length} noun={props.noun} onTurn={setFirst} />
      )}
    </>
  );
}

function GroupRow({ group, risks, apply, select }: ListProps & { group: RiskGroup }) {
  const { name, km } = group;
  const picking = risks.picking && risks.chosen === name;
  const renamed = (now: Topology, text: string) =>
    changeRisk(now, name, () => ({ name: text.trim() }));
  return (
    <div class="row">
      <Cell
        field={{ label: `Name of ${name}`, value: name, kind: "text", edit: renamed }}
        apply={
          apply &&
          ((edit) => {
            risks.choose("");
            return apply(edit);
          })
        }
      />
      <Cell
        field={{
          label: `km of ${name}`,
          value: String(km),
          kind: "number",
          async edit(now, text, read) {
            const length = toMetre(await read(text, "The length"));
            return changeRisk(now, name, () => ({ km: length }));
          },
        }}
        apply={apply}
      />
      km
      {apply && (
        <>
          <Button
            class="small"
            aria-label={`Links of ${name}`}
            aria-pressed={picking}
            onClick={() => {
              select(null);
              risks.choose(name, !picking);
            }}
          >
            Links
          </Button>
          <Button
            class="quiet small remove"
            aria-label={`Remove ${name}`}
            onClick={() => {
              risks.choose("");
              apply((now) => changeRisk(now, name, () => ({ links: [] })));
            }}
          >
            ×
          </Button>
        </>
      )}
    </div>
  );
}

function Suggestions(props: ListProps & { degrees: number }) {
  const { risks, degrees, apply } = props;
  const { proposed, accepted } = risks;
  const placed = props.version.topology.nodes.some(({ lon, x }) => (lon ?? x) !== undefined);
  function add() {
    risks.suggest(null);
    apply?.((now) => withRisks(now, [...(now.risks ?? []), ...accepted]));
  }
  return (
    <>
      <Notice kind="warning">
        These are guesses from the map, not surveyed ducts: links that leave a node at a narrow
        angle, taken to share a tenth of the shortest one's length.
      </Notice>
      <div class="row">
        <label class="row">
          Within
          <input
            type="range"
            min={0}
            max={90}
            value={degrees}
            onInput={(event) => risks.suggest(Number(event.currentTarget.value))}
          />
          {degrees}°
        </label>
        <Button class="primary" disabled={accepted.length === 0} onClick={add}>
          Add {counted(accepted.length, "group")}
        </Button>
        <Button onClick={() => risks.suggest(null)}>Cancel</Button>
      </div>
      {proposed?.groups.length === 0 && (
        <p role="status">
          {proposed.refusal ??
            (placed
              ? "There is no new group at this angle. Try a wider one."
              : "The nodes have no positions, so there are no angles. Move a node to place them all.")}
        </p>
      )}
      <GroupList
        {...props}
        noun="suggestions"
        groups={proposed?.groups ?? []}
        row={(group) => (
          <Checkbox checked={accepted.includes(group)} onChange={(on) => risks.accept(group, on)}>
            {group.name}, {rounded(group.km)} km
          </Checkbox>
        )}
      />
    </>
  );
}

/** The risk groups, to read, edit and have suggested. It is folded while there are none. */
export function RiskCard(props: CardProps & { view: ViewProps }) {
  const { editor, version, risks, locked } = props;
  const { groups, degrees } = risks;
  const edits = useApply(editor, version);
  const apply = locked ? undefined : edits.apply;
  const [open, setOpen] = useState(false);
  const any = groups.length > 0;
  useLayoutEffect(() => setOpen(any), [version.frame]);
  useLayoutEffect(() => setOpen((was) => was || any), [any]);
  if (locked && !any) return null;

  function start() {
    const names = new Set(groups.map(({ name }) => name));
    let number = names.size + 1;
    while (names.has(`Group ${number}`)) number++;
    props.select(null);
    risks.choose(`Group ${number}`, true);
  }
  function onToggle({ currentTarget }: { currentTarget: HTMLDetailsElement }) {
    setOpen(currentTarget.open);
    if (!currentTarget.open) risks.suggest(null);
  }
  return (
    <details class="card risk-card" open={open} onToggle={onToggle}>
      <summary>Risk groups{any && ` (${count(groups.length)})`}</summary>
      <section class="stack" aria-label="Risk groups">
        {degrees !== null ? (
          <Suggestions {...props} apply={apply} degrees={degrees} />
        ) : (
          <>
            <p class="help">
              Links that fail together, because they share a duct or a bridge. A group's km is the
              shared stretch, which says how often it is cut: at 0 km, never.
            </p>
            <GroupList
              {...props}
              noun="groups"
              groups={groups}
              row={(group) => <GroupRow {...props} apply={apply} group={group} />}
            />
            {edits.outcome}
            {apply && (
              <div class="row">
                <Button onClick={start}>New group</Button>
                <Button onClick={() => risks.suggest(FIRST_DEGREES)}>Suggest groups</Button>
              </div>
            )}
            {any && <RiskSetting {...props.view} />}
          </>
        )}
      </section>
    </details>
  );
}
