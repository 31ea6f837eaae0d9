// The time limit of one call, and the two ways in which a task is ended from outside.

/** It runs while one of the call's tasks has a worker, so waiting for one costs nothing. */
export class Clock {
  #leftMs: number;
  #since = 0;
  #running = 0;

  constructor(readonly seconds: number) {
    this.#leftMs = seconds * 1000;
  }

  get timeIsUp(): string {
    return `The time limit of ${this.seconds} s was reached: try a longer one.`;
  }

  /** Returns the deadline, as Date.now() counts. */
  start(): number {
    if (this.#running++ === 0) this.#since = Date.now();
    return this.#since + this.#leftMs;
  }

  stop(): void {
    if (--this.#running === 0) this.#leftMs -= Date.now() - this.#since;
  }

  extend(milliseconds: number): void {
    this.#leftMs += milliseconds;
  }
}

// A task is told when its time is up. One that does not wind down within this time is ended.
const graceMs = 3000;
const maxTimerMs = 2 ** 31 - 1;

export const watchdogMs = (deadline: number): number =>
  Math.ceil(Math.min(maxTimerMs, Math.max(0, deadline - Date.now()) + graceMs));

const listeners = new WeakMap<AbortSignal, Set<() => void>>();

function tellListeners(this: AbortSignal): void {
  for (const listener of [...(listeners.get(this) ?? [])]) listener();
}

/**
 * Calls `listener` at an abort, also a past one, unless the returned function was called before.
 * A signal gets one real listener, since Node takes eleven for a leak.
 */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  if (!signal || signal.aborted) return () => {};
  const all = listeners.get(signal) ?? new Set();
  listeners.set(signal, all.add(listener));
  signal.addEventListener("abort", tellListeners);
  return () => {
    if (all.delete(listener) && all.size === 0) signal.removeEventListener("abort", tellListeners);
  };
}
