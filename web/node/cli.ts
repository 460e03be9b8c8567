#!/usr/bin/env node
// The eonlab command.

import { sep } from "node:path";
import { launch } from "./launch";

// Node ignores SIGPIPE. Removing a signal's last listener restores the system's default, so that
// a closed pipe ends this command as quietly as the native one.
process.on("SIGPIPE", () => {}).removeAllListeners("SIGPIPE");

// The core takes only "/" to end a folder's name.
const args = process.argv.slice(2).map((word) => word.replaceAll(sep, "/"));
try {
  process.exitCode = (await launch(args)).status;
} catch (error) {
  const clearProgress = process.stderr.isTTY ? "\r\x1b[K" : "";
  console.error(`${clearProgress}eonlab: ${(error as Error).message}`);
  process.exitCode = 1;
}
