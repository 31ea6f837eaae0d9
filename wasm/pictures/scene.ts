// The one description of a picture. The canvas, SVG, PNG, TikZ and print are all drawn from it.
import type { Graph, Point } from "../types.ts";
import { boxInPlace } from "./sudoku.ts";

/** Some vertices and arcs, by index. */
export interface Part {
  vertices: readonly number[];
  arcs: readonly number[];
}

/** A graph with a position for each vertex, and what is shown on it. */
export interface Scene extends Pick<Graph, "labels" | "arcs"> {
  positions: readonly Point[];
  /** The side of a box, if a Sudoku is drawn as its board. */
  board?: number | undefined;
  /** −1 for a vertex without a color. */
  coloring?: readonly number[] | null | undefined;
  /** Likewise by arc. */
  edgeColoring?: readonly number[] | undefined;
  /** The colors' names. */
  colors?: readonly string[] | null | undefined;
  lists?: Graph["lists"] | null;
  /** For each vertex, the colors still open to it. They replace its list while it has no color. */
  open?: readonly (readonly number[])[] | undefined;
  /** The arcs that join equal colors, or that meet an arc of their own color. */
  conflicts?: readonly number[] | undefined;
  /** The vertices whose color is not on their list. */
  offList?: readonly number[] | undefined;
  arrows?: boolean;
  bag?: readonly number[] | undefined;
  /** The arcs swept so far. Where given, the others are dashed. */
  done?: readonly number[] | undefined;
  current?: number | undefined;
  w?: readonly number[] | undefined;
  outdegrees?: readonly number[] | undefined;
  /** Where given, the rest of the graph is faint. */
  within?: Part | undefined;
  /** What a sentence is about, and what it gives as the reason. */
  subject?: Part | undefined;
  because?: Part | undefined;
  /** Sentences for under the picture, in a file. */
  notes?: readonly string[] | undefined;
}

/** A graph with its pins, and with a coloring whose faults are marked. */
export function sceneOf(given: Scene): Scene {
  const { arcs, positions, lists } = given;
  const coloring =
    given.coloring ?? lists?.map((list) => (list?.length === 1 ? (list[0] ?? -1) : -1));
  const colorOf = (v: number): number => coloring?.[v] ?? -1;
  return {
    ...given,
    coloring,
    board: boxInPlace(positions, arcs),
    conflicts: arcs.flatMap(([u, v], index) =>
      colorOf(u) >= 0 && colorOf(u) === colorOf(v) ? index : [],
    ),
    offList: lists?.flatMap((list, v) =>
      list && colorOf(v) >= 0 && !list.includes(colorOf(v)) ? v : [],
    ),
  };
}
