/** The core's calls for reading, checking and exporting networks. Types only. */

/** Placed by `lon` and `lat`, or on a plane by `x` and `y` (y grows downwards), or not at all. */
export interface TopologyNode {
  name: string;
  lon?: number;
  lat?: number;
  x?: number;
  y?: number;
}

export interface TopologyLink {
  from: string;
  to: string;
  km: number;
}

/** Links that fail together, because they share a duct or a bridge. */
export interface RiskGroup {
  name: string;
  /** Indices into the topology's `links`, in rising order. */
  links: number[];
  /** The length of the shared stretch. */
  km: number;
}

/** The topology file format, version 1. */
export interface Topology {
  version: 1;
  name: string;
  source?: string;
  nodes: TopologyNode[];
  links: TopologyLink[];
  /** Left out where there are none. */
  risks?: RiskGroup[];
}

interface BuiltinTopology {
  id: string;
  topology: Topology;
}

export interface ImportOptions {
  /** Multiplies great-circle distances, for links whose file gives no length. */
  length_factor: number;
  /** For links with neither a length nor geographic ends. */
  default_km: number;
}

export interface TopologyCatalog {
  builtins: BuiltinTopology[];
  import_defaults: ImportOptions;
  max_file_bytes: number;
}

/** How well a network lends itself to link- and risk-disjoint protection. */
export interface Survey {
  total_km: number;
  /** Indices into `links`: cutting one of these splits the network. */
  bridges: number[];
  /** Unordered node pairs, and those of them with no two link-disjoint routes. */
  pairs: number;
  unprotectable_pairs: number;
  /** Those found to have no two risk-disjoint routes, and those for which the steps ran out. */
  risk_unprotectable_pairs: number;
  unchecked_pairs: number;
  /** The same in sentences; empty where every pair can be protected. */
  warnings: string[];
}

export interface ImportedTopology {
  topology: Topology;
  /** The format's name, for people. */
  format: string;
  /** Every assumption that the reader made. */
  notes: string[];
  /** Indices into `links` whose length came from `length_factor`, and from `default_km`. */
  great_circle_links: number[];
  default_length_links: number[];
}

export type ExportFormat = "json" | "csv" | "graphml";

export interface TopologyCalls {
  topology_catalog: { args: Record<string, never>; result: TopologyCatalog };
  /** The file's bytes are the second argument. `name` serves where the file holds none. */
  import_topology: { args: Partial<ImportOptions> & { name?: string }; result: ImportedTopology };
  /** Also validates, except that the topology need have no links yet. */
  survey_topology: { args: { topology: Topology }; result: Survey };
  export_topology: { args: { topology: Topology; format: ExportFormat }; result: string };
  /** The length that an import would give a link between these nodes. */
  suggest_length: {
    args: Partial<ImportOptions> & { from: TopologyNode; to: TopologyNode };
    result: { km: number };
  };
  /** New groups, of the links that leave a node within `degrees` of one another. */
  suggest_risks: { args: { topology: Topology; degrees: number }; result: RiskGroup[] };
}
