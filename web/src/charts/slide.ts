// A chart as a picture that can stand alone on a slide.

import { Chart } from "chart.js";
import { linesOf, pngOf } from "../ui/picture";
import { PUBLISHED_STYLE } from "../ui/series";
import { token } from "../ui/theme";
import { chartConfig } from "./chart_config";
import { markPainter } from "./marks";
import { type Plot, zeroNotes } from "./plot";

const WIDTH = 1920;
const HEIGHT = 1080;
const MARGIN = 60;
const FONT_PX = 30;

/** Draws the legend in rows from `top`, and returns the y below it. */
function drawLegend(context: CanvasRenderingContext2D, { curves }: Plot, top: number): number {
  const entries = curves.filter((curve) => !curve.published);
  if (entries.length < curves.length) {
    entries.push({ label: "Published", style: PUBLISHED_STYLE, samples: [], published: true });
  }
  let [x, y] = [MARGIN, top];
  for (const { label, style, published } of entries) {
    const width = context.measureText(label).width + 84;
    if (x > MARGIN && x + width > WIDTH) [x, y] = [MARGIN, y + 44];
    markPainter(context, style, published ? 5.5 : 10)(published ? "published" : "value", x + 14, y);
    context.fillText(label, x + 40, y);
    x += width;
  }
  return y + 30;
}

export function slideOf(plot: Plot, subtitle: string, notes: string[]): Promise<Blob> {
  const blank = (width: number, height: number) =>
    Object.assign(document.createElement("canvas"), { width, height });
  const slide = blank(WIDTH, HEIGHT);
  const context = slide.getContext("2d") as CanvasRenderingContext2D;
  const pen = (font: string, colour: string) =>
    Object.assign(context, { font: `${font} ${token("--font")}`, fillStyle: token(colour) });
  const write = (text: string, y: number) => context.fillText(text, MARGIN, y, WIDTH - 2 * MARGIN);

  context.fillStyle = token("--surface");
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.textBaseline = "middle";
  pen("600 48px", "--text");
  write(plot.title, 70);
  pen(`${FONT_PX}px`, "--muted");
  const subtitles = linesOf(context, subtitle, WIDTH - 2 * MARGIN);
  for (const [line, text] of subtitles.entries()) write(text, 125 + 40 * line);
  pen(`${FONT_PX}px`, "--text");
  const top = drawLegend(context, plot, 145 + 40 * subtitles.length);

  pen("23px", "--muted");
  const footnotes = [
    ...zeroNotes(plot),
    ...notes,
    "Bars are 95% intervals. Simulated with eonlab.",
  ].flatMap((note) => linesOf(context, note, WIDTH - 2 * MARGIN));
  const bottom = HEIGHT - 30 - 32 * footnotes.length;
  for (const [line, text] of footnotes.entries()) write(text, bottom + 24 + 32 * line);

  const area = blank(WIDTH - 2 * MARGIN, Math.max(200, bottom - top));
  const config = chartConfig(plot, FONT_PX);
  const options = { ...config.options, responsive: false, devicePixelRatio: 1, events: [] };
  const chart = new Chart(area, { ...config, options });
  context.drawImage(area, MARGIN, top);
  chart.destroy();
  return pngOf(slide);
}
