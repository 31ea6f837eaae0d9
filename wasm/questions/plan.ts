// Predicts what `solve` would need with the same options, without allocating a table.
import type { ProfilePoint } from "../engine/results.ts";
import { option } from "../options/index.ts";
import { run } from "../runtime/job.ts";
import { samplingOf, workersFor } from "../runtime/shared-trials.ts";
import type { Result } from "../types.ts";
import type { Question } from "./question.ts";
import type { SolveOptions } from "./solve.ts";

/** The tables after one arc. Sizes beyond 1e300 are given as 1e300. */
export interface PlanStep extends ProfilePoint {
  /** [tail, head]. */
  arc: [number, number];
}

export interface PlanResult extends Result {
  /** False if `solve` would refuse to start. Only the sampler and the weighted sweep know ahead. */
  fits: boolean;
  /** Why it would not fit, and what to try. */
  reason: string | null;
  /** For one worker. Null for the methods whose cost cannot be predicted, as is `seconds`. */
  bytes: number | null;
  /** A rough time for an answer other than "colorable", on a current desktop. */
  seconds: number | null;
  /** The sampler's. */
  trials: number | null;
  /** From here on: the sampler's sweep if that is the method, and otherwise the weighted sweep. */
  width: number;
  peakCells: number;
  totalCells: number;
  steps: PlanStep[];
}

export const plan: Question<SolveOptions, PlanResult> = {
  options: ["method", "maxColorings", "draw", "error"],
  required: ["k"],
  async ask(job) {
    const method = option("method", job.options.method);
    const sampling =
      method === "sampler" ? await run(job, "planTrials", samplingOf(job.options)) : null;
    const sweep = sampling ?? (await run(job, "planWeighted", {}));
    const { ends } = sweep.graph;
    const { width, points } = await run(job, "profile", { graph: sweep.graph });
    const known = method === "sampler" || method === "weighted" ? sweep : null;
    return {
      value: {
        fits: !known?.refusal,
        reason: known?.refusal ?? null,
        bytes: known?.bytes ?? null,
        seconds: known && known.seconds / (sampling ? workersFor(job, sampling) : 1),
        trials: sampling?.trials ?? null,
        width,
        peakCells: points.reduce((peak, { cells }) => Math.max(peak, cells), 1),
        totalCells: points.reduce((sum, { cells }) => Math.min(sum + cells, 1e300), 0),
        steps: points.map((point, i) => ({
          arc: [ends[2 * i] ?? 0, ends[2 * i + 1] ?? 0],
          ...point,
        })),
      },
    };
  },
};
