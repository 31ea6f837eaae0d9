// Shares a range of trials among workers, in chunks that grow until they take a tenth of a second.
// A chunk's outcome depends only on the seed and its trial numbers, so the lowest hit and the
// number of hits are the same for any number of workers.
import type { SamplerRequest, TrialPlan, TrialTally } from "../engine/sampler.ts";
import { isLimit, type LimitCode, PathcolorError } from "../errors.ts";
import { type OptionsOf, option, table } from "../options/index.ts";
import type { Job } from "./job.ts";
import { runTask, stopped } from "./pool.ts";

const chunkSeconds = 0.1;
// Less work than this does not pay for starting another worker.
const secondsPerWorker = 0.05;

export interface SharedTally extends TrialTally {
  /** What ended the run. The tally then covers the trials before the first unfinished one. */
  limit: (PathcolorError & { code: LimitCode }) | null;
}

interface Chunk {
  first: number;
  count: number;
  done: number;
  controller: AbortController;
  tally?: TrialTally;
}

export function samplerRequest(
  job: Job,
  options: OptionsOf<"solve">,
  counting: boolean,
): SamplerRequest {
  return {
    ...job.request,
    k: option("k", options.k),
    draw: table.draw.kind.choices.indexOf(option("draw", options.draw)),
    maxColorings: option("maxColorings", options.maxColorings),
    error: option("error", options.error),
    counting,
  };
}

export function workersFor(job: Job, plan: TrialPlan): number {
  const fitting = Math.floor(job.request.memoryBytes / plan.bytes);
  return Math.max(1, Math.min(job.workers, fitting, Math.ceil(plan.seconds / secondsPerWorker)));
}

function addUp(chunks: Chunk[], counting: boolean): TrialTally {
  const sum: TrialTally = { trials: 0, hits: 0, hit: null };
  for (const { tally } of chunks) {
    if (!tally) break;
    sum.trials += tally.trials;
    sum.hits += tally.hits;
    sum.hit ??= tally.hit;
    if (sum.hit && !counting) break;
  }
  // A hit is a proof even if a limit left some trials before it undone.
  if (!counting) sum.hit ??= chunks.find(({ tally }) => tally?.hit)?.tally?.hit ?? null;
  return sum;
}

export async function shareTrials(
  job: Job,
  request: SamplerRequest,
  plan: TrialPlan,
  firstTrial = 0,
): Promise<SharedTally> {
  if (plan.refusal) throw new PathcolorError("memory-limit", plan.refusal);
  const { signal, onProgress } = job.control;
  const workers = workersFor(job, plan);
  const shared = { ...request, graph: plan.graph, memoryBytes: job.request.memoryBytes / workers };
  const chunks: Chunk[] = [];
  let next = firstTrial;
  let end = firstTrial + plan.trials;
  let done = 0;
  let lanes = request.counting ? 4 : 16;
  let failure: unknown;

  const cutOff = (trial: number): void => {
    end = Math.min(end, trial);
    for (const chunk of chunks) if (chunk.first >= end) chunk.controller.abort();
  };
  const report = (chunk: Chunk, trials: number): void => {
    done += trials - chunk.done;
    chunk.done = trials;
    onProgress?.({ phase: "sampling", done, total: plan.trials });
  };
  const runChunk = async (chunk: Chunk): Promise<void> => {
    const { first, count, controller } = chunk;
    const result = await runTask(
      "runTrials",
      { ...shared, first, count },
      {
        ...job.control,
        signal: controller.signal,
        onProgress: (progress) => report(chunk, progress.done),
      },
    );
    chunk.tally = result;
    lanes = result.lanes;
    if (result.hit && !request.counting) cutOff(result.hit.trial + 1);
    report(chunk, result.trials);
  };
  const work = async (): Promise<void> => {
    let size = (plan.trials * chunkSeconds) / plan.seconds / 4;
    while (next < end) {
      // A sweep costs the same with its lanes half empty. The number of trials that need one varies,
      // so a chunk of a single sweep leaves some room.
      const perSweep = lanes / plan.sweptShare;
      const least = plan.sweptShare < 1 ? perSweep * (1 - 1 / Math.sqrt(lanes)) : perSweep;
      const sweeps = Math.floor(Math.min(size, (end - next) / workers) / perSweep);
      const count = Math.min(end - next, Math.ceil(Math.max(0, sweeps - 1) * perSweep + least));
      const chunk = { first: next, count, done: 0, controller: new AbortController() };
      chunks.push(chunk);
      next += count;
      const start = performance.now();
      try {
        await runChunk(chunk);
      } catch (error) {
        if (chunk.controller.signal.aborted) return;
        failure ??= error;
        cutOff(0);
      }
      size = count * Math.min(8, (1000 * chunkSeconds) / (performance.now() - start));
    }
  };

  const stop = (): void => {
    failure ??= stopped();
    cutOff(0);
  };
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  await Promise.all(Array.from({ length: workers }, work));
  signal?.removeEventListener("abort", stop);
  if (failure !== undefined && !isLimit(failure)) throw failure;
  return { ...addUp(chunks, request.counting), limit: failure ?? null };
}
