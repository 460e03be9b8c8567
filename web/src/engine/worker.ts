// Runs the core off the page's thread.

import load from "eonlab:glue";
import type { Call, Load, Reply, Step } from "./messages";

let core: ReturnType<typeof load>;
let lastAnswer = Promise.resolve();

const channel = new MessageChannel();

/** Chromium lets a terminated worker run on for seconds unless it returns to its event loop. */
function breathe(): Promise<unknown> {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(null);
  });
}

async function answer({ name, json, bytes, repeat }: Call): Promise<Reply> {
  try {
    for (;;) {
      const reply = (await core).reply(name, json, bytes ?? "");
      const step = repeat ? JSON.parse(reply).ok : undefined;
      if (step?.outcome !== null) return reply;
      self.postMessage({ fraction: step.fraction } satisfies Step);
      await breathe();
    }
  } catch (error) {
    // Bad input comes back as JSON, so this is a trap or a lack of memory.
    return { fatal: error instanceof Error ? error.message : String(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Load | Call>) => {
  // Without locateFile, the glue would resolve a name against the Blob's URL, which throws.
  if ("wasm" in data) core = load({ wasmBinary: data.wasm, locateFile: (name) => name });
  else lastAnswer = lastAnswer.then(async () => self.postMessage(await answer(data)));
};
