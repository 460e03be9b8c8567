// Drives WebKitGTK, which is Safari's engine, through plain WebDriver on a display of its own.
//
//   const webkit = await launchWebKit();
//   await webkit.open(address);
//   const title = await webkit.execute(() => document.title);
//   await webkit.close();

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { WEBKIT } from "./environment.js";

const PATIENCE_MS = 180_000;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit({ width = 1280, height = 900 } = {}) {
  const port = await freePort();
  const display = ["--auto-servernum", "--server-args=-screen 0 1920x1200x24"];
  // In a process group of its own, so that one signal ends the display, driver and browser.
  const driver = spawn("xvfb-run", [...display, WEBKIT, `--port=${port}`, "--host=127.0.0.1"], {
    detached: true,
    stdio: "ignore",
    // The display has no GPU, and emulating one costs more than drawing without it.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  await once(driver, "spawn");
  const stop = () => driver.exitCode === null && process.kill(-driver.pid);
  process.once("exit", stop);

  async function send(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  while (!(await send("GET", "/status").catch(() => false))) {
    if (driver.exitCode !== null) throw new Error(`${WEBKIT} did not start under xvfb-run.`);
    await sleep(100);
  }
  const timeouts = { script: PATIENCE_MS, pageLoad: PATIENCE_MS };
  const { sessionId } = await send("POST", "/session", {
    capabilities: { alwaysMatch: { timeouts } },
  });
  const command = (method, path, body) => send(method, `/session/${sessionId}${path}`, body);
  await command("POST", "/window/rect", { width, height });

  return {
    /** Loads the address afresh, even if only its fragment is new. */
    async open(url) {
      await command("POST", "/url", { url: "about:blank" });
      await command("POST", "/url", { url });
    },
    /** Calls a function in the page, and awaits it. Arguments and result travel as JSON. */
    execute: (action, ...args) =>
      command("POST", "/execute/sync", { script: `return (${action})(...arguments)`, args }),
    async close() {
      await command("DELETE", "").finally(stop);
      process.off("exit", stop);
    },
  };
}
