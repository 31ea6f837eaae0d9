// One question about many graphs in one task. Each answer is the one that its graph would get alone.
// A graph that is not settled at once gets none here, and is left to a run of its own.
import type { PackedAnswers } from "../engine/results.ts";
import { labelPairs } from "../formats/arcs.ts";
import { labelsByCount, type NumberedGraphs } from "../formats/graph-file.ts";
import { run } from "../runtime/job.ts";
import type { EdgeFields } from "../types.ts";
import { jobFor } from "./ask.ts";
import { givesLists, type QuestionOptions } from "./colors.ts";
import type { Answer, AnyQuestion, Finding } from "./question.ts";

// Well within the method's head start, so that no other runner could have changed the answer.
const pulses = 64;

export interface Bulky<Of> {
  task: "solveEach" | "solveEdgesEach" | "chromaticEach" | "chromaticIndexEach";
  more?: object;
  finding(packed: never): Finding<Of>;
}

type Colored = EdgeFields & { labels: string[]; coloring: number[] | null };

export interface Bulk extends Pick<PackedAnswers<unknown>, "colors" | "colorEnds"> {
  /** A graph's answer but for its `coloring` and `edges`. Many graphs share one object. */
  modelAt(index: number): Answer<Colored> | undefined;
  answerAt(index: number): Answer<Colored> | undefined;
}

export async function askInBulk(
  question: AnyQuestion,
  graphs: NumberedGraphs,
  options: QuestionOptions,
): Promise<Bulk | undefined> {
  // Options that name vertices must be checked with each graph.
  if (!question.inBulk || options.decomposition != null || givesLists(options)) return undefined;
  const job = await jobFor(question, { labels: [], arcs: [] }, options);
  const bulky: Bulky<Colored> | undefined = question.inBulk(job, options);
  if (!bulky) return undefined;
  const { kinds, kindOf, colors, colorEnds } = await run(
    job,
    bulky.task,
    { ...bulky.more, graphs, pulses },
    { clock: undefined, signal: undefined },
  );
  const labelsOf = labelsByCount(graphs);
  const models = kinds.map((packed, kind): Answer<Colored> => {
    const finding = bulky.finding(packed as never);
    finding.value.labels = labelsOf(graphs.vertexCounts[kindOf.indexOf(kind)] ?? 0);
    return { ...finding, premises: [], warnings: job.warnings };
  });
  const arcEnds = graphs.arcCounts.slice();
  for (let g = 1; g < arcEnds.length; g++) arcEnds[g] = (arcEnds[g - 1] ?? 0) + (arcEnds[g] ?? 0);
  const modelAt = (g: number): Answer<Colored> | undefined => models[kindOf[g] ?? -1];
  function answerAt(g: number): Answer<Colored> | undefined {
    const model = modelAt(g);
    if (!model) return undefined;
    const value = { ...model.value };
    value.coloring &&= Array.from(colors.subarray(colorEnds[g - 1] ?? 0, colorEnds[g]));
    value.edges &&= labelPairs(
      value.labels,
      graphs.ends.subarray(2 * (arcEnds[g - 1] ?? 0), 2 * (arcEnds[g] ?? 0)),
    );
    return { ...model, value };
  }
  return { colors, colorEnds, modelAt, answerAt };
}
