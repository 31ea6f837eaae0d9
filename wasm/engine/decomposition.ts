import type { GraphRequest } from "./protocol.ts";

/** `numbered[i]` is the vertex that a .td file calls i + 1. `bags` follow each other. */
export type PackedDecomposition =
  | { td: string; numbered: Int32Array }
  | { bags: Int32Array; sizes: Int32Array }
  | { order: Int32Array };

export interface DecompositionTasks {
  /** `names` are the vertices as messages should call them. */
  validateDecomposition(request: GraphRequest & PackedDecomposition & { names?: string[] }): {
    intervals: Int32Array;
  };
  /** Measures the request's `intervals` if it has them. `effort` is in nominal seconds. */
  decompose(
    request: GraphRequest & {
      objective: "width" | "cost";
      k: number | undefined;
      effort: number;
      numbered: Int32Array;
    },
  ): {
    width: number;
    lowerBound: number;
    intervals: Int32Array;
    order: Int32Array;
    td: string;
    cost?: { totalCells: number; peakCells: number };
  };
}
