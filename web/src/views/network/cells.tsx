// The fields of one node or link, as the tables and the map's inspector both show them.

import { useLayoutEffect, useState } from "preact/hooks";
import type { Topology } from "../../engine/topology";
import type { MapTarget } from "../../map/network_map";
import { Button } from "../../ui/controls";
import {
  changeLink,
  type Edit,
  isPlane,
  moveNode,
  positionText,
  type ReadNumber,
  remove,
  renameNode,
  typedPosition,
} from "./edits";

/** The id of the list of node names that the ends of a link are completed from. */
export const NODE_NAMES = "network-node-names";

export interface CellsProps {
  topology: Topology;
  target: MapTarget;
  /** Absent where the network is locked. Resolves to whether the edit was accepted. */
  apply?(edit: Edit): Promise<boolean>;
}

interface Field {
  heading: string;
  label: string;
  value: string;
  kind: "text" | "end" | "number";
  edit(topology: Topology, text: string, read: ReadNumber): ReturnType<Edit>;
}

export function labelOf({ nodes, links }: Topology, { kind, index }: MapTarget): string {
  return kind === "node" ? nodes[index].name : `${links[index].from} – ${links[index].to}`;
}

export function headingsOf(topology: Topology, kind: MapTarget["kind"]): string[] {
  if (kind === "link") return ["From", "To", "km"];
  return ["Name", isPlane(topology) ? "x, y" : "Longitude, latitude"];
}

export function fieldsOf(topology: Topology, target: MapTarget): Field[] {
  const { kind, index } = target;
  const node = topology.nodes[index];
  const link = topology.links[index];
  const fields: Omit<Field, "heading" | "label">[] =
    kind === "node"
      ? [
          { kind: "text", value: node.name, edit: (t, text) => renameNode(t, index, text) },
          {
            kind: "text",
            value: positionText(node),
            edit: async (t, text, read) => moveNode(t, index, await typedPosition(text, t, read)),
          },
        ]
      : [
          { kind: "end", value: link.from, edit: (t, from) => changeLink(t, index, { from }) },
          { kind: "end", value: link.to, edit: (t, to) => changeLink(t, index, { to }) },
          {
            kind: "number",
            value: String(link.km),
            edit: async (t, text, read) =>
              changeLink(t, index, { km: await read(text, "The length") }),
          },
        ];
  return headingsOf(topology, kind).map((heading, i) => ({
    ...fields[i],
    heading,
    label: `${heading} of ${labelOf(topology, target)}`,
  }));
}

/** Commits on Enter or on leaving. Refused text stays, marked, until Escape takes it back. */
export function Cell({
  field,
  apply,
}: {
  field: Omit<Field, "heading">;
  apply: CellsProps["apply"];
}) {
  const [draft, setDraft] = useState({ text: field.value, refused: false });
  const reset = () => setDraft({ text: field.value, refused: false });
  useLayoutEffect(reset, [field.value, field.label]);

  async function commit(text: string) {
    if (text === field.value) return;
    const accepted = await apply?.((topology, read) => field.edit(topology, text, read));
    if (!accepted) setDraft({ text, refused: true });
  }
  return (
    <input
      type="text"
      class={field.kind === "number" ? "number" : undefined}
      inputMode={field.kind === "number" ? "decimal" : undefined}
      list={field.kind === "end" && apply ? NODE_NAMES : undefined}
      placeholder={field.kind === "text" ? "none" : undefined}
      autocomplete="off"
      spellcheck={false}
      readOnly={!apply}
      aria-label={field.label}
      aria-invalid={draft.refused || undefined}
      value={draft.text}
      onInput={(event) => setDraft({ text: event.currentTarget.value, refused: false })}
      onChange={(event) => commit(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Escape" && reset()}
    />
  );
}

export function RemoveButton(props: CellsProps & { children: string }) {
  const { topology, target, apply, children } = props;
  if (!apply) return null;
  return (
    <Button
      class="quiet small remove"
      aria-label={`Remove ${labelOf(topology, target)}`}
      onClick={() => apply((present) => remove(present, target))}
    >
      {children}
    </Button>
  );
}
