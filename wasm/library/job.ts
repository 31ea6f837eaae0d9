// What every command does first: read the graph, check the options and start the clock.
import type { GraphRequest } from "../engine/protocol.ts";
import type { GraphInput, Options } from "../types.ts";
import { loadGraph } from "./load-graph.ts";
import { numberOption } from "./options.ts";
import type { TaskControl } from "./pool.ts";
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

export async function startJob(input: GraphInput, options: Options): Promise<Job> {
  const seed = numberOption("seed", options.seed);
  const memoryBytes = numberOption("memory", options.memory) * 2 ** 20;
  const seconds = numberOption("time", options.time);
  const workers = numberOption("workers", options.workers);
  const { graph, labels, format, warnings } = await loadGraph(input, options);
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
