// A lecturer's own exercise: in a link, in a frame and in a course platform.

import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { serve } from "../tools/serve.mjs";
import { AS_RIVAL, expectCode, scriptsAt, write } from "./code_helpers.js";
import { button, QUICK } from "./compare_helpers.js";
import { answer, choose, lesson } from "./course_helpers.js";
import { ROOT } from "./environment.js";
import { test as base, downloadFrom, expect, expectAccessible } from "./helpers.js";
import { expectRequest, press } from "./watch_helpers.js";

const TITLE = 'Zażółć <img src=x> & "co" </title></script>';
const keysOf = (keys) => new URLSearchParams(keys).toString();

const test = base.extend({
  /** Saves the exercise on show as SCORM, and gives the means to launch it in scorm-again. */
  platform: async ({ page }, use, info) => {
    mkdirSync(info.outputPath("sco"), { recursive: true });
    copyFileSync(
      join(ROOT, "web/node_modules/scorm-again/dist/scorm12.js"),
      info.outputPath("scorm12.js"),
    );
    const { server, url } = await serve(info.outputDir);
    await use(async () => {
      await button(page, "Set an exercise").click();
      const files = unzipSync((await downloadFrom(page, button(page, "Save as SCORM 1.2"))).bytes);
      for (const [name, bytes] of Object.entries(files))
        writeFileSync(info.outputPath("sco", name), bytes);
      const manifest = await page.evaluate((text) => {
        const xml = new DOMParser().parseFromString(text, "text/xml");
        const resource = xml.querySelector("resource");
        return {
          version: xml.querySelector("schemaversion").textContent,
          title: xml.querySelector("item > title").textContent,
          linked:
            xml.querySelector("item").getAttribute("identifierref") ===
            resource.getAttribute("identifier"),
          type: resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
          href: resource.getAttribute("href"),
          files: [...xml.querySelectorAll("file")].map((file) => file.getAttribute("href")),
        };
      }, strFromU8(files["imsmanifest.xml"]));
      expect(Object.keys(files).sort()).toEqual(["imsmanifest.xml", ...manifest.files].sort());
      expect(strFromU8(files["eonlab.html"])).toContain("\npreact "); // Its licence notices.

      async function launch(cmi = {}) {
        writeFileSync(
          info.outputPath("index.html"),
          `<!doctype html><script src="scorm12.js"></script><script>
            window.API = new Scorm12API({ logLevel: 5 });
            API.loadFromJSON(${JSON.stringify(cmi)}, "cmi");
            window.errors = [];
            const set = API.LMSSetValue.bind(API);
            API.LMSSetValue = (...args) => { const done = set(...args); if (done !== "true") errors.push(args); return done; };
          </script><iframe src="sco/${manifest.href}" width="1300" height="850"></iframe>`,
        );
        await page.goto("about:blank");
        await page.goto(url);
        return page.frameLocator("iframe").frameLocator("iframe");
      }
      const record = () =>
        page.evaluate(() => ({
          status: API.cmi.core.lesson_status,
          link: API.cmi.suspend_data,
          comments: API.cmi.comments,
          ended: API.isTerminated(),
          errors,
        }));
      return { manifest, launch, record };
    });
    server.close();
    server.closeAllConnections();
  },
});

