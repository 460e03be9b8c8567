import type { Engine } from "../engine/client";
import type { Catalogue, CheckedSettings, Reading, Settings } from "../engine/setup";
import type { Topology, TopologyCatalog } from "../engine/topology";
import type { Link, Problem } from "../link/codec";
import type { Access, ControlName, Theme } from "../link/keys";
import type { Facts } from "../link/presets";

/**
 * Sets keys of the link; "" or null restores a default. "push", the usual way, makes a step for
 * Back. Browsers limit the rate of either, so do not call it on every frame.
 */
export type Change = (keys: Record<string, string | null>, history?: "push" | "replace") => void;

/** What the frame gives each view. A view stays mounted once it has been shown. */
export interface ViewProps {
  /** Every key, with the preset's filled in. "watch.", "compare." and "code." begin a view's own. */
  link: Link;
  change: Change;
  /** Counts whole links opened, as against single keys changed. */
  visit: number;
  /** Has the views act on the link as if it had just been opened, its `run=1` included. */
  revisit(): void;
  /** The experiment's keys, as typed. The object changes only when one of them does. */
  settings: Settings;
  /** What the core read in `of`, which is `settings` unless `checking` is set. */
  reading: Reading & { of: Settings };
  /** The last valid experiment. It is that of `settings` unless `checking` or `problem` is set. */
  checked: CheckedSettings | null;
  checking: boolean;
  /** What is wrong with the link or its settings. The frame shows it above the view. */
  problem: Problem | null;
  /** The last valid network, even where another setting is bad. It changes only with its key. */
  topology: Topology;
  catalogue: Catalogue;
  topologies: TopologyCatalog;
  /** Shared, for short calls. Long work needs an `Engine` of its own. */
  engine: Engine;
  access(control: ControlName): Access;
  /** False while another view is shown, or the tab or frame is out of sight. */
  visible: boolean;
  /** A canvas takes its colours as it renders, so a memo that holds one must depend on this. */
  theme: Theme;
  /** Whether a lesson takes some of the height above the view. */
  lessonAbove: boolean;
  /** Tells the lesson, and the page around this one, how the lab stands. Null where it does not. */
  report(facts: Facts | null): void;
  /** The latest file dropped on the page that may be a network: the Network view's. */
  dropped: File | null;
}

/** The core, and what it has reported of itself. */
export type Core = Pick<ViewProps, "engine" | "catalogue" | "topologies">;
