import type { PackedSolution } from "./methods.ts";
import type { GraphRequest, PackedGraph } from "./protocol.ts";

export interface Shape {
  kind: "clique" | "odd-cycle" | "odd-wheel" | "moser-spindle" | "mycielski";
  /** With its article: "a clique of 4 vertices". */
  name: string;
}

/** An ArgumentStep of core/methods/explain/argument.hpp, on the subgraph's own vertices. */
export interface PackedStep {
  kind: "clique" | "forced" | "case" | "stuck";
  depth: number;
  vertex: number;
  color: number;
  because: number[];
  open: number[];
  list: number[] | null;
}

export interface PackedExplanation extends PackedSolution {
  subgraph: PackedGraph;
  /** What each of its vertices is in the whole graph. */
  origin: Int32Array;
  minimal: boolean;
  shape: Shape | null;
  argument: PackedStep[];
}

export interface ExplainTasks {
  /** Publishes every improvement. */
  explain(request: GraphRequest & { k: number }): PackedExplanation;
}
