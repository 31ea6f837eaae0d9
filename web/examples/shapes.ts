// The graphs of the examples, with their drawings.
import type { Point } from "../../wasm/index.ts";
import { letter } from "../state/edits.ts";
import type { Arc, Draft, Instance } from "../state/instance.ts";

export type Shape = Pick<Instance, "labels" | "arcs" | "positions">;

export const times = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

/** `turns` is the angle in whole turns, clockwise from the top. */
const polar = (radius: number, turns: number, center = { x: 0, y: 0 }): Point => ({
  x: center.x + radius * Math.sin(2 * Math.PI * turns),
  y: center.y - radius * Math.cos(2 * Math.PI * turns),
});

export const ring = (count: number, radius: number, phase = 0): Point[] =>
  times(count, (i) => polar(radius, (i + phase) / count));

export function shape(points: Point[], arcs: Arc[], names?: string[]): Shape {
  const labels = names ?? points.map((_, v) => (points.length <= 26 ? letter(v) : String(v + 1)));
  // Adding 0 turns −0, which JSON does not keep, into 0.
  const positions = points.map(({ x, y }) => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 }));
  return { labels, arcs, positions };
}

export const pairs = (count: number, joined: (u: number, v: number) => boolean): Arc[] =>
  times(count, (u) => times(count, (v): Arc => [u, v]))
    .flat()
    .filter(([u, v]) => u < v && joined(u, v));

export const arcsAround = (count: number, make: (i: number, next: number) => Arc[]): Arc[] =>
  times(count, (i) => make(i, (i + 1) % count)).flat();

/** Random whole numbers below a limit, by Park and Miller's generator. */
export function seeded(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}

/** Rows of a name, a place, and the names of its earlier neighbors. */
function named(rows: [string, number, number, ...string[]][]): Shape {
  const names = rows.map(([name]) => name);
  const arcs = rows.flatMap(([, , , ...earlier], v) =>
    earlier.map((name): Arc => [names.indexOf(name), v]),
  );
  const points = rows.map(([, x, y]) => ({ x, y }));
  return shape(points, arcs, names);
}

export const petersen = (): Shape =>
  shape(
    [...ring(5, 170), ...ring(5, 85)],
    arcsAround(5, (i, next) => [
      [i, next],
      [i, i + 5],
      [i + 5, ((i + 2) % 5) + 5],
    ]),
  );

export const paperStar = (): Shape =>
  shape(
    [{ x: 0, y: 0 }, ...ring(6, 140)],
    Array.from("++-+--", (sign, i): Arc => (sign === "+" ? [0, i + 1] : [i + 1, 0])),
    Array.from("vabcdef"),
  );

/** Two rhombi of unit edges, hinged at one tip and opened until the other tips are a unit apart. */
export function moserSpindle(): Shape {
  const opening = Math.asin(0.5 / Math.sqrt(3)) / (2 * Math.PI);
  const rhombus = (axis: number) => [
    polar(180, axis - 1 / 12),
    polar(180, axis + 1 / 12),
    polar(180 * Math.sqrt(3), axis),
  ];
  const half = (v: number): Arc[] => [
    [0, v],
    [0, v + 1],
    [v, v + 1],
    [v, v + 2],
    [v + 1, v + 2],
  ];
  const points = [{ x: 0, y: 0 }, ...rhombus(0.5 + opening), ...rhombus(0.5 - opening)];
  return shape(points, [...half(1), ...half(4), [3, 6]]);
}

/** A cycle, rings of its copies that each follow the ring before, and an apex on the last. */
export function mycielski(cycle: number, rings: number): Shape {
  const [inner, gap] = rings === 2 ? [85, 90] : [80, 54];
  const points = times(rings, (level) => ring(cycle, inner + gap * (rings - 1 - level))).flat();
  const between = (base: number) =>
    arcsAround(cycle, (i, next) => [
      [base + i, base + cycle + next],
      [base + next, base + cycle + i],
    ]);
  return shape(
    [...points, { x: 0, y: 0 }],
    [
      ...arcsAround(cycle, (i, next) => [[i, next]]),
      ...times(rings - 1, (level) => between(level * cycle)).flat(),
      ...times(cycle, (i): Arc => [points.length - cycle + i, points.length]),
    ],
  );
}

export function triangularLattice(rows: number): Shape {
  const points = times(rows, (row) =>
    times(row + 1, (i) => ({ x: (i - row / 2) * 90, y: row * 78 })),
  ).flat();
  const apart = (p?: Point, q?: Point) => (p && q ? Math.hypot(p.x - q.x, p.y - q.y) : 0);
  return shape(
    points,
    pairs(points.length, (u, v) => apart(points[u], points[v]) < 100),
  );
}

/** Three rows, listed column by column. */
export const strip = (columns: number): Shape =>
  shape(
    times(3 * columns, (v) => ({ x: 84 * Math.floor(v / 3), y: 68 * (v % 3) })),
    pairs(3 * columns, (u, v) => v - u === 3 || (v - u === 1 && v % 3 > 0)),
  );

/** A ring whose vertices are paired off by chords, at random but the same every time. */
export function ringWithChords(count: number): Shape {
  const below = seeded(1);
  for (;;) {
    const free = times(count, (v) => v);
    const pick = (): number => free.splice(below(free.length), 1)[0] ?? 0;
    const chords = times(count / 2, (): Arc => [pick(), pick()]);
    if (chords.some(([u, v]) => [1, count - 1].includes(Math.abs(u - v)))) continue;
    return shape(ring(count, 6 * count), [
      ...arcsAround(count, (i, next) => [[i, next]]),
      ...chords,
    ]);
  }
}

