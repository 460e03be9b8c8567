// Uses the site and the native archive as their recipients would.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium, ROOT } from "../../web/tests/environment.js";
import { serve } from "../../web/tools/serve.mjs";
import { outside, packageNamed, packages, read, run, unpack, unpackNative } from "./outside.mjs";

const site = unpack("-site.zip", "site");
const native = unpackNative();
const docs = join(native, "share/doc/eonlab");

const LINK = "#v=1&topology=euro28&algorithms=bb-cost&loads=100&requests=5000&runs=5&run=1";
const EXPERIMENT = {
  topology: "euro28",
  algorithms: ["bb-cost"],
  loads: [100],
  requests: 5000,
  runs: 5,
};

function commandResults() {
  const input = JSON.stringify(EXPERIMENT);
  return JSON.parse(run(join(native, "bin/eonlab"), ["run", "-", "--format", "json"], { input }));
}

/** Frames the page at `address` in the page at `host`, and returns the results that it posts. */
async function pageResults(host, address) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(host);
    return await page.evaluate(
      (src) =>
        new Promise((resolve) => {
          addEventListener("message", ({ data }) => {
            if (data.type === "eonlab:results") resolve(data.results);
          });
          document.body.append(Object.assign(document.createElement("iframe"), { src }));
          setTimeout(() => resolve({ points: [{ rejected: "the page posted nothing" }] }), 240_000);
        }),
      address + LINK,
    );
  } finally {
    await browser.close();
  }
}

/** Builds a copy of the archive's example, runs it, and checks what it prints. */
function checkExample(name, settings) {
  const source = join(outside, name);
  fs.cpSync(join(docs, "examples/own-algorithm"), source, { recursive: true });
  run("cmake", ["-S", source, "-B", join(source, "build"), "-G", "Ninja", ...settings]);
  run("cmake", ["--build", join(source, "build")]);
  const output = run(join(source, "build/fewest_hops"), []);

  const { mean } = commandResults().points[0].rejected;
  assert.match(output, new RegExp(`^BB_Cost +100 +5 +${Math.round(mean)} ± `, "m"));
  const verdict = output.trim().split("\n").at(-1);
  assert.match(verdict, /^Fewest hops rejects [\d.]+ \+\/- [\d.]+ more/);
  assert.ok(read(docs, "docs/extending.md").includes(verdict), `The manual lacks: ${verdict}`);
}

/** A git repository of the working tree as it is now, committed or not. */
function snapshot() {
  const cwd = join(outside, "repository");
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
  });
  for (const file of files.split("\0")) {
    if (file && fs.existsSync(join(ROOT, file))) fs.cpSync(join(ROOT, file), join(cwd, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  run("git", ["init", "--initial-branch=main"], { cwd });
  run("git", ["add", "."], { cwd });
  run("git", [...identity, "commit", "--no-gpg-sign", "--message=Snapshot"], { cwd });
  return `file://${cwd}`;
}

test("the checksums are those of the four packages", () => {
  const lines = ["-site.zip", ".tar.gz", ".tgz", ".html"].map(packageNamed).map((file) => {
    const sum = createHash("sha256").update(fs.readFileSync(file)).digest("hex");
    return `${sum}  ${file.slice(packages.length + 1)}`;
  });
  assert.deepEqual(read(packages, "SHA256SUMS").trim().split("\n").sort(), lines.sort());
});

test("the command runs with no file beside it", () => {
  const [point] = commandResults().points;
  assert.equal(point.rejected.runs.length, 5);
  assert.ok(point.rejected.mean > 0);
});

test("the unpacked site gets the command's numbers in Chromium", async (context) => {
  fs.writeFileSync(join(site, "course.html"), "<!doctype html><body>");
  const { server, url } = await serve(site, { base: "/some/course/" });
  context.after(() => server.close());
  const { points } = await pageResults(`${url}course.html`, `${url}index.html`);
  assert.deepEqual(points[0].rejected, commandResults().points[0].rejected);
});

test("the site's page is the single file, notices and all", () => {
  assert.deepEqual(
    fs
      .readdirSync(site)
      .filter((name) => name !== "course.html")
      .sort(),
    ["NOTICES.txt", "eonlab.html", "index.html"],
  );
  for (const name of ["index.html", "eonlab.html"]) {
    assert.ok(read(site, name) === read(packageNamed(".html")), `${name} differs`);
  }
});

test("the single file gets the command's numbers from disk", async () => {
  const [course, lab] = [join(outside, "course.html"), join(outside, "lab.html")];
  fs.writeFileSync(course, "<!doctype html><body>");
  fs.copyFileSync(packageNamed(".html"), lab);
  const { points } = await pageResults(pathToFileURL(course).href, pathToFileURL(lab).href);
  assert.deepEqual(points[0].rejected, commandResults().points[0].rejected);
});

test("each package credits what is built into it", () => {
  const core = ["JSON for Modern C++", "fmt", "fast_float", "RapidXML"];
  const page = [
    "Emscripten",
    "musl",
    ...Object.keys(JSON.parse(read(ROOT, "web/package.json")).dependencies),
  ];
  for (const [notices, names] of [
    [read(site, "NOTICES.txt"), [...core, ...page]],
    [read(packageNamed(".html")), [...core, ...page]],
    [read(docs, "NOTICES.txt"), [...core, "CLI11"]],
    [
      read(unpack(".tgz", "npm"), "package/NOTICES.txt"),
      [...core, "CLI11", "Emscripten", "musl", "acorn"],
    ],
  ]) {
    assert.deepEqual(
      names.filter((name) => !notices.includes(`\n${name} `)),
      [],
    );
    assert.match(notices, /^euro28: .*SNDlib/m);
  }
});

test("an outside project adds an algorithm through find_package", () => {
  checkExample("found", [`-DCMAKE_PREFIX_PATH=${native}`]);
});

test("an outside project adds an algorithm through FetchContent", () => {
  // Unoptimised and as unity files, only so that the test is quick.
  const quick = ["-DCMAKE_UNITY_BUILD=ON", "-DEONLAB_UNITE_TARGETS=ON", "-DEONLAB_COLD_FLAGS=-O0"];
  checkExample("fetched", [`-DEONLAB_GIT_URL=${snapshot()}`, ...quick]);
});
