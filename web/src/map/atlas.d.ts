declare module "virtual:atlas" {
  import type { GeometryObject, Topology } from "topojson-specification";

  type Atlas = Topology<{ land: GeometryObject; borders: GeometryObject }>;
  /** Its arcs are text, with spaces between them. */
  const atlas: Omit<Atlas, "arcs"> & { arcs: string };
  export default atlas;
}
