// The keys of a link that belong to the page. Every other key is a setting of the experiment.

import type { Settings } from "../engine/setup";
import type { Link } from "./codec";
import { scriptsIn } from "./scripts";

export const VIEWS = ["compare", "watch", "network", "code"] as const;
export type ViewName = (typeof VIEWS)[number];

export type Theme = "light" | "dark";

export const TABLES = ["results", "differences", "breakdowns", "downtime", "published"] as const;

/** What `hide` and `lock` may name. A locked control is shown but cannot be changed. */
export const CONTROLS = [
  { name: "network", label: "Network", lockable: true },
  { name: "algorithms", label: "Algorithms", lockable: true },
  { name: "code", label: "Code view", lockable: true },
  { name: "loads", label: "Loads", lockable: true },
  { name: "settings", label: "Further settings", lockable: true },
  { name: "presets", label: "Preset picker", lockable: true },
  { name: "views", label: "View tabs", lockable: true },
  { name: "setup", label: "Watch: choice of run", lockable: true },
  { name: "transport", label: "Watch: play and step", lockable: true },
  { name: "pose", label: "Watch: posing and routing by hand", lockable: true },
  { name: "sides", label: "Watch: side by side", lockable: true },
  { name: "tree", label: "Watch: search tree", lockable: true },
  { name: "cut", label: "Watch: cutting links", lockable: true },
  { name: "spectrum", label: "Watch: spectrum", lockable: false },
  { name: "lesson", label: "Lesson text", lockable: false },
  { name: "map", label: "Small map", lockable: false },
  { name: "table", label: "Tables", lockable: false },
  { name: "help", label: "Help and Reset", lockable: false },
  { name: "export", label: "Export and sharing", lockable: false },
] as const;
export type ControlName = (typeof CONTROLS)[number]["name"];
export type Access = "open" | "locked" | "hidden";

const PAGE_KEYS = [
  "preset",
  "view",
  "run",
  "embed",
  "hide",
  "lock",
  "theme",
  "charts",
  "table",
  "finished",
  "step",
];

/** A lecturer's own words. */
export const EXERCISE_KEYS = [
  "title",
  "text",
  "question",
  "choices",
  "answer",
  "tolerance",
  "hint",
  "explanation",
];

export const CHALLENGE_KEYS = ["code.networks", "code.rival", "code.protection"];

/** Where the Code view stands. */
export const EDITOR_KEYS = ["code.script", "code.line"];

/** A lecturer's words, and a student's responses. */
export function isExerciseKey(key: string): boolean {
  return EXERCISE_KEYS.includes(key) || /^response\.\d+$/.test(key);
}

export function isPageKey(key: string): boolean {
  const listed = [PAGE_KEYS, CHALLENGE_KEYS, EDITOR_KEYS].some((keys) => keys.includes(key));
  return listed || isExerciseKey(key) || /^(watch|compare|chart|curve)\./.test(key);
}

export function filterLink(link: Link, keep: (key: string, text: string) => boolean): Link {
  return Object.fromEntries(Object.entries(link).filter(([key, text]) => keep(key, text)));
}

/** The changes that open Watch, with nothing left of what it last showed. */
export function freshWatch(link: Link): Record<string, string | null> {
  const earlier = Object.keys(link).filter((key) => key.startsWith("watch."));
  return { ...Object.fromEntries(earlier.map((key) => [key, null])), view: "watch" };
}

export function settingsOf(link: Link): Settings {
  return filterLink(link, (key, text) => !isPageKey(key) && text !== "");
}

/** The items of a key such as `hide=map,table`. */
export function listOf(text = ""): string[] {
  return text.split(/[\s,;]+/).filter((item) => item !== "");
}

export function viewOf(link: Link): ViewName {
  return viewsOf(link).find((view) => view === link.view) ?? "compare";
}

/** Code that is locked is there to be read, so the view needs some. */
export function viewsOf(link: Link): ViewName[] {
  const code = accessOf(link, "code");
  const hasCode = code === "open" || (code === "locked" && scriptsIn(link.algorithms).length > 0);
  return VIEWS.filter((view) => view !== "code" || hasCode);
}

export function accessOf(link: Link, control: ControlName): Access {
  // Code is an algorithm, and must be no way round a lock on those.
  const names = (list?: string) =>
    listOf(list).some((name) => name === control || (control === "code" && name === "algorithms"));
  if (names(link.hide)) return "hidden";
  return names(link.lock) ? "locked" : "open";
}
