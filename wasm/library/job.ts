// What every command does first: read the graph, check the options and start the clock.
import { platform } from "#platform";
import type { GraphRequest } from "../engine/protocol.ts";
import { inputError } from "../errors.ts";
import type { Lists } from "../formats/pins.ts";
import { type OptionsOf, option } from "../options/index.ts";
import type { DecompositionInput, GraphInput, Progress, ReadChoices } from "../types.ts";
import { loadGraph } from "./load-graph.ts";
import { maxWorkers, type TaskControl } from "./pool.ts";
import { validateDecomposition } from "./supplied-decomposition.ts";

/** What every command takes. docs/cli.md has the defaults and the ranges. */
export interface Options extends ReadChoices, OptionsOf<"running"> {
  decomposition?: DecompositionInput;
  signal?: AbortSignal | undefined;
  onProgress?: (progress: Progress) => void;
}

export interface Job {
  labels: string[];
  lists?: Lists | undefined;
  format: string;
  warnings: string[];
  request: GraphRequest & { seed: number; memoryBytes: number };
  control: TaskControl & { deadline: number };
  seconds: number;
  workers: number;
}

// A 32-bit WebAssembly heap cannot give out 2 GiB in one piece.
const maxMemoryMiB = 2000;

/** Leaves the lists to its caller, who must not pass over them. */
export async function startJobWithLists(input: GraphInput, options: Options): Promise<Job> {
  const seed = option("seed", options.seed);
  const memory = option("memory", options.memory ?? platform.defaultMemoryMiB);
  const memoryBytes = Math.min(memory, maxMemoryMiB) * 2 ** 20;
  const seconds = option("time", options.time);
  const workers = Math.min(option("workers", options.workers ?? platform.cores), maxWorkers);
  const { graph, labels, lists, format, warnings } = await loadGraph(input, options);
  if (memory > maxMemoryMiB) warnings.push(`At most ${maxMemoryMiB} MiB of memory can be used.`);
  const { signal, onProgress, decomposition } = options;
  const request: Job["request"] = { graph, seed, memoryBytes };
  if (decomposition !== undefined && decomposition !== null) {
    request.intervals = await validateDecomposition(decomposition, graph, labels, { signal });
  }
  return {
    labels,
    lists,
    format,
    warnings,
    request,
    control: { signal, onProgress, seconds, deadline: Date.now() + seconds * 1000 },
    seconds,
    workers,
  };
}

/** `options` may hold pins and lists even where its type has none. */
export function asksForLists(job: Job, options: object): boolean {
  const { pin, lists } = options as Record<string, object | undefined>;
  const isFilled = (given?: object): boolean =>
    given instanceof Map ? given.size > 0 : Object.keys(given ?? {}).length > 0;
  return job.lists !== undefined || isFilled(pin) || isFilled(lists);
}

/** For a command whose answer would be about another question if the graph has lists. */
export async function startJob(input: GraphInput, options: Options): Promise<Job> {
  const job = await startJobWithLists(input, options);
  if (!asksForLists(job, options)) return job;
  throw inputError(
    "This command cannot honor pins or lists, and the graph has some. solve, count, check and explain can. To ask about the graph alone, convert it to a format without lists, such as edgelist.",
  );
}
