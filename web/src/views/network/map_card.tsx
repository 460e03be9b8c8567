import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Topology } from "../../engine/topology";
import { type Layout, positionAt } from "../../map/layout";
import {
  type LinkStyle,
  type MapTarget,
  NetworkMap,
  type NodeStyle,
  type Position,
} from "../../map/network_map";
import { Button, Checkbox } from "../../ui/controls";
import { counted, rounded } from "../../ui/format";
import { usePanel } from "../../ui/panel";
import { Cell, type CellsProps, fieldsOf, RemoveButton } from "./cells";
import { addLink, addNode, moveNode, remove } from "./edits";
import type { LinkMarks } from "./marks";
import { ScaleDialog } from "./scale_dialog";
import { useApply } from "./use_apply";
import type { Editor, Version } from "./use_editor";
import type { Importer } from "./use_import";
import type { Risks } from "./use_risks";

const TOOLS = [
  {
    id: "select",
    label: "Select",
    hint: "Choose a node or link to change it. Drag a node to move it; lengths stay.",
  },
  { id: "node", label: "Add node", hint: "Choose a place on the map for each new node." },
  {
    id: "link",
    label: "Add link",
    hint: "Drag from one node to another, or choose the two in turn.",
  },
] as const;
type Tool = (typeof TOOLS)[number]["id"];

/** Beyond this, lengths would crowd out the names of nodes, so they start hidden. */
const MOST_LABELLED_LINKS = 30;

export interface CardProps {
  editor: Editor;
  version: Version;
  importer: Importer;
  marks: LinkMarks;
  risks: Risks;
  locked: boolean;
  selected: MapTarget | null;
  select(target: MapTarget | null): void;
}

/** Once one node of a drawing is placed, the rest keep the places that the map found for them. */
function pinned(topology: Topology, layout: Layout | null): Topology {
  if (!layout || layout.projection || layout.points.length !== topology.nodes.length)
    return topology;
  const nodes = topology.nodes.map((node, i) => ({
    ...positionAt(layout, layout.points[i]),
    ...node,
  }));
  return { ...topology, nodes };
}

function Inspector(props: CellsProps) {
  return (
    <div class="inspector">
      {fieldsOf(props.topology, props.target).map((field) => (
        <div key={field.heading} class={field.kind === "number" ? "inspected number" : "inspected"}>
          <span class="help" aria-hidden="true">
            {field.heading}
          </span>
          <Cell field={field} apply={props.apply} />
        </div>
      ))}
      <RemoveButton {...props}>Remove</RemoveButton>
    </div>
  );
}

