import type { PackedGraph } from "../engine/protocol.ts";
import { inputError } from "../errors.ts";
import type { GraphInput, Options } from "../types.ts";

export interface LoadedGraph {
  graph: PackedGraph;
  labels: string[];
  format: string;
  warnings: string[];
}

export async function loadGraph(input: GraphInput, _options: Options): Promise<LoadedGraph> {
  if (typeof input === "string" || input instanceof Uint8Array) {
    throw inputError("Pass a graph as labels and arcs.");
  }
  const graph = { vertices: input.labels.length, ends: Int32Array.from(input.arcs.flat()) };
  return { graph, labels: [...input.labels], format: "object", warnings: [] };
}
