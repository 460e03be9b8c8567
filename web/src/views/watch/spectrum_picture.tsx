import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useCanvas } from "../../map/canvas";
import { locate } from "../../map/gestures";
import { bandOf, inPlace, layerName } from "./layers";
import { pairPaths, restoredPath } from "./map_marks";
import { gsnrNote, requestName, slotsName } from "./names";
import type { Frame } from "./player";
import type { OnPoint } from "./pointing";
import {
  AXIS_HEIGHT,
  contentsOf,
  drawSpectrum,
  type Grid,
  holdersOf,
  type Picture,
} from "./spectrum_draw";

interface Props extends Omit<Picture, "run" | "contents" | "cursor"> {
  frame: Frame;
  label: string;
  /** The height to fill, in CSS pixels. The picture scrolls where its rows need more. */
  room: number;
  /** 0 fits the whole spectrum; each step up doubles whatever is too small to read. */
  zoom: number;
  /** Scrolled into sight when the moment or the zoom changes. */
  focus?: Cell;
  /** Shown under the picture until something is pointed at. */
  hint: string;
  onPoint: OnPoint;
  /** A click, a tap or Enter on a slot. */
  onPick?(fibre: number, slot: number): void;
}

type Cell = NonNullable<Picture["cursor"]>;

const SCROLLBAR = 14;
const MOVES: Record<string, [rows: number, slots: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-20, 0],
  PageDown: [20, 0],
};

const within = (value: number, count: number) => Math.min(count - 1, Math.max(0, value));

