import type { Graph, Point } from "../types.ts";
import { radius } from "./palette.ts";
import { around } from "./shapes.ts";

type Arc = Graph["arcs"][number];

export const badgeRadius = 8.5;

// Top right, top left, and so on to the least wanted; a name may stand below.
const angles = [-45, -135, -90, 0, 180, -20, -160, -70, -110, 25, 155].map(
  (a) => (a * Math.PI) / 180,
);
const clear = 0.7;

/** For each vertex, a place on its rim for a number, where it hides no arrowhead and no name. */
export function badgePlaces(
  points: readonly Point[],
  arcs: readonly Arc[],
  sides: readonly Point[] = [],
): Point[] {
  const turn = (x: number, y: number, i: number): number =>
    Math.acos(Math.cos(Math.atan2(y, x) - (angles[i] ?? 0)));
  const room = points.map((_, v): number[] => {
    const side = sides[v];
    return angles.map((_, i) => (side && turn(side.x, side.y, i) < 1.1 ? -1 : clear));
  });
  for (const [u, v] of arcs.flatMap((arc): Arc[] => [arc, [arc[1], arc[0]]])) {
    const [p, q, own] = [points[u], points[v], room[u]];
    if (p && q && own) room[u] = own.map((old, i) => Math.min(old, turn(q.x - p.x, q.y - p.y, i)));
  }
  return points.map(({ x, y }, v) => {
    const own = room[v] ?? [];
    const angle = angles[own.indexOf(Math.max(...own))] ?? 0;
    const reach = radius + 4;
    return {
      x: Math.round(x + reach * Math.cos(angle)),
      y: Math.round(y + reach * Math.sin(angle)),
    };
  });
}

/** A target w is a tag with its name, as a bare number at that place would be a color. */
export function targetTag(vertex: Point, place: Point, text: string) {
  const half = 3.5 * (text.length + 1);
  // It grows away from the vertex.
  const x = Math.round(place.x + ((half - badgeRadius) * (place.x - vertex.x)) / radius);
  const center = { x, y: place.y };
  return { center, box: around(center, 2 * half, 2 * badgeRadius) };
}

/** For each edge, a place on it for a number: its middle, unless a vertex or a number is there. */
export function edgeBadgePlaces(points: readonly Point[], arcs: readonly Arc[]): Point[] {
  const side = 2 * badgeRadius;
  const cellOf = ({ x, y }: Point, dx = 0, dy = 0): string =>
    `${Math.round(x / side) + dx} ${Math.round(y / side) + dy}`;
  const taken = new Map(points.map((at) => [cellOf(at), at]));
  const isClear = (at: Point): boolean =>
    [-1, 0, 1].every((dx) =>
      [-1, 0, 1].every((dy) => {
        const other = taken.get(cellOf(at, dx, dy));
        return !other || Math.hypot(other.x - at.x, other.y - at.y) >= side;
      }),
    );
  return arcs.map(([u, v]) => {
    const [p, q] = [points[u], points[v]] as [Point, Point];
    const along = (t: number): Point => ({
      x: Math.round(p.x + t * (q.x - p.x)),
      y: Math.round(p.y + t * (q.y - p.y)),
    });
    const place = [0.5, 0.38, 0.62, 0.28, 0.72].map(along).find(isClear) ?? along(0.5);
    taken.set(cellOf(place), place);
    return place;
  });
}
