// Order the vertices so that no bag is too large.
import { computed } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Exercise } from "../../wasm/index.ts";
import { bagsOf } from "../../wasm/library/exercise/order.ts";
import { checkLimits } from "../../wasm/library/exercise/problem.ts";
import { counted } from "../../wasm/words/numbers.ts";
import { query } from "../state/query.ts";
import { graph, instance } from "../state/store.ts";
import { Intervals } from "../views/intervals.tsx";
import { listed, Waiting } from "../views/parts.tsx";
import { verticesOf } from "./painting.ts";
import { type BoardProps, lighting, type Task, type Work, wrong } from "./task.ts";

type Posed = Exercise<"order">;

const orderOf = ({ start }: Posed, { order }: Work): readonly number[] => order ?? start;

function withVertexAt(order: readonly number[], vertex: number, row: number): number[] {
  const others = order.filter((v) => v !== vertex);
  return [...others.slice(0, row), vertex, ...others.slice(row)];
}

const namesOf = ({ graph }: Posed, vertices: readonly number[]): string[] =>
  vertices.map((v) => graph.labels[v] ?? "");

const ownOrder = computed(() => instance.value.work?.order);

function Board({ exercise, work, move }: BoardProps<"order">) {
  const measured = useMemo(
    () =>
      query(
        () => ownOrder.value ?? exercise.start,
        (order, signal) => bagsOf(exercise.graph, order, { ...checkLimits, signal }),
      ),
    [exercise],
  );
  const found = measured.value.last?.value;
  function reorder(label: string, to: (row: number) => number, gesture: string): void {
    // Moves may come faster than they are shown.
    const order = ownOrder.peek() ?? exercise.start;
    const vertex = exercise.graph.labels.indexOf(label);
    const row = to(order.indexOf(vertex));
    if (order[row] === undefined || order[row] === vertex) return;
    move({ order: withVertexAt(order, vertex, row), placed: undefined }, gesture);
  }
  const placed = namesOf(exercise, orderOf(exercise, work).slice(0, work.placed ?? 0));
  return (
    <>
      <p>
        A vertex is held from its turn until its last neighbor's. Those held at one turn are a{" "}
        <b>bag</b>. Drag the names, or pick the vertices on the drawing one after another.
      </p>
      <Waiting for={measured} text="Measuring…" />
      {found && (
        <>
          <p aria-live="polite">
            Your order has <b>width {found.width}</b>.{" "}
            {placed.length > 0 &&
              `Picked: ${counted(placed.length, "vertex", "vertices")}, up to ${placed.at(-1)}.`}
          </p>
          <Intervals labels={graph.value.labels} found={found} named onReorder={reorder} />
        </>
      )}
    </>
  );
}

export const order: Task<"order"> = {
  name: "Order the vertices to reach a width",
  takes: { name: "width", label: "Width", otherwise: "least" },
  forAuthor: ({ startsSolved }) =>
    startsSolved ? "That is too easy: every order tried reaches it." : "",
  asks: ({ width }) =>
    `Order the vertices to reach width ${width}: no bag may hold more than ${width + 1}.`,
  /** A picked vertex comes next. Picking it again takes back the picks from it on. */
  tap(posed, work, { vertices: [vertex] }) {
    if (vertex === undefined) return undefined;
    const [order, { placed = 0 }] = [orderOf(posed, work), work];
    if (order.indexOf(vertex) < placed) return { placed: order.indexOf(vertex) };
    return { order: withVertexAt(order, vertex, placed), placed: placed + 1 };
  },
  light: (posed, work) => lighting(orderOf(posed, work).slice(0, work.placed ?? 0)),
  isFinal: (_, { order }) => order !== undefined,
  async judge(posed, work) {
    const { width, bags, order } = await bagsOf(posed.graph, orderOf(posed, work), checkLimits);
    if (width <= posed.width) {
      const best = width === posed.lowerBound ? ", and no order is narrower" : "";
      // The order that the reader was given counts as theirs once they have had it checked.
      const move = work.order ? undefined : { order: posed.start };
      return { solved: true, text: `Your order has width ${width}${best}.`, move };
    }
    const turn = bags.findIndex((bag) => bag.length > posed.width + 1);
    const bag = bags[turn] ?? [];
    const waiting = listed(bag.filter((label) => label !== order[turn]));
    return wrong(
      `Bag ${turn + 1} holds ${bag.length} vertices: when ${order[turn]} comes, ${waiting} still wait for a neighbor.`,
      lighting(verticesOf(posed.graph, bag)),
    );
  },
  async hints(posed, work) {
    const order = orderOf(posed, work);
    const row = posed.order.findIndex((v, i) => v !== order[i]);
    const vertex = posed.order[row];
    if (vertex === undefined) return [{ text: "This order will do. Press Check." }];
    const [before, name] = [posed.graph.labels[order[row - 1] ?? -1], posed.graph.labels[vertex]];
    return [
      {
        text: "Grow one region. Take next a vertex that lets a held one go, or that has few neighbors still to come.",
      },
      {
        text: `One order that works ${before === undefined ? `starts with ${name}` : `starts as yours does up to ${before}, and then takes ${name}`}.`,
        light: lighting([vertex], order.slice(0, row)),
        move: { order: withVertexAt(order, vertex, row), placed: row + 1 },
      },
    ];
  },
  solution: async (posed) => ({
    text: `One order that works is ${listed(namesOf(posed, posed.order), 30)}.`,
    move: { order: posed.order },
  }),
  Board,
};
