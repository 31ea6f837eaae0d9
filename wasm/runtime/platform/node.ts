import { readFileSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Platform } from "./platform.ts";

let core: ArrayBuffer | undefined;

export function coreBytes(): ArrayBuffer {
  // A file of this size gets a buffer of its own, and Emscripten would copy a view of it.
  core ??= readFileSync(new URL("./core.wasm", import.meta.url)).buffer as ArrayBuffer;
  return core;
}

const mailboxes = new Set<() => void>();

/** Delivers what the workers have posted, for a thread that is too busy to get its events. */
export function hearWorkers(): void {
  for (const empty of mailboxes) empty();
}

export const platform: Platform = {
  spawn({ onMessage, onLost }) {
    const { port1: replies, port2 } = new MessageChannel();
    const empty = (): void => {
      for (let next = receiveMessageOnPort(replies); next; next = receiveMessageOnPort(replies)) {
        onMessage(next.message);
      }
    };
    mailboxes.add(empty);
    replies.on("message", onMessage).unref();
    // The host's flags, such as --input-type, need not suit a worker.
    const options = { execArgv: [], workerData: port2, transferList: [port2] };
    const worker = new Worker(new URL("./worker.cjs", import.meta.url), options);
    worker.on("error", (error) => onLost(error.message));
    worker.on("exit", () => {
      mailboxes.delete(empty);
      onLost("it exited");
    });
    worker.postMessage({ kind: "load", core: coreBytes() });
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      terminate: () => void worker.terminate(),
      hold: (held) => (held ? worker.ref() : worker.unref()),
    };
  },
  cores: availableParallelism(),
  defaultMemoryMiB: Math.min(1024, Math.floor(totalmem() / 2 ** 21)),
};
