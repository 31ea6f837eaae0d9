// The commands orient and polynomial.
import { formatPolynomial } from "../formats/polynomial.ts";
import type { Options } from "../library/job.ts";
import { type OrientOptions, type OrientResult, orient } from "../library/orient.ts";
import { polynomial } from "../library/polynomial.ts";
import { graphCommand } from "./command.ts";
import { chance, showBounds, word } from "./show.ts";

function headline(result: OrientResult, { k, sizes }: OrientOptions): string[] {
  const { verdict, lower, upper, errorBound } = result;
  const lists = sizes == null ? `${verdict ? k : upper} colors` : "these sizes";
  const proves = `The graph can be colored from any lists of ${lists}.`;
  const goal = `with outdegrees below ${sizes == null ? k : "the sizes"}`;
  if (verdict === "found") return [`an Alon–Tarsi orientation ${goal} exists (certain)`, proves];
  if (verdict === "none") {
    return [
      `no Alon–Tarsi orientation ${goal} (${errorBound === 0 ? "certain" : chance(errorBound)})`,
      `So the theorem does not tell whether lists of ${lists} are always enough.`,
    ];
  }
  if (verdict || lower === null || upper === null) return ["unknown (no answer)"];
  return [showBounds("Alon–Tarsi number", { lower, upper, errorBound }), proves];
}

function showOrient(result: OrientResult, options: OrientOptions): string {
  const { verdict, orientation, difference, reason } = result;
  const lines = [...headline(result, options), reason];
  if (!orientation || (verdict && verdict !== "found")) return lines.join("\n");
  if (difference !== null) lines.push(`difference ${difference}`);
  return [...lines, ...orientation.map((arc) => arc.map(word).join(" -> "))].join("\n");
}

export const orientCommand = graphCommand({
  summary: "Find an Alon–Tarsi orientation, which proves that any lists of K colors are enough",
  run: orient,
  show: showOrient,
  answered: ({ verdict, lower, upper }) =>
    verdict ? verdict !== "unknown" : lower !== null && lower === upper,
});

export const polynomialCommand = graphCommand({
  summary: "Compute the chromatic polynomial",
  run: (graph, options: Options & { latex?: boolean }) => polynomial(graph, options),
  show: (result, { latex }) => formatPolynomial(result, latex ? "latex" : "text"),
});
