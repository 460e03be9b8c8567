import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateRawSync } from "node:zlib";
import { button, enter, QUICK, resultRows, savedResults } from "./compare_helpers.js";
import { SITE } from "./environment.js";
import { downloadFrom, expect, expectStatus, test } from "./helpers.js";

const packed = (text) => `z:${deflateRawSync(text).toString("base64url")}`;

function ring(names) {
  const links = names.map((from, i) => ({ from, to: names[(i + 1) % names.length], km: 10 }));
  return { name: names[0], nodes: names.map((name) => ({ name })), links };
}

// Published links must give these numbers for ever. Add to the file, but never change an entry.
const kept = JSON.parse(readFileSync(new URL("links_v1.json", import.meta.url)));
for (const { about, link, rejected } of kept) {
  test(`version 1 link: ${about}`, async ({ page, open }) => {
    await open(link);
    expect((await savedResults(page)).points.map((point) => point.rejected.runs)).toEqual(rejected);
  });
}

test("Copy link, Back and Forward", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(`${QUICK}&guard=1&run=1`);
  await expectStatus(page, "done");
  const firstRow = await resultRows(page).first().textContent();
  await button(page, "Copy link").click();
  await expect(button(page, "Copied")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(page.url());
  expect(copied.split("#")[1]).toBe(`v=1&${QUICK}&run=1`);

  const loads = page.getByLabel("Loads", { exact: true });
  await enter(page, "Loads", "250");
  await button(page, "Run").click();
  await expect(resultRows(page)).toHaveCount(2);
  await page.goBack();
  await expect(loads).toHaveValue("200, 300");
  await expect(resultRows(page).first()).toHaveText(firstRow);
  await page.goForward();
  await expect(loads).toHaveValue("250");
  await expect(resultRows(page)).toHaveCount(2);
});

test("a link that is copied from a file on disk comes with a warning", async ({ page }) => {
  await page.goto(`${pathToFileURL(join(SITE, "eonlab.html"))}#${QUICK}`);
  await button(page, "Copy link").click();
  await expect(page.getByText("This link leads to a file on this computer")).toBeVisible();
});

test("each fault in a link is named, and can be put right", async ({ page, open }) => {
  const triangle = packed(JSON.stringify(ring(["A", "B", "C"])));
  const faults = [
    ["v=2", /"v" is "2"/],
    ["sede=3", /sede.*seed/],
    ["__proto__=3", /__proto__/],
    ["page=3", /page is a key of files/],
    ["view=sideways", /"view" cannot be "sideways"/],
    ["preset=nothing", /"preset" cannot be "nothing"/],
    ["lock=everything", /"lock" cannot be "everything"/],
    ["seed=100%", /"seed" has a broken % escape/],
    ["algorithms=bb-cots", /bb-cots.*bb-cost/],
    ["topology=atlantis", /atlantis/],
    ['topology={"nodes":7}', /nodes|links/],
    [`topology=${triangle.slice(0, -20)}`, /"topology" is damaged/],
    [`topology=${packed(Buffer.alloc(200e6, " "))}`, /more than the limit of 8 MB/],
  ];
  await open(QUICK);
  for (const [fault, message] of faults) {
    await page.evaluate((hash) => location.assign(hash), `#${QUICK}&${fault}&run=1`);
    await expect(page.getByRole("alert")).toContainText(message);
    await expectStatus(page, "error");
    await expect(page.getByLabel("Loads", { exact: true })).toHaveValue("200, 300");
    await page.getByRole("alert").getByRole("button").click();
    await expectStatus(page, "idle");
  }
});

test("a new link opens even if the page writes its address just then", async ({ page, open }) => {
  await open(QUICK);
  await page.evaluate((hash) => {
    const before = location.href;
    location.assign(hash);
    history.replaceState(null, "", before);
  }, `#${QUICK}&loads=250`);
  await expect(page.getByLabel("Loads", { exact: true })).toHaveValue("250");
  await expect(page).toHaveURL(/loads=250/);
});

test("a long link gets a warning, and a file to share instead", async ({ page, open }) => {
  const names = Array.from({ length: 300 }, (_, i) =>
    createHash("sha256").update(`${i}`).digest("hex"),
  );
  await open(`${QUICK}&topology=${packed(JSON.stringify(ring(names)))}`);
  await expect(page.getByText(/link has [\d,]+ characters/)).toBeVisible();
  const { bytes } = await downloadFrom(page, button(page, "Save the experiment"));
  expect(JSON.parse(bytes).topology.nodes.map(({ name }) => name)).toEqual(names);
});

test("names stay text, and the policy lets no stray script run", async ({ page, site }) => {
  const name = '"><img src=x onerror=alert(1)>';
  const topology = packed(JSON.stringify(ring([name, "B", "C"])));
  await page.goto(`${site}#${QUICK}&topology=${topology}&run=1`);
  await expectStatus(page, "done");
  await expect(page.getByText(`${name} · 2 runs`)).toBeVisible();
  await button(page, "Embed").click();
  expect(await page.getByLabel("HTML to paste").inputValue()).toMatch(
    /^<iframe [^<>]*><\/iframe>$/,
  );
  await expect(page.locator("img")).toHaveCount(0);

  const breach = await page.evaluate(() => {
    document.body.append(
      Object.assign(document.createElement("script"), { text: "window.ran = 1" }),
    );
    return window.ran;
  });
  expect(breach).toBeUndefined();
});
