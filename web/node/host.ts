// What the command calls through wasm/node/host.h.

import { availableParallelism } from "node:os";
import { getSystemErrorMap } from "node:util";
import * as files from "./files";
import { dispatcher } from "./jobs";
import type { Line } from "./messages";
import type { Streams } from "./streams";

export type Host = Record<string, (...args: never[]) => { value: unknown } | { cause: string }>;

/** Where Node's words are not those of the native command. */
const CAUSES: Record<string, string> = {
  EFBIG: "File too large",
  EIO: "Input/output error",
  EISDIR: "Is a directory",
  ELOOP: "Too many levels of symbolic links",
  ENAMETOOLONG: "File name too long",
};

function causeOf({ code = "", errno = 0, message }: NodeJS.ErrnoException): string {
  const words = CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
  return words.replace(/^./, (first) => first.toUpperCase());
}

export function makeHost(streams: Streams, startWorker: (line: Line) => void): Host {
  // The count of cores heeds the affinity that a scheduler gives.
  const calls = { ...files, ...streams, ...dispatcher(startWorker), cores: availableParallelism };
  const host: Host = {};
  for (const [name, call] of Object.entries<(...args: never[]) => unknown>(calls)) {
    host[name] = (...args) => {
      try {
        return { value: call(...args) };
      } catch (error) {
        return { cause: causeOf(error as Error) };
      }
    };
  }
  return host;
}
