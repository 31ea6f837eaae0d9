// The signatures of wasm/bindings/formats.cpp.

export interface FormatTasks {
  /** Returns a `GraphFile`. */
  parseLines(request: { text: string; parser: "dimacs" | "graph6" | "mtx"; firstOnly: boolean }): {
    format: string;
    vertexCounts: Int32Array;
    arcCounts: Int32Array;
    ends: Int32Array;
    firstNumber: number;
    loops: Int32Array;
    lists: Int32Array;
    skippedGraphs: number;
    warnings: string[];
    assumed: string[];
  };
}
