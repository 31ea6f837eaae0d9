import { type ExplainOptions, type ExplainResult, explain } from "../library/explain.ts";
import { graphCommand } from "./command.ts";
import { edgeName, showSolve, word } from "./show.ts";

function showExplanation(result: ExplainResult, { k }: ExplainOptions): string {
  const { vertices, edges, argument, ...solution } = result;
  if (result.verdict !== "not-colorable") return showSolve({ ...solution, method: "auto" }, { k });
  // The first line of a case stands out from the rest of it.
  const steps = (argument ?? []).map(
    ({ kind, depth, text }) => "  ".repeat(kind === "case" ? depth - 1 : depth) + text,
  );
  return [
    `not ${k}-colorable (certain)`,
    result.reason,
    `vertices: ${vertices.map(word).join(" ")}`,
    ...(edges.length > 0 ? [`edges: ${edges.map(edgeName).join(" ")}`] : []),
    ...(steps.length > 0 ? ["", ...steps] : []),
    ...(argument?.at(-1)?.depth ? ["Every case fails, so there is no coloring."] : []),
  ].join("\n");
}

export const explainCommand = graphCommand({
  summary: "Show why K colors are too few: a small subgraph, and an argument",
  required: ["k"],
  run: explain,
  show: showExplanation,
  answered: ({ verdict }) => verdict !== "unknown",
});
