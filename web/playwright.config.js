import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { CHROMIUM, PORT } from "./tests/environment.js";

const cores = Number(process.env.JOBS) || availableParallelism();

export default defineConfig({
  testDir: "tests",
  // Each has a server, and a page whose studies take every core.
  workers: PORT ? 1 : Math.min(cores, 4),
  fullyParallel: true,
  forbidOnly: true,
  reporter: "list",
  // Generous, so that a loaded machine passes too.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    // A new window and a cold renderer cost more than most tests do. helpers.js completes the reset.
    reuseContext: true,
    actionTimeout: 60_000,
    launchOptions: { executablePath: CHROMIUM },
  },
});