export function MapCard(props: CardProps & { savable: boolean }) {
  const { editor, version, marks, risks, locked, selected, select } = props;
  const { topology } = version;
  const [tool, setTool] = useState<Tool>("select");
  const [scaling, setScaling] = useState(false);
  const [wantsLengths, setWantsLengths] = useState<boolean>();
  const lengths = wantsLengths ?? topology.links.length <= MOST_LABELLED_LINKS;
  const onEarth = topology.nodes.some(({ lon }) => lon !== undefined);
  const panel = usePanel({
    name: "the map",
    file: props.savable && "network",
    caption: topology.name,
  });
  const layout = useRef<Layout | null>(null);
  const foot = useRef<HTMLDivElement>(null);
  const { apply, outcome } = useApply(editor, version);
  useLayoutEffect(() => setTool("select"), [version.frame]);
  useLayoutEffect(() => {
    if (!risks.picking) return;
    setTool("select");
    // The links are picked on the map, which may be out of sight and is far back for a keyboard.
    foot.current?.parentElement?.querySelector("canvas")?.focus();
  }, [risks.picking && risks.chosen]);

  const linkStart = tool === "link" && selected?.kind === "node" && topology.nodes[selected.index];

  async function join(...ends: [number, number]) {
    const [from, to] = ends.map((node) => topology.nodes[node].name);
    select(null);
    const added = await apply(async (now) =>
      addLink(now, await props.importer.linkBetween(now, from, to)),
    );
    if (added) select({ kind: "link", index: topology.links.length });
  }

  async function pick(target: MapTarget | null, position: Position | null) {
    if (risks.picking) {
      if (target?.kind === "link") await apply(risks.toggle(target.index));
    } else if (tool === "node" && position && target?.kind !== "node") {
      const added = await apply((now) => addNode(pinned(now, layout.current), "", position));
      if (added) select({ kind: "node", index: topology.nodes.length });
    } else if (linkStart && target?.kind === "node" && target.index !== selected.index) {
      await join(selected.index, target.index);
    } else {
      select(target);
    }
  }

  function deselect() {
    select(null);
    risks.choose("");
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!(event.target instanceof HTMLCanvasElement)) return;
    if (event.key === "Escape") deselect();
    if (["Delete", "Backspace"].includes(event.key) && selected && !locked && !risks.picking) {
      apply((now) => remove(now, selected));
    }
  }

  function linkStyle(link: number): LinkStyle {
    const chosen = selected?.kind === "link" && selected.index === link;
    const bridge = marks.bridges.has(link);

    return {
      color: chosen ? "var(--accent)" : bridge ? "var(--bad)" : undefined,
      width: chosen || bridge ? 4 : undefined,
      dashed: marks.defaulted.has(link),
      label: chosen || lengths ? rounded(topology.links[link].km) : undefined,
    };
  }

  function nodeStyle(node: number): NodeStyle | undefined {
    if (selected?.kind === "node" && selected.index === node) {
      return { color: "var(--accent)", strong: true };
    }
    return onEarth && topology.nodes[node].lon === undefined
      ? { color: "var(--series-5)" }
      : undefined;
  }

  const drawn = [...risks.groups, ...risks.accepted];
  const riskStyle = (risk: number) => ({
    color: risk < risks.groups.length ? undefined : "var(--series-5)",
    strong: drawn[risk].name === risks.chosen,
  });

  const hint = linkStart
    ? `Now choose the node that ${linkStart.name} is to be joined to.`
    : locked
      ? "This network is locked. Choose a node or link to see its figures."
      : TOOLS.find(({ id }) => id === tool)?.hint;
  return (
    <section class="card stack map-card" aria-label="Map" onKeyDown={onKeyDown} {...panel.card}>
      {!locked && (
        <div class="row spread unpictured">
          <div class="tools">
            {TOOLS.map(({ id, label }) => (
              <Button
                key={id}
                aria-pressed={tool === id && !risks.picking}
                onClick={() => {
                  setTool(id);
                  deselect();
                }}
              >
                {label}
              </Button>
            ))}
          </div>
          <div class="row history">
            <Button class="quiet" onClick={() => setScaling(true)}>
              Scale lengths
            </Button>
            <Button class="quiet" disabled={!editor.canUndo} onClick={() => editor.step(-1)}>
              Undo
            </Button>
            <Button class="quiet" disabled={!editor.canRedo} onClick={() => editor.step(1)}>
              Redo
            </Button>
          </div>
        </div>
      )}
      <NetworkMap
        topology={topology}
        frameKey={version.frame}
        layoutRef={layout}
        table={false}
        linkStyle={linkStyle}
        linkNote={marks.note}
        nodeStyle={nodeStyle}
        risks={drawn}
        riskStyle={riskStyle}
        onPick={pick}
        onMove={
          locked
            ? undefined
            : (node, position) =>
                apply((now) => moveNode(pinned(now, layout.current), node, position))
        }
        onJoin={tool === "link" && !locked ? join : undefined}
      >
        {panel.tools}
        <div class="row help map-key">
          <Checkbox checked={lengths} onChange={setWantsLengths}>
            Lengths in km
          </Checkbox>
          {onEarth && topology.nodes.some(({ lon }) => lon === undefined) && (
            <span class="key unplaced">Place unknown</span>
          )}
          {marks.bridges.size > 0 && <span class="key bridge">Bridge</span>}
          {risks.groups.length > 0 && <span class="key risk">Risk group</span>}
          {risks.accepted.length > 0 && <span class="key risk suggested">Suggested</span>}
          {marks.defaulted.size > 0 && <span class="key defaulted">Default length</span>}
        </div>
      </NetworkMap>
      <div class="row map-foot unpictured" ref={foot}>
        {risks.picking ? (
          <>
            <p class="picking" role="status">
              <strong>{risks.chosen}</strong> has {counted(risks.members.length, "link")}. Choose a
              link to put it in or take it out, here or in the table.
            </p>
            <Button onClick={deselect}>Done</Button>
          </>
        ) : selected && !linkStart ? (
          <Inspector topology={topology} target={selected} apply={locked ? undefined : apply} />
        ) : (
          <p class="help" role="status">
            {hint}
          </p>
        )}
      </div>
      {outcome}
      {scaling && <ScaleDialog editor={editor} onClose={() => setScaling(false)} />}
    </section>
  );
}
