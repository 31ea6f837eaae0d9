// Sets the exercises in which the reader paints.
import { inputError, PathcolorError } from "../../errors.ts";
import type { Graph, SolveResult } from "../../types.ts";
import { functions } from "../functions.ts";
import { degrees, type Limits, type Problem } from "./problem.ts";

/** Like `solve`, but no verdict is an error. */
export async function decide(graph: Graph, k: number, limits: Limits): Promise<SolveResult> {
  const found = await functions.solve(graph, { ...limits, k });
  if (found.limit) throw new PathcolorError(found.limit, found.reason);
  return found;
}

export async function setColor({ graph, k }: Problem, limits: Limits) {
  const { coloring } = await decide(graph, k, limits);
  return { coloring };
}

/**
 * How many colors to offer for "as few as possible". The author's k would hint at the answer, so
 * it counts only where the colors mean something. Both bounds here always suffice.
 */
export function paletteSize({ graph, k, colors }: Problem): number {
  if (colors || graph.lists) return k;
  const byEdges = Math.floor(0.5 + Math.sqrt(2 * graph.arcs.length + 0.25));
  return Math.min(Math.max(0, ...degrees(graph)) + 1, byEdges);
}

export async function setChromatic(problem: Problem, limits: Limits) {
  const k = paletteSize(problem);
  const found = await functions.chromatic(problem.graph, limits);
  const { verdict, lower, upper: least, coloring, errorBound, limit, reason } = found;
  if (lower < least) throw new PathcolorError(limit ?? "work-limit", reason);
  if (verdict && least > k) {
    throw inputError(`No coloring with the ${k} colors keeps the pins and lists.`);
  }
  if (least > k) throw inputError(`The graph needs ${least} colors, but only ${k} are given.`);
  return { k, least, coloring, errorBound };
}
