import { packedWasm, source } from "eonlab:worker";
import { fromBase64 } from "./base64";
import { unpackLzma } from "./lzma";
import type { Call, Load, Reply, Step } from "./messages";
import type { SetupCalls } from "./setup";
import type { Job, Outcome, StudyCalls } from "./study";
import type { TopologyCalls } from "./topology";
import type { WatchCalls } from "./watch";

export type Calls = SetupCalls & StudyCalls & TopologyCalls & WatchCalls;

/** The core refused its input. `field` names the setting at fault, where one is. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly field = "",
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

let core: Promise<WebAssembly.Module> | undefined;
let scriptUrl: string | undefined;

/**
 * The core, compiled once for all workers, which then also share its optimised code. Rejects where
 * the browser lacks the WebAssembly features that it is built with.
 */
export function compiledCore(): Promise<WebAssembly.Module> {
  core ??= WebAssembly.compile(unpackLzma(fromBase64(packedWasm)));
  return core;
}

/** One worker running the core. It starts at the first call, and again after it has ended. */
export class Engine {
  private worker?: Worker;
  private waiting: Waiter[] = [];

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
      this.worker ??= this.start();
      this.worker.postMessage(call);
      this.waiting.push({ resolve, reject, onStep });
    });
    const { ok, error } = JSON.parse(json);
    if (error) throw new InputError(error.message, error.field);
    return ok;
  }

  private start(): Worker {
    scriptUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(scriptUrl);
    const died = (why: string) => this.end(new Error(`A simulation worker died (${why}).`));
    worker.onmessage = ({ data }: MessageEvent<Reply | Step>) => {
      if (typeof data === "string") this.waiting.shift()?.resolve(data);
      else if ("fraction" in data) this.waiting[0]?.onStep?.(data.fraction);
      else died(data.fatal);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      died(event.message || "it could not start");
    };
    compiledCore()
      .then((module) => worker.postMessage({ module } satisfies Load))
      .catch((error) => died(error.message));
    return worker;
  }

  private end(reason: Error): void {
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(reason);
  }
}
