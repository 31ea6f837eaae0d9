// A pool of plain workers. Course sites send no isolation headers, so there is no shared memory
// through which to interrupt one: stopping a task ends its worker, and the next task gets a new one.
import { platform } from "#platform";
import type { FromWorker } from "../engine/protocol.ts";
import type { RunnerReport } from "../engine/results.ts";
import { PathcolorError, stopped } from "../errors.ts";
import type { Progress } from "../types.ts";
import { type Clock, onAbort, watchdogMs } from "./clock.ts";
import type { Platform, Thread } from "./platform/platform.ts";
import type { Tasks } from "./worker/tasks.ts";

export interface TaskControl<Result = never> {
  signal?: AbortSignal | undefined;
  /** A task without one is brief, such as reading a file. */
  clock?: Clock | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  onPartial?(partial: Result): void;
  onPace?(report: RunnerReport): void;
  /** Buffers of the request that move to the worker, instead of being copied. */
  transfer?: ArrayBuffer[];
  /** Its caller goes on working meanwhile, so it must not run on the caller's thread. */
  apart?: boolean;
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
const waiting = { brief: new Set<() => void>(), timed: new Set<() => void>() };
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

/** Brief tasks go first and have one more place, since even a stopped call needs them. */
function admit(): void {
  for (const [queue, places] of [
    [waiting.brief, maxWorkers + 1],
    [waiting.timed, maxWorkers],
  ] as const) {
    for (const start of queue) {
      if (busy >= places) break;
      queue.delete(start);
      busy++;
      start();
    }
  }
}

async function takePlace({ clock, signal }: TaskControl): Promise<void> {
  const queue = clock ? waiting.timed : waiting.brief;
  let ignore = (): void => {};
  await new Promise<void>((start, reject) => {
    queue.add(start);
    ignore = onAbort(signal, () => queue.delete(start) && reject(stopped()));
    admit();
  }).finally(() => ignore());
}

function runOn(slot: Slot, task: string, request: unknown, control: TaskControl): Promise<unknown> {
  const { signal, clock } = control;
  const deadline = clock?.start() ?? Infinity;
  return new Promise((resolve, reject) => {
    const finish = (reusable: boolean): void => {
      if (!slot.listener) return;
      slot.listener = undefined;
      ignore();
      clearTimeout(watchdog);
      clock?.stop();
      slot.thread.hold(false);
      if (reusable) slot.home.push(slot);
      else slot.thread.terminate();
    };
    const fail = (error: unknown, reusable = false): void => {
      finish(reusable);
      reject(error);
    };
    // The core cannot tell a time limit from any other request to stop.
    const timeOut = (): void => fail(new PathcolorError("time-limit", clock?.timeIsUp ?? ""));
    const watchdog = setTimeout(timeOut, watchdogMs(deadline));
    const ignore = onAbort(signal, () => fail(stopped()));
    slot.listener = (message) => {
      if (message.kind === "done") {
        finish(message.heapBytes <= maxIdleHeapBytes);
        resolve(message.result);
      } else if (message.kind === "failed") {
        const { code, message: text, line, readings } = message.failure;
        if (code === "time-limit") timeOut();
        else fail(new PathcolorError(code, text, line, readings), code === "input");
      } else {
        try {
          if (message.kind === "progress") control.onProgress?.(message.progress);
          else if (message.kind === "pace") control.onPace?.(message.partial as RunnerReport);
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
  control: TaskControl<ReturnType<Tasks[Name]>> = {},
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  await takePlace(control);
  const here = own && !own.busy && !control.apart ? own : undefined;
  if (here) here.busy = true;
  try {
    if (control.signal?.aborted) throw stopped();
    const slot = here ? (here.idle.pop() ?? spawn(here.start, here.idle)) : (idle.pop() ?? spawn());
    return (await runOn(slot, task, request, control)) as Awaited<ReturnType<Tasks[Name]>>;
  } finally {
    if (here) here.busy = false;
    busy--;
    admit();
  }
}
