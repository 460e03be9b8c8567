import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { serve } from "../tools/serve.mjs";
import { BINARY, PORT, SITE } from "./environment.js";

export { expect };

const BLANK = "about:blank";

export const test = base.extend({
  /** The site's address. It is a sub-path, as on most static hosts. */
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the pattern for dependencies.
    async ({}, use) => {
      const { server, url } = await serve(SITE, { port: PORT, base: "/course/lab/" });
      await use(url);
      server.close();
      server.closeAllConnections();
    },
    { scope: "worker" },
  ],

  /** Tests share a tab. Playwright clears its storage, scripts and routes, and this does the rest. */
  page: async ({ page, context }, use) => {
    const session = await context.newCDPSession(page);
    await session.send("Page.resetNavigationHistory");
    await session.detach();
    await context.clearPermissions();
    await use(page);
    // Otherwise a study would run on through tests that use no page.
    await page.goto(BLANK);
  },

  /** Shows HTML as a course page on another origin, which keeps the messages of its frames. */
  course: async ({ page }, use, info) => {
    const { server, url } = await serve(info.outputDir);
    await use(async (html) => {
      const listen = "window.heard = []; onmessage = ({ data }) => heard.push(data);";
      writeFileSync(
        info.outputPath("index.html"),
        `<!doctype html><script>${listen}</script>${html}`,
      );
      await page.goto(url.replace("localhost", "127.0.0.1"));
    });
    server.close();
    server.closeAllConnections();
  },

  /** `open("view=watch")` loads that link afresh. Any uncaught error or CSP breach fails the test. */
  open: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    await use(async (fragment = "") => {
      if (page.url() !== BLANK) await page.goto(BLANK);
      await page.goto(`${site}index.html${fragment && `#${fragment}`}`);
      await page.locator("main[data-ready]").waitFor();
    });
    expect(faults).toEqual([]);
  },
});

/** Waits for `<html data-status>` of a page or frame. */
export function expectStatus(page, status) {
  return expect(page.locator("html")).toHaveAttribute("data-status", status, { timeout: 200_000 });
}

/** Runs the native command, and returns its standard output. Only a failure shows the rest. */
export function native(args, input) {
  return execFileSync(BINARY, args, { input, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
}

/** Clicks `button`, and returns the name and bytes of the file that it saves. */
export async function downloadFrom(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

async function findViolations(page) {
  // Preloading would have axe fetch the style sheet, which the page's policy forbids.
  const options = { preload: false, resultTypes: ["violations"] };
  // The builder reaches into frames, but loads axe anew each time, and again in a second tab.
  if (page.frames().length > 1) {
    return (await new AxeBuilder({ page }).options(options).analyze()).violations;
  }
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${axe.source};0`);
  return page.evaluate(async (given) => (await window.axe.run(given)).violations, options);
}

export async function expectAccessible(page) {
  const violations = await findViolations(page);
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map((n) => n.target)}`)).toEqual([]);
}
