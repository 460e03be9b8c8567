import { deflateRawSync, inflateRawSync } from "node:zlib";
import { button } from "./compare_helpers.js";
import { expect } from "./helpers.js";

/** A study of one point that blocks, and ends within a second. */
export const SMALL = "topology=nsfnet&loads=200&requests=1000&warmup=200&runs=3";

/** A script whose function has this body, from line 2. */
export const routing = (body) => `function route(request, net, options) {\n${body}\n}\n`;
export const AS_RIVAL = routing('  return net.ask("bb-cost");');

export const script = (name, source, rest) => ({ id: "script", name, source, ...rest });
export const algorithms = (...list) =>
  `algorithms=z:${deflateRawSync(JSON.stringify(list)).toString("base64url")}`;

/** The scripts in an address, unpacked without the page's help. */
export function scriptsAt(address) {
  const text = new URLSearchParams(new URL(address).hash.slice(1)).get("algorithms");
  if (!text?.startsWith("z:")) return [];
  const list = JSON.parse(inflateRawSync(Buffer.from(text.slice(2), "base64url")));
  return list.filter(({ id }) => id === "script");
}

export const editor = (page) => page.getByRole("textbox", { name: "Code", exact: true });
export const verdict = (page) => page.getByRole("region", { name: "Verdict" });

export async function write(page, source) {
  await editor(page).press("ControlOrMeta+a");
  await editor(page).evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, source);
}

export const expectCode = (page, source) =>
  expect(editor(page).locator(".cm-line")).toHaveText(source.split("\n"));

export async function fromMenu(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole("button", { name: item }).click();
}
