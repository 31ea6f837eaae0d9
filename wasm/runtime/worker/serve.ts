// The worker's side of the protocol. A busy worker reads no messages: it only posts.

import { type Core, loadCore } from "../../engine/core.ts";
import type { Failure, FromWorker, Host, ToWorker } from "../../engine/protocol.ts";
import type { CoreTasks } from "../../engine/tasks.ts";
import { PathcolorError } from "../../errors.ts";
import { scriptTasks } from "./tasks.ts";

type Post = (message: FromWorker) => void;
/** Runs a task, and may end it by throwing. */
export type Guard = (task: () => unknown, deadline: number) => unknown;
type ScriptTask = (request: unknown, core: Core, host: Host) => unknown;

const progressIntervalMs = 50;

function createHost(post: Post, deadline: number): Host {
  let nextPost = 0;
  return {
    proceed(done, total, phase) {
      const now = Date.now();
      if (now >= nextPost) {
        nextPost = now + progressIntervalMs;
        post({ kind: "progress", progress: { done, total, phase } });
      }
      return now < deadline;
    },
    publish: (partial) => post({ kind: "partial", partial }),
    pace: (partial) => post({ kind: "pace", partial }),
  };
}

function toFailure(error: unknown): Failure {
  if (error instanceof PathcolorError) {
    const { code, message, line, readings } = error;
    return { code, message, line, readings };
  }
  const detail = error instanceof Error ? error.message : String(error);
  if (/out of memory|allocation failed|\bOOM\b/i.test(detail)) {
    const message = "The device ran out of memory. Try a lower memory limit.";
    return { code: "memory-limit", message, line: 0 };
  }
  return { code: "internal", message: `The computation failed unexpectedly (${detail}).`, line: 0 };
}

/** Returns the handler for the messages that the worker receives. */
export function serve(
  post: Post,
  guard: Guard = (task) => task(),
): (message: ToWorker) => Promise<void> {
  let loading: Promise<Core>;
  return async (message) => {
    if (message.kind === "load") {
      loading = loadCore(message.core);
      // The first task reports a failure to load.
      await loading.catch(() => {});
      return;
    }
    try {
      const core = await loading;
      const host = createHost(post, message.deadline);
      const script = (scriptTasks as Record<string, ScriptTask | undefined>)[message.task];
      const task = () =>
        script
          ? script(message.request, core, host)
          : core.call(message.task as keyof CoreTasks, message.request as never, host);
      const result = await guard(task, message.deadline);
      post({ kind: "done", result, heapBytes: core.heapBytes() });
    } catch (error) {
      post({ kind: "failed", failure: toFailure(error) });
    }
  };
}
