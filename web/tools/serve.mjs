// A static server for this machine only: node web/tools/serve.mjs
// Without PORT it takes 8000, or any free port if that one is busy.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves `folder` under the path `base`. Resolves to the server and its address. */
export function serve(folder, { port = 0, base = "/" } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = normalize(decodeURIComponent(new URL(request.url, "http://host").pathname));
      if (!path.startsWith(base)) throw new Error("outside the site");
      const file = join(folder, path.slice(base.length) || "index.html");
      const body = await readFile(file);
      const type = TYPES[extname(file)] ?? "text/plain";
      response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body);
    } catch {
      response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
    }
  });
  return new Promise((done, fail) => {
    server.once("error", fail);
    server.listen(port, "127.0.0.1", () =>
      done({ server, url: `http://localhost:${server.address().port}${base}` }),
    );
  });
}

if (resolve(process.argv[1] ?? "") === fileURLToPath(import.meta.url)) {
  const folder = fileURLToPath(new URL("../../build/site", import.meta.url));
  const port = process.env.PORT;
  try {
    const { url } = await serve(folder, { port: Number(port ?? 8000) }).catch((error) =>
      port === undefined ? serve(folder) : Promise.reject(error),
    );
    console.log(`eonlab is at ${url} (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`Cannot serve on port ${port}: ${error.message}`);
    process.exit(2);
  }
}
