// A card as a picture that can stand alone on a slide.

import { toCanvas } from "html-to-image";
import { token } from "./theme";

const LEAST_WIDTH = 1600;

/** Breaks `text` between words, to fit `width`. */
export function wrapped(context: CanvasRenderingContext2D, text: string, width: number): string[] {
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

function captioned(words: HTMLCanvasElement, caption: string, fontPx: number) {
  const picture = document.createElement("canvas");
  const context = picture.getContext("2d") as CanvasRenderingContext2D;
  const font = `${fontPx}px ${token("--font")}`;
  context.font = font;
  const lines = caption ? wrapped(context, caption, words.width - 2 * fontPx) : [];
  picture.width = words.width;
  picture.height = words.height + 1.4 * fontPx * (lines.length + 0.3);
  context.fillStyle = token("--surface");
  context.fillRect(0, 0, picture.width, picture.height);
  context.drawImage(words, 0, 0);
  Object.assign(context, { font, fillStyle: token("--muted") });
  for (const [i, line] of lines.entries()) {
    context.fillText(line, fontPx, words.height + fontPx * (1 + 1.4 * i));
  }
  return picture;
}

/** The library copies all but the canvases, which WebKit would leave blank in its copy. */
async function copyOf(card: HTMLElement, ratio: number): Promise<HTMLCanvasElement> {
  const frame = card.getBoundingClientRect();
  const shown = (ratio * card.offsetWidth) / frame.width;
  const { scrollTop } = card;
  const places = [...card.querySelectorAll("canvas")].map((canvas) => ({
    canvas,
    box: canvas.getBoundingClientRect(),
  }));
  const copy = await toCanvas(card, {
    width: card.offsetWidth,
    height: card.scrollHeight,
    pixelRatio: ratio,
    skipFonts: true,
    style: {
      position: "relative",
      inset: "0",
      transform: "none",
      borderColor: "transparent",
      overflow: "visible",
    },
  });
  for (const { canvas, box } of places) {
    const [x, y] = [(box.x - frame.x) * shown, (box.y - frame.y) * shown + scrollTop * ratio];
    copy.getContext("2d")?.drawImage(canvas, x, y, box.width * shown, box.height * shown);
  }
  return copy;
}

/** All that `card` holds, less its controls, over a `caption`. `redraw` renders its canvases again. */
export async function pictureOf(
  card: HTMLElement,
  caption: string,
  redraw: () => void,
): Promise<Blob> {
  const overflows = [...card.querySelectorAll(".scroller")].map(
    (box) => box.scrollWidth - box.clientWidth,
  );
  const width = card.offsetWidth + Math.max(0, ...overflows);
  const ratio = Math.max(2, LEAST_WIDTH / width);
  // This hides the controls, in panel.css, and makes the canvases dense, in map/canvas.ts.
  card.dataset.density = `${ratio}`;
  card.style.minWidth = `${width}px`;
  try {
    redraw();
    await new Promise(requestAnimationFrame);
    return await pngOf(captioned(await copyOf(card, ratio), caption, 12 * ratio));
  } finally {
    delete card.dataset.density;
    card.style.minWidth = "";
  }
}
