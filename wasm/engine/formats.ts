// The signatures of wasm/bindings/formats.cpp.

/** String i is the UTF-8 of `bytes` from ends[i - 1] to ends[i]. */
export interface PackedStrings {
  bytes: Uint8Array;
  ends: Int32Array;
}

/** `Syntax` and `TableChoices` of core/formats, with enumerators as numbers. */
export interface TableRequest {
  syntax?: number;
  hyphens?: boolean;
  colons?: boolean;
  commas?: boolean;
  /** A character code. */
  delimiter?: number;
  body?: number | undefined;
  header?: number | undefined;
  columns?: number[] | undefined;
}

export interface FormatTasks {
  /** Returns a `GraphFile`. `nodeTexts` has four strings for each node: label, x, y and group. */
  parseLines(
    request: TableRequest & {
      text: Uint8Array;
      parser: "dimacs" | "graph6" | "gml" | "mtx" | "table";
      firstOnly?: boolean;
    },
  ): {
    format: string;
    vertexCounts: Int32Array;
    arcCounts: Int32Array;
    ends: Int32Array;
    labels: PackedStrings;
    nodeTexts: PackedStrings;
    names: PackedStrings;
    firstNumber: number;
    loops: Int32Array;
    skippedGraphs: number;
    warnings: string[];
    alternatives: { description: string; options: Record<string, string> }[];
  };
}
