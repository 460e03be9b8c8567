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
  /** The core's WebAssembly, compressed with LZMA, in base64. */
  export const packedWasm: string;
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
