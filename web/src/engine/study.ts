/** The core's calls for running and exporting a study. Types only. */

import type { Settings } from "./setup";

export interface Statistic {
  /** Null where no run has a value, such as the length of backups without protection. */
  mean: number | null;
  /** Half the width of the 95% interval. Null for one run. */
  ci95: number | null;
  /** Only where nothing was blocked: the true value is below this, with 95% confidence. */
  upper95?: number;
  /** All of that as text, rounded as far as the interval allows. */
  estimate: string;
  /** Only for the bound on an unavailability: the same text, in minutes a year. */
  minutes?: string;
}

interface Row<Value> {
  /** Only with a sweep: one of `checked.experiment.sweep.values`. */
  sweep_value?: number | string;
  /** Finished runs. A point with none is still listed, with null means. */
  run_count: number;
  /** By the catalogue's keys. What this point does not have is absent. */
  metrics: Partial<Record<string, Value>>;
  breakdowns: Partial<Record<string, (Value & { name: string })[]>>;
}

interface Measured extends Row<Statistic> {
  algorithm: string;
  /** Unique among the experiment's algorithms. */
  label: string;
  /** Only with `precision`: false until it is reached, and where `max_runs` came first. */
  precision_met?: boolean;
}

interface Paired extends Statistic {
  verdict: "lower" | "higher" | "equal" | "unclear";
  /** The verdict as a sentence. */
  text: string;
}

/** The first algorithm's values minus the second's, over the runs that both have. */
interface Rivalry extends Row<Paired> {
  /** Labels. Between algorithms, they are in the experiment's order. */
  first: string;
  second: string;
}

interface AtLoad {
  load: number;
}

export type Point = Measured & AtLoad;

interface Rows<Where> {
  /** By algorithm, then load, then sweep value. */
  points: (Measured & Where)[];
  /** For every two algorithms, at each load and sweep value where both have a run. */
  differences: (Rivalry & Where)[];
  /**
   * Between scenarios with the same requests: each later sweep value minus the first, and this study
   * minus each kept one. The labels name the scenario; the place is that of `first`.
   */
  contrasts: (Rivalry & Where)[];
}

export interface StudyRows extends Rows<AtLoad> {
  /** Only with a target blocking. Its one metric is `capacity`, in Erlang. */
  capacity?: Rows<unknown>;
}

export interface Results extends StudyRows {
  complete: boolean;
  /** Of eonlab, that made the runs. */
  release: string;
  /** When not to trust them. Brief results have only the one about the warm-up. */
  warnings: string[];
  /** Whether `warmup=auto` would cure the first warning. */
  wants_auto_warmup: boolean;
  /** In the order of `checked.kept`. Their warnings are among these. */
  kept: { name: string; results: StudyRows }[];
  /** The results file's content, which the page only passes on. Left out of brief results. */
  file?: unknown;
}

export interface Place {
  algorithm: number;
  load: number;
  sweep: number;
}

/** One run of one point. */
export interface Job {
  point: number;
  run: number;
  /** Indices into the experiment's lists. Absent in a kept study, and in a search for a load. */
  place?: Place;
}

/** A finished run's numbers. Pass it on unchanged. */
export type Outcome = (number | null)[];

export interface Progress {
  finished: number;
  /** With `precision` this grows, as points turn out to need more runs. */
  planned: number;
  done: boolean;
}

export type FileKind =
  | "unknown"
  | "network"
  | "network_or_traffic_matrix"
  | "traffic_matrix"
  | "request_list"
  | "study"
  | "results_table";

/** Keys of a link that say how a study was shown. The core only carries them. */
type Page = Record<string, string>;

type NoArgs = Record<string, never>;

export interface StudyCalls {
  /** With bytes: what the file holds, by its content. */
  file_kind: { args: NoArgs; result: FileKind };
  /** With bytes: an experiment file or a results file. */
  read_study_file: { args: NoArgs; result: { settings: Settings; page: Page; results?: Results } };

  // One engine keeps the study: it hands out jobs and collects their outcomes.
  /** Runs that this engine kept for earlier studies count as finished at once. */
  start_study: { args: { settings: Settings }; result: Progress };
  /**
   * First one run of every point, then the second of each, and so on. Null where there is
   * nothing to hand out now: unless the study is done, ask again after the next `finish_job`.
   */
  next_job: { args: NoArgs; result: Job | null };
  finish_job: { args: { job: Job; outcome: Outcome }; result: Progress };
  /** The results so far. `brief` ones are enough to draw, but not to export. */
  study_results: { args: { brief: boolean }; result: Results };

  // Any engine runs jobs, the one that keeps the study included.
  /** Once for each study. Algorithms then keep their caches from run to run. */
  prepare_runs: { args: { settings: Settings }; result: null };
  start_run: { args: { job: Job }; result: null };
  /** Works for about that long. `outcome` is null until the run ends. */
  step_run: {
    args: { milliseconds: number };
    result: { fraction: number; outcome: Outcome | null };
  };

  /** The text of a file, as the command line writes it. JSON also gets a `page` with any keys. */
  export_results: {
    args: { file: unknown; format: "csv" | "runs" | "differences" | "json"; page?: Page };
    result: string;
  };
  export_experiment: { args: { settings: Settings; page?: Page }; result: string };
}
