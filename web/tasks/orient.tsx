// Reverse arcs until the theorem of Alon and Tarsi applies.
import type { Exercise } from "../../wasm/index.ts";
import { differenceOf, reversing } from "../../wasm/library/exercise/orient.ts";
import { checkLimits } from "../../wasm/library/exercise/problem.ts";
import { counted, integer } from "../../wasm/words/numbers.ts";
import type { Spotlight } from "../state/highlight.ts";
import { listed } from "../views/parts.tsx";
import { type Task, type Work, wrong } from "./task.ts";

type Posed = Exercise<"orient">;

const reversedIn = ({ start }: Posed, { reversed }: Work): readonly number[] => reversed ?? start;

function flipped(posed: Posed, work: Work, arc: number): Work {
  const old = reversedIn(posed, work);
  return { reversed: old.includes(arc) ? old.filter((each) => each !== arc) : [...old, arc] };
}

/** The reader's orientation, and the vertices that have too many arrows leaving them. */
function stateOf(posed: Posed, work: Work) {
  const oriented = reversing(posed.graph, reversedIn(posed, work));
  const { outdegrees } = oriented;
  const over = posed.sizes.flatMap((size, v) => ((outdegrees[v] ?? 0) >= size ? [v] : []));
  return { oriented, over };
}

function light(posed: Posed, work: Work, arcs: number[] = []): Spotlight {
  const { oriented, over } = stateOf(posed, work);
  return { subject: { vertices: over, arcs }, oriented };
}

const listsOf = ({ graph, k }: Posed): string =>
  graph.lists ? "any lists of these sizes" : `any lists of ${counted(k, "color")}`;

const namesOf = ({ graph }: Posed, vertices: readonly number[]): string[] =>
  vertices.map((v) => graph.labels[v] ?? "");

export const orient: Task<"orient"> = {
  name: "Reverse arrows until the Alon–Tarsi theorem applies",
  asks: ({ graph, k }) =>
    `Reverse arrows until ${graph.lists ? `each vertex has fewer leaving it than it has colors (${k} without a list)` : `at most ${k - 1} leave each vertex`}, and the difference is not 0.`,
  tap: (posed, work, { arcs: [arc] }) =>
    arc === undefined ? undefined : flipped(posed, work, arc),
  light,
  isFinal: (posed, work) => work.reversed !== undefined && stateOf(posed, work).over.length === 0,
  async judge(posed, work) {
    const { oriented, over } = stateOf(posed, work);
    const [v] = over;
    if (v !== undefined) {
      const leaving = oriented.arcs.flatMap(([tail], index) => (tail === v ? [index] : []));
      return wrong(
        `${posed.graph.labels[v]} has ${counted(leaving.length, "arrow")} leaving it, and may have ${(posed.sizes[v] ?? 0) - 1}.`,
        light(posed, work, leaving),
      );
    }
    const difference = await differenceOf(posed.graph, reversedIn(posed, work), checkLimits);
    if (difference === 0n) {
      return wrong(
        "Few enough arrows leave each vertex, but the even and the odd balanced sets cancel: the difference is 0. Change how many leave some vertex.",
      );
    }
    const text = `The difference is ${integer(difference)}, so the graph can be colored from ${listsOf(posed)}.`;
    return { solved: true, text };
  },
  async hints(posed, work) {
    const { oriented, over } = stateOf(posed, work);
    const mine = reversedIn(posed, work);
    const apart = [...oriented.arcs.entries()].filter(
      ([index]) => mine.includes(index) !== posed.solution.includes(index),
    );
    const [arc, ends] = apart.find(([, [tail]]) => over.includes(tail)) ?? apart[0] ?? [];
    if (arc === undefined || !ends) return [{ text: "These directions will do. Press Check." }];
    const [tail, head] = namesOf(posed, ends);
    return [
      {
        text: "Reversing a whole path moves one outgoing arrow from its start to its end. If no directed cycle has odd length, the difference cannot be 0.",
      },
      {
        text: `In one orientation that works, the arrow goes from ${head} to ${tail}.`,
        light: light(posed, work, [arc]),
        move: flipped(posed, work, arc),
      },
    ];
  },
  solution: async ({ solution }) => ({
    text: "This is one orientation that works.",
    move: { reversed: solution },
  }),
  Board({ exercise, work }) {
    const { over } = stateOf(exercise, work);
    return (
      <>
        <p>
          A set of arrows is <b>balanced</b> if as many of them enter each vertex as leave it. The{" "}
          <b>difference</b> is the number of balanced sets of even size, the empty one included,
          minus those of odd size. Pick an arrow to reverse it; by keyboard, E goes to the next.
        </p>
        <p aria-live="polite">
          Each vertex shows how many leave it.{" "}
          {over.length > 0 && `Too many: ${listed(namesOf(exercise, over))}.`}
        </p>
      </>
    );
  },
};
