// Graphs whose Alon–Tarsi numbers, chromatic polynomials or edge colorings have been published.
import { graphOf, range } from "./graphs.ts";

export function torus(rows: number, columns: number) {
  const n = rows * columns;
  const arcsFrom = (v: number) => [
    [v, (v + columns) % n],
    [v, v - (v % columns) + ((v + 1) % columns)],
  ];
  return graphOf(range(n).flatMap(arcsFrom), n);
}

export const biclique = (left: number, right: number) =>
  graphOf(
    range(left * right).map((i) => [i % left, left + Math.floor(i / left)]),
    left + right,
  );

/** (5, 2) is the Petersen graph, and (10, 2) the dodecahedron. */
export function generalizedPetersen(n: number, step: number) {
  const arcsFrom = (i: number) => [
    [i, (i + 1) % n],
    [i, n + i],
    [n + i, n + ((i + step) % n)],
  ];
  return graphOf(range(n).flatMap(arcsFrom), 2 * n);
}

export function flowerSnark(n: number) {
  const stars = range(3 * n).map((i) => [i % n, n + i]);
  const inner = range(n).map((i) => [n + i, n + ((i + 1) % n)]);
  const outer = range(2 * n).map((i) => [2 * n + i, 2 * n + ((i + 1) % (2 * n))]);
  return graphOf([...stars, ...inner, ...outer], 4 * n);
}

/** A grid with one diagonal in each square. */
export function triangularStrip(rows: number, columns: number) {
  const arcsInto = (v: number) => [
    ...(v >= rows ? [[v - rows, v]] : []),
    ...(v % rows ? [[v - 1, v]] : []),
    ...(v > rows && v % rows ? [[v - rows - 1, v]] : []),
  ];
  return graphOf(range(rows * columns).flatMap(arcsInto), rows * columns);
}
