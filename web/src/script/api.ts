// All that a script is given, and what it answers. The editor's help is made from these comments,
// and the npm package ships the types.

/** What has just arrived. */
export interface Request {
  /** The node that it starts at: an index into `net.nodes`. */
  readonly source: number;
  /** The node that it ends at. */
  readonly target: number;
  /** Its bit rate, in Gb/s. */
  readonly gbps: number;
  /** Its next random number, from 0 to below 1. The same request always draws the same ones. */
  random(): number;
}

/** A way from one node to another. It cannot be changed. */
export interface Path {
  /** In order from the source: indices into `net.fibres`. */
  readonly fibres: readonly number[];
  /** In order, both ends included. */
  readonly nodes: readonly number[];
  /** Its length. */
  readonly km: number;
}

export interface Node {
  /** As the map shows it. */
  readonly name: string;
  /** The fibres that leave it. */
  readonly fibres: readonly number[];
}

/** One direction of a link. */
export interface Fibre {
  /** The node that it leaves. */
  readonly from: number;
  /** The node that it reaches. */
  readonly to: number;
  /** Its length. */
  readonly km: number;
  /** What it counts as for reach and for shortest paths: its length, unless noise is modelled. */
  readonly effectiveKm: number;
  /** Its link's number, which the opposite fibre has too. */
  readonly link: number;
}

/** One band of one core. A window lies within one. */
export interface Layer {
  /** Its band's name, which is empty where the experiment has no bands. */
  readonly band: string;
  /** Its core, from 0. */
  readonly core: number;
  /** Its lowest slot. */
  readonly start: number;
  /** How many slots it has. */
  readonly width: number;
}

/** Free slots side by side, with a taken slot or the edge of a layer at each end. */
export interface Gap {
  /** Its lowest slot. Slots count from 0. */
  readonly start: number;
  /** How many slots it has. */
  readonly width: number;
}

export interface PathsOptions {
  /** Only paths that may protect this one. */
  avoid?: Path;
  /** Each hop counts as this many more km. */
  hopKm?: number;
}

export interface ShortestOptions {
  /** Only paths that may protect this one. */
  avoid?: Path;
  /** Takes a fibre's number, and gives its cost in place of km: 0 or more, or Infinity to avoid it. */
  weight?: (fibre: number) => number;
}

export interface RoomOptions {
  /** For a shared backup of this working path: slots of backups that it may overlap count as free. */
  sharedFor?: Path;
}

/** The network as the request finds it. */
export interface Net {
  /** Every node. */
  readonly nodes: readonly Node[];
  /** Every fibre. Each link has two. */
  readonly fibres: readonly Fibre[];
  /** Every group of links that fail together. `links` holds numbers such as a fibre's `link`. */
  readonly risks: readonly { name: string; links: number[] }[];
  /** How many slots a fibre has, in all its bands and cores. */
  readonly slots: number;
  /** Each band of each core. Slots are numbered on from one to the next. */
  readonly layers: readonly Layer[];
  /** The k shortest paths of the idle network, shortest first. They may not fit. */
  paths(source: number, target: number, k: number, options?: PathsOptions): Path[];
  /** The shortest path that fits now, or null. */
  shortest(source: number, target: number, gbps: number, options?: ShortestOptions): Path | null;
  /** The path over these fibres, for a search of your own. */
  path(fibres: readonly number[]): Path;
  /** Whether two paths may protect each other, by the experiment's rule. */
  disjoint(a: Path, b: Path): boolean;
  /** Whether the path is within reach and has a window for this bit rate. */
  fits(path: Path, gbps: number, options?: RoomOptions): boolean;
  /** The slots that the bit rate needs on the path, guard included. Infinity if out of reach. With bands, in that of slot `start`, or else the most. */
  width(path: Path, gbps: number, start?: number): number;
  /** Every slot at which a window for the bit rate can start on the path, lowest first. */
  windows(path: Path, gbps: number, options?: RoomOptions): number[];
  /** The gaps that are free along a whole path, or on one fibre, lowest first. */
  gaps(where: Path | number, options?: RoomOptions): Gap[];
  /** How many of a fibre's slots are free: of all, or of `width` from `start`. */
  free(fibre: number, start?: number, width?: number): number;
  /** What a built-in algorithm, such as "bb-cost", would answer to this request. */
  ask(id: string): { working: Placed; backup?: Placed; shared: boolean } | null;
}

/** A path with the window that you chose for it. */
export interface Placed {
  /** The way that it takes. */
  path: Path;
  /** The window's lowest slot. */
  start: number;
}

/** A bare path takes its lowest free window. Every path gets the best modulation that reaches. */
export interface Answer {
  /** The path that carries the traffic. */
  working: Path | Placed;
  /** The path that protects it. Leave it out for no protection. */
  backup?: Path | Placed;
  /** Whether the backup may overlap backups whose working paths cannot fail with this one. */
  shared?: boolean;
}

/**
 * The function that a script defines. Null blocks the request. `options` has the number of each
 * line such as `// @option k = 10 How many paths are tried.`
 */
export type Route = (
  request: Request,
  net: Net,
  options: Readonly<Record<string, number>>,
) => Answer | null;
