// What wasm/script_binding.cpp offers and asks for. Types only.

import type { Layer } from "./api";

/** A byte's address in the core's memory. */
type Address = number;
/** Stands for one of the two paths at `_script_given`. 0 is no path. */
type Hops = number;
type Flag = number;

/** What a script is loaded for. */
export interface Setup {
  source: string;
  options: Record<string, number>;
  slots: number;
  layers: Layer[];
  /** How far apart the two given paths lie. */
  max_hops: number;
  names: string[];
  fibres: { from: number; to: number; metres: number; effective_metres: number; link: number }[];
  risks: { name: string; links: number[] }[];
}

export type Memory = () => Int32Array;

export interface ScriptBinding {
  /** Set by the host. A negative result says that `script_failed` has been called. */
  scripts?: {
    open(memory: Memory): number;
    route(script: number, source: number, target: number, gbps: number, listening: Flag): number;
    close(script: number): void;
  };
  host_scripts(): void;
  script_setup(): string;
  script_failed(message: string, line: number): void;
  script_logged(line: string): void;
  script_ask(id: string): string;
  _script_given(): Address;
  _script_weights(count: number): Address;
  _script_random(): number;
  _script_paths(source: number, target: number, k: number, avoid: Hops, hopKm: number): Address;
  _script_shortest(source: number, target: number, gbps: number, avoid: Hops, own: Flag): Address;
  _script_disjoint(a: Hops, b: Hops): Flag;
  _script_width(path: Hops, gbps: number, start: number): number;
  _script_fits(path: Hops, gbps: number, sharedFor: Hops): Flag;
  _script_windows(path: Hops, gbps: number, sharedFor: Hops): Address;
  _script_gaps(path: Hops, sharedFor: Hops): Address;
  _script_free(fibre: number, start: number, width: number): number;
  _script_answer(working: Hops, at: number, backup: Hops, backupAt: number, shared: Flag): void;
}
