// What every command does first: read the graph, check the options and start the clock.
import type { GraphRequest } from "../engine/protocol.ts";
import type { GraphInput, Options } from "../types.ts";
import { loadGraph } from "./load-graph.ts";
import { numberOption } from "./options.ts";
import { maxWorkers, type TaskControl } from "./pool.ts";
import { validateDecomposition } from "./supplied-decomposition.ts";

export interface Job {
  labels: string[];
  format: string;
  warnings: string[];
  request: GraphRequest & { seed: number; memoryBytes: number };
  control: TaskControl & { deadline: number };
  seconds: number;
  workers: number;
}

// A 32-bit WebAssembly heap cannot give out 2 GiB in one piece.
const maxMemoryMiB = 2000;

export async function startJob(input: GraphInput, options: Options): Promise<Job> {
  const seed = numberOption("seed", options.seed);
  const memory = numberOption("memory", options.memory);
  const memoryBytes = Math.min(memory, maxMemoryMiB) * 2 ** 20;
  const seconds = numberOption("time", options.time);
  const workers = Math.min(numberOption("workers", options.workers), maxWorkers);
  const { graph, labels, format, warnings } = await loadGraph(input, options);
  if (memory > maxMemoryMiB) warnings.push(`At most ${maxMemoryMiB} MiB of memory can be used.`);
  const { signal, onProgress, decomposition } = options;
  const request: Job["request"] = { graph, seed, memoryBytes };
  if (decomposition !== undefined && decomposition !== null) {
    request.intervals = await validateDecomposition(decomposition, graph, labels, { signal });
  }
  return {
    labels,
    format,
    warnings,
    request,
    control: { signal, onProgress, seconds, deadline: Date.now() + seconds * 1000 },
    seconds,
    workers,
  };
}
