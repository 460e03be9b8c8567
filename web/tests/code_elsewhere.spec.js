// The Code view in other browsers, and in a sandboxed frame.

import puppeteer from "puppeteer-core";
import {
  AS_RIVAL,
  expectCode,
  fromMenu,
  SMALL,
  scriptsAt,
  verdict,
  write,
} from "./code_helpers.js";
import { button, enter } from "./compare_helpers.js";
import { onPath } from "./environment.js";
import { expect, test } from "./helpers.js";
import { launchWebKit } from "./webkit.js";

test("a lecturer's challenge works in a sandboxed frame, which tells its score", async ({
  page,
  open,
  course,
}) => {
  await open(`view=code&${SMALL}`);
  await fromMenu(page, "Examples", "K shortest paths");
  await button(page, "Set an exercise").click();
  await page.getByLabel("Title").fill("Beat MCMF");
  await page.getByLabel("Score the students' code").check();
  await page.getByLabel("Rival", { exact: true }).selectOption("mcmf");
  await enter(page, "Networks and loads", "atlantis:5");
  await expect(page.getByRole("dialog")).toContainText(/atlantis/);
  await expect(button(page, "Embed it")).toBeDisabled();
  await enter(page, "Networks and loads", "150, euro28: 140");
  await button(page, "Embed it").click();
  const snippet = await page.getByLabel("HTML to paste").inputValue();
  await course(snippet);
  const lab = page.frameLocator("iframe");
  await expect(lab.locator(".cm-line").first()).toContainText("K shortest paths");
  await write(lab, AS_RIVAL);
  await button(lab, "Reset").click();
  await button(lab, "Bring it back").click();
  await expectCode(lab, AS_RIVAL);
  await button(lab, "Score").click();
  await expect(verdict(lab)).toContainText("Challenge won. Mine blocks less than MCMF on 2 of 2");
  await expect(verdict(lab)).toContainText("Terms: dedicated backups required · seed 1");
  await expect(lab.getByText("reloading loses your edits")).toBeVisible();
  const score = await page.evaluate(() => heard.findLast(({ type }) => type === "eonlab:score"));
  expect(score).toMatchObject({ won: true, better: 2, rounds: [{ load: 150 }, { load: 140 }] });
  for (const { mean, ci95 } of score.rounds) expect(mean + ci95).toBeLessThan(0);
  expect(scriptsAt(score.link)[0].source).toBe(AS_RIVAL);
  await fromMenu(lab, "File", "Earlier code");
  await expect(lab.getByRole("dialog")).toContainText("Nothing can be stored here");
});

test("a link that eases the preset's challenge says so", async ({ page, open }) => {
  const warning = page.getByText("This link has changed the challenge");
  await open("preset=challenge");
  await button(page, "Examples").click();
  await expect(page.getByRole("button", { name: /^Exact fit/ })).toBeVisible();
  await expect(page.getByRole("button", { name: /^Prices/ })).toHaveCount(0);
  await expect(warning).toBeHidden();
  await open("preset=challenge&code.protection=any");
  await expect(warning).toBeVisible();
});

/** `evaluate` calls a function in a page that is loading the Code view. */
async function expectWorkingEditor(evaluate) {
  const gutter = () => {
    const element = document
      .querySelector(".code-editor")
      ?.shadowRoot?.querySelector(".cm-gutters");
    return element ? getComputedStyle(element).display : null;
  };
  await expect.poll(() => evaluate(gutter)).toBe("flex");
  await evaluate(() => {
    document.querySelector(".code-editor").shadowRoot.querySelector(".cm-content").focus();
    document.execCommand("insertText", false, "/* typed */");
  });
  await expect
    .poll(async () => scriptsAt(await evaluate(() => location.href))[0]?.source)
    .toMatch(/^\/\* typed \*\/\/\/ First pair/);
}

test("the editor is styled and takes text in Firefox", async ({ site }) => {
  const executablePath = process.env.FIREFOX ?? onPath("firefox-esr", "firefox");
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 180_000 });
  try {
    const page = await firefox.newPage();
    await page.goto(`${site}#view=code`);
    await expectWorkingEditor((action) => page.evaluate(action));
  } finally {
    await firefox.close();
  }
});

test("the editor is styled and takes text in WebKit", async ({ site }) => {
  test.skip(process.platform !== "linux", "WebKitGTK's driver runs only on Linux.");
  const webkit = await launchWebKit();
  try {
    await webkit.open(`${site}#view=code`);
    await expectWorkingEditor(webkit.execute);
  } finally {
    await webkit.close();
  }
});
