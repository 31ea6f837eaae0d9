// What all exercises start from.

import type { Options } from "../../runtime/job.ts";
import type { Graph } from "../../types.ts";

export interface Problem {
  /** With the author's pins and lists. */
  graph: Graph;
  k: number;
  colors: string[] | undefined;
}

/** For each call of the core. */
export type Limits = Pick<Options, "seed" | "time" | "memory" | "signal">;

/** A reader waits for each check, perhaps on a phone. */
export const checkLimits = { time: 10, memory: 256 };

export const bare = ({ labels, arcs }: Graph): Graph => ({ labels, arcs });

export function degrees({ labels, arcs }: Graph): number[] {
  const counts = labels.map(() => 0);
  for (const v of arcs.flat()) counts[v] = (counts[v] ?? 0) + 1;
  return counts;
}

/** The same graph where only these colors may be used. They are numbered by their place here. */
export function narrowed(graph: Graph, palette: readonly number[]): Graph {
  const renumbered = (list: readonly number[]) =>
    palette.flatMap((color, place) => (list.includes(color) ? [place] : []));
  return graph.lists ? { ...graph, lists: graph.lists.map((l) => l && renumbered(l)) } : graph;
}
