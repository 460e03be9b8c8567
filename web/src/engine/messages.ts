/** Sent to each worker once. Calls that arrive before it wait for it. */
export interface Load {
  module: WebAssembly.Module;
}

/** Every other message. Each gets one `Reply`, in order. */
export interface Call {
  name: string;
  json: string;
  bytes?: Uint8Array;
  /** For `step_run`: call it until the run ends, and report each step on the way. */
  repeat?: boolean;
}

/** How much of a repeated call's run is done. It is no reply. */
export interface Step {
  fraction: number;
}

/** The binding's JSON text, or why the core can no longer be used. */
export type Reply = string | { fatal: string };

/** A script is being asked. Sent a few times a second while that goes on, and no reply. */
export interface Pulse {
  pulse: true;
}

/** Asks the sandboxed frame for a worker, and comes with a port to it. Null on the port ends it. */
export interface Hire {
  code: string;
  wasm: Uint8Array<ArrayBuffer>;
}

/** The frame's first word on a port. */
export interface Ready {
  ready: true;
}

/** A script, as a sandboxed worker's code defines it after the worker's own. */
export interface Built {
  source: string;
  firstLine: number;
  evaluated?: unknown;
  /** In place of that, why it could not be read. */
  remark?: { line: number; message: string };
}

/** How the page holds a worker. */
export interface Line {
  post(call: Call): void;
  close(): void;
}

/** What a line tells its holder. `died` gets a whole sentence. */
export interface Listener {
  heard(message: Reply | Step): void;
  died(why: string): void;
}

/** Anything that was thrown, as text to show or to send. */
export const messageOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);
