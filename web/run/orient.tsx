// The Alon–Tarsi number, or with lists on the vertices, whether the theorem covers their sizes.
import { type OrientResult, orient } from "../../wasm/index.ts";
import { solveOptions } from "../state/facts.ts";
import type { Oriented } from "../state/highlight.ts";
import type { Arc } from "../state/instance.ts";
import type { Answer } from "../state/run.ts";
import { showTopic } from "../state/stepping.ts";
import { arcs, graph, k, labels, lists, update } from "../state/store.ts";
import { singleView, view } from "../state/ui.ts";
import { Button } from "../ui/button.tsx";
import { counted, integer, whole } from "../ui/format.ts";
import type { Question } from "./question.ts";

const meaning =
  "The difference counts the sets of arrows with as many in as out at every vertex: those of even size, minus those of odd size.";

// With k above every outdegree, a set whose out − in is 0 mod k everywhere has out = in, since
// none of these is k or more and they add up to 0. So κ(0) is the difference.
function replay({ arcs, outdegrees }: Oriented): void {
  const above = outdegrees.reduce((most, each) => Math.max(most, each + 1), 1);
  update({ arcs, k: Math.max(k.peek(), above), w: outdegrees.map(() => 0), example: null });
  showTopic("sweep");
}

function orientedBy({ orientation, outdegrees }: OrientResult): Oriented | undefined {
  if (!orientation || !outdegrees) return undefined;
  const turn = ([u, v]: Arc, i: number): Arc =>
    orientation[i]?.[0] === labels.peek()[u] ? [u, v] : [v, u];
  return { arcs: arcs.peek().map(turn), outdegrees };
}

function headlineOf({ verdict, lower, upper, limit }: OrientResult): string {
  if (verdict === "found") return "Any lists of these sizes are enough";
  if (verdict === "none") return "The theorem does not cover these sizes";
  if (lower === null || upper === null) return limit === "stopped" ? "Stopped" : "No answer";
  return `Alon–Tarsi number ${lower < upper ? `${whole(lower)} to ` : ""}${whole(upper)}`;
}

function proved({ verdict, upper, difference, orientation }: OrientResult): string {
  if (verdict === "none") return "That does not show that some lists of these sizes fail.";
  if (!orientation) return "";
  const [most, lists] =
    upper === null
      ? ["fewer arrows leaving it than its list has colors", "any lists of these sizes"]
      : [
          `at most ${counted(Math.max(0, upper - 1), "arrow")} leaving it`,
          `any lists of ${counted(upper, "color")}`,
        ];
  const value = difference === null ? "" : `${integer(difference)}, `;
  return `Each vertex has ${most}, as numbered on the drawing, and the difference is ${value}not 0. So the graph can be colored from ${lists}.`;
}

function answerOf(found: OrientResult): Answer {
  const { verdict, lower, upper, errorBound, difference, reason, warnings } = found;
  const oriented = orientedBy(found);
  const open = verdict ? verdict === "unknown" : lower === null || lower !== upper;
  function More() {
    if (!oriented || (singleView.value && view.value !== "step")) return null;
    return <Button onClick={() => replay(oriented)}>Step through its difference</Button>;
  }
  return {
    ...{ errorBound, More, ...(oriented && { oriented }) },
    verdict: open ? "unknown" : "answered",
    headline: headlineOf(found),
    reason: proved(found),
    aside: [meaning, reason, ...warnings].join(" "),
    detail: {
      ...found,
      verdict: verdict ?? (open ? "unknown" : "answered"),
      difference: difference?.toString() ?? null,
    },
  };
}

export const orientQuestion: Question = {
  name: "Alon–Tarsi orientation",
  asks: () =>
    lists.value
      ? "Would any lists of these sizes be enough?"
      : "Which orientation proves the most about lists of colors?",
  about: () =>
    "By a theorem of Alon and Tarsi, the right directions on the edges prove that lists of some length always allow a coloring. Run searches all directions at once.",
  get withoutK() {
    return !lists.value;
  },
  async ask({ control, show }) {
    const { k: colors, ...options } = solveOptions.peek();
    const sizes = lists.peek()?.map((list) => list?.length ?? colors);
    const onBounds = (bounds: OrientResult) => show(answerOf(bounds));
    const asked = { ...options, ...control, onBounds, ...(sizes && { sizes }) };
    return answerOf(await orient(graph.peek(), asked));
  },
};
