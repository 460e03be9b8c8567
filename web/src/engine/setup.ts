// The core's calls for setting up an experiment.

import type { Topology } from "./topology";

/**
 * An experiment as fields and links hold it: key → text, which only the core reads. A missing or
 * blank key is its default. The page's own keys (`v`, `run`, `view`…) would be refused.
 */
export type Settings = Record<string, string>;

export function sameSettings(a: Settings, b: Settings): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

export type Options = Record<string, number | string>;

export type Objective = "cost" | "length" | "slots";

export interface OptionInfo {
  key: string;
  label: string;
  help: string;
  initial: number | string;
  /** Empty for a number. */
  choices: string[];
  min: number;
  max: number;
  whole: boolean;
  /** A sweep passes it over where another algorithm has the key as an ordinary option. */
  quiet: boolean;
}

export interface AlgorithmInfo {
  id: string;
  label: string;
  summary: string;
  /** Whether it can run with `disjoint` set to "risk" on a network that has groups. */
  takes_risks: boolean;
  /** What it minimises, if it gives the answers of the paper's branch and bound. */
  objective: Objective | null;
  options: OptionInfo[];
}

/** One key of `Settings`. */
export interface FieldInfo {
  key: string;
  label: string;
  help: string;
  /** `text` has a syntax of its own, which `help` shows; `data` comes from a file. */
  kind: "whole" | "number" | "choice" | "flag" | "text" | "data";
  group: "main" | "spectrum" | "fibre" | "traffic" | "failures" | "statistics";
  /** The default, as text. Blank where there is none. */
  initial: string;
  choices: string[];
  /** What the control shows for each of those. */
  choice_labels: string[];
  /** Limits, for `whole` and `number`. */
  min: number;
  max: number;
  /** Whether `sweep` may name it. So may any option of a chosen algorithm. */
  sweepable: boolean;
  /** Whether it says what to simulate or how often, but leaves the model as it is. */
  sampling: boolean;
  /** Whether it is a parameter of `noise`. */
  of_noise: boolean;
  /** Values to offer. Others may be typed. */
  usual: string[];
}

export interface MetricInfo {
  key: string;
  label: string;
  help: string;
  /** `share` runs from 0 to 1. */
  unit: "requests" | "share" | "µs" | "km" | "ratio" | "min/year" | "nines" | "dB";
  /** Whether it is a probability of blocking. */
  blocking: boolean;
  /** Whether results have its paired differences. */
  paired: boolean;
  /** Whether tables show it unasked. */
  main: boolean;
  /** Whether only experiments with `failures` have it. */
  of_failures: boolean;
  /** The setting without which no point has it. Blank for none. */
  needs: string;
}

export interface Catalogue {
  algorithms: AlgorithmInfo[];
  fields: FieldInfo[];
  metrics: MetricInfo[];
  breakdowns: MetricInfo[];
}

/** An algorithm that an experiment brings with it. */
export interface Script {
  name: string;
  source: string;
  /** The least that it must give each connection. */
  protection: "any" | "shared" | "dedicated";
  /** Those that its source declares. */
  options: OptionInfo[];
}

/** One of an experiment's algorithms. */
export interface Algorithm {
  id: string;
  /** As results name it. */
  label: string;
  /** Beside a variant, the plain form says how it differs too: "PF-MBL (safe sharing)". */
  legend: string;
  /** What `watch.driver` calls it. Unless it is a script, its part of the `algorithms` setting. */
  text: string;
  /** All of them, defaults included. */
  options: Options;
  script: Script | null;
}

/** Each once, though it may be chosen with several sets of options. */
export function scriptsOf(algorithms: Algorithm[]): Script[] {
  const scripts = algorithms.flatMap(({ script }) => script ?? []);
  const isLike = (a: Script) => (b: Script) => a.name === b.name && a.source === b.source;
  return scripts.filter((script, i) => scripts.findIndex(isLike(script)) === i);
}

/** What the core makes of settings, right or wrong. What it could not read is absent. */
export interface Reading {
  /** Each field as its control shows it, with defaults filled in. A link could hold the same. */
  texts: Settings;
  /** The key under which each field was given: `slots` may have come as `Slots`. */
  spellings: Record<string, string>;
  /** Why a field has no effect, for those that have none. */
  overruled: Record<string, string>;
  topology?: Topology;
  /** Also where an option is wrong, which then has the text that was typed. */
  algorithms?: Algorithm[];
  /** `values` lists numbers or labels. `texts` has each as the setting's own control would. */
  sweep?: { setting: string; values: string; texts: string[] };
}

/** An experiment that can be run. */
export interface CheckedStudy {
  /** In their shortest form: what a link should hold. */
  settings: Settings;
  algorithms: Algorithm[];
  experiment: {
    network: string;
    /** Absent with a request list. */
    loads?: number[];
    /** Whether that list has demands that never leave. */
    untimed: boolean;
    sweep: {
      setting: string;
      /** All numbers, or else all labels. */
      values: (number | string)[];
      /** One for each, where networks are swept. */
      topologies?: Topology[];
    } | null;
    requests: number;
    seed: number;
    /** For each point. */
    most_runs: number;
    may_stop_early: boolean;
    /** The blocking at which the load carried is sought. */
    target: { blocking: number; metric: "blocking" | "bandwidth_blocking" } | null;
  };
}

/** Whether it sets or sweeps `key`. */
export const uses = ({ settings, experiment }: CheckedStudy, key: string) =>
  Boolean(settings[key]) || experiment.sweep?.setting === key;

export interface CheckedSettings extends CheckedStudy {
  /** On settings that have no effect. */
  notes: string[];
  kept: (CheckedStudy & { name: string })[];
  /** The most that the study can take. `seconds` is for one core, to a factor of about three. */
  estimate: { runs: number; requests: number; seconds: number };
}

/** Its own, and those of the studies that it keeps. */
export function allAlgorithms(checked: CheckedSettings): Algorithm[] {
  return [checked, ...checked.kept].flatMap(({ algorithms }) => algorithms);
}

/** An error's `field` is the key of `Settings` at fault. */
export interface SetupCalls {
  catalogue: { args: Record<string, never>; result: Catalogue };
  read_settings: { args: { settings: Settings }; result: Reading };
  check_settings: { args: { settings: Settings }; result: CheckedSettings };
  /** One number as people type it. `what` is the subject of a refusal: "Your answer". */
  read_number: { args: { text: string; what: string; whole?: boolean }; result: number };
  /**
   * What a link must hold to mean what was typed into the field `key`: `12.5` for `12,5`. The note
   * says which reading was taken, or is blank where only one makes sense.
   */
  read_typed: { args: { key: string; text: string }; result: { text: string; note: string } };
  /** With bytes: the file for a `data` field. Its names are checked against that setting. */
  attach_file: {
    args: { key: string; topology: string };
    result: { changes: Settings; notes: string[] };
  };
}
