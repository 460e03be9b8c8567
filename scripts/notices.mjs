// Adds the licence notices of everything that is built into a product:
//   node scripts/notices.mjs site FOLDER     writes NOTICES.txt, and appends it to the page
//   node scripts/notices.mjs native FOLDER   writes NOTICES.txt
//   node scripts/notices.mjs npm FOLDER      the same
// The texts are read from the installed libraries, so they are those of the versions in use.

import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const read = (path) => readFileSync(path, "utf8").trim();
const debian = (name) => `/usr/share/doc/${name}/copyright`;

/** Of a Debian copyright file, the main entry and the text of its licence. The rest is not linked in. */
function mainEntry(text) {
  const paragraphs = text.split(/\n\n+/);
  const entry = paragraphs.find((paragraph) => paragraph.startsWith("Files:"));
  const heading = `${entry?.match(/^License: .*?(?= or |$)/m)?.[0]}\n`;
  const licence = paragraphs.find((paragraph) => paragraph.startsWith(heading));
  return licence ? `${entry}\n\n${licence}` : text;
}

const CORE = [
  { name: "JSON for Modern C++", licence: "MIT", file: debian("nlohmann-json3-dev") },
  { name: "fmt", licence: "MIT", file: debian("libfmt-dev"), pick: mainEntry },
  { name: "fast_float", licence: "MIT", file: debian("libfast-float-dev") },
  { name: "RapidXML", licence: "MIT", file: debian("librapidxml-dev") },
  { name: "stb_image", licence: "MIT", file: debian("libstb-dev") },
];
const COMMAND = [{ name: "CLI11", licence: "BSD-3-Clause", file: debian("libcli11-dev") }];
const WEBASSEMBLY = [
  { name: "Emscripten", licence: "MIT", file: debian("emscripten"), pick: mainEntry },
  { name: "musl", licence: "MIT", file: "/usr/share/emscripten/system/lib/libc/musl/COPYRIGHT" },
  {
    name: "LLVM's libc++, libc++abi, libunwind and compiler-rt",
    licence: "Apache-2.0 WITH LLVM-exception",
    text: "The exception lets compiled portions be distributed without a copy of the licence.",
  },
];

/** The npm packages that the page depends on, directly or not. */
function npmPackages() {
  return Object.entries(JSON.parse(read("web/package-lock.json")).packages)
    .map(([folder, entry]) => [`web/${folder}`, entry])
    .filter(([folder, { dev }]) => folder !== "web/" && !dev && existsSync(folder))
    .map(([folder, { version, license }]) => ({
      name: `${folder.split("node_modules/").pop()} ${version}`,
      licence: license,
      file: join(
        folder,
        readdirSync(folder).find((name) => /^licen[cs]e/i.test(name)) ?? "LICENSE",
      ),
    }));
}

function networkCredits() {
  return readdirSync("topologies")
    .filter((name) => name.endsWith(".json"))
    .map((name) => `${name.slice(0, -5)}: ${JSON.parse(read(join("topologies", name))).source}`)
    .join("\n");
}

function section({ name, licence, file, text, pick = (whole) => whole }) {
  if (file && !existsSync(file)) {
    console.error(`The notices name ${name}, but lack its licence text: there is no ${file}.`);
  }
  const body = text ?? (existsSync(file) ? pick(read(file)) : "See that project for the text.");
  const title = licence ? `${name} (${licence})` : name;
  return `${title}\n${"=".repeat(title.length)}\n\n${body}\n`;
}

const [product, folder] = process.argv.slice(2);
const coastlines = { name: "Coastlines", text: "Natural Earth, which is in the public domain." };
const readsScripts = ({ name }) => name.startsWith("acorn");
const besideCore = {
  site: () => [...WEBASSEMBLY, ...npmPackages(), coastlines],
  native: () => COMMAND,
  npm: () => [...COMMAND, ...WEBASSEMBLY, ...npmPackages().filter(readsScripts)],
};
const notices = [
  { name: "eonlab", licence: "MIT", file: "LICENSE" },
  { name: "Built-in networks", text: networkCredits() },
  ...CORE,
  ...besideCore[product](),
]
  .map(section)
  .join("\n\n");

writeFileSync(join(folder, "NOTICES.txt"), notices);
if (product === "site") {
  const comment = notices.replace(/--(!?>)/g, "-- $1");
  for (const page of ["index.html", "eonlab.html"]) {
    appendFileSync(join(folder, page), `<!--\n${comment}-->\n`);
  }
}
