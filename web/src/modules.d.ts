// Modules that web/tools/build.mjs supplies.

declare module "*.css";

declare module "eonlab:glue" {
  export default function load(options: {
    instantiateWasm(imports: WebAssembly.Imports, done: (made: WebAssembly.Instance) => void): void;
    locateFile: (name: string) => string;
  }): Promise<
    import("./script/binding").ScriptBinding & {
      reply(name: string, json: string, bytes: Uint8Array | ""): string;
    }
  >;
}

declare module "eonlab:worker" {
  /** The worker's whole script. */
  export const source: string;
  /** The script of the sandboxed frame, which the page's policy allows. */
  export const frameScript: string;
  /** The core's WebAssembly, as `sortFunctions` left it. */
  export function unpackWasm(): Uint8Array<ArrayBuffer>;
}

declare module "eonlab:browsers" {
  /** What to tell a browser that cannot run the page. It names the oldest that can. */
  export const unsupported: string;
}

declare module "eonlab:presets" {
  /** The files of web/presets, each with its name as `id`. */
  const presets: unknown[];
  export default presets;
}

declare module "eonlab:packed" {
  /** Each is compressed with LZMA, in base64. Only the loader may import them. */
  export const app: string;
  export const editor: string;
  export const wasm: string;
}

declare module "eonlab:editor" {
  /** Unpacks and runs views/code/editor/main.ts, which gets `parcel`. */
  export function runEditor<Parcel>(parcel: Parcel): void;
}

declare module "eonlab:reference" {
  export interface Member {
    name: string;
    /** With its parameters, if it is a function. */
    use: string;
    type: string;
    /** The topic that describes its parameter `options`. */
    options?: string;
    help: string;
  }
  export interface Topic {
    name: string;
    help: string;
    members: Member[];
  }
  /** The interfaces of script/api.ts. */
  const topics: Topic[];
  export default topics;
}

declare module "eonlab:examples" {
  /** The files of examples/scripts, by name without the ending. */
  const sources: Record<string, string>;
  export default sources;
}

declare module "eonlab:atlas" {
  import type { GeometryObject, Topology } from "topojson-specification";

  type Atlas = Topology<{ land: GeometryObject; borders: GeometryObject }>;
  /** Its arcs are text, with spaces between them. */
  const atlas: Omit<Atlas, "arcs"> & { arcs: string };
  export default atlas;
}
