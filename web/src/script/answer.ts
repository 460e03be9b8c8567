// Hands what `route` returned to the core, which holds it to the rules.

import type { ScriptBinding } from "./binding";
import { NO_PATH, wholeIn } from "./net";
import type { Paths } from "./paths";
import { wrong } from "./show";

const KEYS = ["working", "backup", "shared"];

function placed(paths: Paths, value: unknown, role: string) {
  if (typeof value !== "object" || value === null || !("path" in value)) {
    if (Object(value) === value && "start" in (value as object)) {
      throw wrong(`With a window, ${role.toLowerCase()}`, "{ path, start }", value);
    }
    return { fibres: paths.fibresOf(value, role), start: NaN };
  }
  const { path, start } = value as { path: unknown; start?: unknown };
  return {
    fibres: paths.fibresOf(path, role),
    start: wholeIn(start, -1e9, 1e9, `The start of ${role.toLowerCase()}`),
  };
}

/** Throws where `answer` has another form than api.ts gives. */
export function giveAnswer(core: ScriptBinding, paths: Paths, answer: unknown): void {
  if (answer === undefined) {
    throw new TypeError("route returned nothing. To block a request, return null.");
  }
  let right = typeof answer === "object" && "working" in (answer as object);
  for (const key in answer as object) right &&= KEYS.includes(key);
  if (!right) throw wrong("The answer", "{ working, backup }, { working } or null", answer);

  const { working, backup, shared = false } = answer as Record<string, unknown>;
  // A search that found no backup must not pass for a wish to go unprotected.
  if (!backup && "backup" in (answer as object)) {
    throw new TypeError(
      `The backup is ${backup}. Return null to block the request, or { working } for no protection.`,
    );
  }
  if (typeof shared !== "boolean") throw wrong("In the answer, shared", "true or false", shared);
  const first = placed(paths, working, "The working path");
  const second = backup ? placed(paths, backup, "The backup") : { fibres: NO_PATH, start: NaN };
  paths.give(first.fibres, second.fibres);
  core._script_answer(
    first.fibres.length,
    first.start,
    second.fibres.length,
    second.start,
    +shared,
  );
}
