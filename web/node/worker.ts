// A thread with the core in it: the command's, or one that does its jobs.

import load from "eonlab:glue";
import { runInThisContext } from "node:vm";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { hostScripts } from "../src/script/host";
import { prepareScript } from "../src/script/prepare";
import { type Host, makeHost } from "./host";
import { serveOrders } from "./jobs";
import type { CommandData, FromCommand, JobsData } from "./messages";
import { memoryStreams, processStreams } from "./streams";

/** What wasm/node adds to the page's module. */
interface Additions {
  host: Host;
  command(args: string[]): number;
  doJob(order: string): string;
}

/** Past the end of any file of ours, so that a stack's lines tell a script from the rest. */
const FIRST_LINE = 1_000_000;

const data: CommandData | JobsData = workerData;
const parent = parentPort as MessagePort;
const post = (message: FromCommand, ...moved: MessagePort[]) => parent.postMessage(message, moved);

// A thread that ends by itself is taken to have died, so each stays until it is ended.
parent.on("message", () => {});

const core = (await load({
  instantiateWasm: (imports, done) => WebAssembly.instantiate(data.module, imports).then(done),
  locateFile: (name) => name,
})) as Awaited<ReturnType<typeof load>> & Additions;

hostScripts(core, (source) => ({
  evaluated: runInThisContext(prepareScript(source), { lineOffset: FIRST_LINE - 1 }),
  firstLine: FIRST_LINE,
}));

if (data.role === "jobs") {
  serveOrders(data, core.doJob);
} else {
  const streams = data.input === undefined ? processStreams() : memoryStreams(data.input);
  core.host = makeHost(streams, (line) => post({ startWorker: line }, line.port));
  const status = core.command(data.args);
  post({ ended: { status, ...streams.finish() } });
}
