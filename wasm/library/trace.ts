import type { TracedRow, TracedVertex } from "../engine/kappa.ts";
import { inputError } from "../errors.ts";
import { type OptionsOf, option } from "../options/index.ts";
import { checkResidues } from "../options/kinds.ts";
import type { GraphInput, Result } from "../types.ts";
import { startJob } from "./job.ts";
import type { KappaOptions } from "./kappa.ts";
import { runTask } from "./pool.ts";

export type { ArcCounts, TracedRow, TracedSource, TracedVertex } from "../engine/kappa.ts";

/** `step` is the last one unless it is given. */
export interface TraceOptions extends KappaOptions, OptionsOf<"trace"> {}

export interface TraceResult extends Result {
  step: number;
  /** All arcs as [tail, head], in sweep order. The current one is arcs[step − 1]. */
  arcs: [number, number][];
  /** The open vertices, and both ends of the current arc. */
  bag: TracedVertex[];
  /** The size of the table. */
  cells: number;
  rows: TracedRow[];
  /** Null before the last step. */
  kappa: bigint | null;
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
  // The last table has at most one cell, and κ needs it whichever rows are asked for.
  const listed = { rows, firstRow: step === last ? 0 : firstRow };
  const { order, ...moment } = await runTask(
    "trace",
    { ...request, k, w, step, ...listed },
    control,
  );
  return {
    step,
    arcs: order.map((i) => [ends[2 * i] ?? 0, ends[2 * i + 1] ?? 0]),
    ...moment,
    kappa: step === last ? (moment.rows[0]?.value ?? 0n) : null,
    warnings,
  };
}
