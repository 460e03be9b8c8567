// Drives Firefox through Puppeteer, by the same three calls as webkit.js.

import puppeteer from "puppeteer-core";
import { FIREFOX } from "./environment.js";

const PATIENCE_MS = 180_000;

/** `open` and `execute` for a page of Puppeteer or of Playwright. */
export const driving = (page) => ({
  async open(url) {
    await page.goto("about:blank");
    await page.goto(url);
  },
  execute: (action, ...args) => page.evaluate(`(${action})(...${JSON.stringify(args)})`),
});

export async function launchFirefox() {
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: FIREFOX,
    timeout: PATIENCE_MS,
  });
  const page = await firefox.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  return { ...driving(page), close: () => firefox.close() };
}
