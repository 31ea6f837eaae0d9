import { readFileSync } from "node:fs";
import { join } from "node:path";
import { count, solve } from "pathcolor";
import { expect, test } from "vitest";
import { readGraphSet } from "../graph-sets.ts";
import { isProper } from "../graphs.ts";
import { keepsLists, readSudokus } from "../puzzles.ts";

const folder = join(process.env.PATHCOLOR_DATA, "lists");

test("each Sudoku gets its verdict and its count, and a unique one its solution", async () => {
  const sudokus = readSudokus(readFileSync(join(folder, "sudoku.txt"), "utf8"));
  expect(sudokus.length).toBeGreaterThan(0);
  for (const { graph, options, count: expected, solution } of sudokus) {
    const { verdict, coloring } = await solve(graph, options);
    expect(verdict).toBe(expected > 0n ? "colorable" : "not-colorable");
    if (expected === 1n) expect(coloring.map((color) => color + 1).join("")).toBe(solution);
    expect((await count(graph, options)).colorings).toBe(expected);
  }
});

test("each Latin square is completed", { timeout: 300_000 }, async () => {
  for (const { file, k, verdict, graph } of await readGraphSet(folder)) {
    const result = await solve(graph, { k: Number(k), time: 240 });
    expect(result.verdict, file).toBe(verdict);
    expect(graph.lists.length).toBe(graph.labels.length);
    expect(isProper(graph, result.coloring, k) && keepsLists(graph, result.coloring)).toBe(true);
  }
});
