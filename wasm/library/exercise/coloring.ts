// Sets the exercises in which the reader paints.
import { inputError, PathcolorError } from "../../errors.ts";
import type { Graph, SolveResult } from "../../types.ts";
import { functions } from "../functions.ts";
import { bare, checkLimits, degrees, type Limits, narrowed, type Problem } from "./problem.ts";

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

const mostPalettes = 300;

/** The choices of `size` colors that hold every pin. Colors on no list are all alike. */
function* palettes({ graph, k }: Problem, size: number): Generator<number[]> {
  const lists = graph.lists?.filter((list) => list !== null) ?? [];
  const pinned = [...new Set(lists.filter((list) => list.length === 1).flat())];
  const listed = [...new Set(lists.flat())].filter((color) => !pinned.includes(color));
  const free = [...Array(k).keys()].filter((c) => !pinned.includes(c) && !listed.includes(c));
  function* extend(chosen: number[], rest: number[]): Generator<number[]> {
    if (chosen.length > size || chosen.length + rest.length + free.length < size) return;
    const [next, ...later] = rest;
    if (next === undefined) yield [...chosen, ...free].slice(0, size).sort((a, b) => a - b);
    else {
      yield* extend([...chosen, next], later);
      yield* extend(chosen, later);
    }
  }
  yield* extend(pinned, listed);
}

export async function setChromatic(problem: Problem, limits: Limits) {
  const { graph } = problem;
  const k = paletteSize(problem);
  const { lower, upper, limit, reason, ...found } = await functions.chromatic(bare(graph), limits);
  if (lower < upper) throw new PathcolorError(limit ?? "work-limit", reason);
  if (upper > k) throw inputError(`The graph needs ${upper} colors, but only ${k} are given.`);
  let errorBound = found.errorBound;
  if (!graph.lists) return { k, least: upper, coloring: found.coloring, errorBound };

  if (!(await decide(graph, k, limits)).coloring) {
    throw inputError(`No coloring with the ${k} colors keeps the pins and lists.`);
  }
  const deadline = Date.now() + 1000 * checkLimits.time;
  let tried = 0;
  for (let least = upper; least <= k; least++) {
    for (const palette of palettes(problem, least)) {
      if (++tried > mostPalettes || Date.now() > deadline) break;
      const verdict = await decide(narrowed(graph, palette), least, limits);
      const coloring = verdict.coloring?.map((place) => palette[place] ?? 0);
      if (coloring) return { k, least, coloring, errorBound };
      errorBound += verdict.errorBound ?? 0;
    }
  }
  throw new PathcolorError("work-limit", "The lists leave too many sets of colors to try.");
}
