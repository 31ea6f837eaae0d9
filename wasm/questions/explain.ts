// Why are k colors too few? At a limit or an abort it gives the smallest subgraph so far.
import type { Shape } from "../engine/results.ts";
import type { ResultOf } from "../engine/tasks.ts";
import { labelPairs } from "../formats/arcs.ts";
import { type Job, run } from "../runtime/job.ts";
import type { SolveResult } from "../types.ts";
import { type ArgumentStep, inWords } from "../words/argument.ts";
import { colorClasses, edgeName, quotedLabel } from "../words/lines.ts";
import { colorOptions, type OrNamed, type QuestionOptions } from "./colors.ts";
import type { Answer, Finding, Question } from "./question.ts";
import { solved, unsolved, verdictText } from "./solution.ts";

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

function explained(job: Job, found?: ResultOf<"explain">): Finding<ExplainResult> {
  const { value, ...parts } = found ? solved(job, found.solution) : unsolved(job);
  const { method: _, verdict, ...colored } = value;
  const vertices = Array.from(found?.subgraph.origin ?? [], (vertex) => job.labels[vertex] ?? "");
  return {
    ...parts,
    value: {
      verdict: verdict as ExplainResult["verdict"],
      ...colored,
      vertices,
      edges: found ? labelPairs(vertices, found.subgraph.graph.ends) : [],
      minimal: found?.minimal ?? false,
      shape: found?.shape ?? null,
      argument: found?.argument.length ? inWords(found.argument, vertices, job.colors) : null,
    },
  };
}

function lines({ value }: Answer<ExplainResult>, claim: string[], reason: string): string[] {
  const { vertices, edges, argument, ...colored } = value;
  if (value.verdict !== "not-colorable") return [...claim, reason, ...colorClasses(colored)];
  // The first line of a case stands out from the rest of it.
  const steps = (argument ?? []).map(
    ({ kind, depth, text }) => "  ".repeat(kind === "case" ? depth - 1 : depth) + text,
  );
  return [
    ...claim,
    reason,
    `vertices: ${vertices.map(quotedLabel).join(" ")}`,
    ...(edges.length > 0 ? [`edges: ${edges.map(edgeName).join(" ")}`] : []),
    ...(steps.length > 0 ? ["", ...steps] : []),
    ...(argument?.at(-1)?.depth ? ["Every case fails, so there is no coloring."] : []),
  ];
}

export const explain: Question<OrNamed<ExplainOptions>, ExplainResult> = {
  options: colorOptions,
  required: ["k"],
  accepts: { lists: true },
  async ask(job) {
    return explained(
      job,
      await run(job, "explain", {}, { onPartial: (found) => job.report(explained(job, found)) }),
    );
  },
  atFirst: (job) => explained(job),
  tell: ({ onSmaller }, found) => found.verdict === "not-colorable" && onSmaller?.(found),
  claim: ({ value: { verdict } }, asked, voice) => ({
    text: verdictText(verdict, asked, voice),
    ...(verdict !== "not-colorable" && { note: "method: auto" }),
  }),
  isOpen: ({ value }) => value.verdict === "unknown",
  command: { summary: "Show why K colors are too few: a small subgraph, and an argument", lines },
};
