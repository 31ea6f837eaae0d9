import type { PackedOrientAnswer, PackedOrientBounds } from "../engine/questions.ts";
import { isLimit, type LimitCode } from "../errors.ts";
import { labelPairs } from "../formats/arcs.ts";
import { readSizes, type SizesInput } from "../formats/sizes.ts";
import { type Given, givenOptions, option } from "../options/index.ts";
import type { GraphInput, Result } from "../types.ts";
import { type Job, type Options, startJob } from "./job.ts";
import { limitReason } from "./limits.ts";
import { runTask } from "./pool.ts";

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
  verdict: PackedOrientAnswer["verdict"] | null;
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

type Packed = Omit<PackedOrientAnswer, "verdict"> &
  Pick<OrientResult, "verdict" | "lower" | "upper">;

function unpack({ labels, warnings, seconds }: Job, packed: Packed): OrientResult {
  const { verdict, lower, upper, errorBound, orientation, limit } = packed;
  const outdegrees = labels.map(() => 0);
  orientation?.ends.forEach((v, i) => {
    if (i % 2 === 0) outdegrees[v] = (outdegrees[v] ?? 0) + 1;
  });
  return {
    verdict,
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

function withVerdict(bounds: PackedOrientBounds, k: number | undefined): Packed {
  if (k === undefined) return { ...bounds, verdict: null };
  if (bounds.upper <= k) return { ...bounds, verdict: "found" };
  return { ...bounds, verdict: bounds.lower > k ? "none" : "unknown" };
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
  const error = option("error", options.error);
  // Reading is not interrupted, so that even a stopped run can name its vertices.
  const job = await startJob(input, { ...options, signal: undefined });
  const request = { ...job.request, error };
  const control = { ...job.control, signal: options.signal };
  let best: Packed = {
    verdict: k === undefined && options.sizes == null ? null : "unknown",
    lower: null,
    upper: null,
    errorBound: 0,
    orientation: null,
    reason: "",
    limit: null,
  };
  const onPartial = (bounds: PackedOrientBounds): void => {
    best = withVerdict(bounds, k);
    options.onBounds?.(unpack(job, best));
  };
  try {
    if (options.sizes != null) {
      const sizes = readSizes(options.sizes, job.labels, k);
      const answer = await runTask("orientForSizes", { ...request, sizes }, control);
      return unpack(job, { ...best, ...answer });
    }
    const bounds = await runTask("orient", { ...request, k }, { ...control, onPartial });
    return unpack(job, withVerdict(bounds, k));
  } catch (failure) {
    if (!isLimit(failure)) throw failure;
    const reason = `${best.reason} ${failure.message}`.trim();
    return unpack(job, { ...best, reason, limit: failure.code });
  }
}
