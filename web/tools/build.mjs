// Builds the site in EONLAB_SITE, around Emscripten's eonlab.js and eonlab.wasm in EONLAB_WASM.
//
// The page is one file, because a sandboxed frame can count on no second: WebKit does not ask for
// it, and a host behind a login refuses it. Only classic scripts and Blob workers start there and
// from file://, so the worker and the WebAssembly travel inside the page's script.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { compress } from "lzma1";
import { atlasPlugin } from "./atlas.mjs";

const web = fileURLToPath(new URL("..", import.meta.url));
const core = resolve(web, "..", process.env.EONLAB_WASM ?? "build/wasm/bin");
const output = resolve(web, "..", process.env.EONLAB_SITE ?? "build/site");
if (!existsSync(join(core, "eonlab.wasm"))) {
  console.error(`There is no eonlab.wasm in ${core}. ./run build makes one.`);
  process.exit(2);
}

const OLDEST_BROWSERS = ["Chrome 111", "Firefox 115", "Safari 16.4"];
const UNSUPPORTED =
  "eonlab cannot run in this browser. It needs JavaScript and WebAssembly turned on, in " +
  `${OLDEST_BROWSERS.join(", ")} or a later version.`;

/** Bundles one entry point, and returns its text by extension. */
async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [join(web, "src", entry)],
    outdir: output,
    bundle: true,
    write: false,
    minify: true,
    format: "iife",
    target: OLDEST_BROWSERS.map((name) => name.toLowerCase().replace(" ", "")),
    ...options,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.split(".").pop(), text]));
}

function generatedModules(modules) {
  return {
    name: "generated",
    setup(builder) {
      builder.onResolve({ filter: /^eonlab:/ }, ({ path }) => ({ path, namespace: "generated" }));
      builder.onLoad({ filter: /./, namespace: "generated" }, ({ path }) => ({
        contents: modules[path],
      }));
    },
  };
}

function readPresets() {
  const folder = join(web, "presets");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => ({
      id: basename(name, ".json"),
      ...JSON.parse(readFileSync(join(folder, name), "utf8")),
    }));
}

/** LZMA saves a quarter over gzip. It takes seconds, so its output is kept for the next build. */
function packWasm(file) {
  const packed = `${file}.lzma`;
  if (!existsSync(packed) || statSync(packed).mtimeMs <= statSync(file).mtimeMs) {
    const wasm = new Uint8Array(readFileSync(file));
    const unoptimised = wasm.length > 4e6;
    writeFileSync(packed, compress(wasm, unoptimised ? 1 : 9));
  }
  return readFileSync(packed);
}

const hashSource = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

function page(script, style) {
  const icon = readFileSync(join(web, "icon.svg"), "base64");
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)} ${hashSource(frame.js)} 'wasm-unsafe-eval'`,
    `style-src ${hashSource(style)}`,
    "worker-src blob:",
    "img-src data: blob:",
    "frame-src 'self' file:", // The Embed dialog's preview.
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const parts = {
    "%POLICY%": policy,
    "%ICON%": `data:image/svg+xml;base64,${icon}`,
    "%UNSUPPORTED%": UNSUPPORTED,
    "<!--STYLE-->": `<style>${style}</style>`,
    "<!--SCRIPT-->": `<script>${script}</script>`,
  };
  const template = readFileSync(join(web, "index.html"), "utf8");
  return template.replace(/%[A-Z]+%|<!--[A-Z]+-->/g, (marker) => parts[marker]);
}

const worker = await bundle("engine/worker.ts", {
  alias: { "eonlab:glue": join(core, "eonlab.js") },
  define: { "import.meta.url": "self.location.href" },
  logOverride: { "direct-eval": "silent" },
});
const frame = await bundle("engine/frame.ts");
const packedWasm = packWasm(join(core, "eonlab.wasm"));
const { js, css } = await bundle("app/main.tsx", {
  plugins: [
    atlasPlugin,
    generatedModules({
      "eonlab:worker": `export const source = ${JSON.stringify(worker.js)};
        export const frameScript = ${JSON.stringify(frame.js)};
        export const packedWasm = "${packedWasm.toString("base64")}";`,
      "eonlab:browsers": `export const unsupported = ${JSON.stringify(UNSUPPORTED)};`,
      "eonlab:presets": `export default ${JSON.stringify(readPresets())};`,
    }),
  ],
});

// In an inline script, "<!--" changes how HTML finds the script's end.
const html = page(js.replaceAll("<!--", "\\x3c!--"), css);

mkdirSync(output, { recursive: true });
// One name for a host, and one to hand out.
for (const name of ["index.html", "eonlab.html"]) writeFileSync(join(output, name), html);
const gzipped = gzipSync(html).length;
const kb = (bytes) => `${Math.round(bytes / 1000)} KB`;
console.log(`Page: ${kb(gzipped)} gzipped, of which WebAssembly ${kb(packedWasm.length)}`);
