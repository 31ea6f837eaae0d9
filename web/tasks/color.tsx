// Color the graph with k colors, or mark a part of it that cannot be colored.

import {
  type Exercise,
  type ExplainResult,
  explain,
  type Graph,
  PathcolorError,
} from "../../wasm/index.ts";
import { decide } from "../../wasm/library/exercise/coloring.ts";
import { checkLimits } from "../../wasm/library/exercise/problem.ts";
import { doubtAfter } from "../../wasm/words/certainty.ts";
import { counted } from "../../wasm/words/numbers.ts";
import { pinOf } from "../state/colors.ts";
import type { Spotlight } from "../state/highlight.ts";
import { Segments } from "../ui/fields.tsx";
import { listed } from "../views/parts.tsx";
import { faultOf, isFilled, keeping, nextStep, verticesOf } from "./painting.ts";
import { type Judgement, lighting, type Note, type Task, wrong } from "./task.ts";

type Posed = Exercise<"color">;

const explanations = new WeakMap<Posed, ExplainResult>();

/** The same one each time, so that all hints lead to one subgraph. */
async function obstacle(posed: Posed): Promise<ExplainResult> {
  const { graph, k, colors } = posed;
  const found =
    explanations.get(posed) ?? (await explain(graph, { ...checkLimits, time: 3, k, colors }));
  if (found.verdict !== "not-colorable")
    throw new PathcolorError(found.limit ?? "internal", found.reason);
  explanations.set(posed, found);
  return found;
}

function induced({ labels, arcs, lists }: Graph, vertices: readonly number[]): Graph {
  return {
    labels: vertices.map((v) => labels[v] ?? ""),
    arcs: arcs
      .map(([u, v]) => [vertices.indexOf(u), vertices.indexOf(v)] as const)
      .filter((arc) => !arc.includes(-1)),
    ...(lists && { lists: vertices.map((v) => lists[v] ?? null) }),
  };
}

/** The marks, with the edges between them, on a drawing without the reader's paint. */
function marks({ graph }: Posed, vertices: readonly number[], colors?: number[]): Spotlight {
  const among = new Set(vertices);
  const arcs = graph.arcs.flatMap((arc, index) => (arc.every((v) => among.has(v)) ? [index] : []));
  const coloring = graph.labels.map(
    (_, v) => colors?.[vertices.indexOf(v)] ?? pinOf(graph.lists?.[v]) ?? -1,
  );
  return { subject: { vertices, arcs }, coloring };
}

async function judgeMarks(posed: Posed, marked: readonly number[]): Promise<Judgement> {
  const { graph, k } = posed;
  if (marked.length === 0) return wrong("Mark the vertices of a part that cannot be colored.");
  const { coloring, errorBound } = await decide(induced(graph, marked), k, checkLimits);
  const part = `The marked part, of ${counted(marked.length, "vertex", "vertices")},`;
  const using = `with ${counted(k, "color")}${graph.lists ? " and its own fixed colors and lists" : ""}`;
  if (!coloring) {
    const text = `${part} cannot be colored ${using}, so neither can the graph.`;
    return { solved: true, text: text + doubtAfter(errorBound) };
  }
  // The coloring of a large part would be the solution.
  const shows = 2 * marked.length <= graph.labels.length;
  return wrong(
    `${part} can be colored ${using}${shows ? ", as drawn" : ""}. So it proves nothing.`,
    shows ? marks(posed, marked, coloring) : undefined,
  );
}

async function markingHints(posed: Posed, marked?: readonly number[]): Promise<Note[]> {
  const claim = {
    text: "No coloring exists. Choose “It is impossible”, and mark a part that shows it.",
  };
  if (!marked) return [{ ...claim, move: { marked: [] } }];
  const { vertices, shape } = await obstacle(posed);
  const missing = verticesOf(posed.graph, vertices).find((v) => !marked.includes(v));
  if (missing === undefined) return [{ text: "You have marked enough. Press Check." }];
  return [
    {
      text: `Look for ${shape?.name ?? `a part of ${counted(vertices.length, "vertex", "vertices")}`}.`,
    },
    {
      text: `One such part has ${posed.graph.labels[missing]} in it.`,
      light: { ...marks(posed, marked), because: lighting([missing]).subject },
      move: { marked: [...marked, missing] },
    },
  ];
}

export const color: Task<"color"> = {
  name: "Color it, or show that it is impossible",
  asks: (posed) =>
    `Color the graph with ${counted(posed.k, "color")} so that joined vertices differ${keeping(posed)}. Or show that it is impossible.`,
  forAuthor: ({ coloring }) => (coloring ? "It can be done." : "It is impossible."),
  paints: ({ marked }) => !marked,
  tap({ graph }, { marked = [] }, { vertices, arcs }) {
    const tapped = graph.arcs[arcs[0] ?? -1] ?? vertices;
    if (tapped.length === 0) return undefined;
    const others = marked.filter((v) => !tapped.includes(v));
    return { marked: tapped.every((v) => marked.includes(v)) ? others : [...others, ...tapped] };
  },
  light: (posed, { marked }) => marked && marks(posed, marked),
  isFinal: (posed, work) => !work.marked && isFilled(posed, work),
  async judge(posed, work) {
    if (work.marked) return judgeMarks(posed, work.marked);
    const text = "Every vertex has a color, and no edge joins equal colors.";
    return (await faultOf(posed, work)) ?? { solved: true, text };
  },
  async hints(posed, work) {
    if (!posed.coloring) return markingHints(posed, work.marked);
    if (!work.marked) return [await nextStep(posed, work, [...Array(posed.k).keys()])];
    return [{ text: "A coloring exists. Choose “Color it”.", move: { marked: undefined } }];
  },
  async solution(posed) {
    if (posed.coloring) return { text: "This is one coloring.", move: { painted: posed.coloring } };
    const { vertices, reason } = await obstacle(posed);
    return {
      text: `It is impossible. ${reason}`,
      move: { marked: verticesOf(posed.graph, vertices) },
    };
  },
  Board: ({ exercise: { graph }, work: { marked }, move }) => (
    <>
      <Segments
        label="Your answer"
        value={marked ? "impossible" : "color"}
        options={{ color: "Color it", impossible: "It is impossible" }}
        onChange={(answer) => move({ marked: answer === "color" ? undefined : (marked ?? []) })}
      />
      {marked && (
        <p aria-live="polite">
          {marked.length === 0
            ? "On the drawing, mark the vertices of a part that cannot be colored even by itself. Then press Check."
            : `Marked: ${listed(marked.map((v) => graph.labels[v] ?? ""))}.`}
        </p>
      )}
    </>
  ),
};
