import type { HitList } from "../engine/trace.ts";
import type { LimitCode } from "../errors.ts";
import { type OptionsOf, option } from "../options/index.ts";
import { whole } from "../options/kinds.ts";
import type { Draw, GraphInput, Result } from "../types.ts";
import { type Options, startJob } from "./job.ts";
import { runTask } from "./pool.ts";
import { samplerRequest, shareTrials } from "./share-trials.ts";

export interface SampleOptions extends Options, OptionsOf<"sample"> {
  k: number;
  trials: number;
}

export interface SampleResult extends Result {
  /** Fewer than were asked for if a limit ended the run. */
  trials: number;
  /** Those with κ ≠ 0, as told modulo the prime 2^31 − 1. */
  hits: number;
  /** The lowest trial that hit. */
  firstHit: number | null;
  limit: LimitCode | null;
}

/** Counts the hits in a range of the sampler's trials. */
export async function sample(input: GraphInput, options: SampleOptions): Promise<SampleResult> {
  const trials = option("trials", options?.trials);
  const firstTrial = option("firstTrial", options.firstTrial);
  const job = await startJob(input, options);
  const request = samplerRequest(job, options, true);
  const plan = await runTask("planTrials", { ...request, trials }, job.control);
  const tally = await shareTrials(job, request, plan, firstTrial);
  return {
    trials: tally.trials,
    hits: tally.hits,
    firstHit: tally.hit?.trial ?? null,
    limit: tally.limit,
    warnings: job.warnings,
  };
}

export interface ListHitsResult extends HitList, Result {}

/** Tells which of the sampler's first trials hit. It uses one worker. */
export async function listHits(
  input: GraphInput,
  options: Omit<SampleOptions, "firstTrial">,
): Promise<ListHitsResult> {
  const trials = whole(0, 1e6).check("trials", options?.trials);
  const job = await startJob(input, options);
  const request = { ...samplerRequest(job, options, true), trials };
  const { graph } = await runTask("planTrials", request, job.control);
  const list = await runTask("listHits", { ...request, graph }, job.control);
  return { ...list, warnings: job.warnings };
}

export interface DrawTrialOptions extends Options {
  k: number;
  trial: number;
  draw?: Draw;
}

export interface DrawTrialResult extends Result {
  w: number[];
}

/** The w of one trial. */
export async function drawTrial(
  input: GraphInput,
  options: DrawTrialOptions,
): Promise<DrawTrialResult> {
  const trial = option("trial", options?.trial);
  const job = await startJob(input, options);
  const request = { ...samplerRequest(job, options, false), trial };
  return { ...(await runTask("drawTrial", request, job.control)), warnings: job.warnings };
}
