// The textbook families, by size.

import { pinsOf, sudokuGraph } from "../../wasm/pictures/sudoku.ts";
import type { Arc, Draft } from "../state/instance.ts";
import { arcsAround, pairs, ring, seeded, shape, times } from "./shapes.ts";

export interface Size {
  label: string;
  initial: number;
  min: number;
  max: number;
}

export interface Family {
  name: string;
  /** True at every size. */
  text: string;
  /** A link gives only the first, so `build` has a default for the others. */
  sizes: [Size, ...Size[]];
  build(first: number, second?: number, third?: number): Draft;
}

const size = (label: string, initial: number, min: number, max: number): Size => ({
  label,
  initial,
  min,
  max,
});

const circle = (count: number) => ring(count, Math.max(110, 12 * count));
const rim = (count: number) => arcsAround(count, (i, next) => [[i, next]]);

function bipartite(left: number, right = left): Draft {
  const apart = Math.max(200, 40 * Math.max(left, right));
  const column = (count: number, x: number) =>
    times(count, (i) => ({ x, y: 70 * (i - count / 2) }));
  return shape(
    [...column(left, 0), ...column(right, apart)],
    pairs(left + right, (u, v) => u < left && v >= left),
  );
}

function grid(rows: number, columns = rows): Draft {
  const count = rows * columns;
  const onward = (v: number): Arc[] => [
    ...((v + 1) % columns > 0 ? [[v, v + 1] as const] : []),
    ...(v + columns < count ? [[v, v + columns] as const] : []),
  ];
  return shape(
    times(count, (v) => ({ x: 76 * (v % columns), y: 76 * Math.floor(v / columns) })),
    times(count, onward).flat(),
  );
}

/** More edges than there are pairs give the complete graph. The page lays it out. */
function random(count: number, edges = 2 * count, seed = 1): Draft {
  const below = seeded(seed);
  const free = pairs(count, () => true);
  const arcs = times(Math.min(edges, free.length), () => free.splice(below(free.length), 1)).flat();
  return { labels: shape(circle(count), []).labels, arcs };
}

/** `givens` has a digit or a dot for each cell, row by row. */
export function sudoku(box: number, givens?: string): Draft {
  const digits = givens?.match(/\S/g)?.map((cell) => Number(cell) || 0);
  return { ...sudokuGraph(box), lists: pinsOf(digits ?? []), method: "auto" };
}

export const families = {
  cycle: {
    name: "Cycle",
    text: "An even cycle needs 2 colors, and an odd one 3.",
    sizes: [size("Vertices", 7, 3, 500)],
    build: (count) => shape(circle(count), rim(count)),
  },
  complete: {
    name: "Complete graph",
    text: "Every two vertices are joined, so each needs a color of its own.",
    sizes: [size("Vertices", 5, 1, 100)],
    build: (count) =>
      shape(
        circle(count),
        pairs(count, () => true),
      ),
  },
  bipartite: {
    name: "Complete bipartite graph",
    text: "Every vertex on the left is joined to every one on the right. Each side needs one color.",
    sizes: [size("On the left", 3, 1, 100), size("On the right", 3, 1, 100)],
    build: bipartite,
  },
  wheel: {
    name: "Wheel",
    text: "A cycle and a hub. It needs 3 colors if the cycle is even, and 4 if it is odd.",
    sizes: [size("Vertices, with the hub", 6, 4, 500)],
    build: (count) =>
      shape(
        [...circle(count - 1), { x: 0, y: 0 }],
        [...rim(count - 1), ...times(count - 1, (v): Arc => [v, count - 1])],
      ),
  },
  grid: {
    name: "Grid",
    text: "Two colors are enough, as on a chessboard.",
    sizes: [size("Rows", 4, 1, 44), size("Columns", 4, 1, 44)],
    build: grid,
  },
  random: {
    name: "Random graph",
    text: "Its edges are drawn at random from all pairs of vertices.",
    sizes: [size("Vertices", 12, 1, 300), size("Edges", 24, 0, 5000), size("Seed", 1, 1, 1e9)],
    build: random,
  },
  board: {
    name: "Empty Sudoku",
    text: "Click a cell and type its given digit. Run then solves it.",
    sizes: [size("Side of a box", 3, 2, 4)],
    build: (box) => sudoku(box),
  },
} satisfies Record<string, Family>;
