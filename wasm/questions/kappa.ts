// κ(w): the even minus the odd subgraphs in which outdegree − indegree ≡ w (mod k) at every vertex.
import type { ResultOf } from "../engine/tasks.ts";
import { checkResidues } from "../options/kinds.ts";
import { type Options, run } from "../runtime/job.ts";
import type { Result } from "../types.ts";
import type { Question } from "./question.ts";

export type { ArcSet, ColoringTerm, Complex } from "../engine/results.ts";

export interface KappaOptions extends Options {
  k: number;
  /** A residue 0..k−1 for each vertex, in the order of the labels. */
  w: readonly number[];
}

export interface KappaResult extends Result {
  kappa: bigint;
}

export const kappa: Question<KappaOptions, KappaResult> = {
  options: ["k", "w"],
  required: ["k", "w"],
  ask: async (job) => ({
    value: { kappa: await run(job, "kappa", { w: checkResidues(job.options.w, job.k) }) },
  }),
  claim: ({ value }) => ({ text: `${value.kappa}` }),
  command: { summary: "Compute κ(w): even minus odd subgraphs with degree differences w mod K" },
};

export interface KappaFormsResult extends ResultOf<"kappaForms">, Result {}

/** A small κ(w) in full: as signed sets of arcs, as a coefficient, and as a sum over colorings. */
export const kappaForms: Question<KappaOptions, KappaFormsResult> = {
  required: ["k"],
  ask: async (job) => ({
    value: await run(job, "kappaForms", { w: checkResidues(job.options.w, job.k) }),
  }),
};
