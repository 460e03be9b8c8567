// The files of build/package, and a folder outside the checkout to use them in.

import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { ROOT } from "../../web/tests/environment.js";

export const packages = join(ROOT, "build/package");
export const outside = fs.mkdtempSync(join(tmpdir(), "eonlab package "));
after(() => fs.rmSync(outside, { recursive: true, force: true }));

export const read = (...path) => fs.readFileSync(join(...path), "utf8");
export const run = (program, args, options) =>
  execFileSync(program, args, { cwd: outside, encoding: "utf8", stdio: "pipe", ...options });
export const packageNamed = (ending) =>
  join(
    packages,
    fs.readdirSync(packages).find((name) => name.endsWith(ending)),
  );

export function unpack(ending, name) {
  const cwd = join(outside, name);
  fs.mkdirSync(cwd);
  run("cmake", ["-E", "tar", "xf", packageNamed(ending)], { cwd });
  return cwd;
}

/** Gives the folder that holds the native archive's bin, lib and share. */
export function unpackNative() {
  const top = unpack(".tar.gz", "native");
  return join(top, fs.readdirSync(top)[0]);
}
