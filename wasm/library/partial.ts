// Stop ends a worker at once, so a task posts what it has proved as it goes.
import { isLimit, type LimitCode } from "../errors.ts";
import type { Tasks } from "../worker/tasks.ts";
import { runTask, type TaskControl } from "./pool.ts";

interface Explained {
  reason: string;
  limit: LimitCode | null;
}

export function endedBy<Result extends Explained>(
  { code, message }: { code: LimitCode; message: string },
  best: Result,
): Result {
  return { ...best, reason: `${best.reason} ${message}`.trim(), limit: code };
}

/** Runs a task. If a limit ends it, gives the last result that it posted, or else `first`. */
export async function runKeeping<Name extends keyof Tasks>(
  task: Name,
  request: Parameters<Tasks[Name]>[0],
  control: TaskControl,
  first: ReturnType<Tasks[Name]> & Explained,
): Promise<ReturnType<Tasks[Name]>> {
  let best = first;
  const onPartial = (partial: typeof first): void => {
    best = partial;
    control.onPartial?.(partial as never);
  };
  try {
    return await runTask(task, request, { ...control, onPartial });
  } catch (error) {
    if (!isLimit(error)) throw error;
    return endedBy(error, best);
  }
}
