/** The core's calls for traffic matrices, and for results by link and node pair. Types only. */

import type { Topology } from "./topology";

/** A number may be given as it was typed. */
export interface TrafficModel {
  model: "gravity" | "hot_spot";
  masses?: "degree" | "equal" | Record<string, number | string>;
  exponent?: number | string;
  nodes?: string[];
  share?: number | string;
}

export interface Matrix {
  /** What the setting `traffic_matrix` must hold. Blank where all pairs are equally likely. */
  text: string;
  /** What it was made from, with the defaults filled in. */
  model: TrafficModel | null;
  /** Source, target and weight of each pair with traffic. Nodes are indices. */
  pairs: number[][];
  most_pairs: number;
  notes: string[];
}

export interface HotSpot {
  name: string;
  mean: number;
  /** The mean and its interval, as text. */
  estimate: string;
}

export interface PairSpot extends HotSpot {
  source: number;
  target: number;
}

export interface HotPair extends PairSpot {
  /** Requests, in all runs together. */
  asked: number;
  blocked: number;
  /** Whether too few were blocked to rank it: under `least_blocked`. */
  doubtful: boolean;
}

/** Each list has the worst first. */
export interface HotSpots {
  topology: Topology;
  links: (HotSpot & { link: number })[];
  pairs: HotPair[];
  /** In minutes a year. Empty without `failures`. */
  downtimes: PairSpot[];
  least_blocked: number;
}

export interface TrafficCalls {
  /** `matrix` is a model, or text that the setting could hold. */
  read_matrix: {
    args: { topology: string; matrix: string | TrafficModel };
    result: Matrix;
  };
  /** `what` is the subject of a refusal. */
  read_weight: { args: { text: string; what: string }; result: number };
  /** Of the results `file`, only the experiment and that point are read. Other points may be null. */
  hot_spots: { args: { file: unknown; point: number }; result: HotSpots };
}
