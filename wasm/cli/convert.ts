import { inputError } from "../errors.ts";
import { parseJson } from "../formats/json-syntax.ts";
import { excerpt } from "../formats/text.ts";
import { convert } from "../library/convert.ts";
import { option } from "../options/index.ts";
import type { Graph } from "../types.ts";
import { graphCommand } from "./command.ts";

/** From what `solve --json` prints or the page saves. Vertices are matched by their labels. */
function readColoring(text: string, graph: Graph): number[] {
  const saved = /^\s*\{/.test(text) ? parseJson(text) : undefined;
  const { labels, coloring } = (saved ?? {}) as Record<string, unknown>;
  if (!Array.isArray(labels) || !Array.isArray(coloring)) {
    throw inputError(
      "--coloring needs JSON with labels and a coloring, as solve --json prints it.",
    );
  }
  const colors = new Map(labels.map((label, v) => [label, coloring[v]]));
  return graph.labels.map((label) => {
    if (colors.has(label)) return colors.get(label);
    throw inputError(`The coloring has no color for the vertex ${excerpt(label)}.`);
  });
}

type Options = { to: string; coloring?: string; signal: AbortSignal };

export const convertCommand = graphCommand({
  summary: "Write the graph in another format",
  required: ["to"],
  run: async (graph, { to, coloring, signal }: Options) =>
    convert(graph, {
      to,
      signal,
      coloring: coloring === undefined ? null : readColoring(coloring, graph),
    }),
  show: ({ text }) => text.slice(0, -1),
  writesFile: true,
  holdsSeveral: ({ to }) => ["graph6", "sparse6", "json", "dot", "tikz"].includes(option("to", to)),
});
