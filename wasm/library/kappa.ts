// Exact values of κ: for one w, for all of them, and the Alon–Tarsi difference.

import type { KappaForms } from "../engine/kappa.ts";
import { option } from "../options/index.ts";
import { checkResidues } from "../options/kinds.ts";
import type { GraphInput, Result } from "../types.ts";
import { type Options, startJob } from "./job.ts";
import { runTask } from "./pool.ts";

export type { ArcSet, ColoringTerm, Complex } from "../engine/kappa.ts";

export interface KappaOptions extends Options {
  k: number;
  /** A residue 0..k−1 for each vertex, in the order of the labels. */
  w: readonly number[];
}

export interface KappaResult extends Result {
  kappa: bigint;
}

/** The even minus the odd subgraphs in which outdegree − indegree ≡ w (mod k) at every vertex. */
export async function kappa(input: GraphInput, options: KappaOptions): Promise<KappaResult> {
  const k = option("k", options?.k);
  const w = checkResidues(options.w, k);
  const { warnings, request, control } = await startJob(input, options);
  const result = await runTask("kappa", { ...request, k, w }, control);
  return { kappa: BigInt(result.kappa), warnings };
}

export interface KappaFormsResult extends KappaForms, Result {}

/** A small κ(w) in full: as signed sets of arcs, as a coefficient, and as a sum over colorings. */
export async function kappaForms(
  input: GraphInput,
  options: KappaOptions,
): Promise<KappaFormsResult> {
  const k = option("k", options?.k);
  const w = checkResidues(options.w, k);
  const { warnings, request, control } = await startJob(input, options);
  return { ...(await runTask("kappaForms", { ...request, k, w }, control)), warnings };
}

export interface CensusOptions extends Options {
  k: number;
}

export interface CensusResult extends Result {
  /** k^n. */
  total: number;
  /** The w that some subgraph has. */
  attainable: number;
  /** The w with κ(w) ≠ 0. */
  good: number;
  sumOfSquares: bigint;
}

/** Computes κ for every w. Only for graphs whose components are small. */
export async function census(input: GraphInput, options: CensusOptions): Promise<CensusResult> {
  const k = option("k", options?.k);
  const { warnings, request, control } = await startJob(input, options);
  const counts = await runTask("census", { ...request, k }, control);
  return { ...counts, sumOfSquares: BigInt(counts.sumOfSquares), warnings };
}

export interface AlonTarsiResult extends Result {
  /** Even minus odd Eulerian subgraphs. If it is not 0, maxOutdegree + 1 colors are enough. */
  difference: bigint;
  maxOutdegree: number;
}

export async function alonTarsi(
  input: GraphInput,
  options: Options = {},
): Promise<AlonTarsiResult> {
  const { warnings, request, control } = await startJob(input, options);
  const { difference, maxOutdegree } = await runTask("alonTarsi", request, control);
  return { difference: BigInt(difference), maxOutdegree, warnings };
}