export function triangles(count: number): Shape {
  const columns = Math.ceil(Math.sqrt(count));
  const center = (t: number) => {
    const row = Math.floor(t / columns);
    const inRow = Math.min(columns, count - row * columns);
    return { x: ((t % columns) - inRow / 2) * 180, y: row * 165 };
  };
  return shape(
    times(3 * count, (v) => polar(60, v / 3, center(Math.floor(v / 3)))),
    times(3 * count, (v): Arc => [v, v % 3 === 2 ? v - 2 : v + 1]),
  );
}

export const dodecahedron = (): Shape =>
  shape(
    [...ring(5, 225), ...ring(5, 150), ...ring(5, 118, 0.5), ...ring(5, 56, 0.5)],
    arcsAround(5, (i, next) => [
      [i, next],
      [i, i + 5],
      [i + 5, i + 10],
      [i + 10, next + 5],
      [i + 10, i + 15],
      [i + 15, next + 15],
    ]),
  );

/** Each petal is a claw. Three tracks run through the claws' tips, and two of them cross over once. */
export function flowerSnark(petals: number): Shape {
  const inner = 14 * petals;
  const at = (petal: number, radius: number, aside = 0) =>
    polar(radius, petal / petals + aside / (2 * Math.PI * radius));
  const points = times(petals, (petal) => [
    at(petal, inner),
    at(petal, inner + 250, -30),
    at(petal, inner + 130, 28),
    at(petal, inner + 62),
  ]).flat();
  const arcs = arcsAround(petals, (petal, next) =>
    times(3, (track): Arc[] => [
      [4 * petal + 3, 4 * petal + track],
      [4 * petal + track, 4 * next + (next === 0 && track > 0 ? 3 - track : track)],
    ]).flat(),
  );
  return shape(points, arcs);
}

/**
 * The line graph of the flower snark. Each petal of the snark is a claw, whose three edges become
 * a triangle. Three tracks of edges run from claw to claw, and two of them cross over once.
 */
export function flowerLineGraph(petals: number): Shape {
  const radius = (track: number) => 17 * petals + 74 * track;
  const points = times(petals, (petal) => [
    ...times(3, (track) => polar(radius(track) + 22, (petal + (track === 1 ? 0.13 : 0)) / petals)),
    ...times(3, (track) => polar(radius(track), (petal + 0.5) / petals)),
  ]).flat();
  const arcs = arcsAround(petals, (petal, next) =>
    times(3, (track): Arc[] => {
      const [claw, link] = [6 * petal + track, 6 * petal + 3 + track];
      const onward = 6 * next + (next === 0 && track > 0 ? 3 - track : track);
      return [
        [claw, 6 * petal + ((track + 1) % 3)],
        [claw, link],
        [link, onward],
        [link, onward + 3],
      ];
    }).flat(),
  );
  return shape(points, arcs);
}

export function queens(side: number): Shape {
  const [file, rank] = [(v: number) => v % side, (v: number) => Math.floor(v / side)];
  const attacks = (u: number, v: number): boolean => {
    const [dx, dy] = [Math.abs(file(u) - file(v)), Math.abs(rank(u) - rank(v))];
    return dx === 0 || dy === 0 || dx === dy;
  };
  return shape(
    times(side * side, (v) => ({ x: 80 * file(v), y: -80 * rank(v) })),
    pairs(side * side, attacks),
    times(side * side, (v) => `${letter(file(v))}${rank(v) + 1}`),
  );
}

export const southAmerica = (): Shape =>
  named([
    ["Brazil", 330, 190],
    ["French Guiana", 420, 70, "Brazil"],
    ["Suriname", 345, 20, "Brazil", "French Guiana"],
    ["Guyana", 260, 0, "Brazil", "Suriname"],
    ["Venezuela", 165, 10, "Brazil", "Guyana"],
    ["Colombia", 85, 70, "Brazil", "Venezuela"],
    ["Ecuador", 0, 135, "Colombia"],
    ["Peru", 70, 205, "Brazil", "Colombia", "Ecuador"],
    ["Bolivia", 170, 260, "Brazil", "Peru"],
    ["Paraguay", 240, 295, "Brazil", "Bolivia"],
    ["Chile", 95, 385, "Peru", "Bolivia"],
    ["Argentina", 245, 425, "Brazil", "Bolivia", "Paraguay", "Chile"],
    ["Uruguay", 365, 385, "Brazil", "Argentina"],
  ]);

export const exams = (): Shape =>
  named([
    ["Calculus", 210, 170],
    ["Physics", 210, 40, "Calculus"],
    ["Algebra", 335, 130, "Calculus", "Physics"],
    ["Computing", 290, 275, "Calculus", "Algebra"],
    ["Statistics", 130, 275, "Calculus", "Computing"],
    ["Chemistry", 85, 130, "Calculus", "Physics", "Statistics"],
    ["Biology", 0, 240, "Chemistry", "Statistics"],
    ["Logic", 420, 240, "Algebra", "Computing"],
    ["Economics", 210, 380, "Statistics", "Computing"],
    ["Philosophy", 385, 380, "Logic", "Economics"],
    ["Psychology", 35, 380, "Biology", "Statistics", "Economics"],
  ]);

export function examWeek(): Draft {
  const graph = exams();
  const allowed: Record<string, number[]> = { Calculus: [0], Biology: [1, 2], Logic: [2, 3] };
  const lists = graph.labels.map((exam) => allowed[exam] ?? null);
  return { ...graph, lists, k: 4, colors: ["Mon", "Tue", "Wed", "Thu"], method: "auto" };
}
