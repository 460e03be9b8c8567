// The Code view with a lecturer's challenge, in a link and in a sandboxed frame.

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
import { expect, test } from "./helpers.js";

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
