// Coloring the edges instead of the vertices.
import { inputError } from "../errors.ts";
import { arcsOf, labelPairs } from "../formats/arcs.ts";
import { type Given, option } from "../options/index.ts";
import type { EdgeFields, Graph, GraphInput, Method, Result } from "../types.ts";
import { type Job, type Options, startJob } from "./job.ts";
import { runTask } from "./pool.ts";

/** Turns the job to the edges if the options say so, and returns what its result must add. */
export async function turnToEdges(
  { labels, lists, request }: Job,
  options: Given<"edges">,
  method: Method = "auto",
): Promise<EdgeFields> {
  if (!option("edges", options.edges)) return {};
  if (request.intervals) throw inputError("Edge coloring takes no decomposition.");
  if (lists) throw inputError("Edge coloring takes no pins or lists: those belong to vertices.");
  const edges = labelPairs(labels, request.graph.ends);
  // A named method runs on the line graph as it is, without the theorems.
  if (method === "auto") request.edges = true;
  else request.graph = await runTask("lineGraph", request);
  return { edges };
}

export interface LineGraphResult extends Result {
  /** Vertex i is edge i, with a label such as "a–b". */
  graph: Graph;
}

/** The graph whose colorings are the edge colorings of this one. */
export async function lineGraph(
  input: GraphInput,
  options: Options = {},
): Promise<LineGraphResult> {
  const { labels, request, control, warnings } = await startJob(input, options);
  const { ends } = await runTask("lineGraph", request, control);
  // Quoting keeps the labels distinct.
  const names = labels.map((label) => (/[–"]/.test(label) ? JSON.stringify(label) : label));
  const edges = labelPairs(names, request.graph.ends).map((pair) => pair.join("–"));
  return { graph: { labels: edges, arcs: arcsOf(ends) }, warnings };
}
