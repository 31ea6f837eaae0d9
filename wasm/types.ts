// The public types that several commands share. Each command's own stand beside it.
import type { LimitCode } from "./errors.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Graph {
  /** Distinct. A vertex is its index here. */
  labels: readonly string[];
  /** [tail, head] as indices into `labels`. */
  arcs: readonly (readonly [number, number])[];
  /** One for each vertex, with y pointing down. */
  positions?: readonly Point[];
  /** For each vertex, the colors from 0 that it may take, or null for any. A pin is a list of one. */
  lists?: readonly (readonly number[] | null)[];
  /** What else our JSON held, such as a coloring, as `read` gives it. `convert` and `link` pass it on. */
  saved?: Readonly<Record<string, unknown>>;
}

export interface NamedGraph extends Graph {
  name?: string;
  /** Of a graph of conflicts: for each arc, a member or a line that its ends share. */
  causes?: string[];
}

/** A graph, or the text or bytes of a file in any format; of a file with several, the first. */
export type GraphInput = Graph | string | Uint8Array;

/** The text of a PACE .td file, bags of labels, or a vertex order as labels. */
export type DecompositionInput =
  string | { bags: readonly (readonly string[])[] } | { order: readonly string[] };

export type Method = "auto" | "sampler" | "weighted" | "natural" | "search";
export type Draw = "uniform" | "zero-sum" | "subgraph";
export type Verdict = "colorable" | "not-colorable" | "none-or-many" | "unknown";

export interface Progress {
  /** "ordering", "sampling", "sweeping", "searching", "coloring", and others. */
  phase: string;
  done: number;
  /** 0 when it cannot be known. */
  total: number;
}

/** How to read a file. Whatever is left out is told from the content. */
export interface ReadChoices {
  /** A name from `readableFormats`. */
  format?: string;
  /** Its extension is a hint to the format. */
  filename?: string;
  /** Of bytes without a byte-order mark: a label that TextDecoder knows, such as "windows-1250". */
  encoding?: string;
  /** What parts the cells of a list or table: a character, "tab", "space", or "-" for a-b. */
  delimiter?: string;
  /** The first line of a list or table is data, names the columns, or counts vertices and edges. */
  header?: "none" | "names" | "counts";
  /** By their names in the header, or counted from 1. The format says what role each has. */
  columns?: readonly (number | string)[];
  /** Of a matrix of distances: two vertices conflict if their entry is at most this. */
  within?: number;
  /** Of a workbook: by its name, or counted from 1. */
  sheet?: number | string;
  /** Of memberships: whether the first cells of the rows become the vertices, or the others. */
  vertices?: "first" | "rest";
}

/** A way to read an ambiguous file. */
export interface Alternative {
  description: string;
  /** All the choices for reading it that way, including those that were already made. */
  options: ReadChoices;
  /** Of the first graph that comes out, if it was built. */
  graph?: { vertices: number; edges: number; firstEdges: [string, string][] };
}

/** A file as a table, before it has a meaning. */
export interface TablePreview {
  /** The names of the columns, if a row has them. */
  header: string[] | null;
  /** The first rows below that, all of one width. */
  rows: string[][];
  /** The number of all those rows. */
  size: number;
  /** Of a workbook. */
  sheets?: string[];
  /** An example of each meaning that fits, the likeliest first. */
  meanings: Alternative[];
}

export interface Result {
  /** Whatever was guessed or dropped. */
  warnings: string[];
  /**
   * What was guessed or dropped in reading that could change the answer, as clauses that can follow
   * "if". The package's functions always give it.
   */
  assumed?: string[];
}

/** The sampler's proof that a coloring exists. */
export interface Hit {
  /** Counted from 0. */
  trial: number;
  w: number[];
  /** Null only if a limit ended the run before the exact value was known. */
  kappa: bigint | null;
}

/** One question of Find-Maximal-Color-Class: can this vertex join the class of this color? */
export interface GrowthStep {
  vertex: number;
  color: number;
  accepted: boolean;
}

export interface EdgeFields {
  /** With the option `edges`: the edges as pairs of labels. `coloring` then follows these. */
  edges?: [string, string][];
}

export interface SolveResult extends Result, EdgeFields {
  verdict: Verdict;
  /** The method that settled the question; the one asked for if none did. */
  method: Method;
  labels: string[];
  /** Colors 0..k−1 in the order of `labels`, checked edge by edge. */
  coloring: number[] | null;
  /** The names of the colors, if they were given. */
  colors?: string[];
  /** 0 when the verdict is certain, and null when no bound is known. */
  errorBound: number | null;
  /** Sentences: the evidence, or the limit that ended the run and what to try. */
  reason: string;
  limit: LimitCode | null;
  /** From the sampler: the trials up to and including the hit, or all that missed. */
  trials?: number;
  hit?: Hit | null;
  growth?: GrowthStep[];
}
