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
