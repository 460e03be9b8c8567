/** The core's calls for watching one run, request by request. Types only. */

import type { Objective, Settings } from "./setup";
import type { Topology } from "./topology";

interface WatchedAlgorithm {
  id: string;
  label: string;
  protects: boolean;
  objective: Objective | null;
  /** False for those that the experiment leaves out. They come last. */
  chosen: boolean;
}

interface Modulation {
  name: string;
  level: number;
  /** With noise, an effective length. */
  reach_km: number | null;
}

/** What stays fixed while a run is watched. */
export interface WatchedRun {
  topology: Topology;
  /** On a fibre, in all its layers. A layer is one band of one core: `band × cores + core`. */
  slots: number;
  cores: number;
  /** At least one, which may have no name. */
  bands: { name: string; slots: number; modulations: Modulation[] }[];
  noise: {
    dbm_per_slot: number;
    margin_db: number;
    /** The GSNR that each of `modulations` needs, with the margin. */
    needed_db: number[];
    /** Of each link. */
    effective_km: number[];
  } | null;
  guard: number;
  slot_gbps: number;
  /** Those of all bands, each with its furthest reach. */
  modulations: Modulation[];
  disjoint: "link" | "fibre" | "node" | "risk";
  two_way: boolean;
  restoration: boolean;
  requests: number;
  warmup: number;
  algorithms: WatchedAlgorithm[];
  /** Those that cannot be asked, and what they cannot honour. */
  not_applicable: { label: string; unhonoured: string }[];
  /** Where the figures of noise do not apply. */
  warnings: string[];
}

/** Fibre `2 × link` runs from the link's `from` to its `to`, and `2 × link + 1` the other way. */
export interface Window {
  fibres: number[];
  layer: number;
  first_slot: number;
  /** The guard is the last of them. */
  slots: number;
  /** With noise: at the path's end, before the margin. */
  gsnr_db?: number;
}

/** Noise over signal, by its source. */
export interface NoiseParts {
  amplifiers: number;
  nonlinear: number;
  crosstalk: number;
  other_bands: number;
}

/** Some of a path's links, and the noise that they add. */
export interface Stretch extends NoiseParts {
  km: number;
  spans: number;
  /** Where it ends: the path's GSNR so far, and the best modulation for that, or -1. */
  gsnr_db: number;
  modulation: number;
}

export interface Budget {
  links: Stretch[];
  whole: Stretch;
  /** After each span, or at fewer places where a link has many. */
  curve: [km: number, gsnr_db: number][];
}

export interface Route extends Window {
  km: number;
  /** The same as `km`, unless there is noise. */
  effective_km: number;
  /** With noise. */
  budget?: Budget;
  /** Index into `modulations`. */
  modulation: number;
  /** What its length alone calls for: fewer slots where it was widened. -1 if out of reach. */
  own_modulation: number;
  own_slots: number;
  /** `effective_km` × slots. */
  cost: number;
}

export interface Pair<Path> {
  working: Path;
  backup: Path | null;
}

export interface Request {
  source: number;
  target: number;
  gbps: number;
}

/** `number` is that of the request that made it. Requests count from 1. */
export interface Connection extends Request, Pair<Window> {
  number: number;
}

export type Reason =
  | "unproven"
  | "no_disjoint_route"
  | "out_of_reach"
  | "missed"
  | "too_little_spectrum"
  | "fragmented"
  | "no_common_window";

/** A fibre with no gap as wide as `needed`, in any core of a path's band. */
export interface Shortage {
  fibre: number;
  /** The one with the widest gap. */
  layer: number;
  needed: number;
  /** In all those cores together. */
  free: number;
  widest: number;
}

/** Why a request was blocked, and where. */
export interface Obstacle {
  reason: Reason;
  /**
   * The paths that it would have had with the obstacle gone. Their `first_slot` means nothing, nor
   * does their core, except that `without_window` is in the core where it comes nearest to one.
   */
  wanted: Pair<Route> | null;
  /** The links, nodes and risk groups that every route crosses. */
  bridges: number[];
  cut_nodes: number[];
  cut_groups: number[];
  has_route: boolean;
  shortages: Shortage[];
  /** Which of `wanted` has no window along its whole length; `both` if they only lack one in common. */
  without_window: "working" | "backup" | "both" | null;
  /** The widest window that it does have. */
  widest_common: number;
  /** For `missed`: the fibres of the shortest path, if taking it leaves no backup. */
  trap: number[];
}

/** What an accepted request gets. The figures are for both paths together. */
export interface Paths extends Pair<Route> {
  km: number;
  effective_km: number;
  cost: number;
  /** Whether other backups may overlap this one. */
  shared: boolean;
  /** Over all fibres: the slots that were free until now, and those that backups already held. */
  new_slots: number;
  reused_slots: number;
}

/** A script could not be read, threw, or broke a rule. */
export interface ScriptFault {
  message: string;
  name: string;
  line: number | null;
  /** The request's, where it came in a study. */
  number: number | null;
}

/** One algorithm's answer: `paths`, `obstacle` or `fault`. */
export interface Verdict {
  /** Index into the run's `algorithms`. */
  algorithm: number;
  proven: boolean;
  /** For algorithms that sort requests into classes. */
  request_class: string | null;
  paths: Paths | null;
  obstacle: Obstacle | null;
  fault: ScriptFault | null;
  /** The answer that broke a rule, if that was the fault. */
  refused: Pair<Route> | null;
  /** What a script logged. */
  log: string[];
  /** By fibre, where the algorithm puts a price on each. */
  prices: number[] | null;
}

export type Role = "working" | "backup";

/** As a person chose it, and perhaps unfinished. Its length and band decide the rest. */
export interface HandPath {
  fibres: number[];
  first_slot: number;
  layer?: number;
}

