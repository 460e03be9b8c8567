// What a drawing is made of. A canvas and an SVG file are both painted from these.

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Colours are tokens, such as "--text". */
export interface Outline {
  /** In SVG's path syntax. */
  path: string;
  stroke: string;
  width: number;
  fill?: string;
  dash?: number[];
  /** Moves and enlarges the path, but not its `width`. */
  place?: { x: number; y: number; size: number };
}

/** One line of text. `y` is its middle. */
export interface Words {
  text: string;
  x: number;
  y: number;
  align: "start" | "middle" | "end";
  colour: string;
  /** Reads upwards. */
  turned?: boolean;
}

/** Outlines that show only inside a box. */
interface Clipped {
  within: Box;
  outlines: Outline[];
}

export type Shape = Outline | Words | Clipped;

/** `ruler` measures text in the drawing's font. Lines and marks are sized by that font too. */
export interface Lettering {
  ruler: CanvasRenderingContext2D;
  fontPx: number;
}

export const short = (value: number) => Number(value.toFixed(2));

export const linePath = (...points: number[][]) =>
  `M${points.map((point) => point.map(short).join(" ")).join("L")}`;

export const boxPath = ({ left, top, right, bottom }: Box) =>
  `${linePath([left, top], [right, top], [right, bottom], [left, bottom])}Z`;
