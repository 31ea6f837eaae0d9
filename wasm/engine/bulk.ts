// The signatures of wasm/bindings/bulk.cpp.
import type { Method } from "../types.ts";
import type { PackedBounds, PackedSolution } from "./methods.ts";
import type { GraphRequest } from "./protocol.ts";

export interface BulkRequest extends Omit<GraphRequest, "graph"> {
  graphs: { vertexCounts: Int32Array; arcCounts: Int32Array; ends: Int32Array };
  /** A graph that takes more than so many, or meets an error or a limit, gets no answer. */
  pulses: number;
}

export interface PackedAnswers<Answer> {
  /** The answers that differ in more than their colorings, for each number of vertices. */
  kinds: Answer[];
  /** For each graph, an index into `kinds`, or -1. */
  kindOf: Int32Array;
  /** All colorings in a row, and where each graph's ends. */
  colors: Int32Array;
  colorEnds: Int32Array;
}

export interface BulkTasks {
  solveEach(request: BulkRequest & { k: number; method: Method }): PackedAnswers<PackedSolution>;
  chromaticEach(request: BulkRequest): PackedAnswers<PackedBounds>;
}
