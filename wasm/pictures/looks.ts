// What each vertex and edge of a scene looks like, wherever it is drawn.
import type { Point } from "../types.ts";
import { badgePlaces, edgeBadgePlaces } from "./badges.ts";
import { fillOf, inkOn } from "./fills.ts";
import { type NamePlaces, nameBox, nameWidth, placeNames } from "./names.ts";
import { type Ink, markOf, radius } from "./palette.ts";
import type { Scene } from "./scene.ts";
import { around, type Box, padded, union, usualWidth } from "./shapes.ts";

/** Where things stand. It outlasts a change of colors. */
export interface Places extends NamePlaces {
  /** For a badge on each vertex, and on each edge. */
  corners(): readonly Point[];
  middles(): readonly Point[];
}

/** A scene that is ready to be drawn. */
export type Picture = Scene & Places & { ink: Ink };

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export function arrange({ labels, arcs, positions, board }: Scene): Places {
  const places = placeNames(positions, board ? [] : labels);
  return {
    ...places,
    corners: once(() => badgePlaces(places.positions, arcs, places.sides)),
    middles: once(() => edgeBadgePlaces(places.positions, arcs)),
  };
}

/** The box around these vertices and their names. */
export function bounds(
  { labels, positions, sides }: Pick<Picture, "labels" | "positions" | "sides">,
  vertices: readonly number[] = [...positions.keys()],
): Box {
  const discs = union(vertices.map((v) => around(positions[v] as Point, 0)));
  const names = vertices.flatMap((v) =>
    sides?.[v]
      ? padded(nameBox(positions[v] as Point, sides[v], nameWidth(labels[v] ?? "")), 5)
      : [],
  );
  return union([padded(discs, radius + 13), ...names]);
}

export const colorLook = ({ colors }: Pick<Scene, "colors">, color: number) => ({
  fill: fillOf(color, colors),
  ink: inkOn(color, colors),
  /** A color always comes with its mark, which survives a print in gray. */
  mark: markOf(color, colors),
});

export type ColorLook = ReturnType<typeof colorLook>;

function colorLooks(scene: Scene): (color: number | undefined) => ColorLook | undefined {
  const known: ColorLook[] = [];
  return (color = -1) => {
    if (color >= 0) known[color] ??= colorLook(scene, color);
    return known[color];
  };
}

export const faintness = 0.18;

function outside({ within }: Scene, kind: "vertices" | "arcs"): (index: number) => boolean {
  const lit = new Set(within?.[kind]);
  return (index) => within !== undefined && !lit.has(index);
}

export interface VertexLook {
  paint: ColorLook | undefined;
  faint: boolean;
  pinned: boolean;
  /** The colors to write beside it. */
  choices: readonly number[] | undefined;
}

export function vertexLooks(scene: Scene): VertexLook[] {
  const [paintOf, isFaint] = [colorLooks(scene), outside(scene, "vertices")];
  return scene.positions.map((_, v) => {
    const [paint, list] = [paintOf(scene.coloring?.[v]), scene.lists?.[v] ?? undefined];
    const pinned = list?.length === 1;
    const choices = pinned ? undefined : ((paint ? undefined : scene.open?.[v]) ?? list);
    return { paint, faint: isFaint(v), pinned, choices };
  });
}

export interface Line {
  stroke: string;
  width: number;
  dash?: readonly [number, number];
}

/** A colored edge takes its stroke from its paint. */
export const edgeLines = (ink: Ink) =>
  ({
    plain: { stroke: ink.edge, width: usualWidth },
    colored: { stroke: ink.edge, width: 5 },
    waiting: { stroke: ink.edge, width: 1.25, dash: [6, 3] },
    done: { stroke: ink.text, width: 2.5 },
    current: { stroke: ink.accent, width: 4.5 },
  }) satisfies Record<string, Line>;

export interface EdgeLook {
  state: keyof ReturnType<typeof edgeLines>;
  paint: ColorLook | undefined;
  faint: boolean;
}

export function edgeLooks(scene: Scene): EdgeLook[] {
  const [paintOf, isFaint, swept] = [
    colorLooks(scene),
    outside(scene, "arcs"),
    new Set(scene.done),
  ];
  return scene.arcs.map((_, index) => {
    const faint = isFaint(index);
    const paint = faint ? undefined : paintOf(scene.edgeColoring?.[index]);
    const step = index === scene.current ? "current" : swept.has(index) ? "done" : "waiting";
    return { state: paint ? "colored" : scene.done && !faint ? step : "plain", paint, faint };
  });
}

export const lineOf = ({ state, paint }: EdgeLook, ink: Ink): Line => ({
  ...edgeLines(ink)[state],
  ...(paint && { stroke: paint.fill }),
});

/** The colors on the picture whose marks do not give their names. */
export function legendOf({ coloring, edgeColoring, colors, lists, open }: Scene) {
  const used = new Set([coloring, edgeColoring, lists, open].flat(2));
  return (colors ?? [])
    .flatMap((name, color) => (used.has(color) ? { name, ...colorLook({ colors }, color) } : []))
    .filter(({ name, mark }) => name !== mark);
}
