import { rounded } from "../ui/format";
import type { Plot } from "./plot";

interface LogAxis {
  min: number;
  max: number;
  ticks: number[];
}

/** Round limits around every positive value, with room under the arrows that mark zeros. */
export function logAxis({ curves }: Plot): LogAxis {
  const samples = curves.flatMap((curve) => curve.samples);
  const values = samples
    .flatMap(({ mean, ci95, upper95 = 0 }) =>
      mean ? [mean, mean + (ci95 ?? 0), Math.max(mean / 3, mean - (ci95 ?? 0))] : [upper95],
    )
    .filter((value) => value > 0);
  if (values.length === 0) values.push(0.002, 1);
  const least = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const low = least / (samples.some(({ mean }) => mean === 0) ? 3 : 1.05);

  const steps = high / low < 60 ? [1, 2, 5] : [1];
  const round: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.ceil(Math.log10(high)); power++) {
    round.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  const min = round.findLast((value) => value <= low) ?? low;
  const max = round.find((value) => value >= high) ?? high;
  return { min, max, ticks: round.filter((value) => value >= min && value <= max) };
}

/** Far from one, a tick is written as a power of ten. */
export function logTickText(value: number, { min, max }: LogAxis): string {
  if (min >= 1e-3 && max <= 1e4) return rounded(value);
  const [step, power] = value.toExponential(0).split("e").map(Number);
  if (power === 0) return String(step);
  const raised = String(power).replace(/./g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻");
  return `${step === 1 ? "" : `${step}×`}10${raised}`;
}
