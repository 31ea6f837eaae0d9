// Where vertices stand in a drawing, in its pixels.
import type { Core } from "../engine/core.ts";
import type { GraphRequest, Host } from "../engine/protocol.ts";
import type { Point } from "../types.ts";
import { roomForNames } from "./names.ts";
import { around, type Box, union } from "./shapes.ts";

export const edgeLength = 84;

export const distance = (p: Point, q: Point): number => Math.hypot(p.x - q.x, p.y - q.y);

const scaled = (points: readonly Point[], factor: number): Point[] =>
  points.map(({ x, y }) => ({ x: Math.round(x * factor), y: Math.round(y * factor) }));

/** The point that is so far from p toward q, and so far to the side. */
export function along(p: Point, q: Point, far: number, aside = 0): Point {
  const length = distance(p, q) || 1;
  const [dx, dy] = [(q.x - p.x) / length, (q.y - p.y) / length];
  return { x: p.x + far * dx - aside * dy, y: p.y + far * dy + aside * dx };
}

// A graph can have more vertices than a call can have arguments.
const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

/** The core's layout, with room for the names. Null if the graph is too large for it. */
export function layOut(
  { graph, labels }: GraphRequest & { labels: readonly string[] },
  core: Core,
  host: Host,
): Point[] | null {
  const points = core.call("drawGraph", { graph, room: roomForNames(labels, edgeLength) }, host);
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
export const extent = (points: readonly Point[]): Box => union(points.map((at) => around(at, 0)));
