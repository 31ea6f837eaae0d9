import { count } from "../../wasm/index.ts";
import { hasGraph } from "./facts.ts";
import { query } from "./query.ts";
import { graph, k } from "./store.ts";

/** What a view may spend on something that the user did not ask to run. */
export const sideLimits = { time: 4, memory: 128 };

/** s, the exact number of colorings. */
export const colorings = query(
  () => (hasGraph.value ? { graph: graph.value, k: k.value } : null),
  async ({ graph, k }, signal) => (await count(graph, { k, ...sideLimits, signal })).colorings,
);
