// The last few results, so that Back, and presets that share an experiment, need no new run.

import type { Settings } from "../engine/setup";
import type { Results } from "../engine/study";

export interface Shelved {
  results: Results;
  /** How long the study took, or else the file that it came from. */
  seconds?: number;
  file?: string;
}

const CAPACITY = 8;
const shelf = new Map<string, Shelved>();

/** `settings` must be in the core's own form, in which equal experiments are equal text. */
export function shelve(settings: Settings, item: Shelved): void {
  const key = JSON.stringify(settings);
  shelf.delete(key);
  shelf.set(key, item);
  for (const old of [...shelf.keys()].slice(0, -CAPACITY)) shelf.delete(old);
}

export function shelved(settings: Settings): Shelved | undefined {
  return shelf.get(JSON.stringify(settings));
}
