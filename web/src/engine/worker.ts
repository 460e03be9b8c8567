// Runs the core off the page's thread.

import load from "eonlab:glue";
import type { ScriptBinding } from "../script/binding";
import { hostScripts } from "../script/host";
import {
  type Built,
  type Call,
  type Load,
  messageOf,
  type Pulse,
  type Reply,
  type Step,
} from "./messages";

const PULSE_MS = 250;

let receive: (module: WebAssembly.Module) => void;
const core = new Promise<WebAssembly.Module>((resolve) => {
  receive = resolve;
})
  .then(instantiate)
  .then(withScripts);
let lastAnswer = Promise.resolve();

let nextPulse = 0;

const channel = new MessageChannel();

function instantiate(module: WebAssembly.Module): ReturnType<typeof load> {
  return new Promise((resolve, reject) => {
    load({
      // The glue has no way to hear of a failure here, such as a lack of memory.
      instantiateWasm: (imports, done) =>
        WebAssembly.instantiate(module, imports).then(done).catch(reject),
      // Without it, older glue resolves a name against the Blob's URL, which throws.
      locateFile: (name) => name,
    }).then(resolve, reject);
  });
}

/** Only a sandboxed worker's code defines any. */
function withScripts<Core extends ScriptBinding>(core: Core): Core {
  const { scripts = [] } = self as { scripts?: Built[] };
  if (scripts.length === 0) return core;
  function find(wanted: string) {
    const { evaluated, firstLine, remark } = scripts.find(
      ({ source }) => source === wanted,
    ) as Built;
    if (remark) throw Object.assign(new Error(remark.message), { remark });
    return { evaluated, firstLine };
  }
  hostScripts(core, find, () => {
    if (Date.now() < nextPulse) return;
    nextPulse = Date.now() + PULSE_MS;
    self.postMessage({ pulse: true } satisfies Pulse);
  });
  return core;
}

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
      nextPulse = 0;
      const reply = (await core).reply(name, json, bytes ?? "");
      const step = repeat ? JSON.parse(reply).ok : undefined;
      if (step?.outcome !== null) return reply;
      self.postMessage({ fraction: step.fraction } satisfies Step);
      await breathe();
    }
  } catch (error) {
    // Bad input comes back as JSON, so this is a trap or a lack of memory.
    return { fatal: messageOf(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Load | Call>) => {
  if ("module" in data) receive(data.module);
  else lastAnswer = lastAnswer.then(async () => self.postMessage(await answer(data)));
};

// Otherwise a browser that will not pass the module on would leave every call waiting.
self.onmessageerror = () => self.postMessage({ fatal: "a message was lost" } satisfies Reply);
