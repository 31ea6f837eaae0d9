import { type Arc, arcsOf, shared } from "../formats/arcs.ts";
import { labelsByCount, type NumberedGraphs, premisesIn } from "../formats/graph-file.ts";
import { previewSource, type ReadOptions, readSource } from "../runtime/load-graph.ts";
import type { Alternative, Graph, NamedGraph, Result, TablePreview } from "../types.ts";

export type { ReadOptions };

export interface ReadResult extends Result {
  /** At least one, unless empty text is said to be graph6. Those of one file may share their arrays of labels and their arcs. */
  graphs: NamedGraph[];
  /** If our JSON or a link holds more than graphs: for each, what `convert` and `link` take as its `saved`. */
  saved?: Graph["saved"][];
  /** A name from `readableFormats`. */
  format: string;
  assumed: string[];
  /** Further premises for the questions about edges, such as that repeated ones count once. */
  assumedOfEdges?: string[];
  /** Of a table with a header or with further columns: those that were used. */
  columns?: string[];
  /** Other ways to read the file, if it is ambiguous. */
  alternatives: Alternative[];
}

export function unpackGraphs(graphs: NumberedGraphs): Graph[] {
  const { vertexCounts, arcCounts, ends } = graphs;
  const pair = (_: unknown, i: number): Arc => Object.freeze([Math.floor(i / shared), i % shared]);
  const pool = vertexCounts.length > 1 ? Array.from({ length: shared ** 2 }, pair) : undefined;
  const labelsOf = labelsByCount(graphs);
  let end = 0;
  return Array.from(vertexCounts, (count, g) => {
    const start = end;
    end += 2 * (arcCounts[g] ?? 0);
    return { labels: labelsOf(count), arcs: arcsOf(ends.subarray(start, end), pool) };
  });
}

/** Reads every graph of a file in any format. */
export async function read(
  source: string | Uint8Array,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const file = await readSource(source, options);
  const { graphs, format, warnings, assumed, columns, alternatives } = file;
  const saved = Array.isArray(graphs) ? graphs.map((graph) => graph.saved) : [];
  return {
    ...(saved.some(Boolean) && { saved }),
    graphs: Array.isArray(graphs)
      ? graphs.map(({ ends, saved, ...rest }) => ({ ...rest, arcs: arcsOf(ends) }))
      : unpackGraphs(graphs),
    format,
    warnings,
    assumed,
    ...premisesIn(file),
    ...(columns && { columns }),
    alternatives,
  };
}

/** The first rows of a file and what they could mean, whether or not `read` would ask. Null if it is no table. */
export const previewTable = (
  source: string | Uint8Array,
  options: ReadOptions = {},
): Promise<TablePreview | null> => previewSource(source, options);
