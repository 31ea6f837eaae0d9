// Small graphs that need four colors, hidden in large ones that do not.
import { cone, graphOf, randomGraph, relabeled } from "./graphs.ts";

export const moserSpindle = graphOf(
  [
    [0, 1],
    [0, 2],
    [1, 2],
    [1, 3],
    [2, 3],
    [0, 4],
    [0, 5],
    [4, 5],
    [4, 6],
    [5, 6],
    [3, 6],
  ],
  7,
);

export const grotzsch = cone(5, 2);

/** Mycielski's construction, which needs one color more. */
export function mycielskian({ labels, arcs }) {
  const n = labels.length;
  const shadows = arcs.flatMap(([u, v]) => [
    [u, n + v],
    [v, n + u],
  ]);
  return graphOf([...arcs, ...shadows, ...labels.map((_, v) => [n + v, 2 * n])], 2 * n + 1);
}

/** On a random 3-colorable graph, by one edge from each of the small graph's first `links` vertices. */
export function hanging(small, { vertices, edges, links, seed }) {
  const { arcs } = randomGraph(vertices, edges, seed, (u, v) => u % 3 !== v % 3);
  const own = small.arcs.map(([u, v]) => [vertices + u, vertices + v]);
  const joins = Array.from({ length: links }, (_, v) => [v, vertices + v]);
  return relabeled(graphOf([...arcs, ...own, ...joins], vertices + small.labels.length), seed);
}
