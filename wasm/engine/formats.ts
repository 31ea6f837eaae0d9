// The signatures of wasm/bindings/formats.cpp.

/** String i is the UTF-8 of `bytes` from ends[i - 1] to ends[i]. */
export interface PackedStrings {
  bytes: Uint8Array;
  ends: Int32Array;
}

export interface FormatTasks {
  /**
   * Returns a `GraphFile`. `nodeTexts` has four strings for each node: its label, x, y, and
   * "group", "html" or nothing.
   */
  parseLines(request: {
    text: string;
    parser: "dimacs" | "graph6" | "dot" | "gml" | "mtx";
    firstOnly: boolean;
  }): {
    format: string;
    vertexCounts: Int32Array;
    arcCounts: Int32Array;
    ends: Int32Array;
    labels: PackedStrings;
    nodeTexts: PackedStrings;
    names: PackedStrings;
    firstNumber: number;
    loops: Int32Array;
    lists: Int32Array;
    skippedGraphs: number;
    warnings: string[];
    assumed: string[];
  };
}
