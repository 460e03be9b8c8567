// Experiments and results, as docs/formats.md describes them. The core checks every value, so only
// the keys that most programs use are spelt out.

/** A built-in algorithm by its id, with any of its options. */
export interface BuiltIn {
  id: string;
  [option: string]: unknown;
}

/** An algorithm of your own, with any options that it declares. Give `source` or `file`. */
export interface Script {
  id: "script";
  name?: string;
  source?: string;
  file?: string;
  [option: string]: unknown;
}

/** Any value may also be text, such as "80-200 by 20". */
export interface Experiment {
  /** A built-in network's id, a file's name, or a topology. A sweep of networks may replace it. */
  topology?: string | object;
  algorithms: string | readonly (string | Script | BuiltIn)[];
  /** In Erlang. A request list takes their place. */
  loads?: number | string | readonly number[];
  /** Arrivals in a run. */
  requests?: number | string;
  /** For each point. */
  runs?: number | string;
  seed?: number | string;
  [setting: string]: unknown;
}

export interface Estimate {
  /** Null where the point has no such value. */
  mean: number | null;
  /** Half the width of the 95% interval. Null for one run. */
  ci95: number | null;
}

export interface Metric extends Estimate {
  /** Only where nothing was blocked. */
  upper95?: number;
  runs: (number | null)[];
}

/** One part of a breakdown. */
export interface Part extends Metric {
  name: string;
}

/** One algorithm at one load and sweep value, with every metric and breakdown under its key. */
export interface Point {
  algorithm: string;
  label: string;
  load: number;
  sweep_value?: number | string;
  run_count: number;
  rejected: Metric;
  blocking: Metric;
  bandwidth_blocking: Metric;
  utilization: Metric;
  blocking_by_reason: Part[];
  blocking_by_gbps: Part[];
  [key: string]: unknown;
}

export interface Comparison extends Estimate {
  verdict: string;
  /** The verdict as a sentence. */
  text: string;
}

/** The first algorithm minus the second, on the same requests. */
export interface Difference {
  first: string;
  second: string;
  load: number;
  sweep_value?: number | string;
  run_count: number;
  rejected: Comparison;
  bandwidth_blocking: Comparison;
  utilization: Comparison;
}

export interface Results {
  version: number;
  /** The release that made the runs. */
  eonlab: string;
  /** When not to trust these results, as sentences. */
  warnings: string[];
  /** With its defaults and the content of its files filled in. */
  experiment: Experiment;
  complete: boolean;
  /** By algorithm, then load, then sweep value. */
  points: Point[];
  differences: Difference[];
  /** Between sweep values or kept studies that have the same requests, if there are any. */
  contrasts?: Difference[];
  /** Such as `capacity` and `kept`. */
  [key: string]: unknown;
}
