// The whole script of the sandboxed frame. It starts a worker for each port that the page sends,
// and passes messages between the two.

import type { Hire, Load, Ready, Reply } from "./messages";

// WebKit lends even a frame with no origin a cache, of its own, until the page is left.
const NO_CACHE = "delete WorkerGlobalScope.prototype.caches;";

let core: Promise<WebAssembly.Module> | undefined;

self.onmessage = ({ source, data, ports: [port] }: MessageEvent<Hire>) => {
  if (source !== parent) return;
  const died = (fatal: string) => port.postMessage({ fatal } satisfies Reply);
  const worker = new Worker(
    URL.createObjectURL(new Blob([NO_CACHE, data.code], { type: "text/javascript" })),
  );
  worker.onmessage = (event) => port.postMessage(event.data);
  worker.onerror = (event) => died(event.message || "it could not start");
  port.onmessage = (event) => (event.data ? worker.postMessage(event.data) : worker.terminate());
  // A compiled module cannot cross into another origin.
  core ??= WebAssembly.compile(data.wasm);
  core
    .then((module) => worker.postMessage({ module } satisfies Load))
    .catch((e) => died(e.message));
  port.postMessage({ ready: true } satisfies Ready);
};
