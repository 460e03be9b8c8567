import { source, unpackWasm } from "eonlab:worker";
import type { Line, Listener, Load } from "./messages";
import { restoreFunctions } from "./wasm_order";

let bytes: Uint8Array<ArrayBuffer> | undefined;
let core: Promise<WebAssembly.Module> | undefined;
let scriptUrl: string | undefined;

export function coreBytes(): Uint8Array<ArrayBuffer> {
  bytes ??= restoreFunctions(unpackWasm());
  return bytes;
}

/**
 * The core, compiled once for all workers, which then also share its optimised code. Rejects where
 * the browser lacks the WebAssembly features that it is built with.
 */
export function compiledCore(): Promise<WebAssembly.Module> {
  core ??= WebAssembly.compile(coreBytes());
  return core;
}

/** A worker of the page's own. It cannot run scripts. */
export function plainWorker({ heard }: Listener): Line {
  scriptUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(scriptUrl);
  worker.onmessage = ({ data }) => heard(data);
  worker.onerror = (event) => {
    event.preventDefault();
    heard({ fatal: event.message || "it could not start" });
  };
  compiledCore()
    .then((module) => worker.postMessage({ module } satisfies Load))
    .catch((error) => heard({ fatal: error.message }));
  return {
    post: (call) => worker.postMessage(call),
    close() {
      worker.onmessage = null;
      worker.onerror = null;
      worker.terminate();
    },
  };
}
