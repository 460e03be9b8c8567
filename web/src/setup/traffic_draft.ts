// A traffic matrix while it is being edited. It outlives its dialog, so closing that loses nothing.

import { useRef, useState } from "preact/hooks";
import { messageOf } from "../engine/messages";
import type { Matrix, TrafficModel } from "../engine/traffic";
import type { ViewProps } from "../state/view";
import { textOf } from "./values";

/** A cell as it was typed, and what the core made of that. */
interface Edit {
  text: string;
  weight?: number;
  error?: string;
}

export interface Draft {
  matrix: Matrix;
  /** Both are by cell: `source × nodes + target`. */
  weights: Map<number, number>;
  edits: Map<number, Edit>;
  /** The weight of every other cell. */
  usual: number;
}

export function useDraft(props: ViewProps) {
  const { engine } = props;
  const { nodes } = props.topology;
  const [topology, text] = [textOf(props, "topology"), textOf(props, "traffic_matrix")];
  const [, redraw] = useState({});
  const kept = useRef<{ topology: string; text: string; draft?: Draft }>({ topology, text });
  if (kept.current.topology !== topology || kept.current.text !== text) {
    kept.current = { topology, text };
  }
  const held = kept.current;
  const lastEdit = useRef<Promise<unknown>>(Promise.resolve());
  const ends = (cell: number) => [Math.floor(cell / nodes.length), cell % nodes.length];
  const nameOf = (cell: number) =>
    ends(cell)
      .map((node) => nodes[node].name)
      .join(" to ");

  /** Starts again, from the setting or from `source`. */
  async function load(source: string | TrafficModel = text) {
    const matrix = await engine.call("read_matrix", { topology, matrix: source });
    const allFit = nodes.length * (nodes.length - 1) <= matrix.most_pairs;
    held.draft = {
      matrix,
      weights: new Map(
        matrix.pairs.map(([from, to, weight]) => [from * nodes.length + to, weight]),
      ),
      edits: new Map(),
      usual: matrix.text === "" && allFit ? 1 : 0,
    };
    redraw({});
  }

  function edit(cell: number, typed: string) {
    const entry: Edit = { text: typed };
    held.draft?.edits.set(cell, entry);
    redraw({});
    const args = { text: typed.trim() || "0", what: `The weight from ${nameOf(cell)}` };
    lastEdit.current = engine
      .call("read_weight", args)
      .then(
        (weight) => Object.assign(entry, { weight }),
        (error) => Object.assign(entry, { error: messageOf(error) }),
      )
      .then(() => redraw({}));
  }

  /** The setting's new text. */
  async function written({ matrix, weights, edits, usual }: Draft): Promise<string> {
    await lastEdit.current;
    if (edits.size === 0) return matrix.text;
    const wrong = [...edits.values()].find(({ error }) => error);
    if (wrong) throw new Error("Mend the cells that are marked first.");
    const all = new Map(weights);
    for (let cell = 0; usual > 0 && cell < nodes.length ** 2; cell++) all.set(cell, usual);
    for (const [cell, { weight = 0 }] of edits) all.set(cell, weight);
    const rows = [...all].map(([cell, weight]) => {
      const [source, target] = ends(cell).map((node) => nodes[node].name);
      return { source, target, weight: source === target ? 0 : weight };
    });
    // Text without a line's end would be the name of a file.
    const used = `${JSON.stringify(rows.filter(({ weight }) => weight > 0))}\n`;
    return (await engine.call("read_matrix", { topology, matrix: used })).text;
  }

  const { draft } = held;
  return {
    draft,
    changed: draft !== undefined && (draft.edits.size > 0 || draft.matrix.text !== text),
    nameOf,
    load,
    edit,
    written,
  };
}

export type Editor = ReturnType<typeof useDraft>;
