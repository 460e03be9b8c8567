import type { Moment, Role, WatchedRun, Window } from "../../engine/watch";
import type { Surface } from "../../map/canvas";
import { bandOf, layerCount } from "./layers";
import { ROLES } from "./names";
import { drawLabels, LABEL_HEIGHT } from "./spectrum_labels";

/** One connection's window on one fibre. */
interface Block {
  connection: number;
  role: Role | "restored";
  path: Window;
  first: number;
  slots: number;
}

interface FibreContent {
  blocks: Block[];
  shared: [first: number, slots: number][];
}

export interface Row {
  label: string;
  /** More than one are laid over each other, to show what is free on them all. */
  fibres: number[];
  layer: number;
  /** Named even where rows are too thin to name them all. */
  mark?: "plain" | "bad";
}

/** Sizes in CSS pixels. `left` and `top` are how far the picture is scrolled. */
export interface Grid {
  gutter: number;
  slotWidth: number;
  rowHeight: number;
  left: number;
  top: number;
}

export interface Picture {
  run: WatchedRun;
  /** For each layer, by fibre. */
  contents: Map<number, FibreContent>[];
  /** In the widest row. */
  slots: number;
  rowCount: number;
  row(index: number): Row;
  /** Drawn in full colour and outlined, while the others fade. */
  lit: Set<number>;
  /** Windows that are asked for but not held, drawn as frames over what is there. */
  proposed?: (Window & { role: Role })[];
  cursor: { row: number; slot: number } | null;
}

export const AXIS_HEIGHT = 18;

export function contentsOf(run: WatchedRun, moment: Moment): Picture["contents"] {
  const contents = Array.from({ length: layerCount(run) }, () => new Map<number, FibreContent>());
  const of = (layer: number, fibre: number) => {
    const content = contents[layer].get(fibre) ?? { blocks: [], shared: [] };
    contents[layer].set(fibre, content);
    return content;
  };
  function add(connection: number, role: Block["role"], path: Window | null) {
    if (!path) return;
    const block = { connection, role, path, first: path.first_slot, slots: path.slots };
    for (const fibre of path.fibres) {
      of(path.layer, fibre).blocks.push(block);
      if (run.two_way) of(path.layer, fibre ^ 1).blocks.push(block);
    }
  }
  for (const one of moment.connections) for (const role of ROLES) add(one.number, role, one[role]);
  // These come last, since they may lie over the slots that the cut has freed.
  for (const { connection, path } of moment.cuts?.casualties ?? [])
    add(connection, "restored", path);
  for (const [fibre, first, slots, layer] of moment.shared)
    of(layer, fibre).shared.push([first, slots]);
  return contents;
}

/** Those of `blocks` that hold `slot`. A restored path has taken it from any other. */
export function holdersOf(blocks: Block[], slot: number): Block[] {
  const holders = blocks.filter(({ first, slots }) => first <= slot && slot < first + slots);
  return holders.at(-1)?.role === "restored" ? holders.slice(-1) : holders;
}

/** A thin gap between rows, where they can spare it. */
const gapOf = ({ rowHeight }: Grid) => (rowHeight >= 12 ? 2 : rowHeight >= 4 ? 1 : 0);

/** How far a lit block reaches past a thin row, where its outline would hide its colour. */
const swellOf = (grid: Grid) => Math.max(0, (7 - grid.rowHeight + gapOf(grid)) / 2);

/** Paints runs of slots in the band of the picture that starts at `y`. */
function brushFor(
  { context, color }: Surface,
  grid: Grid,
  guard: number,
  y: number,
  height: number,
) {
  const x = (slot: number) => grid.gutter + slot * grid.slotWidth - grid.left;
  const fill = (token: string, first: number, slots: number, strength = 100) => {
    const faded = `color-mix(in srgb, var(${token}) ${strength}%, var(--slot-free))`;
    context.fillStyle = color(strength === 100 ? `var(${token})` : faded);
    context.fillRect(x(first), y, slots * grid.slotWidth, height);
  };
  const paint = ({ role, first, slots }: Block, strength: number) => {
    fill(`--${role}`, first, slots - guard, strength);
    fill("--slot-guard", first + slots - guard, guard, strength);
  };
  return { x, fill, paint };
}