export interface HandRoute extends Record<Role, HandPath> {
  /** Whether the backup shares slots where that is safe. */
  shared: boolean;
}

/** A connection that takes the place of request `number`. */
export interface KeptRoute extends HandRoute {
  number: number;
  gbps: number;
}

export type Rule =
  | "has_backup"
  | "joined"
  | "loopless"
  | "reaches_target"
  | "true_length"
  | "disjoint"
  | "within_reach"
  | "wide_enough"
  | "within_spectrum"
  | "free_window";

/** A `HandRoute` as the core judged it. It has either `paths` or the first `breach` of a rule. */
export interface Draft extends Record<Role, Route | null> {
  paths: Paths | null;
  /** `fibre`, `slot` and the risk `group` are -1 where the rule is not about one. */
  breach: { rule: Rule; role: Role; fibre: number; slot: number; group: number } | null;
}

export type Fate =
  "switched" | "restored" | "no_backup" | "backup_cut" | "backup_taken" | "end_failed";

/** What fails at once, by its place in the topology. A node or group takes its links with it. */
export interface Failure {
  links: number[];
  nodes: number[];
  groups: number[];
}

/** The connections whose working paths are cut. Each is `switched`, `restored` or `lost`. */
export interface Toll {
  hit: number;
  switched: number;
  restored: number;
  lost: number;
  /** Those of the lost that end at a failed node. */
  ended: number;
  lost_gbps: number;
}

export interface Cuts extends Toll {
  /** Every link that the failure takes. */
  down: number[];
  /**
   * `connection` is a connection's `number`, and `path` its new one if it is restored.
   * It is `parted` where no route at all is left between its ends.
   */
  casualties: { connection: number; fate: Fate; path: Window | null; parted: boolean }[];
  /** Of connections that are not hit. */
  idle_backups_cut: number;
  /** Whether restoration ran out of steps. */
  gave_up: boolean;
}

export type Each = "link" | "node" | "group" | "pair";

/** Its own toll is the sum over all the failures that were tried. */
export interface Ranking extends Toll {
  /** Fewer than are `possible` where the work reached its bound. */
  tried: number;
  possible: number;
  /** Up to 200 that hit anything. `parts` has the link, node or group, or a pair's two links. */
  worst: (Toll & { parts: number[] })[];
  /** For each link that was tried alone. */
  links: [hit: number, lost: number][];
}

export type TreeOutcome =
  "queued" | "solution" | "loop" | "not_disjoint" | "out_of_reach" | "no_spectrum" | "bound";

export interface TreeNode {
  /** -1 at the root, which is first. */
  parent: number;
  node: number;
  fibre: number;
  on_backup: boolean;
  /** km × slots, or km. With noise, these are effective km. */
  bound: number;
  outcome: TreeOutcome;
  /** Its children that are not listed. */
  hidden: number;
}

export interface Tree {
  /** The first nodes made, and the branch to the best pair. */
  nodes: TreeNode[];
  /** Index into `nodes`; -1 where no pair was found. */
  best: number;
  /** All the nodes that the search made, listed or not. */
  made: number;
  outcomes: Record<TreeOutcome, number>;
  /** False where the search itself was stopped. */
  complete: boolean;
}

export interface Question {
  /** Asked in place of the run's own request, on the same state. It leaves the run as it was. */
  pose?: Omit<Request, "gbps"> & { gbps: string | number };
  /** Is judged, and takes the place of any algorithm's answer in the picture. */
  hand?: HandRoute;
  /** Whose answer the picture shows. By default, the algorithm that runs the network. */
  shown?: number;
  /** Who else answers. */
  compare?: "chosen" | "all";
  tree?: Exclude<Objective, "slots">;
  cut?: Failure;
  /** Fails each of these in turn, and ranks them by the connections lost, or else `by_gbps`. */
  rank?: Each;
  by_gbps?: boolean;
}

/** The network when a request arrives, with the shown algorithm's answer put in place. */
export interface Moment {
  number: number;
  request: Request;
  /** The requests past the warm-up, this one as it is shown included, and those blocked. */
  counted: number;
  blocked: number;
  shown: Verdict;
  /** The route made by hand that the run serves this request by, and whether `shown` is that. */
  kept: Paths | null;
  by_hand: boolean;
  draft: Draft | null;
  /** The requests so far whose kept routes break a rule, and which the algorithm decided. */
  lapsed: number[];
  compared: Verdict[];
  /** Oldest first, so this request's is last if it was accepted. */
  connections: Connection[];
  /** Slots that are not free, for each fibre over all layers, and for each layer over all fibres. */
  taken: number[];
  taken_by_layer: number[];
  /** The runs of slots that more than one backup has reserved. */
  shared: [fibre: number, first_slot: number, slots: number, layer: number][];
  tree: Tree | null;
  cuts: Cuts | null;
  ranking: Ranking | null;
}

/** `disagreement`: some of the chosen algorithms accept the request and some block it. */
export type Landmark = "blocked" | "disagreement";

export interface WatchCalls {
  /** `algorithm`, `load` and `sweep` index the experiment's lists. Starts at request 1. */
  start_watch: {
    args: {
      settings: Settings;
      algorithm: number;
      load: number;
      sweep: number;
      run: number;
      kept?: KeptRoute[];
    };
    result: WatchedRun;
  };
  /**
   * Moves to request `number` or, with `until`, to the first such request from there on. After
   * about `milliseconds` it reports `working`: call it again, with the larger of the two numbers.
   * It is `stuck` at a request for which the script that runs the network fails.
   */
  seek_watch: {
    args: { number: number; until?: Landmark; milliseconds: number };
    result: { number: number; state: "arrived" | "working" | "none" | "stuck" };
  };
  watch_moment: { args: Question; result: Moment };
}
