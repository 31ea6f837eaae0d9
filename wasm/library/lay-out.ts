import { loadGraph } from "../runtime/load-graph.ts";
import { runTask } from "../runtime/pool.ts";
import type { Graph, Point } from "../types.ts";

/** Positions for the page's drawing. None if the graph is too large. */
export async function layOut(
  { labels, arcs }: Pick<Graph, "labels" | "arcs">,
  signal: AbortSignal,
): Promise<Point[]> {
  const { graph } = await loadGraph({ labels, arcs }, { signal });
  return (await runTask("layOut", { graph, labels }, { signal })) ?? [];
}
