// A chart as a picture that can stand alone on a slide.

import { pngOf, wrapped } from "../ui/picture";
import { token } from "../ui/theme";
import { drawingOf } from "./drawing";
import { legendOf } from "./legend";
import { paint } from "./paint";
import { type Plot, zeroNotes } from "./plot";

const WIDTH = 1920;
const HEIGHT = 1080;
const MARGIN = 60;
const FONT_PX = 30;

export function slideOf(plot: Plot, subtitle: string, notes: string[]): Promise<Blob> {
  const slide = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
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
  const subtitles = wrapped(context, subtitle, WIDTH - 2 * MARGIN);
  for (const [line, text] of subtitles.entries()) write(text, 125 + 40 * line);

  pen("23px", "--muted");
  const footnotes = [
    ...zeroNotes(plot),
    ...notes,
    "Error bars are 95% intervals. Simulated with eonlab.",
  ].flatMap((note) => wrapped(context, note, WIDTH - 2 * MARGIN));
  const bottom = HEIGHT - 30 - 32 * footnotes.length;
  for (const [line, text] of footnotes.entries()) write(text, bottom + 24 + 32 * line);

  const lettering = { ruler: pen(`${FONT_PX}px`, "--text"), fontPx: FONT_PX };
  const sides = { left: MARGIN, right: WIDTH - MARGIN };
  const legend = legendOf(plot, { ...sides, top: 125 + 40 * subtitles.length }, lettering);
  const box = { ...sides, top: legend.bottom, bottom: Math.max(legend.bottom + 300, bottom) };
  paint(context, [...legend.shapes, ...drawingOf(plot, box, lettering).shapes]);
  return pngOf(slide);
}
