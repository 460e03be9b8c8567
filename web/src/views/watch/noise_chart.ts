// GSNR along paths, against what each modulation needs.

import { stepFor } from "../../charts/axes";
import type { Budget, Role, WatchedRun } from "../../engine/watch";
import type { Surface } from "../../map/canvas";
import { count } from "../../ui/format";

export type Noise = NonNullable<WatchedRun["noise"]>;

const LEFT = 30;
const RIGHT = 54;
const TOP = 20;
const BOTTOM = 20;

export function drawNoiseChart(
  { context, color, font, width, height }: Surface,
  run: WatchedRun,
  { needed_db, margin_db }: Noise,
  paths: { role: Role; budget: Budget }[],
): void {
  const worst = Math.min(...paths.map(({ budget }) => budget.whole.gsnr_db));
  const firsts = paths.map(({ budget }) => budget.links[0].gsnr_db);
  const high = Math.max(...needed_db, ...firsts) + 3;
  // Down to the threshold that the worse path keeps above. A hopeless one leaves the picture.
  const kept = needed_db.findLast((db) => db <= worst) ?? needed_db[0];
  const low = Math.max(kept - 15, Math.min(worst, kept - margin_db)) - 1;
  const far = Math.max(0.001, ...paths.map(({ budget }) => budget.whole.km));
  const [right, bottom] = [width - RIGHT, height - BOTTOM];
  const x = (km: number) => LEFT + ((right - LEFT - 6) * km) / far;
  const y = (db: number) => TOP + ((bottom - TOP) * (high - db)) / (high - low);
  const write = (text: string, at: number, level: number, align: CanvasTextAlign) => {
    context.textAlign = align;
    context.fillText(text, at, level);
  };

  context.textBaseline = "middle";
  context.font = font(11);
  context.fillStyle = color("var(--muted)");
  write("GSNR, dB", 0, 7, "left");
  write("km", right + 20, bottom + 12, "left");
  const dbStep = stepFor(high - low, 6);
  for (let db = dbStep * Math.ceil(low / dbStep); db <= high; db += dbStep) {
    write(count(db), LEFT - 6, y(db), "right");
  }
  const kmStep = Math.max(1, stepFor(far, width / 75));
  for (let km = 0; km <= far; km += kmStep) {
    context.fillRect(x(km), bottom, 1, 4);
    write(count(km), x(km), bottom + 12, "center");
  }
  context.fillRect(LEFT, bottom, right - LEFT, 1);

  for (const [i, db] of needed_db.entries()) {
    if (db < low) continue;
    context.fillStyle = color("color-mix(in srgb, var(--line-strong) 18%, transparent)");
    context.fillRect(LEFT, y(db), right - LEFT, y(Math.max(low, db - margin_db)) - y(db));
    context.fillStyle = color("var(--line-strong)");
    context.fillRect(LEFT, Math.round(y(db)), right - LEFT, 1);
    const used = paths.some(({ budget }) => budget.whole.modulation === i);
    context.font = font(11, used ? 700 : 400);
    context.fillStyle = color(used ? "var(--text)" : "var(--muted)");
    write(run.modulations[i].name, right + 5, y(db), "left");
  }

  context.save();
  context.beginPath();
  context.rect(0, TOP, width, bottom - TOP);
  context.clip();
  context.lineWidth = 2;
  for (const { role, budget } of paths) {
    context.strokeStyle = context.fillStyle = color(`var(--${role})`);
    context.setLineDash(role === "backup" ? [6, 4] : []);
    context.beginPath();
    for (const [km, db] of budget.curve) context.lineTo(x(km), y(db));
    context.stroke();
    let km = 0;
    for (const link of budget.links) {
      km += link.km;
      context.beginPath();
      context.arc(x(km), y(link.gsnr_db), 3.5, 0, 2 * Math.PI);
      context.fill();
    }
  }
  context.restore();
}
