// What the core says about the current graph before anything is run.
import { computed, signal } from "@preact/signals";
import { decompose, info } from "../../wasm/index.ts";
import { query } from "./query.ts";
import { graph, k, ownDecomposition, seed, settings, vertexCount } from "./store.ts";

/** The options that every command shares. */
export const common = computed(() => ({
  k: k.value,
  seed: seed.value,
  ...(ownDecomposition.value && { decomposition: ownDecomposition.value }),
}));

export const solveOptions = computed(() => ({ ...common.value, ...settings.value }));

export const hasGraph = computed(() => vertexCount.value > 0);

export const facts = query(
  () => (hasGraph.value ? graph.value : null),
  (input, signal) => info(input, { signal }),
);

const deservesLonger = signal<unknown>(null);

/** Short enough to keep up with drawing, unless the user asks for more on this graph. */
export const searchSeconds = computed(() => {
  if (deservesLonger.value === graph.value) return 5;
  return vertexCount.value <= 100 ? 0.12 : 1;
});

export function searchLonger(): void {
  deservesLonger.value = graph.peek();
}

export const narrowest = query(
  () =>
    hasGraph.value ? { graph: graph.value, seed: seed.value, time: searchSeconds.value } : null,
  ({ graph, ...options }, signal) => decompose(graph, { ...options, signal }),
);
