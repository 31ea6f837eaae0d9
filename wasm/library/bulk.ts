// `solve` and `chromatic` on many graphs in one task. Each answer is the one that its graph would
// get alone. A graph that is not settled at once gets none here, and is left to a run of its own.
import type { PackedAnswers } from "../engine/bulk.ts";
import { labelPairs } from "../formats/arcs.ts";
import { labelsByCount, type NumberedGraphs } from "../formats/graph-file.ts";
import { option } from "../options/index.ts";
import type { EdgeFields, Result, SolveResult } from "../types.ts";
import { type ChromaticOptions, type ChromaticResult, unpackBounds } from "./chromatic.ts";
import { asksForLists, type Job, startJobWithLists } from "./job.ts";
import { errorOption } from "./limits.ts";
import { runTask } from "./pool.ts";
import { colorsOf, unpackSolution } from "./question.ts";
import { samplerRequest } from "./share-trials.ts";
import type { SolveOptions } from "./solve.ts";

// Well within the method's head start, so that no other runner could have changed the answer.
const pulses = 64;

/** Undefined if the options name vertices, which each graph must check for itself. */
async function startBulk(
  graphs: NumberedGraphs,
  options: SolveOptions | ChromaticOptions,
): Promise<(Job & { request: { graphs: NumberedGraphs; pulses: number } }) | undefined> {
  if (options.decomposition != null) return undefined;
  const job = await startJobWithLists({ labels: [], arcs: [] }, options);
  if (asksForLists(job, options)) return undefined;
  const edges = option("edges", options.edges) || undefined;
  return { ...job, request: { ...job.request, graphs, pulses, ...(edges && { edges }) } };
}

type Colored = Result & EdgeFields & { labels: string[]; coloring: number[] | null };

export interface Bulk<Answer> extends Pick<PackedAnswers<unknown>, "colors" | "colorEnds"> {
  /** A graph's answer but for its `coloring` and `edges`. Many graphs share one object. */
  modelAt(index: number): Answer | undefined;
  answerAt(index: number): Answer | undefined;
}

function unpackBulk<Packed, Answer extends Colored>(
  graphs: NumberedGraphs,
  { kinds, kindOf, colors, colorEnds }: PackedAnswers<Packed>,
  unpack: (packed: Packed) => Answer,
): Bulk<Answer> {
  const labelsOf = labelsByCount(graphs);
  const models = kinds.map((packed, kind) => {
    const labels = labelsOf(graphs.vertexCounts[kindOf.indexOf(kind)] ?? 0);
    return { ...unpack(packed), labels };
  });
  const arcEnds = graphs.arcCounts.slice();
  for (let g = 1; g < arcEnds.length; g++) arcEnds[g] = (arcEnds[g - 1] ?? 0) + (arcEnds[g] ?? 0);
  const modelAt = (g: number): Answer | undefined => models[kindOf[g] ?? -1];
  function answerAt(g: number): Answer | undefined {
    const model = modelAt(g);
    if (!model) return undefined;
    const answer = { ...model };
    answer.coloring &&= Array.from(colors.subarray(colorEnds[g - 1] ?? 0, colorEnds[g]));
    answer.edges &&= labelPairs(
      model.labels,
      graphs.ends.subarray(2 * (arcEnds[g - 1] ?? 0), 2 * (arcEnds[g] ?? 0)),
    );
    return answer;
  }
  return { colors, colorEnds, modelAt, answerAt };
}

export async function solveInBulk(
  graphs: NumberedGraphs,
  options: SolveOptions,
): Promise<Bulk<SolveResult> | undefined> {
  const method = option("method", options.method);
  const job = await startBulk(graphs, options);
  if (!job || method === "sampler" || (job.request.edges && method !== "auto")) return undefined;
  const { k, colors } = colorsOf(options);
  const checked = samplerRequest(job, { ...options, k }, false);
  const packed = await runTask("solveEach", { ...job.request, ...checked, method });
  return unpackBulk(graphs, packed, (solution) => {
    const { warnings, ...result } = unpackSolution({ ...job, colors }, solution);
    return { ...result, ...(job.request.edges && { edges: [] }), warnings };
  });
}

export async function chromaticInBulk(
  graphs: NumberedGraphs,
  options: ChromaticOptions,
): Promise<Bulk<ChromaticResult> | undefined> {
  const job = await startBulk(graphs, options);
  if (!job) return undefined;
  const error = errorOption(options.error, job.warnings);
  const packed = await runTask("chromaticEach", { ...job.request, error });
  const turned = job.request.edges ? { edges: [] } : {};
  return unpackBulk(graphs, packed, (bounds) => unpackBounds(job, turned, bounds));
}
