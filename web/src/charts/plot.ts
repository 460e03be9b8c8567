// What a chart shows, apart from how it is drawn.

import type { Statistic } from "../engine/study";
import type { SeriesStyle } from "../ui/series";

export interface Sample extends Statistic {
  x: number;
}

export interface Curve {
  label: string;
  style: SeriesStyle;
  samples: Sample[];
  /** Another's figures: drawn as rings, and never joined. */
  published?: boolean;
}

export interface Plot {
  title: string;
  /** One line that explains the quantity. */
  help: string;
  xLabel: string;
  yLabel: string;
  /** Every x of the study, so that the axis stands still while results come in. */
  xs: number[];
  log: boolean;
  logTickText?(value: number): string;
  /** Whether values may be negative. */
  signed?: boolean;
  curves: Curve[];
}

const ZERO_NOTE = "An arrow marks a zero: the true value is below its bar (95% confidence).";
const FLOOR_NOTE = "An arrow at the foot of the axis marks a zero.";

/** What must be said of zeros, which a logarithmic axis has no place for. */
export function zeroNotes({ log, curves }: Plot): string[] {
  const zeros = log ? curves.flatMap(({ samples }) => samples.filter((s) => s.mean === 0)) : [];
  return [...new Set(zeros.map((zero) => (zero.upper95 ? ZERO_NOTE : FLOOR_NOTE)))];
}