/** Fibres × slots on a canvas, under a transparent box that scrolls and takes the input. */
export function SpectrumPicture(props: Props) {
  const { frame, rowCount, slots, room, zoom } = props;
  const { run, moment } = frame;
  const contents = useMemo(() => contentsOf(run, moment), [run, moment]);
  const { ref, size, surface } = useCanvas();
  const box = useRef<HTMLDivElement>(null);
  const [scroll, setScroll] = useState({ left: 0, top: 0 });
  const [pointed, setPointed] = useState<Cell | null>(null);
  const slotsIn = (row: number) => (row < rowCount ? bandOf(run, props.row(row).layer).slots : 0);
  const cursor = pointed && pointed.slot < slotsIn(pointed.row) ? pointed : null;

  const longest = Math.max(...run.topology.nodes.map(({ name }) => name.length));
  const gutter = Math.round(Math.min(0.34 * size.width, 160, 44 + 12 * longest));
  const zoomed = (fit: number, enough: number) => Math.max(fit, Math.min(enough, fit * 2 ** zoom));
  const rowHeight = zoomed(Math.min(30, Math.max(3, Math.floor(room / rowCount))), 18);
  const rowsHeight = rowCount * rowHeight;
  const across = size.width - gutter - (rowsHeight > room ? SCROLLBAR : 2);
  const slotWidth = zoomed(Math.min(120, across / slots), 12);
  const slotsWidth = slots * slotWidth;
  const height =
    AXIS_HEIGHT + Math.min(room, rowsHeight) + (slotsWidth > across + 1 ? SCROLLBAR : 1);
  const grid: Grid = { gutter, slotWidth, rowHeight, ...scroll };

  useLayoutEffect(() => {
    const target = surface();
    if (target) drawSpectrum(target, grid, { ...props, run, contents, cursor });
  });

  function blocksAt({ row, slot }: Cell) {
    const { fibres, layer } = props.row(row);
    const blocks = fibres.flatMap((fibre) => contents[layer].get(fibre)?.blocks ?? []);
    return holdersOf(blocks, slot);
  }
  function connectionsAt(cell: Cell) {
    const numbers = blocksAt(cell).map(({ connection }) => connection);
    return moment.connections.filter(({ number }) => numbers.includes(number));
  }
  function report(cell: Cell | null) {
    if (!cell) return props.onPoint(null);
    const held = connectionsAt(cell);
    const { fibres } = props.row(cell.row);
    const paths = held.flatMap((one) => pairPaths(one, held.length > 2 ? 2 : 4));
    for (const { role, path } of blocksAt(cell)) {
      if (role === "restored") paths.push(restoredPath(path, 4));
    }
    props.onPoint({
      connections: held.map(({ number }) => number),
      paths: held.length > 0 ? paths : undefined,
      link: fibres.length === 1 ? fibres[0] >> 1 : undefined,
    });
  }
  function point(cell: Cell | null) {
    if (cell?.row === cursor?.row && cell?.slot === cursor?.slot) return;
    setPointed(cell);
    report(cell);
  }
  // As the run moves on, other connections come under the cursor.
  useLayoutEffect(() => {
    if (cursor) report(cursor);
  }, [moment]);

  /** Scrolls as little as will show `cell`, with `margin` of the picture's size after it. */
  function reveal({ row, slot }: Cell, margin: number) {
    const keep = (now: number, at: number, cell: number, span: number) =>
      Math.min(at * cell, Math.max(now, (at + 1) * cell - span * (1 - margin)));
    box.current?.scrollTo(
      keep(scroll.left, slot, slotWidth, across),
      keep(scroll.top, row, rowHeight, room),
    );
  }
  useLayoutEffect(() => {
    if (props.focus && !cursor) reveal(props.focus, 0.5);
  }, [moment, slotWidth, rowHeight]);

  function cellAt(event: MouseEvent): Cell | null {
    const at = locate(event);
    const [x, y] = [at.x - gutter, at.y - AXIS_HEIGHT];
    const row = Math.floor((y + scroll.top) / rowHeight);
    const slot = Math.floor((x + scroll.left) / slotWidth);
    return x >= 0 && y >= 0 && slot < slotsIn(row) ? { row, slot } : null;
  }
  const onPointer = (event: PointerEvent) => point(cellAt(event));
  const pick = (cell: Cell | null) =>
    cell && props.onPick?.(props.row(cell.row).fibres[0], cell.slot);
  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter") pick(cursor);
    const move = MOVES[event.key];
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    const stride = event.shiftKey ? 10 : 1;
    const row = cursor ? within(cursor.row + move[0] * stride, rowCount) : 0;
    const slot = cursor ? within(cursor.slot + move[1] * stride, slotsIn(row)) : 0;
    reveal({ row, slot }, 0);
    point({ row, slot });
  }

  function describe(cell: Cell): string {
    const { label, fibres, layer } = props.row(cell.row);
    const place = `${label}, slot ${cell.slot}${inPlace(layerName(run, layer))}`;
    const [block] = blocksAt(cell);
    const held = connectionsAt(cell);
    if (!block) return `${place}: free.`;
    if (held.length > 1) {
      const who = held.map(({ number }) => `#${number}`).join(", ");
      return `${place}: ${fibres.length > 1 ? "taken by" : "shared by the backups of"} ${who}.`;
    }
    const guard = cell.slot >= block.first + block.slots - run.guard ? "guard of the " : "";
    const window = slotsName(block.path) + gsnrNote(block.path);
    return `${place}: ${guard}${block.role} path of #${block.connection} (${requestName(run, held[0])}), ${window}.`;
  }

  return (
    <div>
      <div class="spectrum" style={{ height: `${height}px` }}>
        <canvas ref={ref} />
        <div
          ref={box}
          role="application"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes its own keys.
          tabIndex={0}
          aria-label={`${props.label}. Arrow keys visit the slots, ten at a time with Shift.`}
          onScroll={({ currentTarget: { scrollLeft, scrollTop } }) =>
            setScroll({ left: scrollLeft, top: scrollTop })
          }
          onPointerMove={onPointer}
          onPointerDown={onPointer}
          onClick={(event) => pick(cellAt(event))}
          onPointerLeave={(event) => event.pointerType !== "touch" && point(null)}
          onBlur={() => point(null)}
          onKeyDown={onKeyDown}
        >
          <div
            style={{ width: `${gutter + slotsWidth}px`, height: `${AXIS_HEIGHT + rowsHeight}px` }}
          />
        </div>
      </div>
      <p class="help spectrum-caption unpictured" aria-live="polite">
        <span>{cursor ? describe(cursor) : props.hint}</span>
      </p>
    </div>
  );
}