function drawRow(
  surface: Surface,
  grid: Grid,
  picture: Picture,
  { fibres, layer }: Row,
  y: number,
) {
  const { run, lit, contents } = picture;
  const band = bandOf(run, layer);
  const height = grid.rowHeight - gapOf(grid);
  const { x, fill, paint } = brushFor(surface, grid, run.guard, y, height);
  const ruleSlots = (strength: number) => {
    if (grid.slotWidth < 7) return;
    surface.context.fillStyle = surface.color(
      `color-mix(in srgb, var(--surface) ${strength}%, transparent)`,
    );
    const first = Math.floor(grid.left / grid.slotWidth);
    for (let slot = first; slot <= band.slots && x(slot) < surface.width; slot++) {
      surface.context.fillRect(x(slot) - 0.5, y, 1, height);
    }
  };
  fill("--slot-free", 0, band.slots);
  ruleSlots(100);
  for (const { blocks, shared } of fibres.flatMap((fibre) => contents[layer].get(fibre) ?? [])) {
    if (fibres.length > 1) {
      for (const { first, slots } of blocks) fill("--slot-guard", first, slots);
      continue;
    }
    for (const block of blocks) paint(block, 48);
    for (const block of blocks) if (lit.has(block.connection)) paint(block, 100);
    for (const [first, slots] of shared)
      fill("--slot-shared", first, slots, swellOf(grid) > 0 ? 68 : 100);
    for (const block of blocks) {
      if (block.role === "restored") paint(block, lit.has(block.connection) ? 100 : 48);
    }
  }
  ruleSlots(35);
}

function drawLit(surface: Surface, grid: Grid, picture: Picture, content: FibreContent, y: number) {
  const { context } = surface;
  const swell = swellOf(grid);
  const height = grid.rowHeight - gapOf(grid) + 2 * swell;
  const { x, fill, paint } = brushFor(surface, grid, picture.run.guard, y - swell, height);
  context.strokeStyle = surface.color("var(--text)");
  context.lineWidth = grid.rowHeight >= LABEL_HEIGHT ? 1.5 : 1;
  for (const block of content.blocks.filter(({ connection }) => picture.lit.has(connection))) {
    if (swell > 0) {
      paint(block, 100);
      for (const [first, slots] of block.role === "backup" ? content.shared : []) {
        const from = Math.max(first, block.first);
        const to = Math.min(first + slots, block.first + block.slots);
        if (from < to) fill("--slot-shared", from, to - from);
      }
    }
    context.strokeRect(
      x(block.first) - 0.5,
      y - swell - 0.5,
      block.slots * grid.slotWidth + 1,
      height + 1,
    );
  }
}

/** Writes each connection's number where its block starts, if there is room. */
function drawNumbers(
  surface: Surface,
  grid: Grid,
  picture: Picture,
  content: FibreContent,
  y: number,
) {
  const { context } = surface;
  context.font = surface.font(Math.min(12, grid.rowHeight - 5), 600);
  context.textAlign = "left";
  let free = 0;
  for (const block of content.blocks.toSorted((a, b) => a.first - b.first)) {
    if (block.first < free) continue;
    const holders = holdersOf(content.blocks, block.first);
    if (!holders.includes(block)) continue;
    const text = holders.map(({ connection }) => `#${connection}`).join(" ");
    const width = context.measureText(text).width + 6;
    if (width > Math.max(1, block.slots - picture.run.guard) * grid.slotWidth) continue;
    free = block.first + width / grid.slotWidth;
    const strong = holders.length > 1 || picture.lit.has(block.connection);
    context.fillStyle = surface.color(strong ? "var(--surface)" : "var(--text)");
    const x = grid.gutter + block.first * grid.slotWidth - grid.left;
    context.fillText(text, x + 4, y + (grid.rowHeight - gapOf(grid)) / 2 + 0.5);
  }
}

