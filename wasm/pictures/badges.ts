import type { Graph, Point } from "../types.ts";
import { radius } from "./palette.ts";

type Arc = Graph["arcs"][number];

export const badgeRadius = 8.5;

// Top right, top left, and so on to the least wanted; a name may stand below.
const angles = [-45, -135, -90, 0, 180, -20, -160, -70, -110, 25, 155].map(
  (a) => (a * Math.PI) / 180,
);
const clear = 0.7;

/** For each vertex, a place on its rim for a number, where it hides no edge's arrowhead. */
export function badgePlaces(points: readonly Point[], arcs: readonly Arc[]): Point[] {
  const room = points.map(() => angles.map(() => clear));
  for (const [u, v] of arcs.flatMap((arc): Arc[] => [arc, [arc[1], arc[0]]])) {
    const [p, q, own] = [points[u], points[v], room[u]];
    if (!p || !q || !own) continue;
    const direction = Math.atan2(q.y - p.y, q.x - p.x);
    room[u] = own.map((old, i) => Math.min(old, Math.acos(Math.cos(direction - (angles[i] ?? 0)))));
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
export function targetTag(vertex: Point, place: Point, target: number) {
  const text = `w=${target}`;
  const half = 3.5 * (text.length + 1);
  // It grows away from the vertex.
  const x = Math.round(place.x + ((half - badgeRadius) * (place.x - vertex.x)) / radius);
  const box = { x: x - half, y: place.y - badgeRadius, width: 2 * half, height: 2 * badgeRadius };
  return { text, center: { x, y: place.y }, box };
}
