// Fills a folder with the npm package, less its notices: node package.mjs FOLDER VERSION

import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));
const core = resolve(root, process.env.EONLAB_WASM ?? "build/wasm/bin");
const folder = resolve(process.argv[2]);
const copy = (from, to = from) =>
  cpSync(resolve(root, from), join(folder, to), { recursive: true });

await build({
  absWorkingDir: join(root, "web"),
  entryPoints: ["node/index.ts", "node/cli.ts", "node/worker.ts"],
  outdir: join(folder, "lib"),
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  alias: { "eonlab:glue": join(core, "eonlab-node.js") },
  logOverride: { "direct-eval": "silent" },
});
copy(join(core, "eonlab-node.wasm"), "lib/eonlab.wasm");

// Only those that index.d.ts leads to are kept.
const declared = join(folder, "declared");
execFileSync(
  join(root, "web/node_modules/.bin/tsc"),
  [
    "--project",
    "node",
    "--noEmit",
    "false",
    "--noCheck",
    "--declaration",
    "--emitDeclarationOnly",
    "--rootDir",
    ".",
    "--outDir",
    declared,
  ],
  { cwd: join(root, "web"), stdio: "inherit" },
);
for (const name of ["node/index", "node/study", "src/script/api"]) {
  copy(join(declared, `${name}.d.ts`), `types/${name}.d.ts`);
}
rmSync(declared, { recursive: true });

copy("web/node/README.md", "README.md");
copy("scripts/eonlab-slurm.sh", "lib/eonlab-slurm.sh");
for (const name of ["LICENSE", "CITATION.cff", "docs", "examples"]) copy(name);

const manifest = {
  name: "eonlab",
  version: process.argv[3],
  description: "Simulates path protection in elastic optical networks",
  license: "MIT",
  // It is handed out as a file, so npm must refuse to publish it.
  private: true,
  type: "module",
  engines: { node: ">=20" },
  types: "./types/node/index.d.ts",
  exports: {
    ".": { types: "./types/node/index.d.ts", default: "./lib/index.js" },
    "./package.json": "./package.json",
  },
  bin: { eonlab: "lib/cli.js", "eonlab-slurm": "lib/eonlab-slurm.sh" },
};
writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
for (const program of Object.values(manifest.bin)) chmodSync(join(folder, program), 0o755);
