// What every reader returns, and how arcs are merged on the way there.
import type { Alternative, Point, TablePreview } from "../types.ts";
import { checkEdgeCount } from "./limits.ts";
import { excerpt } from "./text.ts";

export interface Notes {
  warnings: string[];
  /** As `Result` has it. */
  assumed: string[];
  /** Further premises, for the questions about edges. */
  assumedOfEdges: string[];
  alternatives: Alternative[];
  /** The names or numbers of the columns that were used, if the file is a table that has others or names them. */
  columns?: string[] | undefined;
  /** Set if the file is a table, even where it is then asked about. */
  preview?: (() => TablePreview | undefined) | undefined;
}

export const newNotes = (): Notes => ({
  warnings: [],
  assumed: [],
  assumedOfEdges: [],
  alternatives: [],
});

export function addNotes(notes: Notes, more: Notes): void {
  for (const key of ["warnings", "assumed", "assumedOfEdges", "alternatives"] as const)
    notes[key].push(...(more[key].slice(0, 100) as never[]));
  notes.columns ??= more.columns;
}

export type Premises = Partial<Pick<Notes, "assumed" | "assumedOfEdges">>;

/** Those that there are, as fields of a file or a link. */
export const premisesIn = (
  from: Readonly<Partial<Record<keyof Premises, readonly string[]>>>,
): Premises => ({
  ...(from.assumed?.length && { assumed: [...from.assumed] }),
  ...(from.assumedOfEdges?.length && { assumedOfEdges: [...from.assumedOfEdges] }),
});

/** For what was guessed or dropped and could change the answer. `premise` can follow "if". */
export function assume(notes: Notes, premise: string, warning = `It was assumed that ${premise}.`) {
  notes.assumed.push(premise);
  notes.warnings.push(warning);
}

/** A list of integers that grows. */
export class Ints {
  data = new Int32Array(16);
  length = 0;

  push(value: number): this {
    if (this.length === this.data.length) {
      const longer = new Int32Array(2 * this.length);
      longer.set(this.data);
      this.data = longer;
    }
    this.data[this.length++] = value;
    return this;
  }

  view(): Int32Array {
    return this.data.subarray(0, this.length);
  }
}

export interface LabeledGraph {
  labels: string[];
  /** Arc i goes from ends[2i] to ends[2i + 1]. No loops, no repeats. */
  ends: Int32Array;
  positions?: Point[];
  /** For each vertex, its colors in increasing order, or null. Left out if all are null. */
  lists?: (number[] | null)[];
  /** For each arc of a graph of conflicts, something that its ends share. */
  causes?: string[];
  name?: string;
  saved?: Readonly<Record<string, unknown>>;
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

/** Gives the labels for a number of vertices. Graphs of one size share them. */
export function labelsByCount({ firstNumber }: NumberedGraphs): (count: number) => string[] {
  const known = new Map<number, string[]>();
  const numbers: string[] = [];
  return (count) => {
    while (numbers.length < count) numbers.push(String(firstNumber + numbers.length));
    const labels = known.get(count) ?? numbers.slice(0, count);
    known.set(count, labels);
    return labels;
  };
}

export function noteLoops([first, ...more]: readonly string[], notes: Notes): void {
  if (first === undefined) return;
  const quoted = excerpt(first);
  const name = /^[\p{L}\d_]+$/u.test(first) ? quoted.slice(1, -1) : quoted;
  const many = `at ${more.length + 1} vertices, such as`;
  const [premise, warning] =
    more.length === 0
      ? [`the loop at ${name} is ignored; with it`, `A loop at ${quoted} was ignored`]
      : [
          `the loops ${many} ${name}, are ignored; with them`,
          `Loops ${many} ${quoted}, were ignored`,
        ];
  assume(
    notes,
    `${premise} there is no coloring`,
    `${warning}: a loop would forbid every coloring.`,
  );
}

/** Each copy of an edge would need a color of its own. */
export function noteRepeat(tail: string, head: string, notes: Notes): void {
  if (notes.assumedOfEdges.length > 0) return;
  notes.assumedOfEdges.push(
    `repeated edges, such as ${excerpt(tail)} - ${excerpt(head)}, count once`,
  );
}

/**
 * Keeps the first mention of each edge, and drops loops with a warning. Overwrites `ends`. Lists of
 * neighbors name an edge `fromBothEnds`, which is no repeat.
 */
export function simplify(
  ends: Int32Array,
  labels: string[],
  notes: Notes,
  fromBothEnds = false,
): Int32Array {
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
  const [looped, tails] = [[] as string[], new Int32Array(labels.length)];
  labels.forEach((label, low) => {
    for (let i = first[low] ?? -1; i >= 0; i = next[i / 2] ?? -1) {
      const high = Math.max(end(i), end(i + 1));
      if (seenFrom[high] === low) {
        const isMirror = fromBothEnds && tails[high] === end(i + 1);
        if (!isMirror && high !== low) noteRepeat(label, labels[high] ?? "", notes);
        [tails[high], ends[i]] = [-1, end(i + 1)];
      } else {
        tails[high] = end(i);
        if (high === low) looped.push(label);
      }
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
  noteLoops(looped, notes);
  return ends.slice(0, length);
}
