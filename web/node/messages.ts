// What passes between the caller's thread, the command's thread and the workers that do its jobs.

import type { MessagePort } from "node:worker_threads";

export interface CommandData {
  role: "command";
  module: WebAssembly.Module;
  args: string[];
  /** Standard input. With it, the output is kept too, and the process's streams are left alone. */
  input: string | undefined;
}

export interface JobsData extends Line {
  role: "jobs";
  module: WebAssembly.Module;
}

/** A worker's way to the command, which never returns to its event loop and so waits on `bell`. */
export interface Line {
  port: MessagePort;
  /** Counts the reports of all workers. */
  bell: Int32Array;
}

export interface Ended {
  status: number;
  /** Blank unless the command was given its input. */
  output: string;
  errors: string;
}

export type FromCommand = { startWorker: Line } | { ended: Ended };
