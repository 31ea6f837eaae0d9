import { chromatic, solve } from "pathcolor";
import { expect, test } from "vitest";
import { isProper, planted, randomGraph } from "../graphs.ts";

// Hard enough to outlast the head start, so that the second runner takes part.
const k = 22;
const graph = planted(230, k, 0.5, 2);

test.each([
  ["auto", (options) => solve(graph, { k, ...options })],
  ["auto with another seed", (options) => solve(graph, { k, seed: 2, ...options })],
  ["chromatic", (options) => chromatic(graph, options)],
])("%s gives one result on any number of workers", async (_, ask) => {
  const alone = await ask({ workers: 1 });
  expect([isProper(graph, alone.coloring, k), alone.limit]).toEqual([true, null]);
  for (const workers of [2, 4]) expect(await ask({ workers })).toEqual(alone);
});

test("Stop ends both runners, and keeps the best coloring of either", async () => {
  const open = randomGraph(200, 10_000, 3);
  const stop = new AbortController();
  const uppers = [];
  let reports = 0;
  const result = await chromatic(open, {
    workers: 2,
    signal: stop.signal,
    onBounds: ({ upper }) => uppers.push(upper),
    onProgress: () => ++reports > 15 && stop.abort(),
  });
  expect(uppers).toEqual(uppers.toSorted((a, b) => b - a));
  expect(result).toMatchObject({ upper: uppers.at(-1), limit: "stopped" });
  expect(isProper(open, result.coloring, result.upper)).toBe(true);
  expect(result.reason).toContain(`with ${result.upper} colors was found`);
});
