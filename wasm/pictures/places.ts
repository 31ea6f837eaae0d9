// Where vertices stand in a drawing, in its pixels.
import type { Core } from "../engine/core.ts";
import type { GraphRequest, Host } from "../engine/protocol.ts";
import type { Point } from "../types.ts";
import { namesFitInside, radius } from "./palette.ts";

export const edgeLength = 84;

export const distance = (p: Point, q: Point): number => Math.hypot(p.x - q.x, p.y - q.y);

const scaled = (points: readonly Point[], factor: number): Point[] =>
  points.map(({ x, y }) => ({ x: Math.round(x * factor), y: Math.round(y * factor) }));

// A graph can have more vertices than a call can have arguments.
const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** The core's layout. Null if the graph is too large for it. */
export function layOut(request: GraphRequest, core: Core, host: Host): Point[] | null {
  const points = core.call("drawGraph", request, host);
  return points && scaled(points, edgeLength);
}

/** Stands in where there can be no layout. */
export function onCircle(count: number): Point[] {
  const angles = Array.from({ length: count }, (_, v) => (2 * Math.PI * v) / count);
  const points = angles.map((angle) => ({ x: Math.sin(angle), y: -Math.cos(angle) }));
  return scaled(points, edgeLength * Math.max(1, count / 8));
}

/** A file's positions, scaled if its units are not like ours. None if they make no picture. */
export function inPixels(points: readonly Point[] = []): readonly Point[] {
  if (points.length < 2) return [];
  const gaps = points
    .filter((_, v) => v % Math.ceil(points.length / 100) === 0)
    .map((p) => least(points.map((q) => (q === p ? Infinity : distance(p, q)))))
    .sort((a, b) => a - b);
  const typical = gaps[Math.floor(gaps.length / 2)] ?? 0;
  if (typical >= 34 && typical <= 400) return points;
  const resized = scaled(points, edgeLength / typical);
  return resized.every(({ x, y }) => Math.abs(x) + Math.abs(y) < 1e9) ? resized : [];
}

/** The smallest box around the points. */
export function extent(points: readonly Point[]) {
  const some = points.length > 0 ? points : [{ x: 0, y: 0 }];
  const [xs, ys] = [some.map((p) => p.x), some.map((p) => p.y)];
  const [left, top] = [least(xs), least(ys)];
  return { left, top, width: most(xs) - left, height: most(ys) - top };
}

/** The box around the vertices and their names. */
export function bounds(points: readonly Point[], names: readonly string[], mostLetters = 24) {
  const inside = namesFitInside(names);
  const longest = Math.min(mostLetters, most(names.map((name) => name.length)));
  const margin = radius + 13;
  const side = inside ? margin : Math.max(margin, Math.ceil(longest * 3.8));
  const { left, top, width, height } = extent(points);
  return {
    left: left - side,
    top: top - margin,
    width: width + 2 * side,
    height: height + 2 * margin + (inside ? 0 : 12),
  };
}
