// What every reader returns, and how arcs are merged on the way there.
import type { Point, ReadChoices } from "../types.ts";
import { checkEdgeCount } from "./limits.ts";
import { excerpt } from "./text.ts";

/** Another way to read an ambiguous file. */
export interface Alternative {
  description: string;
  /** All the choices for reading it that way, including those that were already made. */
  options: ReadChoices;
}

export interface Notes {
  warnings: string[];
  alternatives: Alternative[];
}

export interface LabeledGraph {
  labels: string[];
  /** Arc i goes from ends[2i] to ends[2i + 1]. No loops, no repeats. */
  ends: Int32Array;
  positions?: Point[];
  /** For each vertex, its colors in increasing order, or null. Left out if all are null. */
  lists?: (number[] | null)[];
  name?: string;
}

/** Graphs whose vertices are numbers, packed so that a million of them cross threads quickly. */
export interface NumberedGraphs {
  firstNumber: number;
  vertexCounts: Int32Array;
  arcCounts: Int32Array;
  ends: Int32Array;
}

export interface GraphFile {
  format: string;
  graphs: LabeledGraph[] | NumberedGraphs;
  /** Graphs that were passed over because only the first was asked for. */
  skippedGraphs?: number;
}

export const numbered = (count: number, first: number): string[] =>
  Array.from({ length: count }, (_, i) => String(first + i));

export function loopWarning(labels: readonly string[]): string {
  const where = excerpt(labels[0] ?? "");
  const what =
    labels.length === 1
      ? `A loop at ${where} was ignored`
      : `Loops at ${labels.length} vertices, such as ${where}, were ignored`;
  return `${what}: a loop would forbid every coloring.`;
}

/** Keeps the first mention of each edge, and drops loops with a warning. Overwrites `ends`. */
export function simplify(ends: Int32Array, labels: string[], warnings: string[]): Int32Array {
  const end = (i: number): number => ends[i] ?? 0;
  // Arcs are chained by their lower end, and each chain marks its higher ends.
  const first = new Int32Array(labels.length).fill(-1);
  const next = new Int32Array(ends.length / 2);
  for (let i = ends.length - 2; i >= 0; i -= 2) {
    const low = Math.min(end(i), end(i + 1));
    next[i / 2] = first[low] ?? -1;
    first[low] = i;
  }
  const seenFrom = new Int32Array(labels.length).fill(-1);
  const looped: string[] = [];
  labels.forEach((label, low) => {
    for (let i = first[low] ?? -1; i >= 0; i = next[i / 2] ?? -1) {
      const high = Math.max(end(i), end(i + 1));
      if (seenFrom[high] === low) ends[i] = end(i + 1);
      else if (high === low) looped.push(label);
      seenFrom[high] = low;
    }
  });
  let length = 0;
  for (let i = 0; i < ends.length; i += 2) {
    if (end(i) === end(i + 1)) continue;
    ends[length++] = end(i);
    ends[length++] = end(i + 1);
  }
  checkEdgeCount(length / 2);
  if (looped.length > 0) warnings.push(loopWarning(looped));
  return ends.slice(0, length);
}
