// What the natural DP tells besides a verdict.
import { isLimit, type LimitCode, PathcolorError } from "../errors.ts";
import { type OptionsOf, option } from "../options/index.ts";
import type { EdgeFields, GraphInput, Result } from "../types.ts";
import { turnToEdges } from "./edges.ts";
import { type Options, startJob } from "./job.ts";
import { limitReason } from "./limits.ts";
import { runTask } from "./pool.ts";

export interface CountOptions extends Options, OptionsOf<"count"> {
  k: number;
}

export interface CountResult extends Result, EdgeFields {
  colorings: bigint;
}

/** Counts the proper k-colorings exactly. Color names count: a triangle has 6 with 3 colors. */
export async function count(input: GraphInput, options: CountOptions): Promise<CountResult> {
  const k = option("k", options?.k);
  const job = await startJob(input, options);
  const { warnings, request, control, seconds } = job;
  const edges = await turnToEdges(job, options);
  try {
    const { colorings } = await runTask("count", { ...request, k }, control);
    return { colorings: BigInt(colorings), ...edges, warnings };
  } catch (error) {
    if (!isLimit(error)) throw error;
    throw new PathcolorError(error.code, limitReason(error.code, error.message, seconds));
  }
}

export interface NaturalProfileResult extends Result {
  /** The number of partitions in the table after each vertex. */
  sizes: number[];
  /** Of the order that the DP followed. */
  width: number;
  /** The limit that cut `sizes` short. */
  limit: LimitCode | null;
}

/** Runs the natural DP, and reports how large its table was along the way. */
export async function naturalProfile(
  input: GraphInput,
  options: Omit<CountOptions, "edges">,
): Promise<NaturalProfileResult> {
  const k = option("k", options?.k);
  const { warnings, request, control } = await startJob(input, options);
  const profile = await runTask("naturalProfile", { ...request, k }, control);
  return { ...profile, sizes: Array.from(profile.sizes), warnings };
}
