import { checkColoring } from "../formats/check-graph.ts";
import { option } from "../options/index.ts";
import type { GraphInput, Result } from "../types.ts";
import { loadGraph } from "./load-graph.ts";
import { runTask } from "./pool.ts";
import type { ReadOptions } from "./read.ts";

export interface ConvertOptions extends ReadOptions {
  /** A name from `writableFormats`, or "svg" for a picture. */
  to: string;
  /** Colors from 0 in the order of the labels, written where the format can hold them. */
  coloring?: readonly number[] | null | undefined;
}

export interface ConvertResult extends Result {
  text: string;
}

export async function convert(input: GraphInput, options: ConvertOptions): Promise<ConvertResult> {
  const to = option("to", options?.to);
  const { graph: _, format: __, warnings, ...graph } = await loadGraph(input, options);
  const coloring = options.coloring
    ? checkColoring(options.coloring, graph.labels.length)
    : undefined;
  const request = { graph: { ...graph, coloring }, to };
  const written = await runTask("writeFile", request, { signal: options.signal });
  return { text: written.text, warnings: [...warnings, ...written.warnings] };
}
