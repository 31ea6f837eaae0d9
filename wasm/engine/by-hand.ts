import type { LimitCode } from "../errors.ts";
import type { PackedSolution } from "./methods.ts";
import type { GraphRequest } from "./protocol.ts";

/** `painted` has a color or -1 for each vertex. */
type PaintedRequest = GraphRequest & { k: number; painted: Int32Array };

export interface PackedCompletion {
  solution: PackedSolution;
  blocking: Int32Array;
  minimal: boolean;
}

/** As `Hint` of the core. */
export interface PackedHint {
  rule: "last-color" | "only-place" | "safe" | "erase" | "done" | "impossible" | "unknown";
  vertex: number;
  color: number;
  because: Int32Array;
}

export interface ByHandTasks {
  check(request: PaintedRequest & { open: boolean }): {
    /** Pairs of vertices. */
    conflicts: Int32Array;
    violations: Int32Array;
    uncolored: Int32Array;
    open: number[][];
  };
  complete(request: PaintedRequest): PackedCompletion;
  hint(request: PaintedRequest): PackedCompletion & { hint: PackedHint };
  /** Without a limit, fewer than are wanted means that there are no more. */
  alternatives(request: GraphRequest & { k: number; shown: Int32Array[]; wanted: number }): {
    colorings: Int32Array[];
    limit: LimitCode | null;
    reason: string;
  };
}
