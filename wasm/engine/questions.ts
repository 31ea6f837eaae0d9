import type { LimitCode } from "../errors.ts";
import type { GraphRequest, PackedGraph } from "./protocol.ts";

export interface PackedOrientation {
  /** From `orientForSizes`. */
  verdict?: "found" | "none" | "unknown";
  /** From `orient`. */
  lower?: number;
  upper?: number;
  errorBound: number;
  /** Arc i goes from ends[2i] to ends[2i + 1]. */
  orientation: { ends: Int32Array; difference: string | null } | null;
  reason: string;
  limit: LimitCode | null;
}

export interface QuestionTasks {
  /** Publishes its first bounds and every improvement. */
  orient(request: GraphRequest & { k: number | undefined }): PackedOrientation;
  orientForSizes(request: GraphRequest & { sizes: number[] }): PackedOrientation;
  polynomial(request: GraphRequest): {
    coefficients: string[];
    multiplicities: number[];
    rest: string[];
  };
  lineGraph(request: GraphRequest): PackedGraph;
}
