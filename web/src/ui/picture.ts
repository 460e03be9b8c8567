// A card as a picture that can stand alone on a slide.

import { toCanvas } from "html-to-image";
import { token } from "./theme";

/** Controls mean nothing in a picture. */
const UNPICTURED = ".panel-tools, .map-zoom, .text-equivalent:not([open]), .unpictured";
const LEAST_WIDTH = 1600;
const CAPTION_PX = 26;

/** Breaks `text` between words, to fit `width`. */
export function linesOf(context: CanvasRenderingContext2D, text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= width)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("No picture was made.")))),
  );
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** What `card` shows, less its controls, over a `caption`. `redraw` renders its canvases again. */
export async function pictureOf(
  card: HTMLElement,
  caption: string,
  redraw: () => void,
): Promise<Blob> {
  const ratio = Math.max(2, LEAST_WIDTH / card.offsetWidth);
  // A canvas draws itself as densely as this says. See map/canvas.ts.
  card.dataset.density = `${ratio}`;
  redraw();
  await nextFrame();
  try {
    const frame = card.getBoundingClientRect();
    const shown = ratio / (frame.width / card.offsetWidth);
    const hidden = [...card.querySelectorAll<HTMLElement>(UNPICTURED)];
    const canvases = [...card.querySelectorAll("canvas")].filter((canvas) => canvas.width > 0);
    // They keep their room, so that the canvases' places hold. WebKit would leave those blank.
    for (const { style } of [...hidden, ...canvases]) style.opacity = "0";
    const places = canvases.map((canvas) => canvas.getBoundingClientRect());
    const { scrollTop } = card;
    const words = await toCanvas(card, {
      width: card.offsetWidth,
      height: card.scrollHeight,
      pixelRatio: ratio,
      skipFonts: true,
      style: {
        position: "relative",
        inset: "0",
        transform: "none",
        borderColor: "transparent",
        maxHeight: "none",
        overflow: "visible",
      },
    }).finally(() => {
      for (const { style } of [...hidden, ...canvases]) style.opacity = "";
    });

    const picture = document.createElement("canvas");
    const context = picture.getContext("2d") as CanvasRenderingContext2D;
    const font = `${CAPTION_PX}px ${token("--font")}`;
    context.font = font;
    const lines = caption ? linesOf(context, caption, words.width - 2 * CAPTION_PX) : [];
    picture.width = words.width;
    picture.height = words.height + 1.5 * CAPTION_PX * (lines.length + 0.5);
    context.fillStyle = token("--surface");
    context.fillRect(0, 0, picture.width, picture.height);
    context.drawImage(words, 0, 0);
    for (const [i, { x, y, width, height }] of places.entries()) {
      const top = (y - frame.y) * shown + scrollTop * ratio;
      context.drawImage(canvases[i], (x - frame.x) * shown, top, width * shown, height * shown);
    }
    Object.assign(context, { font, fillStyle: token("--muted") });
    for (const [i, line] of lines.entries()) {
      context.fillText(line, CAPTION_PX, words.height + CAPTION_PX * (1 + 1.5 * i));
    }
    return await pngOf(picture);
  } finally {
    delete card.dataset.density;
  }
}
