// Builds the site in EONLAB_SITE, around Emscripten's eonlab.js and eonlab.wasm in EONLAB_WASM.
//
// Only classic scripts and Blob workers start from file:// and in a sandboxed frame, and neither
// place may fetch. So the worker and the WebAssembly travel inside the page's script.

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

/** Bundles one entry point, and returns its text by extension. */
async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [join(web, "src", entry)],
    outdir: output,
    bundle: true,
    write: false,
    minify: true,
    format: "iife",
    target: "es2022",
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

const sha256 = (text, encoding) => createHash("sha256").update(text).digest(encoding);

function page({ scriptSource, styleSource, script, style }) {
  const icon = readFileSync(join(web, "icon.svg"), "base64");
  const policy = [
    "default-src 'none'",
    `script-src ${scriptSource} 'wasm-unsafe-eval'`,
    `style-src ${styleSource}`,
    "worker-src blob:",
    "img-src data: blob:",
    "frame-src 'self' file:", // The Embed dialog's preview.
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const parts = {
    "%POLICY%": policy,
    "%ICON%": `data:image/svg+xml;base64,${icon}`,
    "<!--STYLE-->": style,
    "<!--SCRIPT-->": script,
  };
  const template = readFileSync(join(web, "index.html"), "utf8");
  return template.replace(/%[A-Z]+%|<!--[A-Z]+-->/g, (marker) => parts[marker]);
}

const worker = await bundle("engine/worker.ts", {
  alias: { "eonlab:glue": join(core, "eonlab.js") },
  define: { "import.meta.url": "self.location.href" },
  logOverride: { "direct-eval": "silent" },
});
const packedWasm = packWasm(join(core, "eonlab.wasm"));
const { js, css } = await bundle("app/main.tsx", {
  plugins: [
    atlasPlugin,
    generatedModules({
      "eonlab:worker": `export const source = ${JSON.stringify(worker.js)};
        export const packedWasm = "${packedWasm.toString("base64")}";`,
      "eonlab:presets": `export default ${JSON.stringify(readPresets())};`,
    }),
  ],
});

// The query strings keep a host's cache from pairing a new page with an old script.
const stamp = (text) => sha256(text, "hex").slice(0, 8);
// In an inline script, "<!--" changes how HTML finds the script's end.
const inlineJs = js.replaceAll("<!--", "\\x3c!--");
const site = {
  "index.html": page({
    scriptSource: "'self'",
    styleSource: "'self'",
    script: `<script src="app.js?${stamp(js)}"></script>`,
    style: `<link rel="stylesheet" href="app.css?${stamp(css)}">`,
  }),
  "app.js": js,
  "app.css": css,
};
const singleFile = page({
  scriptSource: `'sha256-${sha256(inlineJs, "base64")}'`,
  styleSource: `'sha256-${sha256(css, "base64")}'`,
  script: `<script>${inlineJs}</script>`,
  style: `<style>${css}</style>`,
});

mkdirSync(output, { recursive: true });
for (const [name, text] of Object.entries({ ...site, "eonlab.html": singleFile })) {
  writeFileSync(join(output, name), text);
}
const gzipped = Object.values(site).reduce((sum, text) => sum + gzipSync(text).length, 0);
const kb = (bytes) => `${Math.round(bytes / 1000)} KB`;
console.log(`Site: ${kb(gzipped)} gzipped, of which WebAssembly ${kb(packedWasm.length)}`);
