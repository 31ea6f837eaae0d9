import { join } from "node:path";
import { chromatic, solve } from "pathcolor";
import { expect, test } from "vitest";
import { readGraphSet } from "../graph-sets.ts";
import { isProper } from "../graphs.ts";

const data = process.env.PATHCOLOR_DATA;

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
