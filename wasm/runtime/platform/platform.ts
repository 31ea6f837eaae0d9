import type { FromWorker, ToWorker } from "../../engine/protocol.ts";

export interface Thread {
  post(message: ToWorker, transfer?: ArrayBuffer[]): void;
  terminate(): void;
  /** Whether this thread keeps a Node process alive. */
  hold(held: boolean): void;
}

export interface ThreadEvents {
  onMessage(message: FromWorker): void;
  onLost(detail: string): void;
}

/** What differs between Node and browsers. */
export interface Platform {
  /** Starts a worker that is loading the core. */
  spawn(events: ThreadEvents): Thread;
  cores: number;
  defaultMemoryMiB: number;
}
