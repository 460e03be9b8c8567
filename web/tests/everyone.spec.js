import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { button, ink, QUICK, resultRows } from "./compare_helpers.js";
import { SITE } from "./environment.js";
import { expect, expectAccessible, expectStatus, test } from "./helpers.js";

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in ${colorScheme} colours`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await open(`preset=figure-6&${QUICK}&charts=rejected,difference,modulation_mix`);
    await expectStatus(page, "done");
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await page.getByRole("button", { name: "Options of MCMF" }).click();
    for (const group of await page.locator(".settings-group summary").all()) await group.click();
    await expectAccessible(page);
    for (const dialog of ["Lessons and presets", "Choose charts", "Embed"]) {
      await button(page, dialog).click();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
    }
  });
}

test("charts follow a change of colours", async ({ page, open }) => {
  await open(`${QUICK}&run=1`);
  await expectStatus(page, "done");
  await button(page, "Use dark colours").click();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(17, 21, 27)");
  await expect
    .poll(async () => (await ink(page, "rejected", "--series-0")).pixels)
    .toBeGreaterThan(200);
});

test("a study can be set up and run by keyboard alone", async ({ page, open }) => {
  await open(QUICK);
  async function tabTo(target) {
    const focused = () => target.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 50 && !(await focused()); presses++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  }
  await tabTo(page.getByLabel("Loads", { exact: true }));
  await page.keyboard.type("250");
  await tabTo(page.getByRole("checkbox", { name: "PF-MBL" }));
  await page.keyboard.press("Space");
  await tabTo(button(page, "Run"));
  await page.keyboard.press("Enter");
  await expectStatus(page, "done");
  await expect(resultRows(page)).toHaveCount(3);
  await expect(button(page, "Run")).toBeFocused();
});

test.describe("on a small, dense touch screen", () => {
  test.use({ viewport: { width: 360, height: 740 }, deviceScaleFactor: 3, hasTouch: true });

  test("everything fits, works and is sharp", async ({ page, open }) => {
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await open(QUICK);
    await page.getByText("Settings").first().tap();
    await page.getByRole("checkbox", { name: "PF-MBL" }).tap();
    await button(page, "Run").tap();
    await expect(resultRows(page)).toHaveCount(6);
    expect(await overflow()).toBe(0);
    const canvas = page.locator('[data-chart="rejected"] canvas');
    expect(await canvas.evaluate((c) => c.width / c.clientWidth)).toBeCloseTo(3, 1);
    for (const view of ["Watch", "Network"]) {
      await button(page, view).tap();
      await expect(page.locator("canvas:visible").first()).toBeVisible();
      expect(await overflow()).toBe(0);
    }
  });
});

const OLDEST = /cannot run in this browser.*Chrome 111, Firefox 115, Safari 16\.4/;

for (const [lack, removeIt] of Object.entries({
  WebAssembly: () => delete window.WebAssembly,
  "WebAssembly's newer instructions": () => {
    WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError("unknown opcode"));
  },
  toSorted: () => delete Array.prototype.toSorted,
  "color-mix": () => Object.assign(CSS, { supports: (_, value) => !value.includes("color-mix") }),
})) {
  test(`a browser without ${lack} is told what it needs`, async ({ page, site }) => {
    await page.addInitScript(removeIt);
    await page.goto(site);
    await expect(page.getByRole("alert")).toContainText(OLDEST);
    await expectStatus(page, "error");
  });
}

test("a browser is told so too if it cannot parse the script", async ({ page, site, open }) => {
  await open(QUICK);
  await expect(page.getByText(OLDEST)).toBeHidden();

  // The policy gets the new script's hash, so that it is the parser that refuses it.
  const html = readFileSync(join(SITE, "index.html"), "utf8");
  const [, script] = html.match(/<script>(.*?)<\/script>/s);
  const newer = `${script} syntax of the future`;
  const hash = (text) => createHash("sha256").update(text).digest("base64");
  const body = html.replace(script, () => newer).replace(hash(script), hash(newer));
  const other = await page.context().newPage();
  await other.route(site, (route) => route.fulfill({ body, contentType: "text/html" }));
  const [error] = await Promise.all([other.waitForEvent("pageerror"), other.goto(site)]);
  expect(error.name).toBe("SyntaxError");
  await expect(other.getByText(OLDEST)).toBeVisible();
});

test("the page is one script and one style sheet, with no nested rules", async ({ page, open }) => {
  await open(QUICK);
  await expect(page.locator("script")).toHaveCount(1);
  await expect(page.locator("style")).toHaveCount(1);
  const nested = await page.evaluate(() => {
    const within = (parent) => [...(parent.cssRules ?? [])].flatMap((r) => [r, ...within(r)]);
    return within(document.styleSheets[0])
      .filter((rule) => rule.parentRule instanceof CSSStyleRule)
      .map((rule) => rule.cssText);
  });
  expect(nested).toEqual([]);
});
