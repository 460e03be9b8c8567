import { expect } from "./helpers.js";

export const panel = (page) => page.getByRole("region", { name: "Request", exact: true });
export const mapCanvas = (page) => page.locator(".watch-map canvas");
export const spectrumCanvas = (page) => page.locator(".watch-spectrum canvas");
export const side = (page, label) => page.getByRole("listitem", { name: label, exact: true });
export const shows = (page, text) => expect(panel(page)).toContainText(text);

export function press(page, name) {
  return page.locator(".watch").getByRole("button", { name, exact: true }).click();
}

export function openTab(page, name) {
  return page.getByRole("tab", { name, exact: true }).click();
}

export function expectRequest(page, number) {
  return expect(page.locator(".stage")).toHaveAttribute("data-request", String(number));
}

export async function requestNumber(page) {
  return Number(await page.locator(".stage").getAttribute("data-request"));
}

export async function runBy(page, label) {
  await page.locator(".run-picker > summary").click();
  await page.getByLabel("Run by").selectOption({ label });
  await page.locator(".run-picker > summary").click();
}

/** Poses a request through the form. Parts left out stay as they are. */
export async function pose(page, { to, gbps }) {
  const opener = page.getByRole("button", { name: "Pose a request" });
  if (await opener.isVisible()) await opener.click();
  if (to) await panel(page).getByLabel("To", { exact: true }).selectOption({ label: to });
  if (gbps === undefined) return;
  await panel(page).getByLabel("Gb/s").fill(String(gbps));
  await page.keyboard.press("Enter");
}

/**
 * Where on a canvas a colour token is painted: how many pixels, and the middle one of them.
 * `slack` allows for the rounding where many strokes overlap.
 */
export function painted(canvas, token, slack = 0) {
  return canvas.evaluate(
    (element, [token, slack]) => {
      const probe = new OffscreenCanvas(1, 1).getContext("2d");
      const sample = element.parentElement.appendChild(document.createElement("i"));
      sample.style.color = `var(${token})`;
      probe.fillStyle = getComputedStyle(sample).color;
      sample.remove();
      probe.fillRect(0, 0, 1, 1);
      const wanted = probe.getImageData(0, 0, 1, 1).data;
      const { width, height } = element;
      const { data } = element.getContext("2d").getImageData(0, 0, width, height);
      const places = [];
      const near = (at, part) => Math.abs(data[at + part] - wanted[part]) <= slack;
      for (let at = 0; at < data.length; at += 4) {
        if (near(at, 0) && near(at, 1) && near(at, 2) && near(at, 3)) places.push(at / 4);
      }
      const middle = places[places.length >> 1];
      const scale = element.clientWidth / width;
      const at = { x: (middle % width) * scale, y: Math.floor(middle / width) * scale };
      return { pixels: places.length, ...at };
    },
    [token, slack],
  );
}

export const pixelsOf = async (...args) => (await painted(...args)).pixels;

/** Moves the mouse onto something that is painted in a colour token. */
export async function hoverOver(page, canvas, token) {
  await canvas.scrollIntoViewIfNeeded();
  const [{ x, y }, box] = [await painted(canvas, token), await canvas.boundingBox()];
  await page.mouse.move(box.x + x, box.y + y);
}
