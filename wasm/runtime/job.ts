// One call of the library, once its graph is loaded and its options are checked.
import type { GraphRequest } from "../engine/protocol.ts";
import type { CoreTasks, ResultOf } from "../engine/tasks.ts";
import type { Limit, LimitCode } from "../errors.ts";
import type { Given, InGroup } from "../options/index.ts";
import type { DecompositionInput, EdgeFields, Progress, ReadChoices } from "../types.ts";
import type { Clock } from "./clock.ts";
import type { LoadedGraph } from "./load-graph.ts";
import { runTask, type TaskControl } from "./pool.ts";

/** What every command takes. docs/cli.md has the defaults and the ranges. */
export interface Options extends ReadChoices, Given<InGroup<"running">> {
  decomposition?: DecompositionInput;
  signal?: AbortSignal | undefined;
  onProgress?: (progress: Progress) => void;
}

export interface Job extends LoadedGraph {
  /** 0 for a question that was given none. */
  k: number;
  colors: string[] | undefined;
  /** What the results of a question about edges add. */
  onEdges: EdgeFields;
  /** What every task of the job gets. */
  request: GraphRequest & { memoryBytes: number };
  control: TaskControl & { clock: Clock };
  workers: number;
}

export type RequestOf<Name extends keyof CoreTasks> = Parameters<CoreTasks[Name]>[0];

/** Runs a task on the job's graph, within its limits. */
export function run<Name extends keyof CoreTasks>(
  job: Job,
  task: Name,
  more: Omit<RequestOf<Name>, "graph"> & Partial<GraphRequest>,
  control: TaskControl<ResultOf<Name>> = {},
): Promise<ResultOf<Name>> {
  const request = { ...job.request, ...more } as never;
  return runTask(task, request, { ...job.control, ...control } as never) as Promise<never>;
}

/** The limit that ended a task, as its result tells it. */
export function limitOf(
  { control }: Job,
  { limit: code, obstacle = "" }: { limit: LimitCode | null; obstacle?: string },
): Limit | null {
  return code && { code, message: code === "time-limit" ? control.clock.timeIsUp : obstacle };
}
