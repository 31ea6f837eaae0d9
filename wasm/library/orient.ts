import type { PackedOrientation } from "../engine/questions.ts";
import type { LimitCode } from "../errors.ts";
import { labelPairs } from "../formats/arcs.ts";
import { readSizes, type SizesInput } from "../formats/sizes.ts";
import { type Given, givenOptions } from "../options/index.ts";
import type { GraphInput, Result } from "../types.ts";
import { type Job, type Options, startJob } from "./job.ts";
import { errorOption, limitReason } from "./limits.ts";
import { runKeeping } from "./partial.ts";

export type { SizesInput };

export interface OrientOptions extends Options, Given<"k" | "error"> {
  /** Each vertex's own list size. `k` is then the size of those that are not named. */
  sizes?: SizesInput;
  /** Called with the first bounds, and whenever they tighten. */
  onBounds?: (bounds: OrientResult) => void;
}

export interface OrientResult extends Result {
  /**
   * Whether some orientation with outdegrees below k, or below the sizes, has a difference other
   * than 0; null if neither was given. `none` does not show that any lists fail.
   */
  verdict: "found" | "none" | "unknown" | null;
  /** Bounds on the Alon–Tarsi number; null with `sizes`. */
  lower: number | null;
  upper: number | null;
  /** The most that `lower`, or the verdict `none`, may be wrong. */
  errorBound: number;
  labels: string[];
  /** Every edge, tail first, with all outdegrees below `upper` or below the sizes. */
  orientation: [string, string][] | null;
  /** In the order of `labels`. */
  outdegrees: number[] | null;
  /** Even minus odd Eulerian subgraphs. Never 0; null where only that much was proved. */
  difference: bigint | null;
  /** Sentences: what each bound rests on, and the limit that kept them apart. */
  reason: string;
  limit: LimitCode | null;
}

function verdictOf({ verdict, lower = 0, upper = Infinity }: PackedOrientation, k?: number) {
  if (verdict || k === undefined) return verdict ?? null;
  if (upper <= k) return "found";
  return lower > k ? "none" : "unknown";
}

function unpack(job: Job, packed: PackedOrientation, k?: number): OrientResult {
  const { labels, warnings, seconds } = job;
  const { lower = null, upper = null, errorBound, orientation, limit } = packed;
  const outdegrees = labels.map(() => 0);
  orientation?.ends.forEach((v, i) => {
    if (i % 2 === 0) outdegrees[v] = (outdegrees[v] ?? 0) + 1;
  });
  return {
    verdict: verdictOf(packed, k),
    lower,
    upper,
    errorBound,
    labels,
    orientation: orientation && labelPairs(labels, orientation.ends),
    outdegrees: orientation && outdegrees,
    difference: orientation?.difference ? BigInt(orientation.difference) : null,
    reason: limitReason(limit, packed.reason, seconds),
    limit,
    warnings,
  };
}

/**
 * Searches all orientations for one to which the theorem of Alon and Tarsi applies. At a limit or
 * an abort it resolves with what it has; before the first bounds, they are null.
 */
export async function orient(
  input: GraphInput,
  options: OrientOptions = {},
): Promise<OrientResult> {
  const { k } = givenOptions(["k"], options);
  // Reading is not interrupted, so that even a stopped run can name its vertices.
  const job = await startJob(input, { ...options, signal: undefined });
  const request = { ...job.request, error: errorOption(options.error, job.warnings) };
  const control = { ...job.control, signal: options.signal };
  const nothing = { errorBound: 0, orientation: null, reason: "", limit: null };
  if (options.sizes != null) {
    const asked = { ...request, sizes: readSizes(options.sizes, job.labels, k) };
    const first = { ...nothing, verdict: "unknown" } as const;
    return unpack(job, await runKeeping("orientForSizes", asked, control, first));
  }
  control.onPartial = (bounds: PackedOrientation) => options.onBounds?.(unpack(job, bounds, k));
  return unpack(job, await runKeeping("orient", { ...request, k }, control, nothing), k);
}
