import { readFileSync } from "node:fs";
import { alonTarsi, census, drawTrial, kappa, plan, sample, solve, trace } from "pathcolor";
import { describe, expect, test } from "vitest";
import { complete, cone, graphOf, grid, isProper, triangles } from "../graphs.ts";

const references = JSON.parse(readFileSync("tests/data/kappa.json", "utf8"));

test.each(references)("the reference values hold for $name at k = $k", async (each) => {
  const graph = graphOf(
    each.arcs.map(([u, v]) => [u - 1, v - 1]),
    each.n,
  );
  for (const { w, value } of each.kappa) {
    expect((await kappa(graph, { k: each.k, w })).kappa).toBe(BigInt(value));
    const last = await trace(graph, { k: each.k, w });
    expect(last.kappa).toBe(BigInt(value));
  }
  if (each.census) {
    const sumOfSquares = BigInt(each.census.sumOfSquares);
    expect(await census(graph, { k: each.k })).toMatchObject({ ...each.census, sumOfSquares });
  }
});

test("the Alon–Tarsi difference of a directed 4-cycle is 2", async () => {
  expect(await alonTarsi("a-b, b-c, c-d, d-a")).toMatchObject({ difference: 2n, maxOutdegree: 1 });
});

describe("the sampler", () => {
  test.each([
    ["uniform", 6 / 27],
    ["zero-sum", 6 / 9],
    ["subgraph", 6 / 8],
  ])("hits triangles at the known rate with the %s draw", async (draw, single) => {
    const trials = 100_000;
    const rate = single ** 3;
    const { hits } = await sample(triangles(3), { k: 3, trials, draw });
    expect(Math.abs(hits / trials - rate)).toBeLessThan(
      4 * Math.sqrt((rate * (1 - rate)) / trials),
    );
  });

  test("hits on exactly the trials whose κ is not 0", async () => {
    const graph = cone(5, 2);
    const options = { k: 4, seed: 9, draw: "zero-sum" };
    for (let trial = 0; trial < 30; trial++) {
      const { w } = await drawTrial(graph, { ...options, trial });
      const { hits } = await sample(graph, { ...options, trials: 1, firstTrial: trial });
      expect(hits).toBe((await kappa(graph, { k: 4, w })).kappa === 0n ? 0 : 1);
    }
  });

  test("gives one result for one seed with 1, 2 or 4 workers", async () => {
    const run = (workers) =>
      Promise.all([
        solve(triangles(9), { k: 3, method: "sampler", maxColorings: 2e7, seed: 5, workers }),
        sample(triangles(4), { k: 3, trials: 2e6, seed: 5, workers }),
      ]);
    const alone = await run(1);
    expect(alone[0].hit.trial).toBeGreaterThan(10_000);
    expect(isProper(triangles(9), alone[0].coloring, 3)).toBe(true);
    expect(await run(2)).toEqual(alone);
    expect(await run(4)).toEqual(alone);
  });

  test("shows its evidence: the hit, its κ and how the classes grew", async () => {
    const graph = cone(5, 2);
    const result = await solve(graph, { k: 4, method: "sampler", maxColorings: 20_000 });
    expect(result).toMatchObject({ verdict: "colorable", errorBound: 0, limit: null });
    expect(result.hit.kappa).toBe((await kappa(graph, { k: 4, w: result.hit.w })).kappa);
    expect(result.hit.kappa).not.toBe(0n);
    const replayed = [];
    for (const { vertex, color, accepted } of result.growth) if (accepted) replayed[vertex] = color;
    expect(replayed).toEqual(result.coloring);
    expect(isProper(graph, result.coloring, 4)).toBe(true);
  });

  test("says none-or-many without a hit, whether or not there is a coloring", async () => {
    for (const graph of [cone(5, 2), triangles(1000)]) {
      expect(await solve(graph, { k: 3, method: "sampler" })).toMatchObject({
        verdict: "none-or-many",
        errorBound: 1e-6,
        trials: 13_816,
        coloring: null,
      });
    }
    const unbounded = await solve(complete(4), { k: 3, method: "sampler", draw: "subgraph" });
    expect(unbounded).toMatchObject({ verdict: "none-or-many", errorBound: null });
  });
});