test("the dialog puts a lecturer's words into a link, where they stay text", async ({
  page,
  open,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(`${QUICK}&response.1=1`);
  await button(page, "Set an exercise").click();
  const dialog = page.getByRole("dialog");
  const write = (label, text) => dialog.getByLabel(label, { exact: true }).fill(text);
  await write("Title", TITLE);
  await write("Text", "100% of A+B.\nSecond paragraph.");
  await write("Question", "Which?");
  await dialog.getByLabel("Students answer").selectOption("choice");
  await write("Choices", "This, or\n<b>that</b>");
  await expect(dialog).toContainText("Give the right answer.");
  await expect(button(page, "Copy its link")).toBeDisabled();
  await dialog.getByLabel("Right answer").selectOption({ label: "<b>that</b>" });
  await write("Choices", "None\nThis, or\n<b>that</b>");
  await write("Choices", "None\nThis, or\n");
  await write("Choices", "None\nThis, or\n<b>thatt</b>");
  await write("Choices", "None\nThis, or\n<b>thatt</b>\nOther");
  await write("Choices", "None\nThis, or\n<b>that</b>\nOther");
  await write("Hint", "Be bold.");
  await write("Explanation", "Because.");
  await expectAccessible(page);
  await button(page, "Copy its link").click();
  await expect(dialog).toContainText("This link works only on this computer");

  await open((await page.evaluate(() => navigator.clipboard.readText())).split("#")[1]);
  await expect(lesson(page).getByRole("heading")).toHaveText(TITLE);
  await expect(page).toHaveTitle(`${TITLE} · eonlab`);
  await expect(lesson(page).locator(".lesson-text p")).toHaveText([
    "100% of A+B.",
    "Second paragraph.",
  ]);
  await expect(page.locator("img")).toHaveCount(0);
  await choose(page, "This, or");
  await expect(lesson(page)).toContainText("Not quite. Be bold.");
  await choose(page, "<b>that</b>");
  await expect(lesson(page)).toContainText("Right: <b>that</b>. Because.");
});

test("what is handed out is what the dialog shows, and the lab then is where Reset leads", async ({
  page,
  open,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("view=watch&topology=nsfnet&loads=100&question=Q&answer=1");
  await press(page, "Step");
  await expect(page).toHaveURL(/watch\.at=2/);
  await button(page, "Set an exercise").click();
  for (const [label, text, message] of [
    ["Right answer", "2,400", "thousands or decimals"],
    ["Give or take", "5%", "without %"],
    ["Give or take", "-1", "below 0"],
  ]) {
    await page.getByLabel(label).fill(text);
    await expect(page.getByRole("dialog")).toContainText(message);
    await expect(button(page, "Copy its link")).toBeDisabled();
    await page.getByLabel(label).fill("5,5");
  }
  await button(page, "Copy its link").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("answer=5.5&");
  await page.getByLabel("Hint").fill("Typed last.");
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/hint=Typed%20last/);
  await press(page, "Step");
  await expectRequest(page, 3);
  await button(page, "Reset").click();
  await expectRequest(page, 2);
});

test("a number is right within its tolerance, and an impossible answer is named", async ({
  page,
  open,
}) => {
  await open(`${QUICK}&question=How+much%3F&answer=0.3&tolerance=0.1`);
  await answer(page, "0,41");
  await expect(lesson(page)).toContainText("Not quite.");
  await answer(page, "0,4");
  await expect(lesson(page)).toContainText("Right: 0.4.");
  for (const [keys, message] of [
    ["answer=lots", /"answer" cannot be "lots"/],
    ["choices=a%0Ab&answer=3", /from 1 to 2/],
    ["answer=1&tolerance=-1", /"tolerance" cannot be "-1"/],
  ]) {
    await open(`${QUICK}&question=Q&${keys}`);
    await expect(page.getByRole("alert")).toContainText(message);
  }
});

test("a frame tells its parent of each moment in Watch, and of the student's progress", async ({
  page,
  site,
  course,
}) => {
  await course(
    `<iframe sandbox="allow-scripts" width="900" height="800" src="${site}index.html#preset=continuity&embed=1&question=Why%3F"></iframe>`,
  );
  const lab = page.frameLocator("iframe");
  const last = (type) =>
    expect.poll(() => page.evaluate((t) => heard.findLast((m) => m.type === t), type));
  await press(lab, "Step");
  await last("eonlab:moment").toEqual({
    type: "eonlab:moment",
    moment: {
      playing: false,
      request: 6,
      source: "A",
      target: "B",
      gbps: 150,
      posed: false,
      algorithm: "ksp",
      kept: false,
      accepted: false,
      reason: "fragmented",
      cost: null,
      modulation: null,
      gsnr_db: null,
      band: null,
      core: null,
      cut: null,
      failed: null,
      lost: null,
    },
  });
  await last("eonlab:progress").toMatchObject({ complete: false, questions: 1, settled: 0 });
  await lab.getByLabel("Your answer").fill("Gaps & such");
  await button(lab, "Keep my answer").click();
  await last("eonlab:progress").toMatchObject({
    complete: true,
    settled: 1,
    link: expect.stringMatching(/watch\.at=6.*response\.1=Gaps%20%26%20such/),
  });
});

test("a SCORM zip reports completion and the student's link, and resumes there", async ({
  page,
  open,
  platform,
}) => {
  await open(`preset=continuity&${keysOf({ title: TITLE, question: "How many?", answer: "3" })}`);
  const { manifest, launch, record } = await platform();
  expect(manifest).toMatchObject({ version: "1.2", title: TITLE, linked: true, type: "sco" });

  let lab = await launch();
  await press(lab, "Step");
  await answer(lab, 2);
  await expect.poll(record).toMatchObject({
    status: "incomplete",
    link: expect.stringMatching(/watch\.at=6.*response\.1=2/),
  });
  const { link } = await record();

  lab = await launch({
    suspend_data: link,
    core: { lesson_status: "incomplete", entry: "resume" },
  });
  await expectRequest(lab, 6);
  await expect(button(lab, "Lessons and presets")).toHaveCount(0);
  await answer(lab, 3);
  await expect
    .poll(record)
    .toMatchObject({ status: "completed", comments: expect.stringContaining("response.1=3") });
  const { comments } = await record();
  await button(page.frameLocator("iframe"), "Start again").click();
  await expectRequest(lab, 6);
  await button(page.frameLocator("iframe"), "Press again to clear your work").click();
  await expectRequest(lab, 5);
  await page
    .locator("iframe")
    .evaluate((frame) => frame.contentWindow.location.replace("about:blank"));
  await expect.poll(record).toMatchObject({ status: "completed", ended: true, errors: [] });

  await page.goto(comments);
  await expectRequest(page, 6);
  await expect(lesson(page)).toContainText("Right: 3.");
});

test("a link too long for SCORM's 4,096 characters is stored as the student's changes", async ({
  page,
  open,
  platform,
}) => {
  const text = Array.from({ length: 80 }, (_, i) =>
    createHash("sha256").update(`${i}`).digest("hex"),
  ).join(" ");
  await open(`preset=trap&watch.at=2&${keysOf({ text, question: "Well?" })}`);
  const { launch, record } = await platform();
  let lab = await launch();
  await press(lab, "Step back");
  await expectRequest(lab, 1);
  await lab.getByLabel("Your answer").fill("Yes.");
  await button(lab, "Keep my answer").click();
  await expect.poll(record).toMatchObject({ status: "completed", errors: [] });
  const { link } = await record();
  expect(link.length).toBeLessThan(300);

  lab = await launch({ suspend_data: link });
  await expect(lab.getByLabel("Your answer")).toHaveValue("Yes.");
  await page.goto(link);
  lab = page.frameLocator("iframe");
  await expectRequest(lab, 1);
  await expect(lab.getByLabel("Your answer")).toHaveValue("Yes.");
  await expect(page.getByRole("status")).toContainText("nothing is recorded");
});

test("a SCORM package has the editor, and keeps the student's code", async ({
  page,
  open,
  platform,
}) => {
  await open("preset=challenge");
  const { launch, record } = await platform();
  await write(await launch(), AS_RIVAL);
  const stored = async () => (await record()).link;
  await expect
    .poll(async () => scriptsAt((await stored()) || page.url())[0]?.source)
    .toBe(AS_RIVAL);
  await expectCode(await launch({ suspend_data: await stored() }), AS_RIVAL);
});
