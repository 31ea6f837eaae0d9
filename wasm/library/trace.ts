// The sweeps, moment by moment.
import type { NaturalTrace, TracedMoment } from "../engine/trace.ts";
import { inputError } from "../errors.ts";
import { type OptionsOf, option } from "../options/index.ts";
import { checkResidues } from "../options/kinds.ts";
import type { GraphInput, Result } from "../types.ts";
import { type Options, startJob } from "./job.ts";
import type { KappaOptions } from "./kappa.ts";
import { runTask } from "./pool.ts";

export type {
  ArcCounts,
  NaturalMoment,
  TracedMoment,
  TracedRow,
  TracedSource,
  TracedVertex,
} from "../engine/trace.ts";

/** `step` is the last one unless it is given. */
export interface TraceOptions extends KappaOptions, OptionsOf<"trace"> {}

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
export async function trace(input: GraphInput, options: TraceOptions): Promise<TraceResult> {
  const k = option("k", options?.k);
  const w = checkResidues(options.w, k);
  const rows = option("rows", options.rows);
  const firstRow = option("firstRow", options.firstRow);
  const { warnings, request, control } = await startJob(input, options);
  const { ends } = request.graph;
  const last = ends.length / 2;
  const step = option("step", options.step ?? last);
  if (step > last) throw inputError(`step must be at most ${last}, but it is ${step}.`);
  const around = option("around", options.around);
  const wanted = { ...request, k, w, step, around, rows, firstRow };
  const { order, moments } = await runTask("trace", wanted, control);
  const steps = moments.map((moment) => ({
    ...moment,
    kappa: moment.step === last ? (moment.rows[0]?.value ?? 0n) : null,
  }));
  return {
    ...(steps.find((each) => each.step === step) as TraceStep),
    arcs: order.map((i) => [ends[2 * i] ?? 0, ends[2 * i + 1] ?? 0]),
    around: steps.filter((each) => each.step !== step),
    warnings,
  };
}

export interface NaturalTraceOptions extends Options, OptionsOf<"naturalTrace"> {
  k: number;
}

export interface NaturalTraceResult extends NaturalTrace, Result {}

/** The natural DP's table after each vertex, in the order of `naturalProfile`. */
export async function naturalTrace(
  input: GraphInput,
  options: NaturalTraceOptions,
): Promise<NaturalTraceResult> {
  const k = option("k", options?.k);
  const rows = option("rows", options.rows);
  const { warnings, request, control } = await startJob(input, options);
  return { ...(await runTask("naturalTrace", { ...request, k, rows }, control)), warnings };
}
