// What the core says about the current graph before anything is run.
import { computed, signal } from "@preact/signals";
import { decompose, info } from "../../wasm/index.ts";
import { deviceSettings } from "./limits.ts";
import { query } from "./query.ts";
import { colorNames, graph, k, ownDecomposition, seed, settings, vertexCount } from "./store.ts";

/** The options that every command shares. */
export const common = computed(() => ({
  k: k.value,
  seed: seed.value,
  ...(ownDecomposition.value && { decomposition: ownDecomposition.value }),
}));

export const solveOptions = computed(() => ({
  ...common.value,
  ...settings.value,
  ...deviceSettings.value,
}));

/** For what speaks of colors in its sentences. */
export const namedOptions = computed(() => ({
  ...solveOptions.value,
  ...(colorNames.value && { colors: colorNames.value }),
}));

export const hasGraph = computed(() => vertexCount.value > 0);

export const facts = query(
  () => (hasGraph.value ? graph.value : null),
  (input, signal) => info(input, { signal }),
);

/** Short enough to keep up with drawing. */
const quickSeconds = computed(() => (vertexCount.value <= 100 ? 0.1 : 1));
/** Bags are listed on the main thread, which more than this would freeze. */
export const bagsMiB = 256;
const longSeconds = 10;
const deservesLonger = signal<unknown>(null);

export const firstOrder = query(
  () =>
    hasGraph.value ? { graph: graph.value, seed: seed.value, time: quickSeconds.value } : null,
  ({ graph, ...options }, signal) => decompose(graph, { ...options, memory: bagsMiB, signal }),
);

const furtherSeconds = computed(() => {
  if (firstOrder.value.value?.optimal !== false) return 0;
  if (deservesLonger.value === graph.value) return longSeconds;
  return quickSeconds.value < 1 ? 1 : 0;
});

// Once the user pauses, a longer search may narrow the order or prove it optimal.
const betterOrder = query(
  () =>
    furtherSeconds.value
      ? { graph: graph.value, seed: seed.value, time: furtherSeconds.value }
      : null,
  ({ graph, ...options }, signal) => decompose(graph, { ...options, memory: bagsMiB, signal }),
  { delayMs: 300 },
);

/** The best of the searches so far. It may still belong to the graph before the last edit. */
export const narrowest = computed(() => {
  const first = firstOrder.value.last;
  const better = betterOrder.value.last;
  if (!first || better?.input.graph !== first.input.graph) return first?.value;
  const best = better.value.width < first.value.width ? better.value : first.value;
  const lowerBound = Math.max(first.value.lowerBound, better.value.lowerBound);
  return { ...best, lowerBound, optimal: best.width === lowerBound };
});

export const searchingLonger = computed(
  () => furtherSeconds.value === longSeconds && betterOrder.value.pending,
);
export const canSearchLonger = computed(
  () => narrowest.value?.optimal === false && deservesLonger.value !== graph.value,
);

export function searchLonger(): void {
  deservesLonger.value = graph.peek();
}
