// What the natural DP tells besides a verdict.
import { isLimit, type LimitCode, PathcolorError } from "../errors.ts";
import { type OptionsOf, option } from "../options/index.ts";
import type { EdgeFields, GraphInput, Result } from "../types.ts";
import { turnToEdges } from "./edges.ts";
import { type Options, startJob } from "./job.ts";
import { limitReason } from "./limits.ts";
import { runKeeping } from "./partial.ts";
import { runTask } from "./pool.ts";
import { type OrNamed, type Question, startQuestion } from "./question.ts";

export interface CountOptions extends Options, OptionsOf<"count"> {
  k: number;
}

/** What `show` adds. */
interface Shown {
  labels: string[];
  colors?: string[];
  /** Colorings in the order of `labels`. None is a renaming of another. */
  shown: number[][];
  /** Whether there are more such colorings. Null if a limit ended the list. */
  more: boolean | null;
  limit: LimitCode | null;
}

export interface CountResult extends Result, EdgeFields, Partial<Shown> {
  colorings: bigint;
}

async function listColorings(question: Question, most: number): Promise<Shown> {
  const { labels, colors, request, control } = question;
  const graph = request.edges ? await runTask("lineGraph", request) : request.graph;
  const asked = { ...request, graph, shown: [], wanted: most + 1 };
  const none = { colorings: [], limit: null, reason: "" };
  const { colorings, limit } = await runKeeping("alternatives", asked, control, none);
  const shown = colorings.slice(0, most).map((coloring) => Array.from(coloring));
  const more = limit ? null : colorings.length > most;
  return { labels, ...(colors && { colors }), shown, more, limit };
}

/** Counts the proper k-colorings exactly. Color names count: a triangle has 6 with 3 colors. */
export async function count(
  input: GraphInput,
  options: OrNamed<CountOptions>,
): Promise<CountResult> {
  const most = options?.show == null ? undefined : option("show", options.show);
  const question = await startQuestion(input, options);
  const { warnings, request, control, seconds } = question;
  const edges = await turnToEdges(question, options);
  try {
    const { colorings } = await runTask("count", request, control);
    const shown = most === undefined ? {} : await listColorings(question, most);
    return { colorings: BigInt(colorings), ...edges, ...shown, warnings };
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
  options: Options & { k: number },
): Promise<NaturalProfileResult> {
  const k = option("k", options?.k);
  const { warnings, request, control } = await startJob(input, options);
  const profile = await runTask("naturalProfile", { ...request, k }, control);
  return { ...profile, sizes: Array.from(profile.sizes), warnings };
}
