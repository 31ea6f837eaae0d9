import type { PackedSolution } from "../engine/methods.ts";
import type { SamplerRequest } from "../engine/sampler.ts";
import { isLimit } from "../errors.ts";
import { type OptionsOf, option } from "../options/index.ts";
import type { GraphInput, Method, SolveResult } from "../types.ts";
import { turnToEdges } from "./edges.ts";
import { type Job, type Options, startJob } from "./job.ts";
import { limitReason } from "./limits.ts";
import { runKeeping } from "./partial.ts";
import { runTask } from "./pool.ts";
import { samplerRequest, shareTrials } from "./share-trials.ts";

export interface SolveOptions extends Options, OptionsOf<"solve"> {
  k: number;
}

type Outcome = PackedSolution & Pick<SolveResult, "trials" | "hit" | "growth">;

function unknown(method: Method): PackedSolution {
  return { verdict: "unknown", method, coloring: null, errorBound: null, limit: null, reason: "" };
}

async function solveBySampling(job: Job, request: SamplerRequest): Promise<Outcome> {
  try {
    const plan = await runTask("planTrials", request, job.control);
    const { solution, trials, hit, limit } = await shareTrials(job, request, plan);
    if (!hit) return { ...solution, limit, trials, hit };
    const asked = { ...request, graph: plan.graph, hit: hit.trial };
    const { kappa = null, ...colored } = await runKeeping(
      "colorFromHit",
      asked,
      job.control,
      solution,
    );
    return { ...colored, trials, hit: { ...hit, kappa } };
  } catch (error) {
    if (!isLimit(error)) throw error;
    return { ...unknown("sampler"), limit: error.code, reason: error.message };
  }
}

/** Decides whether k colors are enough. A limit or an abort gives a result too, and says which. */
export async function solve(input: GraphInput, options: SolveOptions): Promise<SolveResult> {
  option("k", options?.k);
  const method = option("method", options.method);
  // Reading is not interrupted, so that even a stopped run can name its vertices.
  const job = await startJob(input, { ...options, signal: undefined });
  job.control.signal = options.signal;
  const edges = await turnToEdges(job, options, method);
  const request = samplerRequest(job, options, false);
  const outcome: Outcome =
    method === "sampler"
      ? await solveBySampling(job, request)
      : await runKeeping("solve", { ...request, method }, job.control, unknown(method));
  const { verdict, coloring, errorBound, reason, limit, method: settledBy, ...details } = outcome;
  return {
    verdict,
    method: settledBy,
    labels: job.labels,
    ...edges,
    coloring: coloring && Array.from(coloring),
    errorBound,
    reason: limitReason(limit, reason, job.seconds),
    limit,
    ...details,
    warnings: job.warnings,
  };
}
