import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Topology } from "../../engine/topology";
import type { MapTarget } from "../../map/network_map";
import { Button } from "../../ui/controls";
import { Cell, fieldsOf, headingsOf, labelOf, NODE_NAMES, RemoveButton } from "./cells";
import { addLink, addNode, type ReadNumber, typedPosition } from "./edits";
import type { CardProps } from "./map_card";
import { PAGE_ROWS, Pager, pageStart } from "./pager";
import { useApply } from "./use_apply";

function NewRow(props: {
  kind: MapTarget["kind"];
  headings: string[];
  onAdd(texts: string[]): Promise<boolean>;
}) {
  const { kind, headings } = props;
  const blank = headings.map(() => "");
  const [texts, setTexts] = useState(blank);
  const add = async () => (await props.onAdd(texts)) && setTexts(blank);
  const hints = kind === "link" ? ["From", "To", "auto"] : ["New node", "optional"];
  return (
    <tr>
      {headings.map((heading, column) => (
        <td key={heading}>
          <input
            type="text"
            class={heading === "km" ? "number" : undefined}
            list={kind === "link" && column < 2 ? NODE_NAMES : undefined}
            autocomplete="off"
            aria-label={`${heading} of a new ${kind}`}
            placeholder={hints[column]}
            value={texts[column]}
            onInput={({ currentTarget: { value } }) =>
              setTexts((now) => now.map((text, i) => (i === column ? value : text)))
            }
            onKeyDown={(event) => event.key === "Enter" && add()}
          />
        </td>
      ))}
      <td>
        <Button class="small" aria-label={`Add the new ${kind}`} onClick={add}>
          Add
        </Button>
      </td>
    </tr>
  );
}

/** The nodes or the links, to read and to edit. */
export function TableCard(props: CardProps & { kind: MapTarget["kind"] }) {
  const { kind, editor, version, marks, selected, risks } = props;
  const { topology } = version;
  const [filter, setFilter] = useState("");
  const [wantedFirst, setFirst] = useState(0);
  const edits = useApply(editor, version);
  const apply = props.locked ? undefined : edits.apply;

  const noteOf = (index: number) => (kind === "link" ? marks.note(index) : "");
  const rows = useMemo(() => {
    const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    const all = [...topology[`${kind}s`].keys()];
    if (words.length === 0) return all;
    return all.filter((index) => {
      const text = `${labelOf(topology, { kind, index })} ${noteOf(index)}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });
  }, [topology, marks, filter]);

  const first = Math.min(wantedFirst, pageStart(rows.length - 1));
  const chosen = selected?.kind === kind ? selected.index : -1;
  useLayoutEffect(() => setFilter(""), [version.frame]);
  useLayoutEffect(() => setFirst(0), [version.frame, filter]);
  useLayoutEffect(() => {
    if (rows.includes(chosen)) setFirst(pageStart(rows.indexOf(chosen)));
  }, [chosen]);

  async function added(now: Topology, [a, b, km]: string[], read: ReadNumber): Promise<Topology> {
    if (kind === "node") return addNode(now, a, await typedPosition(b, now, read));
    if (km.trim() === "") return addLink(now, await props.importer.linkBetween(now, a, b));
    return addLink(now, { from: a, to: b, km: await read(km, "The length") });
  }
  async function add(texts: string[]) {
    const accepted = (await apply?.((now, read) => added(now, texts, read))) ?? false;
    if (accepted) props.select({ kind, index: topology[`${kind}s`].length });
    return accepted;
  }

  const picking = kind === "link" && risks.picking;
  const title = kind === "link" ? "Links" : "Nodes";
  const headings = headingsOf(topology, kind);
  return (
    <section class="card stack table-card" aria-label={title}>
      <div class="row spread">
        <h2>
          {title}{" "}
          {apply && (
            <span class="help">
              {picking ? `Tick those of ${risks.chosen}.` : "Type in a cell to change it."}
            </span>
          )}
        </h2>
        <input
          type="search"
          aria-label={`Find ${kind}s`}
          placeholder={
            kind === "link" && marks.bridges.size > 0 ? "Name, or “bridge”" : "Find a name"
          }
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      </div>
      <table class={`${kind}s`} aria-label={title}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} class={heading === "km" ? "number" : undefined}>
                {heading}
              </th>
            ))}
            <th>
              <span class="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(first, first + PAGE_ROWS).map((index) => {
            const target = { kind, index };
            return (
              <tr
                key={index}
                class={index === chosen ? "chosen" : undefined}
                onFocusIn={() => picking || props.select(target)}
              >
                {fieldsOf(topology, target).map((field) => (
                  <td key={field.heading}>
                    <Cell field={field} apply={apply} />
                    {field.kind === "number" && noteOf(index) && (
                      <span class={marks.bridges.has(index) ? "tag bridge" : "tag"}>
                        {noteOf(index)}
                      </span>
                    )}
                  </td>
                ))}
                <td>
                  {picking ? (
                    <label class="tick">
                      <input
                        type="checkbox"
                        aria-label={`${labelOf(topology, target)} is in ${risks.chosen}`}
                        checked={risks.members.includes(index)}
                        onChange={() => apply?.(risks.toggle(index))}
                      />
                    </label>
                  ) : (
                    <RemoveButton topology={topology} target={target} apply={apply}>
                      ×
                    </RemoveButton>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
        {apply && (
          <tfoot>
            <NewRow kind={kind} headings={headings} onAdd={add} />
          </tfoot>
        )}
      </table>
      {edits.outcome}
      <Pager first={first} total={rows.length} noun={`${kind}s`} onTurn={setFirst} />
    </section>
  );
}
