import type { LimitCode } from "../errors.ts";
import type { Method, Verdict } from "../types.ts";
import type { GraphRequest } from "./protocol.ts";

/** What `from_solution` of the bindings writes. */
export interface PackedSolution {
  verdict: Verdict;
  method: Method;
  coloring: Int32Array | null;
  errorBound: number | null;
  limit: LimitCode | null;
  reason: string;
  /** The vertex that the reason leaves without a color. */
  stuck?: number;
}

export interface PackedBounds {
  lower: number;
  upper: number;
  errorBound: number;
  coloring: Int32Array;
  reason: string;
  limit: LimitCode | null;
}

/** What wasm/bindings/runners.cpp publishes. Clocks count pulses. */
export interface RunnerReport {
  runner: "method" | "descent";
  clock: number;
  found?: PackedSolution | null;
}

export interface MethodTasks {
  /** Local search alone: for a coloring with k colors or, without k, with ever fewer. */
  descend(request: GraphRequest & { k?: number; pace: { headStart: number } }): object;
  /** Publishes a proof of "colorable" that it has before the coloring. */
  solve(request: GraphRequest & { k: number; method: Exclude<Method, "sampler"> }): PackedSolution;
  count(request: GraphRequest & { k: number }): { colorings: string };
  naturalProfile(request: GraphRequest & { k: number }): {
    sizes: Float64Array;
    width: number;
    limit: LimitCode | null;
  };
  /** Publishes its first bounds and every improvement, until they meet. */
  chromatic(request: GraphRequest): PackedBounds;
}
