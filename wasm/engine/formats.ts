// The signatures of wasm/bindings/formats.cpp.

/** String i is the UTF-8 of `bytes` from ends[i - 1] to ends[i]. */
export interface PackedStrings {
  bytes: Uint8Array;
  ends: Int32Array;
}

/** `TableChoices` of core/formats, with enumerators as numbers. */
export interface TableChoices {
  body?: number | undefined;
  header?: number | undefined;
  columns?: number[] | undefined;
}

/** `Syntax` of core/formats. */
export interface TableSyntax {
  syntax?: number;
  hyphens?: boolean;
  colons?: boolean;
  commas?: boolean;
  twoSided?: boolean;
  /** A character code. */
  delimiter?: number;
}

export interface SkimRequest extends TableChoices {
  text: string;
  format: "graphml" | "json" | "csv";
  /** `CsvDialect`, with character codes. */
  delimiter?: number;
  quote?: number;
  hashtags?: boolean;
}

export interface FormatTasks {
  /** Fails if the text is sure to be over a limit. */
  skim(request: SkimRequest): object;
  /**
   * Returns a `GraphFile`. `nodeTexts` has four strings for each node: its label, x, y, and
   * "group", "html" or nothing.
   */
  parseLines(
    request: TableSyntax &
      TableChoices & {
        text: string;
        parser: "dimacs" | "graph6" | "dot" | "gml" | "mtx" | "table";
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
    lists: Int32Array;
    skippedGraphs: number;
    warnings: string[];
    alternatives: { description: string; options: Record<string, string> }[];
  };
}
