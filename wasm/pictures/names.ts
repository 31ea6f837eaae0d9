// Names that are too long for their vertices stand beside them, each on a side where it hides
// nothing. If there is no such choice, the drawing is spread out until there is, and keeps its shape.
import type { Point } from "../types.ts";
import { namesFitInside, radius } from "./palette.ts";
import { type Box, textWidth } from "./shapes.ts";

export const nameSize = 14;
const nameHeight = 17;

/** From the vertex to its name: −1, 0 or 1 on each axis. */
export type Side = Point;

const below: Side = { x: 0, y: 1 };
const byPreference: Side[] = [
  below,
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
  ...[1, -1].flatMap((y) => [1, -1].map((x) => ({ x, y }))),
];

/** How far from the center a name begins, along each axis of its side. */
export const reach = ({ x, y }: Side): number => (x && y ? radius - 2 : radius + 3);

export function nameBox(at: Point, side: Side, width: number): Box {
  return {
    left: at.x + side.x * reach(side) + ((side.x - 1) * width) / 2,
    top: at.y + side.y * reach(side) + ((side.y - 1) * nameHeight) / 2,
    width,
    height: nameHeight,
  };
}

export const nameWidth = (name: string): number => textWidth(name, nameSize);

/** Side by side, names need a gap so as not to read as one. */
const touch = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width + 6 &&
  b.left < a.left + a.width + 6 &&
  Math.abs(a.top - b.top) < nameHeight + 1;

function covers({ left, top, width, height }: Box, { x, y }: Point): boolean {
  const [dx, dy] = [
    Math.max(left - x, x - left - width, 0),
    Math.max(top - y, y - top - height, 0),
  ];
  return dx * dx + dy * dy < (radius + 4) ** 2;
}

const rounds = 12;

/** Moves each name that hides something to its best side, in rounds. */
function chooseSides(points: readonly Point[], widths: readonly number[]) {
  const names = points.map((at, v) => {
    const width = widths[v] ?? 0;
    return { at, width, side: below, box: nameBox(at, below, width) };
  });
  const rim = 2 * (radius + 6);
  const crowds = names.map((name) => {
    const near = names.filter(
      (other) =>
        other !== name &&
        Math.abs(other.at.y - name.at.y) < rim + 2 * nameHeight &&
        Math.abs(other.at.x - name.at.x) < rim + name.width + other.width,
    );
    const hidden = (box: Box): number =>
      near.reduce((sum, other) => sum + +touch(box, other.box) + 2 * +covers(box, other.at), 0);
    return { name, hidden };
  });
  for (let round = 0; ; round++) {
    const stuck = crowds.filter(({ name, hidden }) => hidden(name.box) > 0);
    // More rounds free a few names, but not many.
    if (stuck.length === 0 || round >= (stuck.length > 12 ? 2 : rounds)) {
      return { sides: names.map(({ side }) => side), stuck: stuck.length };
    }
    for (const { name, hidden } of stuck) {
      const choices = byPreference.map((side) => {
        const box = nameBox(name.at, side, name.width);
        const count = hidden(box);
        // A name that must hide something tries another place, so that its neighbors can move.
        return { side, box, cost: count + (count > 0 && side === name.side ? 0.5 : 0) };
      });
      const { side, box } = choices.reduce((best, next) => (next.cost < best.cost ? next : best));
      Object.assign(name, { side, box });
    }
  }
}

export interface NamePlaces {
  /** The given positions, times `spread`. */
  positions: readonly Point[];
  spread: number;
  /** None if the names stand inside the vertices. */
  sides?: readonly Side[] | undefined;
}

// This is done again after every edit.
const mostArranged = 200;
const mostSpread = 8;

export function placeNames(given: readonly Point[], names: readonly string[]): NamePlaces {
  const plain = { positions: given, spread: 1 };
  if (namesFitInside(names)) return plain;
  if (given.length > mostArranged) return { ...plain, sides: given.map(() => below) };
  const widths = names.map(nameWidth);
  let best = { ...plain, ...chooseSides(given, widths) };
  for (let spread = 1.1; best.stuck > 0 && spread < mostSpread; spread *= 1.1) {
    const positions = given.map(({ x, y }) => ({ x: x * spread, y: y * spread }));
    const next = chooseSides(positions, widths);
    if (next.stuck < best.stuck) best = { positions, spread, ...next };
  }
  return { positions: best.positions, spread: best.spread, sides: best.sides };
}

// More names than this cannot be read at once, and then the shape of the graph matters more.
const mostPacked = 64;

/** What a layout should leave for each vertex, if the names are longer than `edge`; in edges. */
export function roomForNames(names: readonly string[], edge: number): Point | undefined {
  if (names.length > mostPacked) return undefined;
  const widest = Math.max(...names.map((name) => nameWidth(name.slice(0, 24))));
  if (widest <= edge) return undefined;
  return { x: (1.05 * widest + 8) / edge, y: (2 * radius + nameHeight + 18) / edge };
}
