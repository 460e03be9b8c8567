// A fibre has a layer of slots for each band of each core. A plain one has a single layer, which
// is never named.

import type { WatchedRun } from "../../engine/watch";

export const layerCount = ({ bands, cores }: WatchedRun) => bands.length * cores;

export function placeOf({ cores }: WatchedRun, layer: number) {
  return { band: Math.floor(layer / cores), core: layer % cores };
}

export const layerAt = ({ cores }: WatchedRun, band: number, core: number) => band * cores + core;

export const bandOf = (run: WatchedRun, layer: number) => run.bands[placeOf(run, layer).band];

/** Blank where there is only one. */
export function bandName(run: WatchedRun, layer: number): string {
  return run.bands.length > 1 ? `band ${bandOf(run, layer).name}` : "";
}

/** Blank where there is only one. */
export function layerName(run: WatchedRun, layer: number): string {
  const core = run.cores > 1 && `core ${placeOf(run, layer).core}`;
  return [bandName(run, layer), core].filter(Boolean).join(", ");
}

/** A band's or a layer's name, to go after some words. */
export const inPlace = (name: string) => name && ` in ${name}`;

/** "band", "core", or both with `joiner` between them: those of which there are several. */
export function layerKinds({ bands, cores }: WatchedRun, joiner: string): string {
  return [bands.length > 1 && "band", cores > 1 && "core"].filter(Boolean).join(` ${joiner} `);
}
