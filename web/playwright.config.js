import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./tests/environment.js";

export default defineConfig({
  testDir: "tests",
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  // Generous, so that a loaded machine passes too.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 60_000,
    launchOptions: { executablePath: CHROMIUM },
  },
});