describe.each(["sampler", "weighted"])("%s", (method) => {
  test.each([
    ["no vertices", graphOf([], 0), 1],
    ["isolated vertices", graphOf([], 3), 1],
    ["isolated vertices", graphOf([], 3), 3],
    [
      "several components",
      graphOf(
        [
          [0, 1],
          [2, 3],
        ],
        5,
      ),
      2,
    ],
  ])("colors a graph with %s", async (_, graph, k) => {
    const { coloring } = await solve(graph, { k, method });
    expect(isProper(graph, coloring, k)).toBe(true);
  });

  test("refuses a sweep that would not fit, as its plan predicts", async () => {
    const options = { k: 5, method, memory: 64 };
    const predicted = await plan(complete(16), options);
    expect(predicted.fits).toBe(false);
    expect(predicted.bytes).toBeGreaterThan(64 * 2 ** 20);
    expect(await solve(complete(16), options)).toMatchObject({
      verdict: "unknown",
      limit: "memory-limit",
      reason: predicted.reason,
    });
  });
});

test("the weighted sweep colors 1,000 triangles and a 6×200 grid", async () => {
  for (const graph of [triangles(1000), grid(6, 200)]) {
    const { coloring } = await solve(graph, { k: 3, method: "weighted" });
    expect(isProper(graph, coloring, 3)).toBe(true);
  }
});

test("a memory limit beyond what a worker can allocate is lowered, with a warning", async () => {
  const result = await solve(complete(17), { k: 4, method: "weighted", memory: 8192 });
  expect(result.reason).toMatch(/would need .* the limit is 2 GiB/);
  expect(result.warnings).toEqual(["At most 2000 MiB of memory can be used."]);
});

test("a plan's tables stay within the paper's bound", async () => {
  const { steps, peakCells } = await plan(grid(4, 9), { k: 6, method: "sampler" });
  expect(steps).toHaveLength(59);
  for (const step of steps) {
    expect(step.paperBound).toBe(3 ** step.openVertices);
    expect(step.colorings).toBe(6 ** step.openVertices);
    expect(step.cells).toBeLessThanOrEqual(step.paperBound);
  }
  expect(peakCells).toBeGreaterThan(8);
});

describe("a run that would take years", () => {
  const endless = { k: 3, method: "sampler", maxColorings: 1e12 };

  test("reports progress, ends on abort, and leaves the next run working", async () => {
    const controller = new AbortController();
    const onProgress = ({ phase, done }) => phase === "sampling" && done > 0 && controller.abort();
    const result = await solve(cone(7, 3), { ...endless, signal: controller.signal, onProgress });
    expect(result).toMatchObject({ verdict: "unknown", limit: "stopped", errorBound: null });
    expect((await solve(triangles(1), { k: 3, method: "sampler" })).verdict).toBe("colorable");
  });

  test("ends at its time limit", async () => {
    const result = await solve(cone(7, 3), { ...endless, time: 0.3 });
    expect(result).toMatchObject({ verdict: "unknown", limit: "time-limit" });
    expect(result.reason).toContain("0.3 s");
  });
});

test.each([
  ["natural", grid(9, 3000)],
  ["weighted", grid(9, 600)],
  ["sampler", grid(4, 60)],
] as const)("Stop keeps what %s has proved", async (method, graph) => {
  const controller = new AbortController();
  const onProgress = ({ phase }) => phase === "coloring" && controller.abort();
  const options = {
    k: 3,
    method,
    draw: "subgraph",
    signal: controller.signal,
    onProgress,
  } as const;
  const result = await solve(graph, options);
  expect(result).toMatchObject({
    verdict: "colorable",
    coloring: null,
    errorBound: 0,
    limit: "stopped",
  });
  expect(result.reason).toContain("No coloring was found yet. The run was stopped.");
});

test.each(["sampler", "weighted"] as const)("%s claims no error below 2^-53", async (method) => {
  const { errorBound, warnings } = await solve(complete(4), { k: 3, method, error: 1e-40 });
  expect(errorBound).toBe(2 ** -53);
  expect(warnings).toEqual([expect.stringContaining("1e-40")]);
});

test.each([
  [{ k: 0, w: [0, 0, 0] }, /k must be a whole number from 1 to 1000/],
  [{ k: 3, w: [0, 0] }, /each of the 3 vertices/],
  [{ k: 3, w: [0, 0, 3] }, /from 0 to 2/],
  [{ k: 3, w: [0, 0, 0.5] }, /whole numbers/],
  [{ k: 3 }, /w is missing/],
  [{ k: 3, w: [0, 0, 0], seed: -1 }, /seed/],
])("kappa refuses %j", async (options, message) => {
  await expect(kappa(triangles(1), options)).rejects.toMatchObject({
    code: "input",
    message: expect.stringMatching(message),
  });
});
