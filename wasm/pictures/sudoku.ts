// A Sudoku's edges lie on top of each other, so its graph is recognized and drawn as a board.
import type { Graph, Point } from "../types.ts";

type Arcs = Graph["arcs"];

export const cellSize = 44;

/** Whether two cells, numbered row by row, share a row, a column or a box. */
export function cellsClash(box: number, u: number, v: number): boolean {
  const side = box * box;
  const same = (part: (cell: number) => number) => Math.floor(part(u)) === Math.floor(part(v));
  const inOneBox = same((cell) => cell / side / box) && same((cell) => (cell % side) / box);
  return inOneBox || same((cell) => cell / side) || same((cell) => cell % side);
}

/** The side of a box, such as 3, if this is the graph of a Sudoku. */
export function sudokuBox(vertices: number, arcs: Arcs): number | undefined {
  const box = [2, 3, 4].find((each) => each ** 4 === vertices);
  if (!box) return undefined;
  const degree = 3 * box * box - 2 * box - 1;
  const fits = 2 * arcs.length === vertices * degree;
  return fits && arcs.every(([u, v]) => cellsClash(box, u, v)) ? box : undefined;
}

export const cellPlace = (box: number, cell: number): Point => ({
  x: cellSize * (cell % box ** 2),
  y: cellSize * Math.floor(cell / box ** 2),
});

/** `digits` has one for each cell, row by row, with 0 for a blank. */
export const pinsOf = (digits: readonly number[]): (number[] | null)[] | null =>
  digits.some(Boolean) ? digits.map((digit) => (digit ? [digit - 1] : null)) : null;

export function sudokuGraph(box: number) {
  const side = box * box;
  const cells = Array.from({ length: side * side }, (_, cell) => cell);
  return {
    labels: cells.map((cell) => `r${Math.floor(cell / side) + 1}c${(cell % side) + 1}`),
    arcs: cells.flatMap((u) =>
      cells.filter((v) => u < v && cellsClash(box, u, v)).map((v): [number, number] => [u, v]),
    ),
    positions: cells.map((cell) => cellPlace(box, cell)),
    k: side,
    colors: cells.slice(0, side).map((color) => String(color + 1)),
  };
}

export function sudokuPlaces({
  labels,
  arcs,
}: Pick<Graph, "labels" | "arcs">): Point[] | undefined {
  const box = sudokuBox(labels.length, arcs);
  return box ? labels.map((_, cell) => cellPlace(box, cell)) : undefined;
}

/** The side of a box, if these are the places of a Sudoku's cells. */
export function boxInPlace(positions: readonly Point[], arcs: Arcs): number | undefined {
  const box = sudokuBox(positions.length, arcs);
  if (!box) return undefined;
  const inPlace = positions.every(({ x, y }, cell) => {
    const place = cellPlace(box, cell);
    return x === place.x && y === place.y;
  });
  return inPlace ? box : undefined;
}
