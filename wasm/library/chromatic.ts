import type { PackedBounds, PackedSolution } from "../engine/methods.ts";
import type { LimitCode } from "../errors.ts";
import type { OptionsOf } from "../options/index.ts";
import type { EdgeFields, GraphInput, Result } from "../types.ts";
import { turnToEdges } from "./edges.ts";
import { type Job, type Options, startJob } from "./job.ts";
import { errorOption, limitReason } from "./limits.ts";
import { race } from "./race.ts";

export interface ChromaticResult extends Result, EdgeFields {
  /** The chromatic number is known when the two bounds are equal. */
  lower: number;
  upper: number;
  /** The most that `lower` may be wrong: 0 unless it rests on the weighted sweep. */
  errorBound: number;
  labels: string[];
  /** Colors 0..upper−1 in the order of `labels`, checked edge by edge. */
  coloring: number[];
  /** Sentences: what each bound rests on, and the limit that kept them apart. */
  reason: string;
  limit: LimitCode | null;
}

export interface ChromaticOptions extends Options, OptionsOf<"chromatic"> {
  /** Called with the first bounds, and whenever they tighten. */
  onBounds?: (bounds: ChromaticResult) => void;
}

function trivialBounds(count: number, item: string): PackedBounds {
  return {
    lower: Math.min(count, 1),
    upper: count,
    errorBound: 0,
    coloring: Int32Array.from({ length: count }, (_, v) => v),
    reason: `Each ${item} has a color of its own.`,
    limit: null,
  };
}

const colorCount = (coloring: Int32Array): number =>
  coloring.reduce((a, b) => Math.max(a, b + 1), 0);

/** The first sentence of the reason is about the coloring. */
function withColoring(bounds: PackedBounds, found: PackedSolution): PackedBounds {
  const coloring = found.coloring ?? bounds.coloring;
  const reason = bounds.reason.replace(/^[^.]*\./, found.reason);
  return { ...bounds, upper: colorCount(coloring), coloring, reason };
}

export function unpackBounds(job: Job, turned: EdgeFields, bounds: PackedBounds): ChromaticResult {
  const { labels, warnings, seconds } = job;
  const { lower, upper, errorBound, limit } = bounds;
  const reason = limitReason(limit, bounds.reason, seconds);
  const coloring = Array.from(bounds.coloring);
  return { lower, upper, errorBound, labels, ...turned, coloring, reason, limit, warnings };
}

/** Bounds the chromatic number. At a limit or an abort it resolves with the best bounds so far. */
export async function chromatic(
  input: GraphInput,
  options: ChromaticOptions = {},
): Promise<ChromaticResult> {
  // Reading is not interrupted, so that even a stopped run has bounds.
  const job = await startJob(input, { ...options, signal: undefined });
  const { labels, warnings, request, control } = job;
  const error = errorOption(options.error, warnings);
  control.signal = options.signal;
  const turned = await turnToEdges(job, options);
  const first = trivialBounds((turned.edges ?? labels).length, turned.edges ? "edge" : "vertex");
  const { onBounds } = options;
  const last = await race("chromatic", { ...request, error }, job, first, {
    alone: turned.edges !== undefined,
    rank: colorCount,
    adopt: withColoring,
    isSettled: ({ lower, upper }) => lower === upper,
    onImproved: onBounds && ((bounds) => onBounds(unpackBounds(job, turned, bounds))),
  });
  return unpackBounds(job, turned, last);
}
