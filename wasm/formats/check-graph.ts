// Checks a graph that came as an object, from a caller or from our JSON.
import { inputError } from "../errors.ts";
import type { Point } from "../types.ts";
import { type LabeledGraph, type Notes, simplify } from "./graph-file.ts";
import { checkMentionCount, checkVertexCount } from "./limits.ts";
import { excerpt } from "./text.ts";

function checkLabels(given: unknown[]): string[] {
  checkVertexCount(given.length);
  const labels = new Set<string>();
  for (const label of given) {
    if (typeof label !== "string") throw inputError(`labels[${labels.size}] must be a string.`);
    if (labels.has(label)) throw inputError(`Two vertices have the label ${excerpt(label)}.`);
    labels.add(label);
  }
  return given.slice() as string[];
}

function checkArcs(arcs: unknown[], vertices: number): Int32Array {
  checkMentionCount(arcs.length);
  const isVertex = (v: number): boolean => Number.isInteger(v) && v >= 0 && v < vertices;
  const ends = new Int32Array(2 * arcs.length);
  for (let i = 0; i < arcs.length; i++) {
    const arc = arcs[i];
    if (!Array.isArray(arc) || arc.length !== 2 || !isVertex(arc[0]) || !isVertex(arc[1])) {
      throw inputError(`arcs[${i}] must be two indices into the ${vertices} labels, from 0.`);
    }
    ends[2 * i] = arc[0];
    ends[2 * i + 1] = arc[1];
  }
  return ends;
}

function checkPositions(given: unknown, vertices: number): Point[] {
  if (!Array.isArray(given) || given.length !== vertices) {
    throw inputError(`positions must have one point for each of the ${vertices} labels.`);
  }
  return Array.from(given, (point, i) => {
    if (Number.isFinite(point?.x) && Number.isFinite(point?.y)) return { x: point.x, y: point.y };
    throw inputError(`positions[${i}] must have the finite numbers x and y.`);
  });
}

const isColor = (c: number): boolean => Number.isInteger(c) && c >= 0 && c < 1e5;

export function checkLists(given: unknown, vertices: number): (number[] | null)[] {
  if (!Array.isArray(given) || given.length !== vertices) {
    throw inputError(`lists must have an entry for each of the ${vertices} labels.`);
  }
  return Array.from(given, (list, v) => {
    if (list == null) return null;
    const colors: number[] = Array.isArray(list) ? [...new Set(list)] : [-1];
    if (colors.every(isColor)) return colors.sort((a, b) => a - b);
    throw inputError(`lists[${v}] must be null, or an array of colors from 0.`);
  });
}

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

export function checkGraph(input: unknown, notes: Notes): LabeledGraph {
  const given = (input ?? {}) as Record<string, unknown>;
  if (!Array.isArray(given.labels) || !Array.isArray(given.arcs)) {
    throw inputError("A graph needs the arrays labels and arcs.");
  }
  const labels = checkLabels(given.labels);
  // A graph that we wrote remembers what was assumed when it was first read.
  for (const key of ["assumed", "assumedOfEdges"] as const) {
    if (Array.isArray(given[key])) notes[key].push(...given[key].filter(isText).slice(0, 100));
  }
  const ends = simplify(checkArcs(given.arcs, labels.length), labels, notes);
  const graph: LabeledGraph = { labels, ends };
  if (given.positions != null) graph.positions = checkPositions(given.positions, labels.length);
  const lists = given.lists == null ? [] : checkLists(given.lists, labels.length);
  if (lists.some((list) => list)) graph.lists = lists;
  if (isText(given.name)) graph.name = given.name;
  if (given.saved && typeof given.saved === "object") graph.saved = { ...given.saved };
  return graph;
}

export function checkColoring(coloring: ArrayLike<number>, vertices: number): number[] {
  const colors = Array.from(coloring ?? []);
  if (colors.length === vertices && colors.every(isColor)) return colors;
  throw inputError(`coloring must have a color, from 0, for each of the ${vertices} vertices.`);
}

/** Likewise, with null or −1 for no color. */
export function checkPartial(coloring: ArrayLike<number | null>, vertices: number): number[] {
  const colors = Array.from(coloring ?? [], (color) => (color === null ? -1 : color));
  checkColoring(
    colors.map((color) => (color === -1 ? 0 : color)),
    vertices,
  );
  return colors;
}
