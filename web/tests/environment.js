// Where the things under test are.

import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const SITE = resolve(ROOT, process.env.EONLAB_SITE ?? "build/site");
export const WASM = resolve(ROOT, process.env.EONLAB_WASM ?? "build/wasm/bin");
export const BINARY = resolve(ROOT, process.env.EONLAB_BIN ?? "build/bin/eonlab");
/** Any free port unless told. */
export const PORT = Number(process.env.EONLAB_PORT ?? 0);

/** The first of the named programs that ./run has downloaded, or that is on PATH. */
function onPath(...names) {
  const folders = [join(ROOT, "build/browsers/bin"), ...(process.env.PATH ?? "").split(delimiter)];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const CHROMIUM = process.env.CHROMIUM ?? onPath("chromium-headless-shell", "chromium");
export const FIREFOX = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");
export const WEBKIT = process.env.WEBKIT ?? onPath("WebKitWebDriver");

/** For the scripts outside web/, where Node does not find its packages. */
export const launchChromium = () => chromium.launch({ executablePath: CHROMIUM });
