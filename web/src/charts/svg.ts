// A chart as a figure for a paper: real text at its printed size, a legend, and no title.

import { markup } from "../ui/markup";
import { inLightTheme, token } from "../ui/theme";
import { RAISED_DIGITS } from "./axes";
import { drawingOf } from "./drawing";
import { legendOf } from "./legend";
import type { Plot } from "./plot";
import { boxPath, type Outline, type Shape, short, type Words } from "./shapes";

/** The height is that of the axes, to which the legend adds its own. */
export const FIGURE_SIZES = {
  single: { label: "One column", widthMm: 88, heightMm: 60 },
  double: { label: "Two columns", widthMm: 180, heightMm: 80 },
};

export interface FigureOptions {
  size: keyof typeof FIGURE_SIZES;
  grey: boolean;
}

/** The drawing's unit is the point. */
const POINTS_PER_MM = 72 / 25.4;
const FONT_PT = 8;
const FONT = "Helvetica, Arial, sans-serif";

const INKS: Record<string, string> = {
  "--surface": "#fff",
  "--line": "#e0e0e0",
  "--line-strong": "#000",
  "--muted": "#000",
  "--text": "#000",
};

function element(name: string, attributes: Record<string, unknown>, content?: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = name + given.map(([key, value]) => ` ${key}="${markup(`${value}`)}"`).join("");
  return content === undefined ? `<${start}/>` : `<${start}>${content}</${name}>`;
}

/** Journals' fonts lack most raised digits, so a power of ten is set in plain ones. */
function withPower(text: string): string {
  return text.replace(new RegExp(`(?<=10)⁻?[${RAISED_DIGITS}]+$`), (raised) => {
    const plain = [...raised].map((sign) => (sign === "⁻" ? "−" : RAISED_DIGITS.indexOf(sign)));
    return element("tspan", { dy: -0.4 * FONT_PT, "font-size": 0.75 * FONT_PT }, plain.join(""));
  });
}

/** Many editors ignore `dominant-baseline`, so the baseline is placed by hand. */
function textElement({ text, x, y, align, turned }: Words): string {
  const transform = turned ? `rotate(-90 ${short(x)} ${short(y)})` : undefined;
  const place = { x: short(x), y: short(y + 0.35 * FONT_PT), "text-anchor": align, transform };
  return element("text", place, withPower(markup(text)));
}

function pathElement({ path, stroke, width, fill, dash, place }: Outline, grey: boolean): string {
  const ink = (name: string, inGrey: string) => INKS[name] ?? (grey ? inGrey : token(name));
  return element("path", {
    d: path,
    // An interval must show against a solid bar.
    fill: fill ? ink(fill, place ? "#000" : "#999") : "none",
    stroke: ink(stroke, "#000"),
    "stroke-width": short(width / (place?.size ?? 1)),
    "stroke-dasharray": dash?.map(short).join(" ") || undefined,
    transform:
      place && `translate(${short(place.x)} ${short(place.y)}) scale(${short(place.size)})`,
  });
}

function elementsOf(shapes: Shape[], grey: boolean): string {
  const elements = shapes.map((shape) => {
    if ("text" in shape) return textElement(shape);
    if ("path" in shape) return pathElement(shape, grey);
    // Figures may be put into one page, where those that share an id must share its outline.
    const d = boxPath(shape.within);
    const id = `axes${d.replace(/\W+/g, "-")}`;
    return (
      element("clipPath", { id }, element("path", { d })) +
      element("g", { "clip-path": `url(#${id})` }, elementsOf(shape.outlines, grey))
    );
  });
  return `\n${elements.join("\n")}\n`;
}

export function svgOf(plot: Plot, { size, grey }: FigureOptions): string {
  const { widthMm, heightMm } = FIGURE_SIZES[size];
  const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  ruler.font = `${FONT_PT}px ${FONT}`;
  const lettering = { ruler, fontPx: FONT_PT };
  const width = widthMm * POINTS_PER_MM;
  const sides = { left: 1, right: width - 1 };
  const legend = legendOf(plot, { ...sides, top: 1 }, lettering);
  const height = legend.bottom + heightMm * POINTS_PER_MM;
  const { shapes } = drawingOf(
    { ...plot, y: { ...plot.y, label: plot.quantity } },
    { ...sides, top: legend.bottom, bottom: height - 1 },
    lettering,
  );
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width: `${widthMm}mm`,
    height: `${short(height / POINTS_PER_MM)}mm`,
    viewBox: `0 0 ${short(width)} ${short(height)}`,
    "font-family": FONT,
    "font-size": FONT_PT,
    "stroke-linejoin": "round",
  };
  const paper = element("rect", { width: short(width), height: short(height), fill: "#fff" });
  const content = inLightTheme(() => elementsOf([...shapes, ...legend.shapes], grey));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("svg", attributes, paper + content)}\n`;
}
