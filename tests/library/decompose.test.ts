import { count, decompose, kappa, plan } from "pathcolor";
import { describe, expect, test } from "vitest";
import { expectDecomposes } from "../decompositions.ts";
import { complete, cone, graphOf, grid, relabeled } from "../graphs.ts";

const square = "a-b, b-c, c-d, d-a";

describe("decompose", () => {
  test.each([
    ["no vertices", graphOf([], 0), 0],
    ["isolated vertices", graphOf([], 3), 0],
    ["a clique", complete(9), 8],
    ["a grid", relabeled(grid(5, 6), 1), 5],
    // The Grötzsch graph, myciel3 in the table of Coudert, Mazauric and Nisse.
    ["a Mycielski graph", cone(5, 2), 5],
  ])("proves the pathwidth of %s", async (_, graph, width) => {
    const result = await decompose(graph);
    expect(result).toMatchObject({ width, lowerBound: width, optimal: true, warnings: [] });
    expect(result).not.toHaveProperty("totalCells");
    expectDecomposes(result, graph);
    for (const decomposition of [result.td, { bags: result.bags }, { order: result.order }]) {
      expect(await decompose(graph, { decomposition })).toEqual(result);
    }
  });

  test("claims no proof that it lacks", async () => {
    const result = await decompose(relabeled(grid(20, 20), 2), { time: 0.05 });
    expect(result.width).toBeGreaterThanOrEqual(20);
    expect(result.lowerBound).toBeLessThan(20);
    expect(result.optimal).toBe(false);
  });

  test("finds fewer cells for cost than for width, and its file keeps them", async () => {
    const graph = relabeled(cone(9, 4), 3);
    const narrow = await decompose(graph, { k: 3, time: 0.2 });
    const cheap = await decompose(graph, { objective: "cost", k: 3 });
    expectDecomposes(cheap, graph);
    expect(cheap.totalCells).toBeLessThan(narrow.totalCells);
    const again = await decompose(graph, { k: 3, decomposition: cheap.td });
    expect(again.bags).toEqual(cheap.bags);
    expect(again.totalCells).toBeLessThan(1.15 * cheap.totalCells);
  });

  test("counts a triangle's cells as 4 + 4 + 1", async () => {
    expect(await decompose(complete(3), { k: 3 })).toMatchObject({ totalCells: 9, peakCells: 4 });
  });

  test("needs k for cost", async () => {
    await expect(decompose(square, { objective: "cost" })).rejects.toThrow("needs k");
  });

  test("refuses to list bags beyond the memory limit, and still tells the width", async () => {
    await expect(decompose(complete(300), { memory: 1 })).rejects.toMatchObject({
      code: "memory-limit",
      message: expect.stringContaining("has width 299"),
    });
  });
});

describe("a .td file", () => {
  test("calls vertices by their labels if those are 1 to n in any order", async () => {
    const graph = {
      labels: ["3", "1", "2"],
      arcs: [
        [0, 1],
        [0, 2],
      ],
    };
    const td = "s td 2 2 3\nb 1 1 3\nb 2 2 3\n1 2\n";
    expect(await decompose(graph, { decomposition: td })).toMatchObject({
      bags: [
        ["3", "1"],
        ["3", "2"],
      ],
      td,
    });
  });

  test("lists other labels in comments that they cannot break out of", async () => {
    const graph = { labels: ["a\nb 1 2", "\u001b[2J\u009b"], arcs: [[0, 1]] };
    const { td } = await decompose(graph);
    expect(td).toContain('c vertex 1 is "a\\nb 1 2"\nc vertex 2 is "\\u001b[2J\\u009b"\n');
    expect((await decompose(graph, { decomposition: td })).width).toBe(1);
  });
});

describe("a supplied decomposition", () => {
  test("is measured and not improved", async () => {
    const decomposition = { order: ["a", "c", "e", "b", "d"] };
    expect(await decompose("a-b, b-c, c-d, d-e", { decomposition })).toMatchObject({
      width: 3,
      lowerBound: 1,
      optimal: false,
      ...decomposition,
    });
  });

  test("changes a sweep's tables and not its answer", async () => {
    const graph = grid(3, 4);
    const order = [0, 1].flatMap((parity) => graph.labels.filter((_, v) => v % 2 === parity));
    const supplied = { k: 3, method: "weighted", decomposition: { order } };
    const { totalCells } = await decompose(graph, supplied);
    expect((await plan(graph, supplied)).totalCells).toBe(totalCells);
    expect((await decompose(graph, { k: 3 })).totalCells).toBeLessThan(totalCells);
    const w = graph.labels.map(() => 0);
    expect((await kappa(graph, { ...supplied, w })).kappa).toBe(
      (await kappa(graph, { k: 3, w })).kappa,
    );
    expect((await count(graph, supplied)).colorings).toBe((await count(graph, { k: 3 })).colorings);
  });

  test.each([
    [{ order: ["a", "b", "c"] }, 'Vertex "d" is missing from the order.'],
    [{ order: ["a", "b", "c", "a"] }, 'Vertex "a" is in the order twice.'],
    [{ order: ["a", "b", "c", "x"] }, 'The order names "x", which is not a vertex.'],
    [
      {
        bags: [
          ["a", "b", "c"],
          ["c", "d"],
        ],
      },
      'the edge between "d" and "a".',
    ],
    [
      { bags: [["a", "b", "c"], ["c"], ["a", "c", "d"]] },
      '"a" is in bags 1 and 3, but not in bag 2',
    ],
    [{ bags: ["abcd"] }, "Bag 1 must be an array of labels."],
    [["a", "b", "c", "d"], "decomposition must be"],
    ["s td 1 4 4\nb 1 1 2 2 4", 'line 2: Vertex "b" is in bag 1 twice.'],
    ["s td 4 4 4\nb 1 1 2 3 4\nb 2\nb 3\nb 4\n1 2\n1 3\n1 4", "not a path"],
  ])("%j is refused by every command, in the user's labels", async (decomposition, cause) => {
    for (const command of [decompose, count]) {
      await expect(command(square, { k: 3, decomposition })).rejects.toMatchObject({
        code: "input",
        message: expect.stringContaining(cause),
      });
    }
  });
});
