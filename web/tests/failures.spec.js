// Watch's larger failures: several parts, a disc, restoration and the ranking.

import { outcome } from "./course_helpers.js";
import { expect, expectAccessible, test } from "./helpers.js";
import { hoverOver, mapCanvas, pixelsOf, press, shows, spectrumCanvas } from "./watch_helpers.js";

const cutKey = (page) =>
  expect.poll(() => new URLSearchParams(page.url().split("#")[1]).get("watch.cut"));

/** Where a point of the duct lesson's network is on the screen, by the map's own rule of fitting. */
async function spot(page, x, y) {
  await mapCanvas(page).scrollIntoViewIfNeeded();
  const box = await mapCanvas(page).boundingBox();
  const margin = Math.min(44, 0.09 * Math.min(box.width, box.height));
  const scale = Math.min((box.width - 2.6 * margin) / 210, (box.height - 2 * margin) / 110);
  return [box.x + box.width / 2 + (x - 105) * scale, box.y + box.height / 2 + (y - 20) * scale];
}

test("parts fail together, are restored and ranked, and the link keeps them", async ({
  page,
  open,
}) => {
  await open("preset=duct");
  const click = async (x, y) => page.mouse.click(...(await spot(page, x, y)));
  await click(55, 5);
  await shows(page, "No working path crosses S – B, so nothing is interrupted. It cuts 1 idle");
  await click(160, -12.5);
  await shows(page, "Cutting A – T hits 1 connection: 1 saved, 0 lost");

  await page.getByText("Larger failures", { exact: true }).click();
  await expect(page.getByLabel("Part to fail")).toBeVisible();
  await click(110, 10);
  await shows(page, /Failing node B and A – T hits.*100.Gb\/s lost.*its backup is cut too/);
  expect(await pixelsOf(mapCanvas(page), "--good")).toBe(0);
  await page.getByLabel("Restore lost connections").check();
  await shows(page, "Restored on S → C → T, slots 0–3");
  await cutKey(page).toBe("1,n2");
  await page.reload();
  await shows(page, "0 switched and 1 restored");
  expect(await pixelsOf(mapCanvas(page), "--good")).toBeGreaterThan(50);
  await expectAccessible(page);
  await press(page, "Repair node B");
  await shows(page, "Switches to S → B → T");

  await press(page, "Cut each in turn");
  await page.getByLabel("Fail each").selectOption("node");
  await page.getByLabel("Rank by").selectOption("Gb/s");
  await expect(page.locator(".cut-list tbody tr")).toHaveText([
    "node S101100",
    "node T101100",
    "node A1100",
  ]);
  await shows(page, "33.3% of the connections hit by a failed node are saved");
  await press(page, "node T");
  await shows(page, "it ends at a failed node, so nothing can save it");

  await open("preset=duct&restoration=1&watch.cut=g0,4");
  await shows(page, "its backup is cut too, and no route is left between its ends");
  await open("preset=duct&restoration=1&slots=3&watch.cut=g0");
  await shows(page, "its backup is cut too, and no new path fits");

  for (const bad of ["g1", "n", "0,6", "disc:0:0", "disc:0:0:-1"]) {
    await open(`preset=duct&watch.cut=${bad}`);
    await expect(page.getByText(`"watch.cut" cannot be "${bad}"`)).toContainText("(g0 to g0)");
  }
});

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a disc fails what it covers, by mouse, finger and keys", async ({ page, open }) => {
    await open("preset=duct");
    await page.getByText("Larger failures", { exact: true }).click();
    await page.getByLabel("Fail all under a disc").check();
    await expect(outcome(page)).toContainText("with node B, S – B and B – T down: 0 saved, 0 lost");

    await page.mouse.move(...(await spot(page, 105, 20)));
    await page.mouse.down();
    await page.mouse.move(...(await spot(page, 60, -10)), { steps: 4 });
    await page.mouse.up();
    await expect(outcome(page)).toContainText("with S – A and S – B cut: 0 saved, 1 lost");

    const touch = await page.context().newCDPSession(page);
    const finger = async (type, ...at) => {
      const [x, y] = await spot(page, ...at);
      const touchPoints = type === "touchEnd" ? [] : [{ x, y }];
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    };
    await finger("touchStart", 60, -10);
    await finger("touchMove", 60, 30);
    await finger("touchMove", 140, 50);
    await finger("touchEnd", 140, 50);
    await expect(outcome(page)).toContainText("with C – T cut");

    for (let i = 0; i < 3; i++) await mapCanvas(page).press("Shift+ArrowDown");
    await shows(page, "The disc covers no link");
    await page.getByLabel("Size of the disc").press("End");
    await cutKey(page).toMatch(/^disc:[\d.]+:[\d.]+:50$/);
    await expect(outcome(page)).toContainText("nodes and");
    const verdict = await outcome(page).textContent();
    await page.setViewportSize({ width: 1440, height: 900 });
    await page.reload();
    await expect(outcome(page)).toHaveText(verdict);
  });
});

test("Watch draws restored slots, and says which settings are idle", async ({ page, open }) => {
  await open("preset=duct&restoration=1&watch.cut=g0&noise=1&crosstalk_db=-50&max_runs=7");
  await expect(page.getByText("has no effect with one core")).toBeVisible();
  await expect(page.getByText("“Most runs” is 7, but has no effect")).toBeVisible();
  await expect.poll(() => pixelsOf(spectrumCanvas(page), "--good")).toBeGreaterThan(50);
  await hoverOver(page, spectrumCanvas(page), "--good");
  await expect(page.locator(".spectrum-caption")).toContainText(
    /(S → C|C → T), slot \d: restored path of #1/,
  );
  await page.getByText("Spectrum as a table").click();
  const table = page.getByRole("region", { name: "Spectrum", exact: true }).getByRole("table");
  await expect(table.getByRole("columnheader").last()).toHaveText("Restored path");
  await expect(table.getByRole("row", { name: /^#1 / }).locator("td").last()).toContainText(
    /^S.+C.+T, slot/,
  );
});

test("a cut's many paths fill their bundle, and lead the table", async ({ page, open }) => {
  const links = ["AB", "AC", "CB"].map(([from, to]) => ({ from, to, km: 100 }));
  const nodes = [..."ABC"].map((name) => ({ name }));
  const topology = encodeURIComponent(JSON.stringify({ nodes, links }));
  const cut = `view=watch&topology=${topology}&algorithms=ksp&slots=2000&restoration=1&watch.panel=cut&watch.cut=0`;
  await open(`${cut}&loads=12&watch.at=1000`);
  await expect(outcome(page)).toContainText(/ \d saved/);
  const green = () => pixelsOf(mapCanvas(page), "--good", 8);
  await expect.poll(green).toBeGreaterThan(0);
  const few = await green();
  await open(`${cut}&loads=200&watch.at=1000`);
  await expect(outcome(page)).toContainText(/ \d\d saved/);
  await expect.poll(green).toBeGreaterThan(few);

  const saved = Number((await outcome(page).textContent()).match(/(\d+) saved/)[1]);
  await page.getByText("Spectrum as a table").click();
  const restored = page.locator(".watch-spectrum tbody td:last-child");
  await expect(restored.nth(saved)).toHaveText("none");
  expect((await restored.allTextContents()).indexOf("none")).toBe(saved);
});
