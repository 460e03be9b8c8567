import { plainWorker } from "./core";
import type { Call, Line, Listener } from "./messages";
import { sandboxedWorker } from "./sandbox";
import { type Algorithm, type SetupCalls, scriptsOf } from "./setup";
import type { Job, Outcome, Place, StudyCalls } from "./study";
import type { TopologyCalls } from "./topology";
import type { TrafficCalls } from "./traffic";
import type { ScriptFault, WatchCalls } from "./watch";

export type Calls = SetupCalls & StudyCalls & TopologyCalls & TrafficCalls & WatchCalls;

/** A script's failure, and the request of a study at which it came. */
export interface Fault extends ScriptFault {
  place?: Place & { run: number; number: number };
}

/** The core refused its input. `field` names the setting at fault, where one is. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly field = "",
    readonly fault?: Fault,
  ) {
    super(message);
  }
}

/** `terminate()` was called before the answer came. */
export class Cancelled extends Error {}

interface Waiter {
  resolve(json: string): void;
  reject(error: Error): void;
  onStep?(fraction: number): void;
}

const STEP_MS = 50;

/** One worker running the core. It starts at the first call, and again after it has ended. */
export class Engine {
  private line?: Line;
  private waiting: Waiter[] = [];
  private readonly sources: string[];

  /** It can run the scripts among `algorithms`, and no others. */
  constructor(algorithms: Algorithm[] = []) {
    this.sources = scriptsOf(algorithms).map(({ source }) => source);
  }

  /** Calls are answered in order. Rejects with `InputError`, `Cancelled`, or why the worker died. */
  call<Name extends keyof Calls>(
    name: Name,
    args: Calls[Name]["args"],
    bytes?: Uint8Array,
  ): Promise<Calls[Name]["result"]> {
    return this.send({ name, json: JSON.stringify(args), bytes });
  }

  /** Runs a job to its end. The worker steps it alone, so a busy page never holds it up. */
  async run(job: Job, onStep: (fraction: number) => void): Promise<Outcome> {
    const json = JSON.stringify({ milliseconds: STEP_MS });
    const [, { outcome }] = await Promise.all([
      this.call("start_run", { job }),
      this.send<{ outcome: Outcome }>({ name: "step_run", json, repeat: true }, onStep),
    ]);
    return outcome;
  }

  /** Stops at once, even in the middle of a call. */
  terminate(): void {
    this.end(new Cancelled("Cancelled."));
  }

  private async send<Result>(call: Call, onStep?: Waiter["onStep"]): Promise<Result> {
    const json = await new Promise<string>((resolve, reject) => {
      this.line ??= this.start();
      this.line.post(call);
      this.waiting.push({ resolve, reject, onStep });
    });
    const { ok, error } = JSON.parse(json);
    if (error) throw new InputError(error.message, error.field, error.fault);
    return ok;
  }

  private start(): Line {
    const listener: Listener = {
      heard: (data) => {
        if (typeof data === "string") this.waiting.shift()?.resolve(data);
        else if ("fraction" in data) this.waiting[0]?.onStep?.(Number(data.fraction) || 0);
        else listener.died(`A simulation worker died (${data.fatal}).`);
      },
      died: (why) => this.end(new Error(why)),
    };
    return this.sources.length > 0
      ? sandboxedWorker(this.sources, listener)
      : plainWorker(listener);
  }

  private end(reason: Error): void {
    this.line?.close();
    this.line = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(reason);
  }
}
