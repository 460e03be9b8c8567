// What a chart shows, apart from how it is drawn.

import type { Statistic } from "../engine/study";
import type { SeriesStyle } from "../ui/series";

export interface Sample extends Statistic {
  /** With `categories`, an index into them. */
  x: number;
  /** Opens its run in Watch. */
  watch?(): void;
}

export interface Curve {
  /** As a link names it. */
  key: string;
  label: string;
  style: SeriesStyle;
  samples: Sample[];
  /** Another's figures: drawn as rings, and never joined. */
  published?: boolean;
}

/** A limit that is left out follows the data. */
export interface AxisWish {
  label: string;
  log?: boolean;
  min?: number;
  max?: number;
  tickText?(value: number): string;
}

export interface Plot {
  title: string;
  /** One line that explains the quantity. */
  help: string;
  x: AxisWish;
  y: AxisWish;
  /** The y axis's label in a figure, which has no title to name the quantity. */
  quantity: string;
  /** Every x of the study, so that the axis stands still while results come in. */
  xs: number[];
  /** Where x is no number. Each then has a group of bars. */
  categories?: string[];
  /** Whether values may be negative. */
  signed?: boolean;
  /** Whether zero is no special value, as in decibels, so that the axis need not show it. */
  floating?: boolean;
  curves: Curve[];
  /** Whether the user has hidden any others. */
  hidden?: boolean;
}

const ZERO_NOTE = "An arrow marks a zero: the true value is below its top (95% confidence).";
const FLOOR_NOTE = "An arrow at the foot of the axis marks a zero.";

/** The samples that a logarithmic axis has no place for. */
export function zerosOf({ y, curves }: Plot): Sample[] {
  return y.log ? curves.flatMap(({ samples }) => samples.filter(({ mean }) => mean === 0)) : [];
}

export function zeroNotes(plot: Plot): string[] {
  return [...new Set(zerosOf(plot).map((zero) => (zero.upper95 ? ZERO_NOTE : FLOOR_NOTE)))];
}
