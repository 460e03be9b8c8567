// Holds the page's own LZMA reader to a packer that shares no code with it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { compress } from "lzma1";
import { unpackLzma } from "../src/engine/lzma.ts";
import { restoreFunctions, sortFunctions } from "../src/engine/wasm_order.ts";
import { ROOT, WASM } from "./environment.js";

const INPUTS = {
  "one byte": () => Buffer.from([255]),
  "a long run": () => Buffer.alloc(70_000, 7),
  text: () => readFileSync(join(ROOT, "topologies/euro28.json")),
  "bytes that are packed already": () => readFileSync(join(ROOT, "docs/screenshot.png")),
  WebAssembly: () => readFileSync(join(WASM, "eonlab.wasm")).subarray(0, 200_000),
};

for (const [name, read] of Object.entries(INPUTS)) {
  test(`LZMA gives back ${name}`, () => {
    const input = read();
    for (const level of [1, 9]) {
      const packed = new Uint8Array(compress(new Uint8Array(input), level));
      expect(input.equals(unpackLzma(packed))).toBe(true);
    }
  });
}

test("the core is the same after its functions are sorted and restored", () => {
  const wasm = readFileSync(join(WASM, "eonlab.wasm"));
  const sorted = sortFunctions(wasm);
  expect(wasm.equals(sorted)).toBe(false);
  expect(wasm.equals(restoreFunctions(sorted))).toBe(true);
});