function drawProposed(
  { context, color }: Surface,
  grid: Grid,
  picture: Picture,
  row: Row,
  y: number,
) {
  for (const { fibres, layer, first_slot, slots, role } of picture.proposed ?? []) {
    if (layer !== row.layer) continue;
    const [fibre] = row.fibres;
    if (!fibres.includes(fibre) && !(picture.run.two_way && fibres.includes(fibre ^ 1))) continue;
    const x = grid.gutter + first_slot * grid.slotWidth - grid.left;
    const box = [x, y, slots * grid.slotWidth, grid.rowHeight - gapOf(grid)] as const;
    context.fillStyle = color(`var(--${role})`);
    context.fillRect(x, y + 0.65 * box[3], box[2], 0.35 * box[3]);
    context.strokeStyle = color(row.mark === "bad" ? "var(--bad)" : "var(--text)");
    context.lineWidth = 2;
    context.setLineDash([4, 3]);
    context.strokeRect(...box);
    context.setLineDash([]);
  }
}

function drawAxis(surface: Surface, grid: Grid, slots: number) {
  const { context, color } = surface;
  const widest = 10 + 7 * String(slots - 1).length;
  const step =
    [1, 2, 5, 10, 20, 50, 100, 200, 500].find((n) => n * grid.slotWidth >= widest) ?? 1000;
  context.font = surface.font(11);
  context.fillStyle = color("var(--muted)");
  context.textAlign = "right";
  context.fillText("slot", grid.gutter - 8, AXIS_HEIGHT / 2 - 1);
  context.textAlign = "center";
  for (let slot = 0; slot < slots; slot += step) {
    const x = grid.gutter + (slot + 0.5) * grid.slotWidth - grid.left;
    if (x >= grid.gutter && x < surface.width - 6)
      context.fillText(`${slot}`, x, AXIS_HEIGHT / 2 - 1);
  }
}

/** Draws only the rows in sight, so any number of fibres costs the same. */
export function drawSpectrum(surface: Surface, grid: Grid, picture: Picture): void {
  const { context, color, width, height } = surface;
  const first = Math.min(picture.rowCount, Math.max(0, Math.floor(grid.top / grid.rowHeight)));
  const end = Math.min(picture.rowCount, first + Math.ceil(height / grid.rowHeight) + 1);
  const rows = Array.from({ length: end - first }, (_, i) => picture.row(first + i));
  const y = (row: number) => AXIS_HEIGHT + row * grid.rowHeight - grid.top;
  context.textBaseline = "middle";

  context.save();
  context.beginPath();
  context.rect(grid.gutter - 1, AXIS_HEIGHT - 2, width, height);
  context.clip();
  for (const [i, row] of rows.entries()) drawRow(surface, grid, picture, row, y(first + i));
  for (const [i, { fibres, layer }] of rows.entries()) {
    const content = fibres.length === 1 && picture.contents[layer].get(fibres[0]);
    if (!content) continue;
    drawLit(surface, grid, picture, content, y(first + i));
    if (grid.rowHeight >= 15 && grid.slotWidth >= 4)
      drawNumbers(surface, grid, picture, content, y(first + i));
  }
  for (const [i, row] of rows.entries()) drawProposed(surface, grid, picture, row, y(first + i));
  if (picture.cursor) {
    const x = grid.gutter + picture.cursor.slot * grid.slotWidth - grid.left;
    context.strokeStyle = color("var(--accent)");
    context.lineWidth = 2;
    context.strokeRect(x - 1, y(picture.cursor.row) - 1, grid.slotWidth + 2, grid.rowHeight);
  }
  context.restore();

  drawAxis(surface, grid, picture.slots);
  const middleOf = (i: number) => y(first + i) + (grid.rowHeight - gapOf(grid)) / 2;
  const placed = rows.map((row, i) => ({ ...row, middle: middleOf(i) }));
  drawLabels(surface, grid, placed, AXIS_HEIGHT);
}
