// What `import … from "eonlab"` gives.

import { launch } from "./launch.js";
import type { Experiment, Results } from "./study.js";

export type * from "../src/script/api.js";
export type * from "./study.js";

export interface RunOptions {
  /** One for each core unless given. */
  threads?: number;
  /** Stops the study, and `run` then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** JSON would write null for these, and null asks for a setting's default. */
function refuseNonFinite(key: string, value: unknown): unknown {
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  throw new TypeError(`The experiment has ${value} at "${key}". Give a finite number.`);
}

/**
 * Runs an experiment, or the one inside some results, as `eonlab run` does. Files are named from
 * the working folder. What was assumed in reading them comes as process warnings.
 *
 * A script in the experiment has all the rights of this process.
 */
export async function run(
  experiment: Experiment | Results,
  { threads, signal }: RunOptions = {},
): Promise<Results> {
  if (typeof experiment !== "object" || experiment === null) {
    throw new TypeError("run takes an experiment as an object. For a file, parse its JSON first.");
  }
  const args = ["run", "-", "--format=json"];
  if (threads !== undefined) args.push(`--threads=${threads}`);
  const input = JSON.stringify(experiment, refuseNonFinite);
  const { status, output, errors } = await launch(args, input, signal);

  if (status !== 0) throw new Error(errors.replace(/^.*?^eonlab: /ms, "").trimEnd());
  for (const [note] of errors.matchAll(/(?<=^Note: ).*/gm)) process.emitWarning(note, "eonlab");
  return JSON.parse(output);
}
