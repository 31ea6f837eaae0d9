// Runs a method beside a descent, on two workers or on one. Of two colorings the one with fewer
// colors wins, and among equals the one found earlier by its runner's clock. Those clocks count
// work, not time, so one seed gives one result unless a limit ends the run. Further workers run
// reserves: descents that cannot end a run, but whose colorings count if a limit does.
import type { PackedBounds, PackedSolution, RunnerReport } from "../engine/methods.ts";
import type { GraphRequest } from "../engine/protocol.ts";
import { isLimit } from "../errors.ts";
import type { Job } from "./job.ts";
import { endedBy } from "./partial.ts";
import { runTask, spareWorkers } from "./pool.ts";

// In pulses, of about a millisecond. Most runs end within the head start, and need no second worker.
const headStart = 256;
const startWorkerAt = 160;
const startReservesAt = 512;

export interface Rules<Result> {
  /** The lower, the better. */
  rank(coloring: Int32Array): number;
  /** The method's result, with the descent's coloring in place of its own. */
  adopt(result: Result, found: PackedSolution): Result;
  isSettled(result: Result): boolean;
  /** The question is of a kind that a descent cannot help with. */
  alone: boolean;
  onImproved?: (result: Result) => void;
}

export async function race<Result extends PackedSolution | PackedBounds>(
  task: "solve" | "chromatic",
  request: GraphRequest,
  job: Job,
  first: Result,
  rules: Rules<Result>,
): Promise<Result> {
  const clocks = { method: 0, descent: headStart };
  let own = { result: first, rank: Infinity, clock: 0 };
  let rival: { found: PackedSolution; rank: number; clock: number } | undefined;
  let reserve: { found: PackedSolution; rank: number } | undefined;
  let descent: Promise<unknown> | undefined;
  let hasReserves = false;
  let isOver = false;
  const stoppers = new Set<() => void>();
  const end = (): void => {
    isOver = true;
    for (const stop of stoppers) stop();
  };

  const leadingRival = () =>
    rival && (rival.rank - own.rank || rival.clock - own.clock) <= 0 ? rival : undefined;
  const standing = (): Result => {
    const leader = leadingRival();
    return leader ? rules.adopt(own.result, leader.found) : own.result;
  };
  const best = (): Result =>
    reserve && reserve.rank < (leadingRival() ?? own).rank
      ? rules.adopt(own.result, reserve.found)
      : standing();
  const isFinal = (): boolean => {
    if (!rules.isSettled(standing())) return false;
    const leader = leadingRival();
    if (leader) return clocks.method >= leader.clock;
    return own.rank === Infinity || clocks.descent > own.clock;
  };
  const take = (result: Result): void => {
    const rank = result.coloring ? rules.rank(result.coloring) : Infinity;
    own = { result, rank, clock: rank < own.rank ? clocks.method : own.clock };
  };
  const onPartial = (partial: RunnerReport | Result): void => {
    if (isOver) {
      // This descent had to wait for its worker until the race was over.
      end();
    } else if (!("runner" in partial)) {
      take(partial);
      rules.onImproved?.(best());
    } else {
      const { runner, clock, found } = partial;
      clocks[runner] = clock;
      if (found?.coloring) rival = { found, rank: rules.rank(found.coloring), clock };
      if (found && leadingRival()) rules.onImproved?.(best());
      if (clocks.method >= startWorkerAt && job.workers > 1) descent ??= descend(0, onPartial);
      if (clocks.method >= startReservesAt && !hasReserves) startReserves();
    }
    if (clocks.method >= startWorkerAt && isFinal()) end();
  };
  const onReserve = ({ found }: RunnerReport): void => {
    const rank = found?.coloring ? rules.rank(found.coloring) : Infinity;
    if (isOver) end();
    else if (
      found &&
      rank < Math.min(own.rank, rival?.rank ?? Infinity, reserve?.rank ?? Infinity)
    ) {
      reserve = { found, rank };
      rules.onImproved?.(best());
    }
  };
  const control = { ...job.control, stoppers, onPartial };
  const pace = { headStart, withDescent: job.workers === 1 };
  const paced = { ...request, pace: rules.alone ? undefined : pace };
  // A descent that fails costs only its chance of a coloring.
  const descend = (lane: number, listener: (report: RunnerReport) => void): Promise<unknown> =>
    runTask(
      "descend",
      { ...request, seed: job.request.seed + lane, pace },
      { ...control, onPartial: listener, onProgress: undefined, apart: true },
    ).catch(() => {});
  const startReserves = (): void => {
    hasReserves = true;
    const count = spareWorkers(job.workers);
    for (let lane = 1; lane <= count; lane++) descend(lane, onReserve);
  };

  try {
    const last = (await runTask(task, paced, control)) as Result;
    if (!last.limit || !rules.isSettled(standing())) take(last);
    if (rules.isSettled(last)) rules.onImproved?.(best());
    clocks.method = Infinity;
    if (!own.result.limit && !isFinal()) await descent;
  } catch (error) {
    if (!isLimit(error)) throw error;
    if (!rules.isSettled(standing())) own.result = endedBy(error, own.result);
  } finally {
    end();
  }
  return best();
}
