// Sets the exercise in which the reader orders the vertices.
import { inputError } from "../../errors.ts";
import type { Graph } from "../../types.ts";
import { functions } from "../functions.ts";
import { bare, degrees, type Limits, type Problem } from "./problem.ts";

/** The bags of an order of vertex indices. */
export function bagsOf(graph: Graph, order: readonly number[], limits: Limits) {
  const decomposition = { order: order.map((v) => graph.labels[v] ?? "") };
  return functions.decompose(bare(graph), { ...limits, decomposition });
}

/** Vertices are often drawn in a good order, which would leave the reader nothing to do. */
async function poorOrder(graph: Graph, width: number, limits: Limits) {
  const own = [...graph.labels.keys()];
  const degree = degrees(graph);
  // Vertices without an edge between them are all held at once.
  const apart = new Set<number>();
  for (const v of [...own].sort((a, b) => (degree[a] ?? 0) - (degree[b] ?? 0))) {
    if (!graph.arcs.some((arc) => arc.includes(v) && arc.some((u) => apart.has(u)))) apart.add(v);
  }
  const strides = [2, 3, 4, 5].map((stride) =>
    [...own].sort((u, v) => (u % stride) - (v % stride)),
  );
  for (const order of [own, [...new Set([...apart, ...own])], ...strides]) {
    if ((await bagsOf(graph, order, limits)).width > width) return order;
  }
  return undefined;
}

export async function setOrder({ graph }: Problem, limits: Limits, asked: { width?: number }) {
  let found = await functions.decompose(bare(graph), { ...limits, time: 1 });
  const { width = found.width } = asked;
  if (found.lowerBound <= width && width < found.width)
    found = await functions.decompose(bare(graph), limits);
  if (width < found.width) {
    const best = `${found.optimal ? "The least is" : "The narrowest found has width"} ${found.width}.`;
    const how = width < found.lowerBound ? "has" : "was found that has";
    throw inputError(`No order of this graph ${how} width ${width}. ${best}`);
  }
  const poor = await poorOrder(graph, width, limits);
  return {
    width,
    lowerBound: found.lowerBound,
    order: found.order.map((label) => graph.labels.indexOf(label)),
    start: poor ?? [...graph.labels.keys()],
    startsSolved: !poor,
  };
}
