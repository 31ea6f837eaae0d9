import { type ChromaticResult, chromatic } from "../../wasm/index.ts";
import { solveOptions } from "../state/facts.ts";
import type { Answer } from "../state/run.ts";
import { graph, lists } from "../state/store.ts";
import { counted, whole } from "../ui/format.ts";
import type { Question } from "./question.ts";

function answerOf(found: ChromaticResult): Answer {
  const { lower, upper, errorBound, coloring, reason, warnings } = found;
  const range = lower < upper ? `${whole(lower)} to ` : "";
  return {
    ...{ errorBound, coloring },
    verdict: lower < upper ? "unknown" : "answered",
    headline: `It needs ${range}${counted(upper, "color")}${lists.peek() ? " without its lists" : ""}`,
    reason: [reason, ...warnings].join(" "),
    detail: found,
  };
}

const aboutLists = "This question is about the graph alone: it leaves out fixed colors and lists.";

export const fewest: Question = {
  name: "Fewest colors",
  asks: () => "How few colors are enough?",
  about: () => `The answer is called the chromatic number. ${lists.value ? aboutLists : ""}`,
  withoutK: true,
  async ask({ control, show }) {
    const onBounds = (bounds: ChromaticResult) => show(answerOf(bounds));
    const found = await chromatic(graph.peek(), { ...solveOptions.peek(), ...control, onBounds });
    return { ...answerOf(found), ...(lists.peek() && { aside: aboutLists }) };
  },
};
