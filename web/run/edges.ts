// The three questions about colorings, asked of the edges.
import { type ChromaticResult, chromatic, count, solve } from "../../wasm/index.ts";
import type { Answer, Control } from "../state/run.ts";
import { graph, k, lists, seed, settings } from "../state/store.ts";
import { counted } from "../ui/format.ts";
import { countAnswer } from "./count.tsx";
import type { Question } from "./question.ts";

const rule = (): string =>
  `Edges that share a vertex must get different colors.${lists.value ? " The vertices' fixed colors and lists play no part." : ""}`;

// The user's decomposition is one of the graph, and not of its line graph.
const options = (control: Control) => ({
  ...settings.peek(),
  ...control,
  ...{ k: k.peek(), seed: seed.peek(), edges: true },
});

function boundsAnswer(found: ChromaticResult): Answer {
  const { lower, upper, errorBound, coloring, reason } = found;
  return {
    ...{ errorBound, reason, edgeColoring: coloring, detail: found },
    verdict: lower < upper ? "unknown" : "answered",
    headline: `Its edges need ${lower < upper ? `${lower} or ` : ""}${counted(upper, "color")}`,
  };
}

export const edgeColorable: Question = {
  name: "Can its edges be colored?",
  asks: () => `Can its edges be colored with ${counted(k.value, "color")}?`,
  about: () => `${rule()} Try it yourself, or press Run.`,
  async ask({ control }) {
    const found = await solve(graph.peek(), options(control));
    const { verdict, errorBound, reason, coloring, limit } = found;
    const can = verdict === "colorable" ? "can" : "cannot";
    const open = limit === "stopped" ? "Stopped" : "No answer";
    return {
      ...{ verdict, errorBound, reason, edgeColoring: coloring, detail: { ...found, k: k.peek() } },
      headline:
        verdict === "unknown"
          ? open
          : `Its edges ${can} be colored with ${counted(k.peek(), "color")}`,
    };
  },
};

export const edgeFewest: Question = {
  name: "Fewest edge colors",
  asks: () => "How few colors are enough for the edges?",
  about: () => `${rule()} The answer is called the chromatic index.`,
  withoutK: true,
  async ask({ control, show }) {
    const onBounds = (bounds: ChromaticResult) => show(boundsAnswer(bounds));
    return boundsAnswer(await chromatic(graph.peek(), { ...options(control), onBounds }));
  },
};

export const edgeCount: Question = {
  name: "How many edge colorings?",
  asks: () => `In how many ways can its edges be colored with ${counted(k.value, "color")}?`,
  about: rule,
  async ask({ control }) {
    return countAnswer(
      await count(graph.peek(), options(control)),
      "edge coloring",
      "Colorings that differ only by swapping colors count separately.",
    );
  },
};
