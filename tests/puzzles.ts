// Latin squares and Sudokus as graphs with pins, for tests and benchmarks.
import { randomBelow, range } from "./graphs.ts";

/** Small seeds would start with small numbers. */
export const numbers = (seed: number) => randomBelow(seed * 7919 + 1);

function shuffled(items: number[], below: (bound: number) => number): number[] {
  const keys = new Map(items.map((item) => [item, below(2 ** 30)]));
  return items.toSorted((a, b) => keys.get(a) - keys.get(b));
}

/** Cells are adjacent in a row, in a column, and with `box` in a box of that side. */
export function squareGraph(order: number, box = 1) {
  const groups = (v: number) => {
    const [row, column] = [Math.floor(v / order), v % order];
    return [row, column, Math.floor(row / box) * order + Math.floor(column / box)];
  };
  const cells = range(order * order).map(groups);
  const arcs = cells.flatMap((own, v) =>
    range(v)
      .filter((u) => cells[u].some((group, kind) => group === own[kind]))
      .map((u): [number, number] => [u, v]),
  );
  return { labels: cells.map(([row, column]) => `r${row + 1}c${column + 1}`), arcs };
}

/** Row by row, each a random matching of the columns to the symbols that they still lack. */
function latinSquare(order: number, below: (bound: number) => number): number[] {
  const lacking = range(order).map(() => new Set(range(order)));
  return range(order).flatMap(() => {
    const columnOf = new Map<number, number>();
    const place = (column: number, seen: Set<number>): boolean =>
      shuffled([...lacking[column]], below).some((symbol) => {
        if (seen.has(symbol)) return false;
        if (columnOf.has(symbol) && !place(columnOf.get(symbol), seen.add(symbol))) return false;
        return columnOf.set(symbol, column).has(symbol);
      });
    for (const column of shuffled(range(order), below)) place(column, new Set());
    const row = [];
    for (const [symbol, column] of columnOf) {
      row[column] = symbol;
      lacking[column].delete(symbol);
    }
    return row;
  });
}

function withHoles(graph, solution: number[], holes: number, below: (bound: number) => number) {
  const empty = new Set(shuffled(range(solution.length), below).slice(0, holes));
  return { ...graph, lists: solution.map((symbol, v) => (empty.has(v) ? null : [symbol])) };
}

export function latinPuzzle(order: number, holes: number, seed: number) {
  const below = numbers(seed);
  return withHoles(squareGraph(order), latinSquare(order, below), holes, below);
}

/** From the regular pattern, with its bands, stacks, rows and columns shuffled. */
export function sudokuPuzzle(box: number, holes: number, seed: number) {
  const below = numbers(seed);
  const lines = () =>
    shuffled(range(box), below).flatMap((band) =>
      shuffled(range(box), below).map((line) => band * box + line),
    );
  const [rows, columns] = [lines(), lines()];
  const solution = rows.flatMap((row) =>
    columns.map((column) => (box * (row % box) + Math.floor(row / box) + column) % box ** 2),
  );
  return withHoles(squareGraph(box ** 2, box), solution, holes, below);
}

/** Lines like `puzzle:count[:solution]`, with a dot for an empty cell. */
export function readSudokus(text: string) {
  const graph = squareGraph(9, 3);
  return text
    .trim()
    .split(/\r?\n/)
    .map((line) => {
      const [puzzle, count, solution] = line.split(":");
      const pin = [...puzzle].flatMap((digit, v) =>
        digit === "." ? [] : `${graph.labels[v]}=${digit}`,
      );
      return { graph, options: { colors: [..."123456789"], pin }, count: BigInt(count), solution };
    });
}

export const keepsLists = ({ lists }, coloring: number[]): boolean =>
  coloring.every((color, v) => lists?.[v]?.includes(color) ?? true);
