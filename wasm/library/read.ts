import { type Alternative, type NumberedGraphs, numbered } from "../formats/graph-file.ts";
import type { Graph, ReadChoices, Result } from "../types.ts";
import { readInWorker } from "./load-graph.ts";

export type { Alternative };

export interface NamedGraph extends Graph {
  name?: string;
}

export interface ReadOptions extends ReadChoices {
  signal?: AbortSignal;
}

export interface ReadResult extends Result {
  /** At least one. Those of one file may share their arrays of labels and their arcs. */
  graphs: NamedGraph[];
  /** A name from `readableFormats`. */
  format: string;
  /** Other ways to read the file, if it is ambiguous. */
  alternatives: Alternative[];
}

type Arc = readonly [number, number];

// Arcs between so few vertices are shared, since a file may hold a million small graphs.
const shared = 64;

function arcsOf(ends: Int32Array, pool?: Arc[]): Arc[] {
  const arcs = new Array<Arc>(ends.length / 2);
  for (let i = 0; i < arcs.length; i++) {
    const tail = ends[2 * i] ?? 0;
    const head = ends[2 * i + 1] ?? 0;
    const pooled = tail < shared && head < shared ? pool?.[tail * shared + head] : undefined;
    arcs[i] = pooled ?? [tail, head];
  }
  return arcs;
}

function unpack({ vertexCounts, arcCounts, ends, firstNumber }: NumberedGraphs): Graph[] {
  const pair = (_: unknown, i: number): Arc => Object.freeze([Math.floor(i / shared), i % shared]);
  const pool = vertexCounts.length > 1 ? Array.from({ length: shared ** 2 }, pair) : undefined;
  const numbers = numbered(
    vertexCounts.reduce((a, b) => Math.max(a, b)),
    firstNumber,
  );
  const labelsByCount = new Map<number, string[]>();
  let end = 0;
  return Array.from(vertexCounts, (count, g) => {
    const labels = labelsByCount.get(count) ?? numbers.slice(0, count);
    labelsByCount.set(count, labels);
    const start = end;
    end += 2 * (arcCounts[g] ?? 0);
    return { labels, arcs: arcsOf(ends.subarray(start, end), pool) };
  });
}

/** Reads every graph of a file in any format. */
export async function read(
  source: string | Uint8Array,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const { graphs, format, warnings, alternatives } = await readInWorker(source, options, false);
  return {
    graphs: Array.isArray(graphs)
      ? graphs.map(({ ends, ...rest }) => ({ ...rest, arcs: arcsOf(ends) }))
      : unpack(graphs),
    format,
    warnings,
    alternatives,
  };
}
