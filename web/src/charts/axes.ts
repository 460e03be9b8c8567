// The limits and ticks of a plot's axes.

import { rounded } from "../ui/format";
import type { AxisWish, Plot } from "./plot";

export interface Axis {
  min: number;
  max: number;
  log: boolean;
  ticks: { value: number; text: string }[];
}

export const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b));
const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b));

/** The least of 1, 2, 5, 10, 20 and so on that cuts `span` into no more than `parts`. */
export function stepFor(span: number, parts: number): number {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * ([1, 2, 5].find((times) => span / (times * power) <= parts) ?? 10);
}

/** Round values, from `low` or below to `high` or above. */
function evenSteps(low: number, high: number): number[] {
  const step = stepFor(high - low, 6);
  const first = Math.floor(low / step + 1e-9);
  const length = Math.ceil(high / step - 1e-9) - first + 1;
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}

function logSteps(low: number, high: number, steps = high / low < 60 ? [1, 2, 5] : [1]): number[] {
  const round: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.ceil(Math.log10(high)); power++) {
    round.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  return round;
}

function powerText(value: number): string {
  const [step, power] = value.toExponential(3).split("e").map(Number);
  if (power === 0) return String(step);
  const raised = String(power).replace(/./g, (digit) => RAISED_DIGITS[Number(digit)] ?? "⁻");
  return `${step === 1 ? "" : `${step}×`}10${raised}`;
}

/** The limits that were asked for, or else the data's. One may lie beyond all the data. */
function limitsOf({ min, max, log }: AxisWish, low: number, high: number): number[] {
  const [from, to] = [min ?? low, max ?? high];
  if (from < to) return [from, to];
  if (max === undefined) return [from, log ? from * 10 : from + (Math.abs(from) || 1)];
  return [log ? to / 10 : to - (Math.abs(to) || 1), to];
}

function axisOf({ log = false, tickText }: AxisWish, min: number, max: number, at: number[]): Axis {
  const inside = (values: number[]) => values.filter((value) => value >= min && value <= max);
  const values = inside(at).length > 1 || !log ? inside(at) : inside(evenSteps(min, max));
  const far = log && (min < 1e-3 || max > 1e4);
  const textOf = tickText ?? (far ? powerText : (value: number) => rounded(value, 9));
  return { min, max, log, ticks: values.map((value) => ({ value, text: textOf(value) })) };
}

/** On a logarithmic axis there is room under the arrows that mark zeros, and under short bars. */
function extentOf({ curves, y, signed, floating, categories }: Plot): number[] {
  const samples = curves.flatMap((curve) => curve.samples);
  const values = samples.flatMap(({ mean, ci95, upper95 = 0 }) => {
    if (!mean && y.log) return upper95;
    const [middle, half] = [mean ?? 0, ci95 ?? 0];
    return [middle + half, y.log ? Math.max(middle / 3, middle - half) : middle - half];
  });
  if (!y.log && floating && !categories && values.length > 0)
    return [Math.floor(least(values)), Math.ceil(most(values))];
  if (!y.log) return [signed ? least([0, ...values]) : 0, most([0, ...values])];
  const positive = values.filter((value) => value > 0);
  if (positive.length === 0) positive.push(0.002, 1);
  const room = samples.some(({ mean }) => mean === 0) ? 3 : categories ? 1.5 : 1.05;
  return [least(positive) / room, most(positive)];
}

export function yAxis(plot: Plot): Axis {
  const { y } = plot;
  const [dataLow, dataHigh] = extentOf(plot);
  const [low, high] = limitsOf(y, dataLow, dataHigh);
  const round = y.log ? logSteps(low, high, [1, 2, 5]) : evenSteps(low, high);
  const min = y.min ?? round.findLast((value) => value <= low) ?? low;
  const max = y.max ?? round.find((value) => value >= high) ?? high;
  return axisOf(y, min, max, y.log ? logSteps(min, max) : round);
}

export function xAxis({ x, xs, categories }: Plot): Axis {
  if (categories) {
    const ticks = categories.map((text, value) => ({ value, text }));
    return { min: -0.5, max: ticks.length - 0.5, log: false, ticks };
  }
  const [to, back] = x.log ? [Math.log, Math.exp] : [Number, Number];
  const sorted = xs.toSorted((a, b) => a - b);
  const places = sorted.map((value) => to(value));
  const [first, last] = [places[0], places[places.length - 1]];
  const margin = (last - first) * 0.035 || 0.5;
  const [min, max] = limitsOf(x, back(first - margin), back(last + margin));
  const gaps = places.map((place, i) => place - (places[i - 1] ?? -Infinity));
  const spread = xs.length <= 12 && least(gaps) >= (last - first) / 14;
  const own = spread && x.min === undefined && x.max === undefined;
  return axisOf(x, min, max, own ? sorted : (x.log ? logSteps : evenSteps)(min, max));
}

/** From a value to its pixel, where the axis runs between the pixels `start` and `end`. */
export function scaleOf({ min, max, log }: Axis, start: number, end: number) {
  const to = log ? (value: number) => Math.log(Math.max(value, Number.MIN_VALUE)) : Number;
  return (value: number) => {
    const share = (to(value) - to(min)) / (to(max) - to(min));
    // A painter may drop a line that ends very far outside its picture.
    return start + (end - start) * Math.max(-50, Math.min(50, share));
  };
}
