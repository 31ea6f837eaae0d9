// Automatic layout: drawn distances are fitted to graph distances by stochastic gradient descent,
// one pair of vertices at a time (Zheng, Pawar and Goodman, 2018). It unfolds long, narrow graphs
// that force layouts leave tangled. The work is a generator, so that it can be run in slices that
// never freeze the page, and it is seeded, so that a link always opens as the same picture.
import type { Point } from "../../wasm/index.ts";
import type { Arc } from "./instance.ts";

export const edgeLength = 84;
const sliceMs = 12;
const rounds = 24;
// In edge lengths. Dense graphs would otherwise put vertices on top of each other.
const clearance = 0.62;

type Work<T> = Generator<void, T>;

function breadthFirst(neighbors: number[][], start: number): Map<number, number> {
  const distances = new Map([[start, 0]]);
  for (const [v, distance] of distances) {
    for (const u of neighbors[v] ?? []) if (!distances.has(u)) distances.set(u, distance + 1);
  }
  return distances;
}

/** Moves two points toward the distance `wanted`, by the fraction `rate` of what is missing. */
function relax(p: Point, q: Point, wanted: number, rate: number): void {
  const dx = p.x - q.x || 1e-6;
  const dy = p.y - q.y;
  const pull = (rate / 2) * (1 - wanted / Math.sqrt(dx * dx + dy * dy));
  p.x -= pull * dx;
  p.y -= pull * dy;
  q.x += pull * dx;
  q.y += pull * dy;
}

function* separate(points: Point[]): Work<void> {
  for (let round = 0, crowded = true; crowded && round < 60; round++) {
    crowded = false;
    const sorted = [...points].sort((p, q) => p.x - q.x);
    for (const [i, p] of sorted.entries()) {
      for (let j = i + 1, q = sorted[j]; q && q.x - p.x < clearance; q = sorted[++j]) {
        if ((p.x - q.x) ** 2 + (p.y - q.y) ** 2 >= clearance ** 2) continue;
        relax(p, q, clearance * 1.1, 1);
        crowded = true;
      }
      yield;
    }
  }
}

/** Turns the long axis level, and moves the top left corner to the origin. */
function align(points: Point[]): Point[] {
  const mean = (of: (p: Point) => number) => points.reduce((s, p) => s + of(p), 0) / points.length;
  const [mx, my] = [mean((p) => p.x), mean((p) => p.y)];
  const skew = mean((p) => 2 * (p.x - mx) * (p.y - my));
  const angle =
    Math.atan2(
      skew,
      mean((p) => (p.x - mx) ** 2 - (p.y - my) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  const left = Math.min(...turned.map((p) => p.x));
  const top = Math.min(...turned.map((p) => p.y));
  return turned.map(({ x, y }) => ({ x: x - left, y: y - top }));
}

function* placeComponent(members: number[], neighbors: number[][]): Work<Point[]> {
  let state = 1;
  const random = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const rows: Uint16Array[] = [];
  let diameter = 1;
  for (const v of members) {
    const distances = breadthFirst(neighbors, v);
    const row = Uint16Array.from(members, (u) => distances.get(u) ?? 0);
    diameter = Math.max(diameter, ...row);
    rows.push(row);
    yield;
  }
  const n = members.length;
  const points = members.map(() => ({ x: random(), y: random() }));
  for (let round = 0; round < rounds; round++) {
    const step = diameter ** 2 * (0.02 / diameter ** 2) ** (round / (rounds - 1));
    for (let turn = 0; turn < n; turn++) {
      const i = Math.floor(random() * n);
      const [p, row, first] = [points[i] as Point, rows[i] as Uint16Array, random() * n];
      for (let offset = 0; offset < n; offset++) {
        const j = Math.floor(first + offset) % n;
        const d = row[j] as number;
        if (d > 0) relax(p, points[j] as Point, d, Math.min(1, step / (d * d)));
      }
      yield;
    }
  }
  yield* separate(points);
  return align(points);
}

function* place(vertices: number, arcs: readonly Arc[]): Work<Point[]> {
  const neighbors = Array.from({ length: vertices }, (): number[] => []);
  for (const [u, v] of arcs) {
    neighbors[u]?.push(v);
    neighbors[v]?.push(u);
  }
  const taken = new Set<number>();
  const boxes = [];
  for (let v = 0; v < vertices; v++) {
    if (taken.has(v)) continue;
    const members = [...breadthFirst(neighbors, v).keys()];
    for (const u of members) taken.add(u);
    const points = yield* placeComponent(members, neighbors);
    const extent = (axis: "x" | "y") => Math.max(...points.map((p) => p[axis])) + 0.9;
    boxes.push({ members, points, width: extent("x"), height: extent("y") });
  }
  // Components stand on shelves, tallest first.
  const shelf = 1.15 * Math.sqrt(boxes.reduce((area, box) => area + box.width * box.height, 0));
  const result: Point[] = new Array(vertices);
  let [left, top, bottom] = [0, 0, 0];
  for (const { members, points, width, height } of boxes.sort((a, b) => b.height - a.height)) {
    if (left > 0 && left + width / 2 > shelf) [left, top] = [0, bottom];
    for (const [i, { x, y }] of points.entries()) {
      const at = { x: Math.round((left + x) * edgeLength), y: Math.round((top + y) * edgeLength) };
      result[members[i] as number] = at;
    }
    left += width;
    bottom = Math.max(bottom, top + height);
  }
  return result;
}

// Timers are slowed to one a second in background tabs; messages are not.
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

/** Resolves to no positions if aborted. */
export async function layOut(
  vertices: number,
  arcs: readonly Arc[],
  signal?: AbortSignal,
): Promise<Point[]> {
  const work = place(vertices, arcs);
  while (!signal?.aborted) {
    for (const end = performance.now() + sliceMs; performance.now() < end; ) {
      const { done, value } = work.next();
      if (done) return value;
    }
    await nextTask();
  }
  return [];
}
