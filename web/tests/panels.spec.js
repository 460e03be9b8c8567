// Any one panel can fill the screen, and be saved as a picture.

import { button, QUICK } from "./compare_helpers.js";
import { downloadFrom, expect, expectStatus, test } from "./helpers.js";
import { expectRequest, press, spectrumCanvas } from "./watch_helpers.js";

/** How many pixels of a PNG have a colour token. */
function pixelsIn(page, bytes, token) {
  return page.evaluate(
    async ([base64, token]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      const pixels = (width, height) =>
        new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
      context.fillStyle = getComputedStyle(document.body).getPropertyValue(token);
      context.fillRect(0, 0, 1, 1);
      const [wanted] = pixels(1, 1);
      context.drawImage(image, 0, 0);
      return pixels(image.width, image.height).filter((pixel) => pixel === wanted).length;
    },
    [bytes.toString("base64"), token],
  );
}

const PANELS = {
  "preset=same-window": {
    "the map": "--working",
    "the spectrum": "--backup",
    "the request": "--backup",
    "the lesson": "--accent",
  },
  [`${QUICK}&run=1`]: { "Rejected requests": "--series-0", "the table": "--series-0" },
  "view=network": { "the map": "--line-strong" },
};

for (const [link, panels] of Object.entries(PANELS)) {
  test(`the panels of ${link.slice(0, 20)} fill the screen and are saved`, async ({
    page,
    open,
  }) => {
    await open(link);
    if (link.includes("run=1")) await expectStatus(page, "done");
    for (const [name, token] of Object.entries(panels)) {
      const { bytes } = await downloadFrom(page, button(page, `PNG of ${name}`));
      expect(await pixelsIn(page, bytes, token), name).toBeGreaterThan(200);

      await button(page, `Fill the screen with ${name}`).click();
      const { width, height, y } = await page.locator(".card[data-filled]").boundingBox();
      expect([Math.round(width), Math.round(y + height)], name).toEqual([1440, 900]);
      expect(height).toBeGreaterThan(700);
      expect(await page.locator("header").evaluate(({ inert }) => inert)).toBe(true);
      await page.keyboard.press("Escape");
      await expect(page.locator("[data-filled]")).toHaveCount(0);
    }
  });
}

test("a table's picture has the columns that are scrolled away", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(`${QUICK}&run=1`);
  await expectStatus(page, "done");
  const { width } = await page.getByRole("table", { name: "Results" }).boundingBox();
  const { bytes } = await downloadFrom(page, button(page, "PNG of the table"));
  const [across, down] = [16, 20].map((at) => bytes.readUInt32BE(at));
  const card = await page.locator(".card:has(.numbers)").boundingBox();
  expect(width).toBeGreaterThan(1.5 * card.width);
  expect(across / down).toBeGreaterThan(width / (1.1 * card.height));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a picture is made in a sandboxed frame too", async ({ page, site, course }) => {
  await course(
    `<iframe sandbox="allow-scripts" width="700" height="700" src="${site}index.html#preset=trap&embed=1"></iframe>`,
  );
  const lab = page.frameLocator("iframe");
  await button(lab, "PNG of the map").click();
  await expect(lab.getByRole("dialog").getByRole("img")).toHaveJSProperty("naturalWidth", 1600);
});

test("a filled spectrum is sharp, can be pointed at, and can be stepped through", async ({
  page,
  open,
}) => {
  await open("preset=continuity");
  await button(page, "Fill the screen with the spectrum").click();
  await press(page, "Step");
  await expectRequest(page, 6);
  const bar = await page.locator(".watch-bar").boundingBox();
  expect((await page.locator(".card[data-filled]").boundingBox()).y).toBeCloseTo(bar.height, -1);
  const box = await spectrumCanvas(page).boundingBox();
  expect(box.width).toBeGreaterThan(1300);
  expect(await spectrumCanvas(page).evaluate(({ width }) => width)).toBeGreaterThan(
    0.97 * box.width,
  );
  await page.mouse.move(box.x + 0.82 * box.width, box.y + 0.23 * box.height);
  await expect(page.locator(".watch-spectrum .spectrum-caption")).toContainText(/A → B, slot 6/);
});
