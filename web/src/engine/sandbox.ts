// Workers that run scripts. They live in a sandboxed frame, which has no origin and so no storage,
// and which inherits the page's ban on all requests. Chromium also gives it a process of its own.

import { frameScript, source as workerSource } from "eonlab:worker";
import { Unreadable } from "../script/parse";
import { prepareScript } from "../script/prepare";
import { coreBytes } from "./core";
import type { Hire, Line, Listener, Pulse, Ready, Reply, Step } from "./messages";

/** The sources that the user has seen and chosen to run, since the page was loaded. */
export const allowedScripts = new Set<string>();

const START_SECONDS = 30;
/** For what a script's count of steps cannot see, such as a slow regular expression. */
const ANSWER_SECONDS = 10;

const lineCount = (code: string) => code.split(/\r\n?|[\n\u2028\u2029]/).length;
const literal = (value: unknown) =>
  JSON.stringify(value).replace(/[\u2028\u2029]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`);

/** The page's policy forbids making code from text, so the scripts are part of the worker's. */
function workerCode(sources: string[]): string {
  // In a function, so that its strict mode does not reach the scripts' fences.
  let code = `(() => {${workerSource}\n})();\nself.scripts = [\n`;
  for (const source of sources) {
    let rest: string;
    try {
      rest = `evaluated: ${prepareScript(source)}`;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      rest = `remark: ${literal(error.remark)}`;
    }
    code += `{source: ${literal(source)}, firstLine: ${lineCount(code)}, ${rest}},\n`;
  }
  return `${code}];`;
}

interface Frame {
  element: HTMLIFrameElement;
  loaded: Promise<unknown>;
  listeners: Set<Listener>;
}

let frame: Frame | undefined;

function openFrame(): Frame {
  const element = Object.assign(document.createElement("iframe"), { hidden: true });
  element.sandbox.add("allow-scripts");
  // The closing tag is split, since this code is itself inside a script element.
  element.srcdoc = `<script>${frameScript}</${"script"}>`;
  const loaded = new Promise((resolve) => element.addEventListener("load", resolve));
  document.body.append(element);
  return { element, loaded, listeners: new Set() };
}

/** A silent worker may have taken the frame's process with it, and so all the others. */
function discard(silent: Frame, why: string): void {
  if (frame === silent) frame = undefined;
  silent.element.remove();
  for (const { died } of [...silent.listeners]) died(why);
}

/** Counts ticks, not the time, so that a computer's sleep does not set it off. */
function countdown(seconds: number, alarm: () => void): number {
  let left = seconds;
  return setInterval(() => --left === 0 && alarm(), 1000);
}

/** A worker that can run these scripts. Throws unless each has been allowed. */
export function sandboxedWorker(sources: string[], listener: Listener): Line {
  if (!sources.every((source) => allowedScripts.has(source))) {
    throw new Error("This experiment has code that you have not yet chosen to run.");
  }
  const hire: Hire = { code: workerCode([...new Set(sources)]), wasm: coreBytes() };
  frame ??= openFrame();
  const home = frame;
  const { port1: port, port2 } = new MessageChannel();
  home.listeners.add(listener);
  home.loaded.then(() => home.element.contentWindow?.postMessage(hire, "*", [port2]));

  let timer = countdown(START_SECONDS, () =>
    discard(home, "This browser did not start the frame in which scripts run."),
  );
  port.onmessage = ({ data }: MessageEvent<Reply | Step | Pulse | Ready>) => {
    clearInterval(timer);
    if (typeof data === "string" || !("pulse" in data || "ready" in data)) listener.heard(data);
    else if ("pulse" in data) {
      const why = `A script gave no answer for ${ANSWER_SECONDS} seconds, and was stopped. It is far too slow, or it ran out of memory.`;
      timer = countdown(ANSWER_SECONDS, () => discard(home, why));
    }
  };
  return {
    post: (call) => port.postMessage(call),
    close() {
      clearInterval(timer);
      home.listeners.delete(listener);
      port.onmessage = null;
      port.postMessage(null);
    },
  };
}
