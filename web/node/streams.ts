// The command's standard input, output and error: the process's own, or text in memory.

import { readSync, writeSync } from "node:fs";
import { isatty } from "node:tty";

export interface Streams {
  /** Of any open file; 0 is standard input. Gives the number of bytes, and 0 at the end. */
  read(descriptor: number, into: Uint8Array): number;
  writeOutput(bytes: Uint8Array): void;
  flushOutput(): void;
  writeError(bytes: Uint8Array): void;
  isTerminal(descriptor: number): boolean;
  /** What was written, where that is kept. */
  finish(): { output: string; errors: string };
}

const neverRung = new Int32Array(new SharedArrayBuffer(4));

/** Any program that shares a pipe or a terminal may have made it non-blocking. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // That is how a pipe ends on Windows.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(neverRung, 0, 0, 2);
    }
  }
}

const readSome = (descriptor: number, into: Uint8Array) =>
  patiently(() => readSync(descriptor, into));

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    done += patiently(() => writeSync(descriptor, bytes, done));
  }
}

/** For where a failure has nobody left to be told to. */
function quietly(write: () => void): void {
  try {
    write();
  } catch {}
}

export function processStreams(): Streams {
  // A trace is many short lines. A terminal gets each at once, as from C's own streams.
  const buffer = new Uint8Array(isatty(1) ? 0 : 16_384);
  let waiting = 0;
  const flushOutput = () => {
    const bytes = buffer.subarray(0, waiting);
    waiting = 0;
    writeAll(1, bytes);
  };
  return {
    read: readSome,
    writeOutput(bytes) {
      if (waiting + bytes.length > buffer.length) flushOutput();
      if (bytes.length > buffer.length) return writeAll(1, bytes);
      buffer.set(bytes, waiting);
      waiting += bytes.length;
    },
    flushOutput,
    writeError: (bytes) => quietly(() => writeAll(2, bytes)),
    isTerminal: isatty,
    finish() {
      quietly(flushOutput);
      return { output: "", errors: "" };
    },
  };
}

export function memoryStreams(input: string): Streams {
  let unread = Buffer.from(input);
  const output: Buffer[] = [];
  const errors: Buffer[] = [];
  return {
    read(descriptor, into) {
      if (descriptor !== 0) return readSome(descriptor, into);
      const count = unread.copy(into);
      unread = unread.subarray(count);
      return count;
    },
    writeOutput: (bytes) => output.push(Buffer.from(bytes)),
    flushOutput() {},
    writeError: (bytes) => errors.push(Buffer.from(bytes)),
    isTerminal: () => false,
    finish: () => ({ output: `${Buffer.concat(output)}`, errors: `${Buffer.concat(errors)}` }),
  };
}
