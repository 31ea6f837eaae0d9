// Runs a method beside a descent, on two workers or on one. Of two colorings the one with fewer
// colors wins, and among equals the one found earlier by its runner's clock. Those clocks count
// work, not time, so one seed gives one result unless a limit ends the run.
import type { PackedSolution, RunnerReport } from "../engine/results.ts";
import type { ResultOf } from "../engine/tasks.ts";
import { isLimit } from "../errors.ts";
import { onAbort } from "./clock.ts";
import { type Job, run } from "./job.ts";

// In pulses, of about a millisecond. Most runs end within the head start, and need no second worker.
const headStart = 256;
const startWorkerAt = 160;

export interface Rules<Result> {
  /** The lower, the better. */
  rank(coloring: Int32Array): number;
  /** The method's result so far, with the descent's coloring in place of its own. */
  adopt(found: PackedSolution, result: Result | undefined): Result;
  isSettled(result: Result): boolean;
}

export async function race<Name extends "solve" | "chromatic">(
  job: Job,
  task: Name,
  rules: Rules<ResultOf<Name>>,
  onImproved: (result: ResultOf<Name>) => void,
): Promise<ResultOf<Name>> {
  type Result = ResultOf<Name>;
  const clocks = { method: 0, descent: headStart };
  let own: { result?: Result; rank: number; clock: number } = { rank: Infinity, clock: 0 };
  let rival: { found: PackedSolution; rank: number; clock: number } | undefined;
  let descent: Promise<unknown> | undefined;
  const ending = new AbortController();
  // Without a reason, an abort would make an exception and its stack, which a stream would feel.
  const end = (): void => ending.abort(null);

  const leadingRival = () =>
    rival && (rival.rank - own.rank || rival.clock - own.clock) <= 0 ? rival : undefined;
  const standing = (): Result | undefined => {
    const leader = leadingRival();
    return leader ? rules.adopt(leader.found, own.result) : own.result;
  };
  const isSettled = (result = standing()): boolean => !!result && rules.isSettled(result);
  const isFinal = (): boolean => {
    if (!isSettled()) return false;
    const leader = leadingRival();
    if (leader) return clocks.method >= leader.clock;
    return own.rank === Infinity || clocks.descent > own.clock;
  };
  const take = (result: Result): void => {
    const rank = result.coloring ? rules.rank(result.coloring) : Infinity;
    own = { result, rank, clock: rank < own.rank ? clocks.method : own.clock };
  };
  const announce = (): void => onImproved(standing() as Result);
  const endIfFinal = (): unknown => clocks.method >= startWorkerAt && isFinal() && end();
  const onPartial = (result: Result): void => {
    take(result);
    announce();
    endIfFinal();
  };
  const onPace = ({ runner, clock, found }: RunnerReport): void => {
    clocks[runner] = clock;
    if (found?.coloring) rival = { found, rank: rules.rank(found.coloring), clock };
    if (found && leadingRival()) announce();
    if (clocks.method >= startWorkerAt && job.workers > 1) {
      const beside = { signal, onPace, onProgress: undefined, apart: true };
      // A descent that fails costs only its chance of a coloring.
      descent ??= run(job, "descend", { pace }, beside).catch(() => {});
    }
    endIfFinal();
  };

  const { signal } = ending;
  const pace = { headStart, withDescent: job.workers === 1 };
  const ignore = onAbort(job.control.signal, end);
  try {
    const last = await run(job, task, { pace } as never, { signal, onPartial, onPace });
    if (!last.limit || !isSettled()) take(last);
    if (isSettled(last)) announce();
    clocks.method = Infinity;
    if (!own.result?.limit && !isFinal()) await descent;
  } catch (error) {
    if (!isLimit(error) || !isSettled()) throw error;
  } finally {
    ignore();
    end();
  }
  return standing() as Result;
}
