import type { PackedSolution } from "../engine/methods.ts";
import type { Conclusion, SamplerRequest } from "../engine/sampler.ts";
import { isLimit, type LimitCode } from "../errors.ts";
import { type OptionsOf, option } from "../options/index.ts";
import type { GraphInput, Method, Progress, SolveResult } from "../types.ts";
import { type Job, type Options, startJob } from "./job.ts";
import { limitReason } from "./limits.ts";
import { runTask } from "./pool.ts";
import { samplerRequest, shareTrials } from "./share-trials.ts";

export interface SolveOptions extends Options, OptionsOf<"solve"> {
  k: number;
}

type Outcome = PackedSolution & Pick<SolveResult, "trials" | "hit" | "growth">;

function unknown(method: Method, limit: LimitCode, reason: string): Outcome {
  return { verdict: "unknown", method, coloring: null, errorBound: null, limit, reason };
}

function withoutColoring(method: Method, proof: string, limit: LimitCode, reason: string): Outcome {
  const text = `${proof} No coloring was found yet. ${reason}`;
  return { ...unknown(method, limit, text), verdict: "colorable", errorBound: 0 };
}

async function solveBySampling(job: Job, request: SamplerRequest): Promise<Outcome> {
  const plan = await runTask("planTrials", request, job.control);
  const { trials, hit, limit } = await shareTrials(job, request, plan);
  if (limit && !hit) {
    const missed = `The first ${trials.toLocaleString("en-US")} of ${plan.trials.toLocaleString("en-US")} trials had no hit.`;
    return { ...unknown("sampler", limit.code, `${limit.message} ${missed}`), trials, hit };
  }
  let early: Conclusion | undefined;
  try {
    const { kappa = null, ...conclusion } = await runTask(
      "concludeTrials",
      { ...request, graph: plan.graph, trials, hit: hit?.trial },
      {
        ...job.control,
        onPartial: (partial: Conclusion) => {
          early = partial;
        },
      },
    );
    return { ...conclusion, trials, hit: hit && { ...hit, kappa } };
  } catch (error) {
    if (!hit || !isLimit(error)) throw error;
    const proof = early?.reason ?? `Trial ${hit.trial} gave κ ≠ 0, and one hit is a proof.`;
    const outcome = withoutColoring("sampler", proof, error.code, error.message);
    return { ...outcome, trials, hit: { ...hit, kappa: early?.kappa ?? null } };
  }
}

async function solveInOneWorker(
  job: Job,
  request: SamplerRequest,
  method: Exclude<Method, "sampler">,
): Promise<Outcome> {
  let proved = false;
  const onProgress = (progress: Progress): void => {
    // The weighted sweep looks for a coloring only once it has proved that there is one.
    proved ||= method === "weighted" && progress.phase === "coloring";
    job.control.onProgress?.(progress);
  };
  try {
    return await runTask("solve", { ...request, method }, { ...job.control, onProgress });
  } catch (error) {
    if (!proved || !isLimit(error)) throw error;
    const proof = "The weighted sum of κ over all w is not 0, which proves that a coloring exists.";
    return withoutColoring(method, proof, error.code, error.message);
  }
}

/** Decides whether k colors are enough. A limit or an abort gives a result too, and says which. */
export async function solve(input: GraphInput, options: SolveOptions): Promise<SolveResult> {
  option("k", options?.k);
  const method = option("method", options.method);
  // Reading is not interrupted, so that even a stopped run can name its vertices.
  const job = await startJob(input, { ...options, signal: undefined });
  job.control.signal = options.signal;
  const request = samplerRequest(job, options, false);
  let outcome: Outcome;
  try {
    outcome =
      method === "sampler"
        ? await solveBySampling(job, request)
        : await solveInOneWorker(job, request, method);
  } catch (error) {
    if (!isLimit(error)) throw error;
    outcome = unknown(method, error.code, error.message);
  }
  const { verdict, coloring, errorBound, reason, limit, method: settledBy, ...details } = outcome;
  return {
    verdict,
    method: settledBy,
    labels: job.labels,
    coloring: coloring && Array.from(coloring),
    errorBound,
    reason: limitReason(limit, reason, job.seconds),
    limit,
    ...details,
    warnings: job.warnings,
  };
}
