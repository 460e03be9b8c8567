// Builds the site in EONLAB_SITE, around Emscripten's eonlab.js and eonlab.wasm in EONLAB_WASM.
//
// The page is one file, because a sandboxed frame can count on no second: WebKit does not ask for
// it, and a host behind a login refuses it. Only classic scripts and Blob workers start there and
// from file://, so the worker and the WebAssembly travel inside the page's script. That script is
// a small loader, which holds the page, the editor and the WebAssembly compressed.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { compress } from "lzma1";
import { buildAtlas } from "./atlas.mjs";
import { readReference } from "./reference.mjs";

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

function readExamples() {
  const folder = join(web, "../examples/scripts");
  const names = readdirSync(folder).filter((name) => name.endsWith(".js"));
  return Object.fromEntries(
    names.map((name) => [basename(name, ".js"), readFileSync(join(folder, name), "utf8")]),
  );
}

/** LZMA saves up to a quarter over gzip. It takes seconds, so its output is kept for the next build. */
function pack(name, content) {
  const bytes = new Uint8Array(Buffer.from(content));
  const file = join(core, `${name}.packed`);
  const stamp = hashSource(bytes);
  const [keptStamp, kept] = existsSync(file) ? readFileSync(file, "utf8").split("\n") : [];
  if (keptStamp === stamp) return kept;
  const unoptimised = bytes.length > 4e6;
  const packed = Buffer.from(compress(bytes, unoptimised ? 1 : 9)).toString("base64");
  writeFileSync(file, `${stamp}\n${packed}`);
  return packed;
}

const hashSource = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** `later` are the scripts that `script` goes on to run. */
function page(script, later, style) {
  const icon = readFileSync(join(web, "icon.svg"), "base64");
  const policy = [
    "default-src 'none'",
    `script-src ${[script, ...later].map(hashSource).join(" ")} 'wasm-unsafe-eval'`,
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
const editor = await bundle("views/code/editor/main.ts");
const fromLoader = (part) => `document.currentScript.parcel.${part}`;
const json = (value) => `export default ${JSON.stringify(value)};`;
const { js, css } = await bundle("app/main.tsx", {
  plugins: [
    generatedModules({
      "eonlab:worker": `export const source = ${JSON.stringify(worker.js)};
        export const frameScript = ${JSON.stringify(frame.js)};
        export const unpackWasm = ${fromLoader("unpackWasm")};`,
      "eonlab:editor": `export const runEditor = ${fromLoader("runEditor")};`,
      "eonlab:browsers": `export const unsupported = ${JSON.stringify(UNSUPPORTED)};`,
      "eonlab:atlas": json(await buildAtlas()),
      "eonlab:presets": json(readPresets()),
      "eonlab:examples": json(readExamples()),
      "eonlab:reference": json(readReference(join(web, "src/script/api.ts"))),
    }),
  ],
});

// Node 20 reads no TypeScript.
const order = await bundle("engine/wasm_order.ts", { format: "esm" });
const { sortFunctions } = await import(`data:text/javascript,${encodeURIComponent(order.js)}`);
const packed = {
  wasm: pack("wasm", sortFunctions(readFileSync(join(core, "eonlab.wasm")))),
  app: pack("app", js),
  editor: pack("editor", editor.js),
};
const constants = Object.entries(packed).map(([name, text]) => `export const ${name} = "${text}";`);
const loader = await bundle("app/loader.ts", {
  plugins: [generatedModules({ "eonlab:packed": constants.join("\n") })],
});
const html = page(loader.js, [js, editor.js, frame.js], css);

mkdirSync(output, { recursive: true });
// One name for a host, and one to hand out.
for (const name of ["index.html", "eonlab.html"]) writeFileSync(join(output, name), html);
const gzipped = gzipSync(html).length;
const kb = (bytes) => `${Math.round(bytes / 1000)} KB`;
const shares = Object.entries(packed).map(([name, text]) => `${name} ${kb(text.length * 0.75)}`);
console.log(`Page: ${kb(gzipped)} gzipped, of which ${shares.join(", ")}`);
