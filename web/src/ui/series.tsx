// One colour and marker per algorithm, everywhere.

import type { Catalogue } from "../engine/setup";

/** Outlines within 1.6 of the origin, for SVG and Path2D alike. */
const SHAPES = [
  "M-.9-.9H.9V.9H-.9Z",
  "M.9 0A.9 .9 0 0 1-.9 0A.9 .9 0 0 1 .9 0Z",
  "M0-1.6L1.5 1.05H-1.5Z",
  "M0-1.25L1.25 0L0 1.25L-1.25 0Z",
  "M-.4-1.1H.4V-.4H1.1V.4H.4V1.1H-.4V.4H-1.1V-.4H-.4Z",
  "M0 1.2L1.15-.9H-1.15Z",
  "M0-1.15L1.1-.35L.68 .95H-.68L-1.1-.35Z",
  "M1.2 0L-.9 1.15V-1.15Z",
  "M-1.15 0L-.58-1H.58L1.15 0L.58 1H-.58Z",
  "M-1.2 0L.9 1.15V-1.15Z",
];
/** A star, a bow tie, an hourglass and a slanted cross. No built-in algorithm has these. */
const SCRIPT_SHAPES = [
  "M0-1.5L.44-.5L1.5-.4L.7 .33L.93 1.4L0 .85L-.93 1.4L-.7 .33L-1.5-.4L-.44-.5Z",
  "M-1.15-1.05L0-.2L1.15-1.05V1.05L0 .2L-1.15 1.05Z",
  "M-1.05-1.15H1.05L.2 0L1.05 1.15H-1.05L-.2 0Z",
  "M0-.5L.7-1.2L1.2-.7L.5 0L1.2 .7L.7 1.2L0 .5L-.7 1.2L-1.2 .7L-.5 0L-1.2-.7L-.7-1.2Z",
];
const DASHES = [[], [7, 4], [2, 3], [9, 3, 2, 3], [13, 4], [6, 2, 2, 2, 2, 2], [4, 7], [2, 7]];
const VARIANT_COLOURS = 6;

export interface SeriesStyle {
  /** A colour token, such as "--series-1". */
  colour: string;
  shape: string;
  hollow: boolean;
  dash: number[];
  /** Which pattern fills its bars. */
  hatch?: number;
}

function scriptStyle(place: number): SeriesStyle {
  const lap = Math.floor(place / SCRIPT_SHAPES.length);
  return {
    colour: `--script-${place % SCRIPT_SHAPES.length}`,
    shape: SCRIPT_SHAPES[(place + lap) % SCRIPT_SHAPES.length],
    hollow: lap % 2 === 1,
    dash: DASHES[lap % DASHES.length],
  };
}

/** `variant` counts earlier uses of the same algorithm, or earlier scripts, in one comparison. */
export function seriesStyle(catalogue: Catalogue, id: string, variant = 0): SeriesStyle {
  if (id === "script") return scriptStyle(variant);
  const known = catalogue.algorithms.findIndex((algorithm) => algorithm.id === id);
  const index = known < 0 ? catalogue.algorithms.length : known;
  // The shortest pairs' curve nearly always lies on the cheapest pairs', which must show through.
  const open = catalogue.algorithms[index]?.objective === "length";
  const own = `--series-${index % SHAPES.length}`;
  return {
    colour: variant === 0 ? own : `--variant-${(index + variant - 1) % VARIANT_COLOURS}`,
    shape: SHAPES[(index + variant + Math.floor(variant / DASHES.length)) % SHAPES.length],
    hollow: (variant % 2 === 1) !== open,
    dash: open && variant === 0 ? [5, 5] : DASHES[variant % DASHES.length],
  };
}

/** The styles of a list of algorithms, in which one may appear more than once. */
export function seriesStyles(catalogue: Catalogue, algorithms: { id: string }[]): SeriesStyle[] {
  return algorithms.map(({ id }, i) =>
    seriesStyle(catalogue, id, algorithms.slice(0, i).filter((other) => other.id === id).length),
  );
}

/** Where a curve belongs. Each is an index, from 0. */
interface CurvePlace {
  id: string;
  algorithm: number;
  /** Of the swept values or loads that have curves of their own. */
  value: number;
  study: number;
}

/**
 * Colour and marker tell algorithms apart, or with only one algorithm the next thing that varies.
 * Dashes and hollow markers tell the rest.
 */
export function scenarioStyles(catalogue: Catalogue, curves: CurvePlace[]): SeriesStyle[] {
  const varies = (what: keyof CurvePlace) =>
    curves.some((curve) => curve[what] !== curves[0][what]);
  const lead = varies("algorithm") ? "algorithm" : varies("value") ? "value" : "study";
  const restOf = (curve: CurvePlace) =>
    `${lead === "algorithm" && curve.value} ${lead !== "study" && curve.study}`;
  const rests = [...new Set(curves.map(restOf))];
  return curves.map((curve, hatch) => {
    const earlier = curves.filter((other) => other.id === curve.id && other[lead] < curve[lead]);
    const variant = new Set(earlier.map((other) => other[lead])).size;
    const style = { ...seriesStyle(catalogue, curve.id, variant), hatch };
    if (rests.length === 1) return style;
    const rest = rests.indexOf(restOf(curve));
    const turn = lead === "algorithm" ? variant * rests.length + rest : rest;
    const hollow = (rest + Math.floor(turn / DASHES.length)) % 2 === 1;
    return { ...style, hollow, dash: DASHES[turn % DASHES.length] };
  });
}

/** For the parts of one algorithm's breakdown: its colour, and a marker for each part. */
export function partStyle({ colour }: SeriesStyle, part: number): SeriesStyle {
  const shape = SHAPES[part % SHAPES.length];
  return { colour, shape, hollow: part % 2 === 1, dash: DASHES[part % DASHES.length], hatch: part };
}

export function Marker({ series }: { series: SeriesStyle }) {
  const colour = `var(${series.colour})`;
  return (
    <svg class="marker" viewBox="-1.8 -1.8 3.6 3.6" aria-hidden="true">
      <path
        d={series.shape}
        style={{ fill: series.hollow ? "none" : colour, stroke: colour, strokeWidth: "0.35" }}
      />
    </svg>
  );
}

/** The mark of a published value: a ring with four ticks, as on a gauge. */
export const PUBLISHED_RING = "M1 0A1 1 0 0 1-1 0A1 1 0 0 1 1 0M1 0H1.4M-1 0H-1.4M0 1V1.4M0-1V-1.4";

export const PUBLISHED_STYLE: SeriesStyle = {
  colour: "--text",
  shape: PUBLISHED_RING,
  hollow: true,
  dash: [],
};
