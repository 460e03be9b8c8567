// Runs the command on threads of its own, and watches over them. Only a thread that is free hears
// of a worker's death, so all are started from here.

import { readFile } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import type { CommandData, Ended, FromCommand, JobsData } from "./messages";

let compiled: Promise<WebAssembly.Module> | undefined;

function deathOf(cause: NodeJS.ErrnoException): Error {
  const message =
    cause.code === "ERR_WORKER_OUT_OF_MEMORY"
      ? "A worker ran out of memory. Look for a script that keeps ever more, or allow more with " +
        "NODE_OPTIONS=--max-old-space-size=MEGABYTES."
      : `A worker stopped: ${cause.message}`;
  return new Error(message, { cause });
}

export async function launch(args: string[], input?: string, signal?: AbortSignal): Promise<Ended> {
  compiled ??= readFile(new URL("eonlab.wasm", import.meta.url)).then(WebAssembly.compile);
  const module = await compiled;
  signal?.throwIfAborted();

  const workers: Worker[] = [];
  let over = false;
  let abort = () => {};
  try {
    return await new Promise((resolve, reject) => {
      const start = (workerData: CommandData | JobsData) => {
        const worker = new Worker(new URL("worker.js", import.meta.url), {
          workerData,
          transferList: workerData.role === "jobs" ? [workerData.port] : [],
          // The caller's flags, such as --input-type, may not suit a file.
          execArgv: [],
          // Else Node opens the process's own streams, which makes a pipe non-blocking for all.
          stdout: true,
          stderr: true,
        });
        workers.push(worker);
        worker.on("error", (error: Error) => reject(deathOf(error)));
        worker.on("exit", (code) => reject(deathOf(new Error(`it exited with status ${code}.`))));
        return worker;
      };

      abort = () => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      start({ role: "command", module, args, input }).on("message", (message: FromCommand) => {
        try {
          if ("ended" in message) resolve(message.ended);
          else if (!over) start({ role: "jobs", module, ...message.startWorker });
        } catch (error) {
          reject(deathOf(error as Error));
        }
      });
    });
  } finally {
    over = true;
    signal?.removeEventListener("abort", abort);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
