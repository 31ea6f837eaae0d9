import { type CheckOptions, type CheckResult, check } from "../library/check.ts";
import { graphCommand } from "./command.ts";
import { word } from "./show.ts";

function showCheck({ proper, conflicts, uncolored, violations }: CheckResult): string {
  if (proper) return "proper: every vertex has a color, and no edge joins equal colors";
  const line = (name: string, items: string[]): string[] =>
    items.length > 0 ? [`${name} (${items.length}): ${items.join(", ")}`] : [];
  const edges = conflicts.map((ends) => ends.map(word).join(" - "));
  return [
    "not proper",
    ...line("conflicts", edges),
    ...line("uncolored", uncolored.map(word)),
    ...line("with a color that they may not take", violations.map(word)),
  ].join("\n");
}

export const checkCommand = graphCommand({
  summary: "Check a coloring: its conflicts, and the vertices that it leaves out",
  required: ["coloring"],
  run: (graph, options: CheckOptions) => check(graph, { ...options, open: false }),
  show: showCheck,
});
