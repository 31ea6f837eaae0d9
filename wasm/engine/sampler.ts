import type { GrowthStep } from "../types.ts";
import type { PackedSolution } from "./methods.ts";
import type { GraphRequest, PackedGraph } from "./protocol.ts";

export interface SamplerRequest extends GraphRequest {
  k: number;
  /** An index into `draws`. */
  draw: number;
  maxColorings: number;
  /** Whether to count all hits with a large prime, or to stop at the first. */
  counting: boolean;
}

export interface PackedPlan {
  /** With its arcs in sweep order, as the tasks after the plan need it. */
  graph: PackedGraph;
  seconds: number;
  bytes: number;
  refusal: string | null;
}

export interface TrialPlan extends PackedPlan {
  trials: number;
  /** The share of trials that need a sweep. */
  sweptShare: number;
}

export interface TrialTally {
  trials: number;
  hits: number;
  firstHit: number | null;
}

export interface Judgement {
  /** Those before the first unfinished range, and up to a hit that settles the question. */
  trials: number;
  hits: number;
  hit: { trial: number; w: number[] } | null;
  /** What they show, if they were deciding. */
  solution: PackedSolution;
}

export type Conclusion = PackedSolution & { kappa?: bigint; growth?: GrowthStep[] };

export interface SamplerTasks {
  drawTrial(request: SamplerRequest & { trial: number }): { w: number[] };
  /** Without `trials`, plans as many as the error bound needs. */
  planTrials(request: SamplerRequest & { trials?: number }): TrialPlan;
  planWeighted(request: GraphRequest & { k: number }): PackedPlan;
  profile(request: GraphRequest & { k: number }): {
    width: number;
    points: { openVertices: number; cells: number; paperBound: number; colorings: number }[];
  };
  runTrials(request: SamplerRequest & { first: number; count: number }): TrialTally & {
    /** Whether all later trials are needless. */
    settles: boolean;
    /** How many of the trials after these share a sweep. */
    lanes: number;
  };
  /** Takes consecutive ranges, null where unfinished, and the sentence of what ended the run. */
  judgeTrials(
    request: SamplerRequest & { tallies: (TrialTally | null)[]; ended: string | undefined },
  ): Judgement;
  /** Publishes the proof with its exact κ before it looks for the coloring. */
  colorFromHit(request: SamplerRequest & { hit: number }): Conclusion;
}
