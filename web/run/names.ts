import type { Draw, Method } from "../../wasm/index.ts";

export const methodNames: Record<Method, string> = {
  sampler: "Sampler",
  weighted: "Weighted sweep",
  natural: "Natural DP",
  search: "Search",
  auto: "Auto",
};

export const methodSummaries: Record<Method, string> = {
  sampler:
    "Each trial of Björklund's sampler draws a random vector w and sweeps the graph for a number κ(w). A trial hits if that is not 0, and one hit proves that a coloring exists.",
  weighted:
    "One sweep with the sampler's small tables that tries every w at once. It works however many colorings there are.",
  natural:
    "The classical dynamic program: it keeps every way to split the bag into colors. Its answer is exact.",
  search:
    "Greedy coloring, local search, branch and bound, and clause learning, which draws a rule from each dead end. It needs no tables, so it suits wide graphs.",
  auto: "Simplifies the graph, splits it, and gives each piece to the method that should be fastest.",
};

export const drawNames: Record<Draw, string> = {
  uniform: "Uniform",
  "zero-sum": "Zero-sum",
  subgraph: "Subgraph",
};

export const drawSummaries: Record<Draw, string> = {
  uniform: "Any w, as in the paper.",
  "zero-sum": "A w that sums to 0, as all hits do.",
  subgraph: "The w of a random set of arcs.",
};
