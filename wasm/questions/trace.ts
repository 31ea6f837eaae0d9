// The sweeps, moment by moment.

import type { TracedMoment } from "../engine/results.ts";
import type { ResultOf } from "../engine/tasks.ts";
import { inputError } from "../errors.ts";
import { type Given, option } from "../options/index.ts";
import { checkResidues } from "../options/kinds.ts";
import { type Options, run } from "../runtime/job.ts";
import type { Result } from "../types.ts";
import type { KappaOptions } from "./kappa.ts";
import type { Question } from "./question.ts";

export type {
  ArcCounts,
  NaturalMoment,
  TracedMoment,
  TracedRow,
  TracedSource,
  TracedVertex,
} from "../engine/results.ts";

/** `step` is the last one unless it is given. */
export interface TraceOptions
  extends KappaOptions,
    Given<"step" | "around" | "rows" | "firstRow"> {}

export interface TraceStep extends TracedMoment {
  /** Null before the last step. */
  kappa: bigint | null;
}

export interface TraceResult extends TraceStep, Result {
  /** All arcs as [tail, head], in sweep order. The current one is arcs[step − 1]. */
  arcs: [number, number][];
  /** Up to `around` steps on either side, as far as the same sweep gives them cheaply. */
  around: TraceStep[];
}

/** One moment of the paper's sweep for κ(w). */
export const trace: Question<TraceOptions, TraceResult> = {
  required: ["k"],
  async ask(job) {
    const { options, ends } = job;
    const last = ends.length / 2;
    const step = option("step", options.step ?? last);
    if (step > last) throw inputError(`step must be at most ${last}, but it is ${step}.`);
    const { order, moments } = await run(job, "trace", {
      step,
      w: checkResidues(options.w, job.k),
      around: option("around", options.around),
      rows: option("rows", options.rows),
      firstRow: option("firstRow", options.firstRow),
    });
    const steps = moments.map((moment) => ({
      ...moment,
      kappa: moment.step === last ? (moment.rows[0]?.value ?? 0n) : null,
    }));
    return {
      value: {
        ...(steps.find((each) => each.step === step) as TraceStep),
        arcs: order.map((i) => [ends[2 * i] ?? 0, ends[2 * i + 1] ?? 0]),
        around: steps.filter((each) => each.step !== step),
      },
    };
  },
};

export interface NaturalTraceOptions extends Options, Given<"rows"> {
  k: number;
}

export interface NaturalTraceResult extends Result, ResultOf<"naturalTrace"> {}

/** The natural DP's table after each vertex, in the order of `naturalProfile`. */
export const naturalTrace: Question<NaturalTraceOptions, NaturalTraceResult> = {
  required: ["k"],
  ask: async (job) => ({
    value: await run(job, "naturalTrace", { rows: option("rows", job.options.rows) }),
  }),
};

export interface NaturalProfileResult extends Result, ResultOf<"naturalProfile"> {}

/** Runs the natural DP, and reports how large its table was along the way. */
export const naturalProfile: Question<Options & { k: number }, NaturalProfileResult> = {
  required: ["k"],
  ask: async (job) => ({ value: await run(job, "naturalProfile", {}) }),
};
