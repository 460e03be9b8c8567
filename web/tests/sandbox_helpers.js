// That a link's code runs only after a click, and harms nothing. engines.spec.js asks it of each engine.

import { nativeResults } from "./compare_helpers.js";
import { expect } from "./helpers.js";
import { withHost } from "./hosts_helpers.js";
import { example, numbersOf, script } from "./script_core.js";

const STUDY = { topology: "nsfnet", loads: "250", requests: "1500", warmup: "100", runs: "1" };

// These run in the page.

/** Follows a link, allows its code, and gives what the page then says. */
async function follow(fragment, lastSource) {
  const find = (query, words = "") =>
    [...document.querySelectorAll(query)].find((one) => one.textContent.includes(words));
  async function until(look) {
    while (!look()) await new Promise((wake) => setTimeout(wake, 20));
    return look();
  }
  const status = () => document.documentElement.dataset.status;
  await until(() => find("main[data-ready]"));
  location.hash = fragment;
  await until(() => find("pre", lastSource));
  const before = status();
  find("button", "Run this code").click();
  await until(() => ["done", "error"].includes(status()));
  const { textContent = "" } = status() === "error" ? await until(() => find("[role=alert]")) : {};
  return { before, said: textContent, markup: Boolean(find("[role=alert] img, pre img")) };
}

/** The results, as the JSON button would save them. */
export function savedText() {
  return new Promise((resolve) => {
    const { createObjectURL } = URL;
    HTMLAnchorElement.prototype.click = () => {};
    URL.createObjectURL = (blob) => {
      URL.createObjectURL = createObjectURL;
      resolve(blob.text());
    };
    [...document.querySelectorAll("button")].find((b) => b.textContent === "JSON").click();
  });
}

/** Runs `code` in a worker of the scripts' frame with no fence round it, and gives its message. */
function unfenced(code) {
  const { port1, port2 } = new MessageChannel();
  const wasm = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
  document.querySelector("iframe[sandbox]").contentWindow.postMessage({ code, wasm }, "*", [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => data.ready || resolve(data);
  });
}

/** Runs in a worker. Tries each way out, and names those that worked. */
async function tryTheDoors(mock) {
  const opening = (make, good) =>
    new Promise((resolve, reject) => Object.assign(make(), { [good]: resolve, onerror: reject }));
  const doors = {
    fetch: () => fetch(mock, { mode: "no-cors" }),
    importScripts: () => importScripts(mock),
    import: () => import(mock),
    eval: () => new Function("")(),
    xhr() {
      const request = new XMLHttpRequest();
      request.open("GET", mock, false);
      request.send();
    },
    socket: () => opening(() => new WebSocket(mock.replace("http", "ws")), "onopen"),
    indexedDB: () => opening(() => indexedDB.open("eonlab"), "onsuccess"),
    caches: () => caches.open("eonlab"),
    files: () => navigator.storage.getDirectory(),
    page: () => document.title,
  };
  const open = [];
  for (const [name, door] of Object.entries(doors)) {
    try {
      await door();
      open.push(name);
    } catch {}
  }
  postMessage({ open, origin });
}

/** `mock` is the address of `server`, which must hear nothing from the code. */
async function tryTheSandbox(browser, site, mock, server) {
  const asked = [];
  server
    .on("request", ({ url }) => asked.push(url))
    .on("upgrade", ({ url }, socket) => {
      asked.push(url);
      socket.destroy();
    });
  async function run(algorithms) {
    const keys = { v: 1, ...STUDY, algorithms: JSON.stringify(algorithms), run: 1 };
    const fragment = String(new URLSearchParams(keys));
    const { said, ...rest } = await browser.execute(follow, fragment, algorithms.at(-1).source);
    expect(rest).toEqual({ before: "idle", markup: false });
    return said;
  }
  const failureOf = (code) => run([script(`function route() {\n${code}\n}`)]);
  await browser.open(`${site}index.html#v=1&topology=nsfnet`);
  for (const [code, words] of [
    [`fetch("${mock}");`, "fetch is not available"],
    ["postMessage('{}');", "postMessage is not available"],
    ["indexedDB.open('eonlab');", "indexedDB is not available"],
    ["while (true) {}", "more than 2,000,000 steps"],
    ["for (const all = []; ; ) all.push(new Array(1e6).fill(0));", "too much memory"],
    ["for (;;) console.log('x'.repeat(999));", "more than 1,000 lines"],
    [`throw new Error('<img src="${mock}">');`, `<img src="${mock}">`],
    ["return [].last.km;", "undefined"],
  ]) {
    const said = await failureOf(code);
    expect(said).toContain('Line 2 of the script "Mine"');
    expect(said).toContain(words);
  }

  const doors = await browser.execute(unfenced, `(${tryTheDoors})("${mock}")`);
  expect(doors).toEqual({ open: [], origin: "null" });

  // Each pass is slow, so the steps would last for hours.
  const slow = "for (const all = new Array(4e6).fill('a'); ; ) if (all.includes(all)) break;";
  expect(await failureOf(slow)).toContain("gave no answer for 10 seconds");

  const ids = ["ksp", "two-step", "pf-mbl"];
  expect(await run(ids.map((id) => script(example(id), { name: id })))).toBe("");
  const builtIn = nativeResults({ ...STUDY, algorithms: ids });
  expect(builtIn.points.every(({ rejected }) => rejected.mean > 0)).toBe(true);
  expect(numbersOf(JSON.parse(await browser.execute(savedText)))).toEqual(numbersOf(builtIn));

  await fetch(`${mock}heard`);
  expect(asked).toEqual(["/heard"]);
}

/** `browser` is driven as in firefox.js. */
export function expectSafeSandbox(browser, site) {
  return withHost(
    (_, response) => response.end(),
    (mock, server) => tryTheSandbox(browser, site, mock, server),
  );
}
