// A traffic matrix as a grid. Only the cells in sight exist, so a network of any size will do.

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { TopologyNode } from "../engine/topology";
import { useWindowSize } from "../ui/media";
import type { Draft, Editor } from "./traffic_draft";

/** In pixels. The row of names and the column of names are one cell high and `NAMES` wide. */
const [WIDTH, HEIGHT, NAMES] = [76, 34, 96];

const px = (length: number) => `${length}px`;

const STEPS: Partial<Record<string, number[]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  PageUp: [-10, 0],
  PageDown: [10, 0],
};

/** Those in sight, and the one with the focus, which would lose it with its element. */
function inSight(count: number, offset: number, room: number, size: number, active: number) {
  const first = Math.max(0, Math.floor(offset / size) - 2);
  const length = Math.min(count - first, Math.ceil(room / size) + 4);
  const places = new Set([active, ...Array.from({ length }, (_, i) => first + i)]);
  return [...places].sort((a, b) => a - b);
}

interface Props {
  nodes: TopologyNode[];
  draft: Draft;
  editor: Editor;
  /** A cell to go to. Each new object goes there again. */
  sought?: { cell: number };
}

export function TrafficGrid({ nodes, draft, editor, sought }: Props) {
  const { weights, edits, usual } = draft;
  const size = nodes.length;
  const frame = useRef<HTMLDivElement>(null);
  const screen = useWindowSize();
  const [scroll, setScroll] = useState({ top: 0, left: 0 });
  const [active, setActive] = useState({ cell: 1, seek: false });
  useLayoutEffect(() => sought && setActive({ cell: sought.cell, seek: true }), [sought]);
  function reveal() {
    const input = frame.current?.querySelector<HTMLInputElement>('[tabindex="0"]');
    input?.scrollIntoView({ block: "nearest", inline: "nearest" });
    return input;
  }
  useLayoutEffect(() => {
    if (active.seek) reveal()?.focus();
  }, [active]);
  // Its message may come to cover it.
  const wrong = Boolean(edits.get(active.cell)?.error);
  useLayoutEffect(() => {
    if (wrong) reveal();
  }, [wrong]);

  const [row, column] = [Math.floor(active.cell / size), active.cell % size];
  const rows = inSight(size, scroll.top, 0.6 * screen.height, HEIGHT, row);
  const columns = inSight(size, scroll.left, Math.min(screen.width, 1500), WIDTH, column);
  const largest = useMemo(() => [...weights.values()].reduce((a, b) => Math.max(a, b), 0), [draft]);

  function onKeyDown(event: KeyboardEvent) {
    const [down, right] = STEPS[event.key] ?? [0, 0];
    const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
    const withinText =
      (right < 0 && selectionStart !== 0) || (right > 0 && selectionEnd !== value.length);
    if ((down === 0 && right === 0) || withinText) return;
    event.preventDefault();
    const within = (place: number) => Math.max(0, Math.min(size - 1, place));
    setActive({ cell: within(row + down) * size + within(column + right), seek: true });
  }

  function cellOf(source: number, target: number) {
    const cell = source * size + target;
    const edit = edits.get(cell);
    const weight = source === target ? 0 : (edit?.weight ?? weights.get(cell) ?? usual);
    const heat = Math.round(40 * Math.min(1, weight / (largest || 8)));
    return (
      <td key={target} aria-colindex={target + 2} style={{ left: px(NAMES + target * WIDTH) }}>
        <input
          type="text"
          inputMode="decimal"
          autocomplete="off"
          aria-label={editor.nameOf(cell)}
          aria-invalid={edit?.error ? true : undefined}
          readOnly={source === target}
          tabIndex={cell === active.cell ? 0 : -1}
          style={{ "--heat": `${heat}%` }}
          value={edit?.text ?? (weight || "")}
          onFocus={({ currentTarget }) => {
            currentTarget.select();
            if (cell !== active.cell) setActive({ cell, seek: false });
          }}
          onInput={({ currentTarget }) => editor.edit(cell, currentTarget.value)}
        />
      </td>
    );
  }

  return (
    <div
      ref={frame}
      class="traffic-grid"
      style={{ "--width": px(WIDTH), "--height": px(HEIGHT), "--names": px(NAMES) }}
      onScroll={({ currentTarget }) =>
        setScroll({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft })
      }
    >
      <table
        aria-label="Weights"
        aria-rowcount={size + 1}
        aria-colcount={size + 1}
        style={{ width: px(NAMES + size * WIDTH), height: px((size + 1) * HEIGHT) }}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col">From \ to</th>
            {columns.map((target) => (
              <th
                key={target}
                scope="col"
                aria-colindex={target + 2}
                title={nodes[target].name}
                style={{ left: px(NAMES + target * WIDTH) }}
              >
                {nodes[target].name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((source) => (
            <tr key={source} aria-rowindex={source + 2} style={{ top: px((source + 1) * HEIGHT) }}>
              <th scope="row" title={nodes[source].name}>
                {nodes[source].name}
              </th>
              {columns.map((target) => cellOf(source, target))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
