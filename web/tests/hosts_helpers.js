import { once } from "node:events";
import { createServer } from "node:http";
import { nativeResults, QUICK, QUICK_EXPERIMENT, untimed } from "./compare_helpers.js";
import { expect } from "./helpers.js";

/** A course page that frames the lab at `site`, and keeps the results that it posts. */
export const coursePage = (site) => `<!doctype html>
  <script>onmessage = ({ data }) => { if (data.type === "eonlab:results") results = data.results; };</script>
  <iframe sandbox="allow-scripts" width="680" height="700"
    src="${site}index.html#${QUICK}&embed=1&run=1"></iframe>`;

export async function expectCommandsNumbers(evaluate) {
  const posted = () => evaluate(() => window.results ?? null);
  await expect.poll(posted, { timeout: 180_000 }).not.toBeNull();
  expect(untimed(await posted())).toEqual(untimed(nativeResults(QUICK_EXPERIMENT)));
}

/** Serves `answer` while `use` runs with its address and the server. */
export async function withHost(answer, use) {
  const server = createServer(answer).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await use(`http://127.0.0.1:${server.address().port}/`, server);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

export const HTML = { "content-type": "text/html; charset=utf-8" };
