// What is drawn under and over the vertices and edges. Each mark has a shape or a text of its own,
// so that none rests on color alone.
import type { Point } from "../types.ts";
import { badgeRadius, targetTag } from "./badges.ts";
import { boardGround, boardMarks } from "./board.ts";
import { contrast } from "./fills.ts";
import { colorLook, edgeLooks, type Picture, vertexLooks } from "./looks.ts";
import { radius } from "./palette.ts";
import { along, distance } from "./places.ts";
import type { Part } from "./scene.ts";
import { around, circle, type Mark, path, rect, type Shape, text } from "./shapes.ts";

function endsOf({ arcs, positions }: Picture, index: number): [Point, Point][] {
  const [p, q] = (arcs[index] ?? []).map((v) => positions[v]);
  return p && q ? [[p, q]] : [];
}

/** A glow behind some vertices and edges. `weight` thickens it, for a view from far out. */
export function halo(picture: Picture, kind: string, part?: Part, weight = 1): Mark {
  const { ink, positions } = picture;
  const stroke = kind === "subject" || kind === "selected" ? ink.accent : ink.halo;
  const lines = part?.arcs.flatMap((index) => endsOf(picture, index)) ?? [];
  const dots = part?.vertices.flatMap((v) => positions[v] ?? []).map((at) => [at, at]) ?? [];
  return {
    kind: `halo ${kind}`,
    opacity: { because: 0.7, hovered: 0.6, selected: 0.65 }[kind],
    shapes: [
      path(lines, { stroke, width: 11 * weight, round: true }),
      path(dots, { stroke, width: 2 * radius + 17 * weight, round: true }),
    ],
  };
}

/** The givens of a board, or the halos of a step or an argument. */
export function ground(picture: Picture, weight = 1): Mark[] {
  if (picture.board) return [boardGround(picture)];
  return [
    halo(picture, "bag", { vertices: picture.bag ?? [], arcs: [] }, weight),
    halo(picture, "because", picture.because, weight),
    halo(picture, "subject", picture.subject, weight),
  ];
}

/** From rim to rim. */
function zigzag([p, q]: [Point, Point]): Point[] {
  const span = distance(p, q) - 2 * radius;
  const teeth = Math.max(3, Math.min(60, Math.round(span / 7)));
  return Array.from({ length: teeth + 1 }, (_, i) =>
    along(p, q, radius + (span * i) / teeth, i % teeth === 0 ? 0 : i % 2 ? 4 : -4),
  );
}

const zigzags = (picture: Picture, stroke: string, width: number): Shape[] =>
  (picture.conflicts ?? [])
    .flatMap((index) => endsOf(picture, index))
    .map((ends) => path([zigzag(ends)], { fill: "none", stroke, width, round: true }));

/** A zigzag for each conflict, and a dashed ring around a vertex that is off its list. */
export function vertexFaults(picture: Picture): Mark[] {
  const { offList = [], positions, ink } = picture;
  if (picture.edgeColoring) return [];
  const rings = offList
    .flatMap((v) => positions[v] ?? [])
    .map((at) => circle(at, radius + 4, { fill: "none", stroke: ink.bad, width: 3, dash: [4, 3] }));
  return [{ kind: "conflicts", shapes: [...zigzags(picture, ink.bad, 3), ...rings] }];
}

/** These lie on their edges, which may be red themselves. */
export function edgeFaults(picture: Picture): Mark[] {
  if (!picture.edgeColoring) return [];
  return [
    { kind: "casing", shapes: zigzags(picture, picture.ink.paper, 5) },
    { kind: "conflicts", shapes: zigzags(picture, picture.ink.bad, 3) },
  ];
}

const pill = (at: Point, mark: string, fill: string, ink: string, rim: string): Shape[] => [
  rect(around(at, 2 * badgeRadius + 7 * (mark.length - 1), 2 * badgeRadius), badgeRadius, {
    fill,
    stroke: rim,
    width: 1,
  }),
  text(at, mark, ink, 11, { bold: true }),
];

