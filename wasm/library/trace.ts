import { inputError } from "../errors.ts";
import type { GraphInput, Result } from "../types.ts";
import { startJob } from "./job.ts";
import type { KappaOptions } from "./kappa.ts";
import { numberOption, residuesOption } from "./options.ts";
import { runTask } from "./pool.ts";

export interface TraceOptions extends KappaOptions {
  /** How many arcs the sweep has taken: from 0 to the number of edges, which is the default. */
  step?: number;
  /** How many cells of the table to list. Default 64. */
  rows?: number;
  /** The first cell to list. Default 0. */
  firstRow?: number;
}

export interface ArcCounts {
  out: number;
  in: number;
}

export interface TracedVertex {
  vertex: number;
  earlier: ArcCounts;
  later: ArcCounts;
  /** The residues that the earlier arcs can reach. */
  reachable: number[];
  /** The residues that the later arcs can complete to w. */
  completable: number[];
  /** Those that are both. */
  window: number[];
}

/** A cell of the table before the arc. */
export interface TracedSource {
  cell: number;
  value: bigint;
}

/** value = withoutArc − withArc, where a source outside a window is null and counts as 0. */
export interface TracedRow {
  /** In the order of the bag. */
  residues: number[];
  value: bigint;
  /** It has the same residues. */
  withoutArc: TracedSource | null;
  /** Its residue is one less at the arc's tail, and one more at its head. */
  withArc: TracedSource | null;
}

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
  const k = numberOption("k", options?.k);
  const w = residuesOption(options.w, k);
  const rows = numberOption("rows", options.rows);
  const firstRow = numberOption("firstRow", options.firstRow);
  const { warnings, request, control } = await startJob(input, options);
  const { ends } = request.graph;
  const last = ends.length / 2;
  const step = numberOption("step", options.step ?? last);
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
