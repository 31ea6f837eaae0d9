import type { LimitCode } from "../errors.ts";
import type { GraphRequest, PackedGraph } from "./protocol.ts";

interface PackedAnswer {
  errorBound: number;
  /** Arc i goes from ends[2i] to ends[2i + 1]. */
  orientation: { ends: Int32Array; difference: string | null } | null;
  reason: string;
  limit: LimitCode | null;
}

export interface PackedOrientBounds extends PackedAnswer {
  lower: number;
  upper: number;
}

export interface PackedOrientAnswer extends PackedAnswer {
  verdict: "found" | "none" | "unknown";
}

export interface QuestionTasks {
  /** Publishes its first bounds and every improvement. */
  orient(request: GraphRequest & { k: number | undefined }): PackedOrientBounds;
  orientForSizes(request: GraphRequest & { sizes: number[] }): PackedOrientAnswer;
  polynomial(request: GraphRequest): {
    coefficients: string[];
    multiplicities: number[];
    rest: string[];
  };
  lineGraph(request: GraphRequest): PackedGraph;
}
