import type { GraphInput, Result } from "../types.ts";
import { type Options, startJobWithLists } from "./job.ts";
import { runTask } from "./pool.ts";

export interface InfoResult extends Result {
  vertices: number;
  edges: number;
  labels: string[];
  maxDegree: number;
  components: number;
  format: string;
  /** How many vertices have a list or a pin, if any has. */
  listed?: number;
}

export async function info(input: GraphInput, options: Options = {}): Promise<InfoResult> {
  const { labels, format, warnings, lists, request, control } = await startJobWithLists(
    input,
    options,
  );
  const facts = await runTask("describe", request, control);
  const listed = lists && { listed: lists.filter((list) => list).length };
  return { vertices: labels.length, ...facts, labels, format, ...listed, warnings };
}
