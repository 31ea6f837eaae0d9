import { solve } from "pathcolor";
import { expect, test } from "vitest";
import { cadical } from "../cadical.ts";
import { isProper, nearThreshold } from "../graphs.ts";

// The most vertices at which each method is quick on such graphs, by k.
const reach = {
  auto: { 3: 60, 4: 60, 5: 60 },
  search: { 3: 60, 4: 60, 5: 60 },
  natural: { 3: 60, 4: 38, 5: 28 },
  weighted: { 3: 42, 4: 21, 5: 16 },
};

test("every complete method agrees with CaDiCaL near the colorability threshold", async () => {
  const tally = {};
  for (let seed = 1; seed <= 3 * 46; seed++) {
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
  expect(Math.min(...Object.values(tally)), JSON.stringify(tally)).toBeGreaterThan(6);
});
