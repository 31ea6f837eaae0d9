import type { PackedExplanation, Shape } from "../engine/explain.ts";
import type { GraphInput, SolveResult } from "../types.ts";
import { type ArgumentStep, inWords } from "./argument.ts";
import { runKeeping } from "./partial.ts";
import {
  type OrNamed,
  type Question,
  type QuestionOptions,
  startStoppable,
  unpackSolution,
} from "./question.ts";

export type { ArgumentStep, Shape };

export interface ExplainResult
  extends Omit<SolveResult, "verdict" | "method" | "trials" | "hit" | "growth" | "edges"> {
  verdict: "colorable" | "not-colorable" | "unknown";
  /** The labels of a subgraph that is itself not colorable; none with the other verdicts. */
  vertices: string[];
  edges: [string, string][];
  /** Whether removing any one of `edges` makes it colorable. */
  minimal: boolean;
  shape: Shape | null;
  /** Checked step by step. Null if no short one was found. */
  argument: ArgumentStep[] | null;
}

export interface ExplainOptions extends QuestionOptions {
  k: number;
  /** Called with the first subgraph, and with each better one. */
  onSmaller?: (result: ExplainResult) => void;
}

const nothingYet: PackedExplanation = {
  verdict: "unknown",
  method: "auto",
  coloring: null,
  errorBound: null,
  limit: null,
  reason: "",
  subgraph: { vertices: 0, ends: new Int32Array() },
  origin: new Int32Array(),
  minimal: false,
  shape: null,
  argument: [],
};

function unpack(question: Question, found: PackedExplanation): ExplainResult {
  const { method: _, verdict, ...solution } = unpackSolution(question, found);
  const { subgraph, origin, minimal, shape, argument } = found;
  const vertices = Array.from(origin, (vertex) => question.labels[vertex] ?? "");
  const end = (i: number): string => vertices[subgraph.ends[i] ?? 0] ?? "";
  return {
    verdict: verdict as ExplainResult["verdict"],
    ...solution,
    vertices,
    edges: Array.from({ length: subgraph.ends.length / 2 }, (_, i) => [end(2 * i), end(2 * i + 1)]),
    minimal,
    shape,
    argument: argument.length > 0 ? inWords(argument, vertices, question.colors) : null,
  };
}

/** Says why k colors are too few. At a limit or an abort it gives the smallest subgraph so far. */
export async function explain(
  input: GraphInput,
  options: OrNamed<ExplainOptions>,
): Promise<ExplainResult> {
  const question = await startStoppable(input, options);
  const onPartial = (found: PackedExplanation): void => {
    if (found.verdict === "not-colorable") options.onSmaller?.(unpack(question, found));
  };
  return unpack(
    question,
    await runKeeping("explain", question.request, { ...question.control, onPartial }, nothingYet),
  );
}
