// Carries the messages of wasm/node/jobs.cpp between the command and its workers.

import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Line } from "./messages";

/** The command's end. It calls `startWorker` before its first order to each worker. */
export function dispatcher(startWorker: (line: Line) => void) {
  const bell = new Int32Array(new SharedArrayBuffer(4));
  const ports: MessagePort[] = [];
  let worker = 0;
  return {
    sendOrder(to: number, text: string): void {
      if (to === ports.length) {
        const { port1, port2 } = new MessageChannel();
        ports.push(port1);
        startWorker({ port: port2, bell });
      }
      ports[to].postMessage(text);
    },
    awaitReport(): { worker: number; text: string } {
      for (;;) {
        const rung = Atomics.load(bell, 0);
        // In turn, so that a worker with short jobs cannot keep the others waiting.
        for (const _ of ports) {
          worker = (worker + 1) % ports.length;
          const report = receiveMessageOnPort(ports[worker]);
          if (report) return { worker, text: report.message };
        }
        Atomics.wait(bell, 0, rung);
      }
    },
  };
}

/** A worker's end. */
export function serveOrders({ port, bell }: Line, doJob: (order: string) => string): void {
  port.on("message", (order: string) => {
    port.postMessage(doJob(order));
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  });
}
