// Runs scripts for the core, in a thread that does nothing else.

import { giveAnswer } from "./answer";
import type { Route } from "./api";
import type { Memory, ScriptBinding, Setup } from "./binding";
import { checkMeter, cutShort, meter, refill, returnLine } from "./meter";
import { METER } from "./names";
import { makeNet } from "./net";
import { Paths } from "./paths";
import type { Prepared } from "./prepare";
import { exactly, fence, frozenBuiltIns, harden } from "./realm";
import { cut, show, wrong } from "./show";

/** The value of `prepareScript`'s expression, and the line that stack traces say it starts on. */
export interface Loaded {
  evaluated: unknown;
  firstLine: number;
}

/** It may throw what `prepareScript` does. No other code may be on its lines or later ones. */
export type Loader = (source: string) => Loaded;

const MAX_LOG_LINES = 1000;
const MAX_LINE_LENGTH = 1000;
const FAILED = -1;

/** For errors that each engine words in its own way. */
const ADVICE: [RegExp, string][] = [
  [
    /not extensible|read.?only/,
    " Paths, net and JavaScript's built-ins cannot be changed: work on a copy, such as [...path.fibres].",
  ],
  [/call stack size|too much recursion/, " Look for a function that calls itself without end."],
];

/** The innermost line of the script in an error's stack, or 0. */
function lineOf(error: unknown, firstLine: number): number {
  const stack = error instanceof Error ? String(error.stack) : "";
  const lines = [...stack.matchAll(/:(\d+):\d+\)?$/gm)].map((match) => +match[1] - firstLine + 1);
  return lines.find((line) => line > 0) ?? 0;
}

function sentenceOf(error: unknown): string {
  const said = error instanceof Error ? String(error.message) : `It threw ${show(error)}`;
  const text = cut(said, 400)
    .replaceAll(`${METER}.weigh`, "")
    .replace(/\p{Cc}|\p{Surrogate}/gu, " ");
  const [, advice = ""] = ADVICE.find(([about]) => about.test(text)) ?? [];
  return (/[.?!…]$/.test(text) ? text : `${text}.`) + advice;
}

/**
 * Lets `core` run scripts. Loading one freezes this thread's built-ins. `onTurn` is called each
 * time that a script is about to be asked.
 */
export function hostScripts(core: ScriptBinding, load: Loader, onTurn?: () => void): void {
  const scripts = new Map<number, { firstLine: number; ask: Ask }>();
  type Ask = (source: number, target: number, gbps: number) => boolean;
  let handles = 0;
  let listening = false;
  let logged = 0;

  const random = () => core._script_random();
  function log(...values: unknown[]): void {
    if (++logged > MAX_LOG_LINES) cutShort("It logged more than 1,000 lines for one request.");
    if (!listening) return;
    const words = values.map((value) => (typeof value === "string" ? value : show(value)));
    const line = words.map((word) => cut(word, MAX_LINE_LENGTH)).join(" ");
    core.script_logged(cut(line, MAX_LINE_LENGTH).replace(/\p{Surrogate}/gu, "\ufffd"));
  }
  const maths = Object.getOwnPropertyNames(Math).map((key) => [key, Reflect.get(Math, key)]);
  const own = {
    Math: { ...Object.fromEntries(maths), random },
    console: { log, info: log, warn: log, error: log, debug: log, table: log },
    [METER]: meter,
  };

  function asker(setup: Setup, memory: Memory, prepared: Prepared): Ask {
    const globals = { ...frozenBuiltIns(), ...own };
    const start = prepared(fence)(harden(globals));
    const paths = new Paths(setup, memory, core._script_given());
    const { net, tidy } = makeNet(core, setup, memory, paths);
    const options = exactly(
      setup.options,
      (name) => `There is no option ${name}. Declare it in a line such as: // @option ${name} = 10`,
    );
    return (source, target, gbps) => {
      tidy();
      const route = start();
      if (typeof route !== "function") throw wrong("route", "a function", route);
      const answer = (route as Route)({ source, target, gbps, random }, net, options);
      if (answer !== null) giveAnswer(core, paths, answer);
      checkMeter();
      return answer !== null;
    };
  }

  function fail(error: unknown, line: () => number): number {
    try {
      core.script_failed(sentenceOf(error), line());
    } catch {
      core.script_failed("It threw something that cannot be shown.", 0);
    }
    return FAILED;
  }

  core.scripts = {
    open(memory) {
      const setup: Setup = JSON.parse(core.script_setup());
      try {
        const { evaluated, firstLine } = load(setup.source);
        scripts.set(++handles, { firstLine, ask: asker(setup, memory, evaluated as Prepared) });
        return handles;
      } catch (error) {
        return fail(error, () => (error as { remark?: { line: number } }).remark?.line ?? 0);
      }
    },
    route(handle, source, target, gbps, heard) {
      const { ask, firstLine } = scripts.get(handle) as { firstLine: number; ask: Ask };
      onTurn?.();
      refill();
      listening = heard !== 0;
      logged = 0;
      try {
        return ask(source, target, gbps) ? 1 : 0;
      } catch (error) {
        return fail(error, () => lineOf(error, firstLine) || returnLine());
      }
    },
    close: (handle) => void scripts.delete(handle),
  };
  core.host_scripts();
}
