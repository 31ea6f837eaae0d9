// Sets the exercise in which the reader reverses arcs until the theorem of Alon and Tarsi applies.
import { inputError, PathcolorError } from "../../errors.ts";
import type { Graph } from "../../types.ts";
import { functions } from "../functions.ts";
import { bare, degrees, type Limits, type Problem } from "./problem.ts";

/** The graph's arcs with those at these indices reversed, and the outdegrees that gives. */
export function reversing({ labels, arcs }: Graph, reversed: readonly number[]) {
  const turned = new Set(reversed);
  const outdegrees = labels.map(() => 0);
  const oriented = arcs.map(
    ([u, v], index) => (turned.has(index) ? [v, u] : [u, v]) as [number, number],
  );
  for (const [tail] of oriented) outdegrees[tail] = (outdegrees[tail] ?? 0) + 1;
  return { arcs: oriented, outdegrees };
}

export async function differenceOf(graph: Graph, reversed: readonly number[], limits: Limits) {
  const { arcs } = reversing(graph, reversed);
  return (await functions.alonTarsi({ labels: graph.labels, arcs }, limits)).difference;
}

export async function setOrient({ graph, k }: Problem, limits: Limits) {
  const { labels, arcs, lists } = graph;
  const sizes = labels.map((_, v) => lists?.[v]?.length ?? k);
  const { orientation, limit, reason } = await functions.orient(bare(graph), { ...limits, sizes });
  if (limit) throw new PathcolorError(limit, reason);
  if (!orientation) {
    const below = lists ? "the sizes of the lists" : k;
    throw inputError(
      `No orientation with outdegrees below ${below} has a difference other than 0. ${reason}`,
    );
  }
  const where = (test: (arc: readonly [number, number], index: number) => boolean) =>
    arcs.flatMap((arc, index) => (test(arc, index) ? [index] : []));
  const solution = where(([tail], index) => labels[tail] !== orientation[index]?.[0]);
  // The search can do without the exact value, but the reader's answer cannot be checked without it.
  await differenceOf(graph, solution, limits);

  // If the graph's own directions leave nothing to do, each arc starts from its busier end.
  const fits = reversing(graph, []).outdegrees.every((out, v) => out < (sizes[v] ?? 0));
  const isSolved = fits && (await differenceOf(graph, [], limits)) !== 0n;
  const excess = degrees(graph).map((degree, v) => degree - (sizes[v] ?? 0) + v / labels.length);
  const start = isSolved ? where(([u, v]) => (excess[v] ?? 0) > (excess[u] ?? 0)) : [];
  return { sizes, solution, start };
}
