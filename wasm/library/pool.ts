// A pool of plain workers. Course sites send no isolation headers, so there is no shared memory
// through which to interrupt one: stopping a task ends its worker, and the next task gets a new one.
import { platform } from "#platform";
import type { FromWorker } from "../engine/protocol.ts";
import { watchdogMs } from "../engine/watchdog.ts";
import { PathcolorError, stopped } from "../errors.ts";
import type { Platform, Thread } from "../platform/platform.ts";
import type { Progress } from "../types.ts";
import type { Tasks } from "../worker/tasks.ts";
import { limitReason, timeIsUp } from "./limits.ts";

export interface TaskControl {
  signal?: AbortSignal | undefined;
  /** As Date.now() counts. */
  deadline?: number;
  /** The time limit that the deadline comes from, for messages. */
  seconds?: number;
  onProgress?: ((progress: Progress) => void) | undefined;
  onPartial?: (partial: never) => void;
  /** Buffers of the request that move to the worker, instead of being copied. */
  transfer?: ArrayBuffer[];
  /** Its caller goes on working meanwhile, so it must not run on the caller's thread. */
  apart?: boolean;
  /** Holds a function that stops the task, while it runs. That is far cheaper than a signal. */
  stoppers?: Set<() => void>;
}

interface Slot {
  thread: Thread;
  /** Where it waits for its next task. */
  home: Slot[];
  listener?: ((message: FromWorker) => void) | undefined;
}

// WebAssembly memory never shrinks, so a worker that has held large tables is not kept.
const maxIdleHeapBytes = 128 * 2 ** 20;
export const maxWorkers = Math.max(16, platform.cores);

const idle: Slot[] = [];
const waiting: (() => void)[] = [];
let busy = 0;
let own: { start: Platform["spawn"]; idle: Slot[]; busy: boolean } | undefined;

function spawn(start = platform.spawn, home = idle): Slot {
  const slot: Slot = {
    home,
    thread: start({
      onMessage: (message) => slot.listener?.(message),
      onLost(detail) {
        if (idle.includes(slot)) idle.splice(idle.indexOf(slot), 1);
        const message = `A worker was lost (${detail}). Run again, perhaps with less memory.`;
        slot.listener?.({ kind: "failed", failure: { code: "worker-lost", message, line: 0 } });
      },
    }),
  };
  return slot;
}

/** From now on, tasks go to this thread while it is free. It starts to load at once. */
export function preferThread(start: Platform["spawn"]): void {
  own = { start, idle: [], busy: false };
  own.idle.push(spawn(start, own.idle));
}

/** Has a worker ready for a task that will follow a Stop, which ends the busy ones. */
export function prepareWorker(): void {
  if (own || idle.length > 0) return;
  const slot = spawn();
  slot.thread.hold(false);
  idle.push(slot);
}

/** How many of `wanted` are not busy. Long tasks on them leave room for other calls. */
export const spareWorkers = (wanted: number): number =>
  Math.max(0, Math.min(wanted, maxWorkers - 4) - busy);

function runOn(slot: Slot, task: string, request: unknown, control: TaskControl): Promise<unknown> {
  const { signal, deadline = Infinity, seconds = Infinity } = control;
  return new Promise((resolve, reject) => {
    const finish = (reusable: boolean): void => {
      slot.listener = undefined;
      signal?.removeEventListener("abort", onAbort);
      control.stoppers?.delete(onAbort);
      clearTimeout(watchdog);
      slot.thread.hold(false);
      if (reusable) slot.home.push(slot);
      else slot.thread.terminate();
    };
    const fail = (error: unknown, reusable = false): void => {
      finish(reusable);
      reject(error);
    };
    const onAbort = (): void => fail(stopped());
    const watchdog = setTimeout(
      () => fail(new PathcolorError("time-limit", timeIsUp(seconds))),
      watchdogMs(deadline),
    );
    signal?.addEventListener("abort", onAbort);
    control.stoppers?.add(onAbort);
    slot.listener = (message) => {
      if (message.kind === "done") {
        finish(message.heapBytes <= maxIdleHeapBytes);
        resolve(message.result);
      } else if (message.kind === "failed") {
        const { code, message: text, line, readings } = message.failure;
        fail(
          new PathcolorError(code, limitReason(code, text, seconds), line, readings),
          code === "input",
        );
      } else {
        try {
          if (message.kind === "progress") control.onProgress?.(message.progress);
          else control.onPartial?.(message.partial as never);
        } catch (error) {
          fail(error);
        }
      }
    };
    slot.thread.hold(true);
    try {
      slot.thread.post({ kind: "run", task, request, deadline }, control.transfer);
    } catch (error) {
      fail(error, true);
    }
  });
}

/** Runs one task on a worker of its own. Rejects with a PathcolorError. */
export async function runTask<Name extends keyof Tasks>(
  task: Name,
  request: Parameters<Tasks[Name]>[0],
  control: TaskControl = {},
): Promise<ReturnType<Tasks[Name]>> {
  if (busy < maxWorkers) busy++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  const here = own && !own.busy && !control.apart ? own : undefined;
  if (here) here.busy = true;
  try {
    if (control.signal?.aborted) throw stopped();
    const slot = here ? (here.idle.pop() ?? spawn(here.start, here.idle)) : (idle.pop() ?? spawn());
    return (await runOn(slot, task, request, control)) as ReturnType<Tasks[Name]>;
  } finally {
    if (here) here.busy = false;
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }
}