export function edgeMarks(picture: Picture): Mark[] {
  if (!picture.edgeColoring) return [];
  const { ink } = picture;
  const shapes = edgeLooks(picture).flatMap(({ paint }, index) => {
    if (!paint) return [];
    const at = picture.middles()[index] as Point;
    if (contrast(paint.fill, ink.paper) > 1.25) {
      return pill(at, paint.mark, paint.fill, paint.ink, ink.paper);
    }
    // A white edge on white paper keeps a thread.
    const thread = endsOf(picture, index).map(([p, q]) => [
      along(p, q, radius),
      along(q, p, radius),
    ]);
    return [
      path(thread, { stroke: ink.edge, width: 1 }),
      ...pill(at, paint.mark, paint.fill, paint.ink, ink.edge),
    ];
  });
  return [{ kind: "edge-marks", shapes }];
}

const mostPips = 6;

/** The colors that a vertex may take, in a row above it. */
function pips(picture: Picture, { x, y }: Point, colors: readonly number[]): Mark {
  const shown = colors.length > mostPips ? colors.slice(0, mostPips - 1) : colors;
  const rest =
    colors.length === 0 ? "none" : shown !== colors && `+${colors.length - shown.length}`;
  const row = [
    ...shown.map((color) => colorLook(picture, color)),
    ...(rest ? [{ mark: rest, fill: "#ddd", ink: "#111" }] : []),
  ];
  const width = 8 + 6 * Math.max(...row.map(({ mark }) => mark.length));
  const shapes = row.flatMap(({ mark, fill, ink }, i) => {
    const at = { x: x + (i - (row.length - 1) / 2) * width, y: y - radius - 10 };
    return [rect(around(at, width - 1, 14), 4, { fill }), text(at, mark, ink, 9.5, { bold: true })];
  });
  return { kind: "pips", shapes };
}

/** A pin is a square around its vertex. */
export function restrictions(picture: Picture): Mark[] {
  if (!picture.lists && !picture.open) return [];
  const style = { fill: "none", stroke: picture.ink.text, width: 2 };
  return vertexLooks(picture).flatMap(({ faint, pinned, choices }, v) => {
    const at = picture.positions[v] as Point;
    if (faint) return [];
    if (pinned) return { kind: "pin", shapes: [rect(around(at, 2 * radius + 5), 5, style)] };
    return choices ? pips(picture, at, choices) : [];
  });
}

/** By vertex: its number of the step or the orientation, or else the mark of its color. */
export function badges(picture: Picture): (Mark | undefined)[] {
  const { positions, outdegrees, ink } = picture;
  const targets = outdegrees ?? picture.w;
  if (!targets && !picture.coloring) return [];
  return vertexLooks(picture).map(({ faint, paint }, v) => {
    const [at, target] = [positions[v] as Point, targets?.[v]];
    const corner = () => picture.corners()[v] as Point;
    if (faint) return undefined;
    if (target !== undefined) {
      const words = `${outdegrees ? "" : "w="}${target}`;
      const tag = targetTag(at, corner(), words);
      const frame = rect(tag.box, 2, { fill: ink.paper, stroke: ink.muted, width: 1 });
      return { kind: "badge residue", shapes: [frame, text(tag.center, words, ink.text, 11)] };
    }
    if (!paint) return undefined;
    const { mark } = paint;
    if (!picture.sides) {
      return { kind: "badge", shapes: pill(corner(), mark, ink.text, ink.paper, ink.paper) };
    }
    const size = mark.length > 2 ? 11 : 14;
    return { kind: "number", shapes: [text(at, mark, paint.ink, size, { bold: true })] };
  });
}

// The page draws the parts of these two one by one, as they change apart.
export const marksUnder = (picture: Picture): Mark[] => [
  ...ground(picture),
  ...vertexFaults(picture),
];

export const marksOver = (picture: Picture): Mark[] =>
  (picture.board ? [boardMarks] : [edgeFaults, edgeMarks, restrictions, badges]).flatMap((part) =>
    part(picture).filter((mark) => mark !== undefined),
  );
