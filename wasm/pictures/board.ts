// A Sudoku as people know it: cells and digits, in place of vertices and edges.
import type { Point } from "../types.ts";
import { faintness, type Picture, vertexLooks } from "./looks.ts";
import { markOf } from "./palette.ts";
import { around, type Mark, path, rect, type Shape, text } from "./shapes.ts";
import { cellSize } from "./sudoku.ts";

/** A cell's color is a pale disc behind its digit. */
export const cellDisc = { r: cellSize / 2 - 5, tint: 0.4 };

export const squares = (
  { positions }: Picture,
  cells: readonly number[],
  inset: number,
  style: Parameters<typeof rect>[2],
): Shape[] =>
  cells
    .flatMap((cell) => positions[cell] ?? [])
    .map((at) => rect(around(at, cellSize - 2 * inset), 0, style));

export function boardGround(picture: Picture): Mark {
  const givens = vertexLooks(picture).flatMap(({ pinned }, cell) => (pinned ? cell : []));
  return { kind: "givens", shapes: squares(picture, givens, 0, { fill: picture.ink.wash }) };
}

export const cellDiscs = (picture: Picture): Mark[] =>
  vertexLooks(picture).map(({ paint, faint }, cell) => {
    const [at, vertex] = [picture.positions[cell] as Point, picture.labels[cell] ?? ""];
    const shapes = [
      { tag: "circle", at, vertex, fill: paint?.fill ?? "none", ...cellDisc } as const,
    ];
    return { kind: "disc", shapes, opacity: faint ? faintness : undefined };
  });

/** Each color has its own place in the cell, as in pencil. */
function pencil({ board: box = 1, colors, ink }: Picture, at: Point, choices: readonly number[]) {
  if (choices.length === 0) return [text(at, "none", ink.bad, 12, { bold: true })];
  const place = (index: number): number => ((index - (box - 1) / 2) * (cellSize - 5)) / box;
  return choices.map((color) => {
    const own = { x: at.x + place(color % box), y: at.y + place(Math.floor(color / box)) };
    return text(own, markOf(color, colors), ink.muted, Math.min(13, 33 / box));
  });
}

/** Lines across the whole board, `every` cells apart. */
function rules(box: number, every: number): Point[][] {
  const [first, last] = [-cellSize / 2, (box * box - 0.5) * cellSize];
  const offsets = Array.from({ length: (box * box) / every + 1 }, (_, i) => i * every * cellSize);
  return offsets.flatMap((offset) => [
    [first, last].map((y) => ({ x: first + offset, y })),
    [first, last].map((x) => ({ x, y: first + offset })),
  ]);
}

export function cellLight(picture: Picture, kind: string, cells: readonly number[] = []): Mark {
  const outline = { fill: "none", stroke: picture.ink.accent };
  const shapes =
    kind === "subject"
      ? squares(picture, cells, 2, { ...outline, width: 4 })
      : squares(picture, cells, 3, { ...outline, width: 2, dash: [5, 3] });
  return { kind, shapes };
}

export function boardMarks(picture: Picture): Mark[] {
  const { board: box = 1, positions, ink } = picture;
  const digits = vertexLooks(picture).flatMap(({ paint, faint, pinned, choices }, cell) => {
    const [at, opacity] = [positions[cell] as Point, faint ? faintness : undefined];
    if (!paint)
      return choices ? { kind: "pencil", shapes: pencil(picture, at, choices), opacity } : [];
    const shapes = [text(at, paint.mark, ink.text, 21, { bold: pinned })];
    return { kind: pinned ? "digit given" : "digit", shapes, opacity };
  });
  const grid = [
    path(rules(box, 1), { stroke: ink.outline, width: 1 }),
    path(rules(box, box), { stroke: ink.text, width: 2, round: true }),
  ];
  return [
    ...digits,
    { kind: "rules", shapes: grid },
    cellLight(picture, "because", picture.because?.vertices),
    cellLight(picture, "subject", picture.subject?.vertices),
  ];
}
