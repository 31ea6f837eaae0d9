// The graph that is sampled: the page's, less the edges that the reader has dropped. Dropping an
// edge adds colorings and keeps the vertices, so each trial keeps its w.
import { computed, signal } from "@preact/signals";
import { count, info } from "../../../wasm/index.ts";
import { hasGraph } from "../../state/facts.ts";
import { query } from "../../state/query.ts";
import { graph, k } from "../../state/store.ts";
import { sideLimits } from "../limits.ts";

const choice = signal<{ graph: unknown; edges: number } | null>(null);

/** How many edges are dropped, from the last. */
export const dropped = computed(() =>
  choice.value?.graph === graph.value ? choice.value.edges : 0,
);

export function drop(edges: number): void {
  choice.value = { graph: graph.peek(), edges };
}

export const sampled = computed(() => {
  const { labels, arcs } = graph.value;
  return { labels, arcs: arcs.slice(0, arcs.length - dropped.value) };
});

/** s, the exact number of colorings. */
export const colorings = query(
  () => (hasGraph.value ? { graph: sampled.value, k: k.value } : null),
  async ({ graph, k }, signal) => (await count(graph, { k, ...sideLimits, signal })).colorings,
);

export const shape = query(
  () => (hasGraph.value ? sampled.value : null),
  (input, signal) => info(input, { signal }),
);
