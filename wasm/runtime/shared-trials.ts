// Shares a range of trials among workers, in chunks that grow until they take a tenth of a second.
// The core says when no more are needed, and what the chunks add up to.
import type { ResultOf, Sampling, Tally } from "../engine/tasks.ts";
import { isLimit, type Limit, PathcolorError, stopped } from "../errors.ts";
import { type Given, option } from "../options/index.ts";
import { onAbort } from "./clock.ts";
import { type Job, run } from "./job.ts";
import { prepareWorker } from "./pool.ts";

type TrialPlan = ResultOf<"planTrials">;

const chunkSeconds = 0.1;
// Less work than this does not pay for starting another worker.
const secondsPerWorker = 0.05;
const soonestStopMs = 300;

interface Chunk {
  first: number;
  count: number;
  done: number;
  controller: AbortController;
  tally?: Tally;
}

export const samplingOf = (
  options: Given<"draw" | "maxColorings">,
  counting = false,
): Sampling => ({
  draw: option("draw", options.draw),
  maxColorings: option("maxColorings", options.maxColorings),
  counting,
});

export function workersFor(job: Job, plan: TrialPlan): number {
  const fitting = Math.floor(job.request.memoryBytes / plan.bytes);
  return Math.max(1, Math.min(job.workers, fitting, Math.ceil(plan.seconds / secondsPerWorker)));
}

export async function shareTrials(
  job: Job,
  sampling: Sampling,
  plan: TrialPlan,
  firstTrial = 0,
): Promise<{ tallies: (Tally | null)[]; limit: Limit | null }> {
  if (plan.refusal) throw new PathcolorError("memory-limit", plan.refusal);
  const { signal, onProgress } = job.control;
  const workers = workersFor(job, plan);
  const shared = { ...sampling, graph: plan.graph, memoryBytes: job.request.memoryBytes / workers };
  const chunks: Chunk[] = [];
  let next = firstTrial;
  let end = firstTrial + plan.trials;
  let done = 0;
  let lanes = sampling.counting ? 4 : 16;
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
    const result = await run(
      job,
      "runTrials",
      { ...shared, first, count },
      {
        signal: controller.signal,
        apart: workers > 1,
        onProgress: (progress) => report(chunk, progress.done),
      },
    );
    chunk.tally = result.tally;
    lanes = result.lanes;
    if (result.settles) cutOff(first + result.tally.trials);
    report(chunk, result.tally.trials);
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

  const ignore = onAbort(signal, () => {
    failure ??= stopped();
    cutOff(0);
  });
  const preparing = signal && setTimeout(prepareWorker, soonestStopMs);
  await Promise.all(Array.from({ length: workers }, work));
  clearTimeout(preparing);
  ignore();
  if (failure !== undefined && !isLimit(failure)) throw failure;
  return { tallies: chunks.map(({ tally }) => tally ?? null), limit: failure ?? null };
}
