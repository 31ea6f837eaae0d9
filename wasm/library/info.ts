import type { GraphInput, Result } from "../types.ts";
import { type Options, startJob } from "./job.ts";
import { runTask } from "./pool.ts";

export interface InfoResult extends Result {
  vertices: number;
  edges: number;
  labels: string[];
  maxDegree: number;
  components: number;
  format: string;
}

export async function info(input: GraphInput, options: Options = {}): Promise<InfoResult> {
  const { labels, format, warnings, request, control } = await startJob(input, options);
  const facts = await runTask("describe", request, control);
  return { vertices: labels.length, ...facts, labels, format, warnings };
}
