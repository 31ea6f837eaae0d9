// The drawing as SVG, for Export, for print and for `convert`. It is made from the model, so that no
// cursor or selection gets into it.
import type { Point } from "../types.ts";
import { badgePlaces, badgeRadius, edgeBadgePlaces, targetTag } from "./badges.ts";
import {
  fillOf,
  fontFamily,
  inkOn,
  inks,
  markOf,
  namesFitInside,
  radius,
  shortened,
} from "./palette.ts";
import { bounds, distance } from "./places.ts";
import type { Scene } from "./scene.ts";
import { boxInPlace, rules } from "./sudoku.ts";

// Pictures end up on paper and slides, so they are light in either theme.
const ink = inks.light;

/** Markup is escaped, and characters that XML forbids or that would reorder text are replaced. */
const asText = (text: string): string =>
  text
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu, "\uFFFD");

// Not every program that reads SVG can center text vertically, so the baseline is placed by hand.
const text = ({ x, y }: Point, content: string, fill: string, size = 14, more = ""): string =>
  `<text x="${x}" y="${y + Math.round(0.35 * size)}" font-size="${size}" fill="${fill}"${more}>${asText(content)}</text>`;

const disc = ({ x, y }: Point, r: number, fill: string, stroke = ink.text): string =>
  `<circle cx="${x}" cy="${y}" r="${r}" fill="${fill}" stroke="${stroke}"/>`;

/** An arrow ends at the rim of its head. */
function line(from: Point, to: Point, color: string, arrow: boolean, more: string): string {
  const length = distance(from, to) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const before = (back: number, aside = 0): string =>
    [to.x - back * dx - aside * dy, to.y - back * dy + aside * dx]
      .map((value) => Number(value.toFixed(1)))
      .join(" ");
  const base = radius + 12;
  const shaft = `<path d="M${from.x} ${from.y}L${before(arrow ? base - 1 : 0)}" stroke="${color}"${more}/>`;
  if (!arrow) return shaft;
  return `${shaft}<path d="M${before(radius)}L${before(base, 6)}L${before(base, -6)}Z" fill="${color}"/>`;
}

function edges({ arcs, positions, arrows = false, done, current, edgeColoring }: Scene): string[] {
  const swept = new Set(done);
  function look(index: number): [color: string, attributes: string] {
    const color = edgeColoring?.[index] ?? -1;
    if (color >= 0) return [fillOf(color), ' stroke-width="5"'];
    if (!done) return [ink.edge, ""];
    if (index === current) return [ink.accent, ' stroke-width="4.5"'];
    if (swept.has(index)) return [ink.text, ' stroke-width="2.5"'];
    return [ink.edge, ' stroke-width="1.25" stroke-dasharray="6 3"'];
  }
  return arcs.map(([tail, head], index) => {
    const [color, attributes] = look(index);
    return line(positions[tail] as Point, positions[head] as Point, color, arrows, attributes);
  });
}

/** A pin is a square around its vertex, and a list stands above it. */
function restrictions({ lists, positions, colors }: Scene): string[] {
  return (lists ?? []).flatMap((list, v) => {
    if (!list) return [];
    const { x, y } = positions[v] as Point;
    const half = radius + 2.5;
    if (list.length === 1) {
      return `<rect x="${x - half}" y="${y - half}" width="${2 * half}" height="${2 * half}" rx="5" fill="none" stroke="${ink.text}"/>`;
    }
    const marks = shortened(list.map((color) => markOf(color, colors)).join(","), 11);
    return text({ x, y: y - radius - 7 }, `{${marks}}`, ink.text, 10);
  });
}

function edgeNumbers({ arcs, positions, edgeColoring, colors }: Scene): string[] {
  if (!edgeColoring) return [];
  return edgeBadgePlaces(positions, arcs).flatMap((at, index) => {
    const color = edgeColoring[index] ?? -1;
    if (color < 0) return [];
    return [
      disc(at, badgeRadius, fillOf(color), ink.paper),
      text(at, markOf(color, colors), inkOn(color), 11),
    ];
  });
}

