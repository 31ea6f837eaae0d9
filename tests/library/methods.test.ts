import { chromatic, count, naturalProfile, solve } from "pathcolor";
import { describe, expect, test } from "vitest";
import { cli } from "../cli.ts";
import { complete, cone, graphOf, grid, isProper, toDimacs, triangles } from "../graphs.ts";

// It needs 4 colors, and no method can show that in reasonable time.
const hard = cone(41, 21);

describe("count", () => {
  test("is exact far past 64 bits", async () => {
    expect((await count(grid(2, 100), { k: 5 })).colorings).toBe(20n * 13n ** 99n);
    expect((await count(triangles(1000), { k: 3 })).colorings).toBe(6n ** 1000n);
  });

  test("gives the empty graph one coloring, and too large a clique none", async () => {
    expect((await count(graphOf([], 0), { k: 3 })).colorings).toBe(1n);
    expect((await count(complete(4), { k: 3 })).colorings).toBe(0n);
  });

  test("rejects with the limit that it hit", async () => {
    await expect(count(hard, { k: 4, time: 0.1 })).rejects.toMatchObject({
      code: "time-limit",
      message: expect.stringContaining("0.1 s"),
    });
    const decomposition = { order: hard.labels };
    await expect(count(hard, { k: 4, memory: 1, decomposition })).rejects.toMatchObject({
      code: "memory-limit",
    });
    await expect(count(hard)).rejects.toThrow("k must be a whole number");
  });

  test("is a decimal string on the command line", () => {
    const { status, json } = cli(["count", "-", "-k", "3", "--json"], toDimacs(triangles(30)));
    expect([status, json[0].colorings]).toEqual([0, `${6n ** 30n}`]);
  });
});

describe("naturalProfile", () => {
  test("follows a supplied order", async () => {
    const star = graphOf(
      [0, 1, 2, 3].map((v) => [v, 4]),
      5,
    );
    const options = { k: 5, decomposition: { order: star.labels } };
    expect(await naturalProfile(star, options)).toMatchObject({
      sizes: [1, 2, 5, 15, 1],
      width: 4,
      limit: null,
    });
  });

  test("keeps the sizes so far at a limit", async () => {
    const { sizes, limit } = await naturalProfile(hard, { k: 4, time: 0.3 });
    expect(limit).toBe("time-limit");
    expect(sizes.length).toBeLessThan(hard.labels.length);
  });
});

describe("chromatic", () => {
  test.each([
    [0, graphOf([], 0)],
    [1, graphOf([], 3)],
    [2, grid(5, 5)],
    [4, cone(7, 4)],
    [30, complete(30)],
  ])("finds %i", async (colors, graph) => {
    const result = await chromatic(graph);
    expect(result).toMatchObject({ lower: colors, upper: colors, errorBound: 0, limit: null });
    expect(isProper(graph, result.coloring, colors)).toBe(true);
  });

  test("keeps its best coloring at Stop", async () => {
    const controller = new AbortController();
    const onBounds = ({ lower, upper }) => lower === 3 && upper === 4 && controller.abort();
    const result = await chromatic(hard, { signal: controller.signal, onBounds });
    expect(result).toMatchObject({ lower: 3, upper: 4, limit: "stopped" });
    expect(isProper(hard, result.coloring, 4)).toBe(true);
  });

  test("has true bounds even if it is stopped before it starts", async () => {
    const result = await chromatic(complete(3), { signal: AbortSignal.abort() });
    expect(result).toMatchObject({ lower: 1, upper: 3, coloring: [0, 1, 2], limit: "stopped" });
  });

  test("prints its bounds, and exits with 1, at the time limit", () => {
    const { status, json } = cli(["chromatic", "-", "--time", "0.5", "--json"], toDimacs(hard));
    expect(status).toBe(1);
    expect(json[0]).toMatchObject({ upper: 4, limit: "time-limit" });
    expect(json[0].reason).toContain("0.5 s");
  });
});

describe.each(["auto", "natural", "search"])("solve by %s", (method) => {
  test("reports progress, and says unknown at the time limit", async () => {
    const heard = [];
    const onProgress = (progress) => heard.push(progress);
    const result = await solve(hard, { k: 3, method, time: 0.2, onProgress });
    expect(result).toMatchObject({ verdict: "unknown", limit: "time-limit", coloring: null });
    expect(heard.length).toBeGreaterThan(0);
  });

  test("colors what it can, and refutes the rest for certain", async () => {
    const graph = cone(7, 5);
    expect(isProper(graph, (await solve(graph, { k: 4, method })).coloring, 4)).toBe(true);
    expect(await solve(graph, { k: 3, method })).toMatchObject({
      verdict: "not-colorable",
      errorBound: 0,
    });
  });
});
