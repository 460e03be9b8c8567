// Mutates links with a seeded generator, and checks what the page's decoder promises: it never
// throws, keeps to its limits, and what it reads survives being written and read again.
//
//   node tests/fuzz/link_fuzzer.mjs [SECONDS [SEED]]

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { deflateRawSync } from "node:zlib";

const require = createRequire(new URL("../../web/", import.meta.url));
const { outputFiles } = await require("esbuild").build({
  entryPoints: [require.resolve("./src/link/codec.ts")],
  bundle: true,
  format: "esm",
  write: false,
});
const { decodeLink, encodeLink, lacksData, MAX_UNPACKED_BYTES } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
);

const [seconds = 300, seed = 1] = process.argv.slice(2).map(Number);
let state = seed;

/** A whole number under `bound`, from a 32-bit xorshift. */
function below(bound) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) % bound;
}
const oneOf = (list) => list[below(list.length)];

const packed = (bytes) => `z:${deflateRawSync(bytes).toString("base64url")}`;
const network = JSON.stringify({
  nodes: [{ name: "Łódź" }, { name: "<b>&" }],
  links: [{ from: "Łódź", to: "<b>&", km: 5 }],
});
const bomb = `v=1&topology=${packed(new Uint8Array(2 * MAX_UNPACKED_BYTES).fill(32))}`;
const seeds = [
  "#v=1&topology=us26&algorithms=mcmf,pf-mbl:k=3&loads=80+100,120&run=1&view=watch&watch.at=7",
  encodeLink({ topology: network, traffic_matrix: "source,target\nŁódź,<b>&\n", seed: "7" }),
  `topology=${encodeURIComponent(network)}&request_list=${packed(Buffer.from("time\n".repeat(99)))}`,
];
const words = ["&", "=", "#", "%", "%00", "%ED%A0%80", "%F0%9F", "+", "z:", "v=2", "{", "\ud800"];
words.push("__proto__=", "constructor=", "&topology=", "&request_list=z:", "%7B", "%20", "é", "?");

function mutate(text) {
  const at = below(text.length + 1);
  const [head, tail] = [text.slice(0, at), text.slice(at)];
  const other = oneOf(seeds);
  return oneOf([
    () => head,
    () => head + tail.slice(1 + below(12)),
    () => head + oneOf(words) + tail,
    () => head + String.fromCharCode(32 + below(95)) + tail.slice(1),
    () => head + tail.slice(0, below(30)).repeat(below(20)) + tail,
    () => head + other.slice(below(other.length)),
    () => `${text}&${oneOf(["topology", "traffic_matrix"])}=${packed(Buffer.from(tail))}`,
  ])();
}

function check(fragment) {
  const { link, problems } = decodeLink(fragment);
  assert.equal(Object.getPrototypeOf(link), Object.prototype);
  for (const text of Object.values(link)) assert.ok(text.length <= MAX_UNPACKED_BYTES);
  for (const { message } of problems) assert.match(message, /^The link/);
  const again = encodeLink(link);
  if (lacksData(again) || /\p{Surrogate}/u.test(fragment)) return;
  assert.deepEqual(decodeLink(again), { link, problems: [] });
}

let runs = 0;
for (const end = Date.now() + 1000 * seconds; Date.now() < end; runs++) {
  let fragment = below(2000) === 0 ? bomb : oneOf(seeds);
  for (let left = 1 + below(5); left > 0; left--) fragment = mutate(fragment);
  try {
    check(fragment);
  } catch (error) {
    console.error(`link: a finding in run ${runs} of seed ${seed}: ${JSON.stringify(fragment)}`);
    throw error;
  }
}
console.log(`link: Done ${runs} runs in ${seconds} second(s)`);
