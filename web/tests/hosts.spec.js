// Places where a sandboxed frame gets no second file: Safari's engine, and behind a login.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { nativeResults, QUICK, QUICK_EXPERIMENT, untimed } from "./compare_helpers.js";
import { SITE } from "./environment.js";
import { expect, test } from "./helpers.js";
import { launchWebKit } from "./webkit.js";

/** A course page that frames the lab at `site`, and keeps the results that it posts. */
const coursePage = (site) => `<!doctype html>
  <script>onmessage = ({ data }) => { if (data.type === "eonlab:results") results = data.results; };</script>
  <iframe sandbox="allow-scripts" width="680" height="700"
    src="${site}index.html#${QUICK}&embed=1&run=1"></iframe>`;

async function expectCommandsNumbers(evaluate) {
  const posted = () => evaluate(() => window.results ?? null);
  await expect.poll(posted, { timeout: 180_000 }).not.toBeNull();
  expect(untimed(await posted())).toEqual(untimed(nativeResults(QUICK_EXPERIMENT)));
}

/** Serves `answer` while `use` runs with its address. */
async function withHost(answer, use) {
  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await use(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

const HTML = { "content-type": "text/html; charset=utf-8" };

test("a sandboxed frame gives the command's numbers in WebKit", async ({ site }) => {
  test.skip(process.platform !== "linux", "WebKitGTK's driver runs only on Linux.");
  const answer = (_, response) => response.writeHead(200, HTML).end(coursePage(site));
  await withHost(answer, async (course) => {
    const webkit = await launchWebKit();
    try {
      await webkit.open(course);
      await expectCommandsNumbers(webkit.execute);
    } finally {
      await webkit.close();
    }
  });
});

test("a sandboxed frame gives the command's numbers behind a login", async ({ page }) => {
  const refused = [];
  async function answer({ url, headers }, response) {
    if (url === "/login") {
      const cookie = "session=student; SameSite=Lax; HttpOnly";
      return response.writeHead(200, { ...HTML, "set-cookie": cookie }).end(coursePage("/files/"));
    }
    if (!headers.cookie?.includes("session=student")) {
      refused.push(url);
      return response.writeHead(403, HTML).end("Log in first.");
    }
    const file = await readFile(join(SITE, basename(url))).catch(() => undefined);
    response.writeHead(file ? 200 : 404, HTML).end(file);
  }
  await withHost(answer, async (host) => {
    expect((await fetch(`${host}files/index.html`)).status).toBe(403);
    await page.goto(`${host}login`);
    expect(refused).toEqual(["/files/index.html"]);
    await expectCommandsNumbers((action) => page.evaluate(action));
  });
});