/** A color always comes with its mark, which survives a print in gray. */
function vertices({
  labels,
  arcs,
  positions,
  coloring,
  colors,
  lists,
  w,
  outdegrees,
}: Scene): string[] {
  const inside = namesFitInside(labels);
  const corners = badgePlaces(positions, arcs);
  return labels.flatMap((label, v) => {
    const [at, corner] = [positions[v] as Point, corners[v] as Point];
    const color = coloring?.[v] ?? (lists?.[v]?.length === 1 ? (lists[v][0] as number) : -1);
    const [fill, onFill] = color < 0 ? [ink.vertex, ink.text] : [fillOf(color), inkOn(color)];
    const below = { x: at.x, y: at.y + radius + 11 };
    const marks = [
      disc(at, radius, fill),
      inside ? text(at, label, onFill) : text(below, label, ink.text),
    ];
    if (outdegrees) return [...marks, residue(targetTag(at, corner, outdegrees[v] ?? 0, ""))];
    if (w) return [...marks, residue(targetTag(at, corner, w[v] ?? 0))];
    if (color < 0) return marks;
    const mark = markOf(color, colors);
    if (!inside) return [...marks, text(at, mark, onFill)];
    const badge = disc(corner, badgeRadius - 3 + 2 * mark.length, ink.text);
    return [...marks, badge, text(corner, mark, ink.paper, 11)];
  });
}

function residue({ text: words, center, box }: ReturnType<typeof targetTag>): string {
  const frame = `<rect x="${box.x}" y="${box.y}" width="${box.width}" height="${box.height}" rx="2" fill="${ink.paper}" stroke="${ink.edge}"/>`;
  return frame + text(center, words, ink.text, 11);
}

/** The long names of the colors in use, in rows under the box. Returns the box with the legend in it. */
function legend({ coloring, edgeColoring, colors, lists }: Scene, box: ReturnType<typeof bounds>) {
  const used = new Set([coloring, edgeColoring, lists].flat(2));
  const [rowHeight, left] = [26, box.left + 20];
  const marks: string[] = [];
  let { width, height } = box;
  let x = Infinity;
  for (const [color, name] of (colors ?? []).entries()) {
    if (!used.has(color) || markOf(color, colors) === name) continue;
    const room = 34 + 8 * name.length;
    if (x + room > box.left + width) [x, height] = [left, height + rowHeight];
    width = Math.max(width, room + 10);
    const y = box.top + height - rowHeight / 2;
    marks.push(
      disc({ x, y }, 9, fillOf(color)),
      text({ x, y }, String(color), inkOn(color), 11),
      text({ x: x + 15, y }, name, ink.text, 14, ' text-anchor="start"'),
    );
    x += room;
  }
  return { ...box, width, height, marks };
}

/** A Sudoku as people know it, with its givens in bold. */
function board({ positions, coloring, colors, lists }: Scene, box: number): string[] {
  const digits = positions.flatMap((at, cell) => {
    const given = lists?.[cell]?.length === 1 ? lists[cell][0] : undefined;
    const color = given ?? coloring?.[cell] ?? -1;
    const weight = given === undefined ? "" : ' font-weight="bold"';
    return color < 0 ? [] : text(at, markOf(color, colors), ink.text, 24, weight);
  });
  return [
    `<path d="${rules(box, 1)}" stroke="${ink.edge}" stroke-width="1"/>`,
    `<path d="${rules(box, box)}" stroke="${ink.text}" stroke-width="2.5" stroke-linecap="square"/>`,
    ...digits,
  ];
}

export function toSvg(scene: Scene): string {
  const { labels, positions, bag = [] } = scene;
  const around = bounds(positions, labels, Infinity);
  // The tags of w reach further out than a color's badge.
  const room = scene.w ? 24 : 0;
  const widened = { ...around, left: around.left - room, width: around.width + 2 * room };
  const { left, top, width, height, marks } = legend(scene, widened);
  const box = scene.done ? undefined : boxInPlace(positions, scene.arcs);
  const graph = [edges, edgeNumbers, vertices, restrictions];
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${left} ${top} ${width} ${height}" ${size}>`,
    `<rect x="${left}" y="${top}" ${size} fill="${ink.paper}"/>`,
    `<g font-family="${fontFamily}" text-anchor="middle" stroke-width="1.6">`,
    ...bag.map((v) => disc(positions[v] as Point, radius + 8.5, ink.halo, "none")),
    ...(box ? board(scene, box) : graph.flatMap((part) => part(scene))),
    ...marks,
    "</g>\n</svg>\n",
  ].join("\n");
}
