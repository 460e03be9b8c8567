// The Code view: from writing an algorithm to a verdict and a link.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readReference } from "../tools/reference.mjs";
import {
  AS_RIVAL,
  algorithms,
  editor,
  expectCode,
  fromMenu,
  routing,
  SMALL,
  script,
  scriptsAt,
  verdict,
  write,
} from "./code_helpers.js";
import {
  button,
  chooseFile,
  enter,
  ink,
  openFile,
  savedResults,
  untimed,
} from "./compare_helpers.js";
import { lesson } from "./course_helpers.js";
import { ROOT } from "./environment.js";
import { downloadFrom, expect, expectAccessible, expectStatus, test } from "./helpers.js";

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const example = (name) => read(`examples/scripts/${name}.js`);
const MANUAL = read("docs/scripts.md");
const CODE = `view=code&${SMALL}&algorithms=mcmf`;
const BROKEN = "// @option k =\nfunction route(request, net) {\n  const żółć = net.";

test("the manual leads from an empty page to a link that gives others the same numbers", async ({
  page,
  open,
  context,
  browser,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const source = /```js\n(.*?)\n *```/s.exec(MANUAL)[1].replace(/^ {3}/gm, "");
  await open();
  await button(page, "Code").click();
  await expectCode(page, example("first-pair"));
  await write(page, source);
  await enter(page, "Name", "Cautious");
  await button(page, "Quick trial").click();
  await expect(verdict(page)).toContainText(/(Better|Worse|Cannot tell apart)\..*Cautious/);
  await expect(verdict(page)).toContainText(/run by run: [−-]?0\.\d+ ± 0\.\d+/);
  await expect(verdict(page).getByRole("row", { name: "Cautious" })).toContainText(/\d µs/);
  await expect(verdict(page)).not.toContainText("less protection");
  await button(page, "Watch it").click();
  await expect(page.getByText(/working path of [\d.]+ km/)).toBeVisible();

  await button(page, "Code").click();
  await button(page, "Run").click();
  await expectStatus(page, "running");
  // The first visit's study is larger than a test needs.
  await page.getByText("Runs and sweeps").first().click();
  await enter(page, "Loads", "140");
  await enter(page, "Requests", "2000");
  await button(page, "Run").click();
  const mine = await savedResults(page);
  await expect(page.getByRole("table", { name: "Paired differences" })).toContainText(/Cautious/);
  expect(mine.experiment.algorithms[0]).toMatchObject({ name: "Cautious", fear: 2, source });
  await button(page, "Copy link").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const friend = await browser.newPage();
  await friend.goto(link);
  await expect(friend.getByRole("region", { name: "Code to run" })).toContainText("fear * (1");
  await button(friend, "Run this code").click();
  expect(untimed(await savedResults(friend))).toEqual(untimed(mine));
  await friend.close();
});

test("help, the reference and the manual have the words of the API", async ({ page, open }) => {
  await open(CODE);
  const members = readReference(join(ROOT, "web/src/script/api.ts")).flatMap((one) => one.members);
  const reference = await page.getByRole("region", { name: "Reference" }).textContent();
  expect(members.length).toBeGreaterThan(30);
  for (const { use, type, help } of members) expect(reference).toContain(`${use}: ${type}${help}`);
  const tabled = members.filter(({ name }) => !["path", "start"].includes(name));
  for (const { help } of tabled) expect(MANUAL.replaceAll("`", "")).toContain(help);

  await write(page, "net.fits");
  await editor(page)
    .locator(".cm-line")
    .hover({ position: { x: 55, y: 8 } });
  await expect(page.locator(".cm-tooltip")).toContainText("Whether the path is within reach");
  await page.keyboard.type("; net.wi");
  await expect(page.getByRole("option")).toHaveText([/^width/, /^windows/]);
  await expect(page.locator(".cm-completionInfo")).toContainText("The slots that the bit rate");
  await page.getByRole("option").last().click();
  await expectCode(page, "net.fits; net.windows");
  await page.keyboard.press("Tab");
  await expect(editor(page)).not.toBeFocused();
});

test("mistakes point at their line, and a failed request opens in Watch", async ({
  page,
  open,
}) => {
  await open(CODE);
  await write(page, routing("  const a = 1;\n  return a +* 2;"));
  await expect(page.getByRole("region", { name: "Editor" })).toContainText("Line 3");
  await button(page, "Run").click();
  await expect(verdict(page).getByRole("alert")).toContainText("Line 3");

  await write(
    page,
    routing('  if (request.gbps < 199) return net.ask("bb-cost");\n  net.nothing();'),
  );
  await button(page, "Quick trial").click();
  await expect(verdict(page).getByRole("alert")).toContainText("net has no nothing");
  await expect(page.locator(".cm-lintRange-error")).toContainText(["net"]);
  await button(page, "Go to line 3").click();
  await expect(page.locator(".cm-activeLineGutter")).toHaveText("3");
  await button(page, "Open this request in Watch").click();
  await expect(page.locator(".stage")).toContainText(/(199|200)(\.\d+)?\sGb\/s/);
  await expect(page.getByRole("alert")).toContainText("net has no nothing");

  await open(
    `view=code&${algorithms(script("A", AS_RIVAL), script("B", BROKEN))}&code.script=B&code.line=2`,
  );
  await expectCode(page, BROKEN);
  await expect(page.locator(".cm-activeLineGutter")).toHaveText("2");
});

test("a trial does not pass off less protection as a win", async ({ page, open }) => {
  await open(CODE);
  for (const [source, lack] of [
    [example("ksp"), /only 0% of the connections/],
    [routing('  return net.ask("pf-mbl");'), /it shares backups/],
  ]) {
    await write(page, source);
    await button(page, "Quick trial").click();
    await expect(verdict(page)).toContainText(lack);
    await expect(verdict(page)).not.toContainText("Better");
  }
});

test("a click allows only the code on show, and nothing runs by itself", async ({ page, open }) => {
  const other = routing("  return null;");
  await open(`view=code&${SMALL}&${algorithms(script("A", AS_RIVAL), script("B", other))}&run=1`);
  await editor(page).press("End");
  await page.keyboard.type(" ");
  await button(page, "Compare").click();
  const unallowed = page.getByRole("region", { name: "Code to run" }).locator("figcaption");
  await expect(unallowed).toHaveText(["A", "B"]);
  await expect(page.locator("iframe")).toHaveCount(0);
  await button(page, "Edit A").click();
  await button(page, "Run").click();
  await expect(unallowed).toHaveText(["B"]);
  await expect(page.locator("iframe")).toHaveCount(0);
});

test("half-typed code outlasts all that takes it from the editor", async ({ page, open }) => {
  async function bringBack() {
    await expectCode(page, example("first-pair"));
    await button(page, "Bring it back").click();
    await expectCode(page, BROKEN);
  }
  await open(`${SMALL}&algorithms=mcmf`);
  await button(page, "Write your own").click();
  await write(page, BROKEN);
  await expect.poll(() => scriptsAt(page.url())).toEqual([script("Mine", BROKEN)]);
  await page.reload();
  await expectCode(page, BROKEN);

  await fromMenu(page, "Examples", "First pair");
  await bringBack();
  await button(page, "Reset").click();
  await bringBack();
  await page.goBack();
  await bringBack();

  await button(page, "Compare").click();
  await page.getByRole("checkbox", { name: "Mine" }).uncheck();
  await expect.poll(() => scriptsAt(page.url())).toEqual([]);
  await page.getByRole("checkbox", { name: "Mine" }).check();
  await expect.poll(() => scriptsAt(page.url())).toEqual([script("Mine", BROKEN)]);

  await button(page, "Lessons and presets").click();
  await page.getByRole("button", { name: "A trap for" }).click();
  await page.reload();
  await button(page, "Code").click();
  await bringBack();
  await expect(lesson(page)).not.toContainText("other settings");

  await button(page, "File").click();
  await chooseFile(
    page,
    button(page, "Open a .js file…"),
    "a.js",
    AS_RIVAL.replaceAll("\n", "\r\n"),
  );
  await expectCode(page, AS_RIVAL);
  await fromMenu(page, "File", "Earlier code");
  const drafts = page.getByRole("dialog").getByRole("group");
  await expect(drafts).toHaveCount(2);
  await expectAccessible(page);
  await button(drafts.last(), "Open").click();
  await button(page, "File").click();
  const { name, bytes } = await downloadFrom(page, button(page, "Save as a .js file"));
  expect([name, `${bytes}`]).toEqual(["Mine.js", BROKEN]);

  await write(page, "// Pasted over.");
  await openFile(page, "Mine.js", example("ksp"));
  await expectCode(page, example("ksp"));
  expect(scriptsAt(page.url()).map((one) => one.name)).toEqual(["Mine", "Mine 2"]);
  await fromMenu(page, "File", "Earlier code");
  await expect(drafts).toHaveCount(4);
  await expect(drafts.getByRole("textbox").last()).toHaveValue(BROKEN);
});

test("Compare lists scripts, with options, variants and colours of their own", async ({
  page,
  open,
}) => {
  const source = `// @option most = 200 The highest rate.\n${routing('  return request.gbps > options.most ? null : net.ask("bb-cost");')}`;
  await open(`view=code&${SMALL}&${algorithms("mcmf", script("<b>A</b>", source))}`);
  await fromMenu(page, "File", "Add another script");
  await enter(page, "Name", "<b>A</b>");
  await expect(page.getByText("Another script has it.")).toBeVisible();
  await button(page, "Compare").click();
  await page.getByRole("checkbox", { name: "MCMF" }).uncheck();
  await button(page, "Options of <b>A</b>").click();
  await button(page, "Add a variant to compare").click();
  await enter(page, "Most", "100");
  await expect
    .poll(() => scriptsAt(page.url()))
    .toEqual([
      script("<b>A</b>", source),
      script("Mine", example("first-pair")),
      script("<b>A</b>", source, { most: 100 }),
    ]);
  await button(page, "Run this code").click();
  const { points } = await savedResults(page);
  expect(points[2].rejected.mean).toBeGreaterThan(points[0].rejected.mean);
  for (const colour of ["--script-0", "--script-1", "--script-2"]) {
    await expect.poll(async () => (await ink(page, "rejected", colour)).pixels).toBeGreaterThan(10);
  }
  await page.getByText("Runs and sweeps").click();
  await page.getByLabel("Setting to sweep").selectOption("most");
  await expect(page).toHaveURL(/sweep=most:/);
});

test("code is no way round a lock", async ({ page, open }) => {
  for (const keys of ["hide=code", "hide=algorithms", "lock=algorithms"]) {
    await open(`${CODE}&${keys}`);
    await expect(page.getByRole("navigation").getByRole("button")).toHaveText([
      "Compare",
      "Watch",
      "Network",
    ]);
    await expect(editor(page)).toHaveCount(0);
    await expect(button(page, "Write your own")).toHaveCount(0);
  }
  await open(`view=code&${SMALL}&${algorithms(script("A", AS_RIVAL))}&lock=algorithms`);
  await editor(page).press("x");
  await expectCode(page, AS_RIVAL);
  await expect(button(page, "Examples")).toHaveCount(0);
  await button(page, "Run").click();
  expect((await savedResults(page)).points.map(({ label }) => label)).toEqual(["A"]);
});

test("the challenge is won only by clear wins on every network, with full protection", async ({
  page,
  open,
}) => {
  await open("preset=challenge&requests=600&runs=3");
  await write(page, AS_RIVAL);
  await button(page, "Score").click();
  await expect(verdict(page)).toContainText("Not yet. Mine blocks less than BB_Cost on 0 of 5");
  await expect(verdict(page).getByRole("row", { name: "The same" })).toHaveCount(5);

  await open("preset=challenge");
  await write(page, routing('  return net.ask("pf-mbl");'));
  await button(page, "Score").click();
  await expect(verdict(page).getByRole("alert")).toContainText(/shared/);
  await button(page, "Open this request in Watch").click();
  await expect(page.locator(".stage")).toContainText("Mine");
  await expect(page.getByRole("alert")).toContainText(/shared/);
  await expect(lesson(page)).not.toContainText("other settings");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("the view fits, and axe finds nothing serious in either colours", async ({ page, open }) => {
    await open(CODE);
    await write(page, `${AS_RIVAL}// ${"long ".repeat(40)}`);
    await button(page, "Quick trial").tap();
    await expect(verdict(page)).toContainText("The same");
    await expect(verdict(page)).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
    const top = async (name) => (await button(page, name).boundingBox()).y;
    expect(Math.abs((await top("Menu")) - (await top("Code")))).toBeLessThan(10);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      await expectAccessible(page);
    }
  });
});
