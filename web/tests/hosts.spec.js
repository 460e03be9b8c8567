// Behind a login, a sandboxed frame gets no second file.

import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { SITE } from "./environment.js";
import { expect, test } from "./helpers.js";
import { coursePage, expectCommandsNumbers, HTML, withHost } from "./hosts_helpers.js";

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
