import { join } from "node:path";
import { chromatic, solve } from "pathcolor";
import { expect, test } from "vitest";
import { cadical } from "../cadical.ts";
import { readGraphSet } from "../graph-sets.ts";
import { graphOf, isProper } from "../graphs.ts";

const data = process.env.PATHCOLOR_DATA;

/** About half of these are k-colorable. The threshold degree is lower on few vertices. */
function nearThreshold(n, k, seed) {
  let state = seed;
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const degree = { 3: 4.5, 4: 8.3, 5: 13 }[k] * (1 - (1.1 * k) / n);
  const arcs = new Map();
  while (arcs.size < (degree * n) / 2) {
    const [u, v] = [below(n), below(n)];
    if (u !== v) arcs.set(Math.min(u, v) * n + Math.max(u, v), [u, v]);
  }
  return graphOf([...arcs.values()], n);
}

// The most vertices at which each method is quick on such graphs, by k.
const reach = {
  auto: { 3: 60, 4: 60, 5: 60 },
  search: { 3: 60, 4: 60, 5: 60 },
  natural: { 3: 60, 4: 38, 5: 28 },
  weighted: { 3: 42, 4: 21, 5: 16 },
};

test("every complete method agrees with CaDiCaL near the colorability threshold", async () => {
  const tally = {};
  for (let seed = 1; seed <= 4 * 3 * 46; seed++) {
    const [k, n] = [3 + (seed % 3), 15 + (seed % 46)];
    const graph = nearThreshold(n, k, seed);
    const { verdict } = cadical(graph, k);
    for (const method of Object.keys(reach).filter((name) => n <= reach[name][k])) {
      const result = await solve(graph, { k, method, seed });
      expect(result.verdict, `${method} on graph ${seed}`).toBe(verdict);
      expect(isProper(graph, result.coloring, k)).toBe(verdict === "colorable");
      tally[`${method} ${verdict}`] = (tally[`${method} ${verdict}`] ?? 0) + 1;
    }
  }
  expect(Object.keys(tally)).toHaveLength(8);
  expect(Math.min(...Object.values(tally)), JSON.stringify(tally)).toBeGreaterThan(30);
});

test("auto settles every narrow graph within the default limits", async () => {
  const set = await readGraphSet(join(data, "narrow"));
  expect(set).toHaveLength(12);
  for (const { file, k, graph } of set) {
    const { verdict, errorBound } = await solve(graph, { k: Number(k) });
    expect(verdict, file).toBe("not-colorable");
    expect(errorBound).toBeLessThanOrEqual(1e-6);
  }
});

test("chromatic never gives a false bound on the DIMACS graphs", async () => {
  let closed = 0;
  for (const row of await readGraphSet(join(data, "dimacs"))) {
    const heard = [];
    const last = await chromatic(row.graph, { time: 1.5, onBounds: (each) => heard.push(each) });
    for (const { lower, upper, coloring } of [...heard, last]) {
      expect(lower, row.file).toBeLessThanOrEqual(Number(row.chromatic));
      expect(upper, row.file).toBeGreaterThanOrEqual(Number(row.chromatic));
      expect(isProper(row.graph, coloring, upper), row.file).toBe(true);
    }
    if (last.lower === last.upper) closed++;
  }
  expect(closed).toBeGreaterThanOrEqual(36);
});
