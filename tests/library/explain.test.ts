import { explain } from "pathcolor";
import { expect, test } from "vitest";
import { cadical, cadicalOn } from "../cadical.ts";
import { cli } from "../cli.ts";
import {
  cone,
  graphOf,
  isProper,
  nearThreshold,
  randomBelow,
  randomGraph,
  toDimacs,
} from "../graphs.ts";
import { grotzsch, hanging, moserSpindle } from "../obstructions.ts";

/** CaDiCaL's verdict on edges between labels, with pins by label. */
function verdictOn({ vertices, edges }, k, pin = {}) {
  const has = (label, color) => vertices.indexOf(label) * k + color + 1;
  const colors = Array.from({ length: k }, (_, color) => color);
  const clauses = [
    ...vertices.map((label) =>
      (label in pin ? [pin[label]] : colors).map((color) => has(label, color)),
    ),
    ...edges.flatMap(([u, v]) => colors.map((color) => [-has(u, color), -has(v, color)])),
  ];
  const lines = clauses.map((clause) => `${clause.join(" ")} 0\n`);
  return cadicalOn(`p cnf ${vertices.length * k} ${clauses.length}\n${lines.join("")}`).verdict;
}

const edgesOf = ({ labels, arcs }) => arcs.map(([u, v]) => [labels[u], labels[v]]);

test("CaDiCaL confirms each subgraph, and that it needs every edge", async () => {
  const verdicts = [];
  for (let seed = 1; seed <= 12; seed++) {
    const k = seed % 4 === 0 ? 4 : 3;
    const graph = nearThreshold(14 + seed, k, seed);
    const below = randomBelow(seed);
    const pinned = graph.labels.filter(() => seed % 2 === 1 && below(8) === 0);
    const pin = Object.fromEntries(pinned.map((label) => [label, below(k)]));
    const result = await explain(graph, { k, pin });
    const whole = { vertices: graph.labels, edges: edgesOf(graph) };
    verdicts.push(result.verdict);
    expect(result.verdict, `graph ${seed}`).toBe(verdictOn(whole, k, pin));
    if (result.verdict === "colorable") {
      expect(isProper(graph, result.coloring, k)).toBe(true);
      expect(pinned.map((label) => result.coloring[label - 1])).toEqual(
        pinned.map((label) => pin[label]),
      );
      expect(result).toMatchObject({ vertices: [], edges: [], minimal: false, argument: null });
      continue;
    }
    expect(result).toMatchObject({ minimal: true, errorBound: 0, limit: null });
    expect(whole.edges).toEqual(expect.arrayContaining(result.edges));
    expect(verdictOn(result, k, pin)).toBe("not-colorable");
    for (const edge of result.edges) {
      const edges = result.edges.filter((other) => other !== edge);
      expect(verdictOn({ ...result, edges }, k, pin)).toBe("colorable");
    }
  }
  expect(new Set(verdicts)).toEqual(new Set(["colorable", "not-colorable"]));
});

test("each step of an argument carries the coloring that it speaks of", async () => {
  const { argument, shape } = await explain(grotzsch, { k: 3 });
  expect(shape.kind).toBe("mycielski");
  expect(argument.filter(({ kind }) => kind === "case").length).toBeGreaterThan(2);
  for (const { kind, vertices, because, coloring } of argument) {
    const colors = new Map(coloring);
    expect(colors.size).toBe(coloring.length);
    expect(
      edgesOf(grotzsch).filter(([u, v]) => colors.has(u) && colors.get(u) === colors.get(v)),
    ).toEqual([]);
    expect(colors.has(vertices[0])).toBe(kind !== "stuck");
    const taken = new Set(because.map((label) => colors.get(label)));
    expect(taken.has(undefined)).toBe(false);
    expect({ clique: [0], case: [0, 1], forced: [2], stuck: [3] }[kind]).toContain(taken.size);
  }
});

test("a spindle is found on a dense graph", async () => {
  const graph = hanging(moserSpindle, { vertices: 100, edges: 1200, links: 7, seed: 1 });
  const { shape, vertices, edges } = await explain(graph, { k: 3 });
  expect([shape.kind, vertices.length, edges.length]).toEqual(["moser-spindle", 7, 11]);
});

test("Stop gives the smallest subgraph so far, and before that no verdict", async () => {
  const controller = new AbortController();
  const graph = randomGraph(200, 600, 1);
  const options = { k: 3, signal: controller.signal, onSmaller: () => controller.abort() };
  const result = await explain(graph, options);
  expect(result).toMatchObject({ verdict: "not-colorable", minimal: false, limit: "stopped" });
  const index = (label) => result.vertices.indexOf(label);
  const part = graphOf(
    result.edges.map((edge) => edge.map(index)),
    result.vertices.length,
  );
  expect(cadical(part, 3).verdict).toBe("not-colorable");
  expect(await explain(graph, options)).toMatchObject({
    verdict: "unknown",
    vertices: [],
    limit: "stopped",
  });
});

test("the command line writes the argument with labels, pins and names of colors", () => {
  const args = ["explain", "-", "--colors", "Mon,Tue", "--pin", "a=Mon", "--pin", "c=Tue"];
  const { status, stdout } = cli(args, "a-b b-c c-d");
  expect(status).toBe(0);
  expect(stdout.split("\n").slice(2)).toEqual([
    "vertices: a b c",
    "edges: a-b b-c",
    "",
    "a is fixed to Mon.",
    "b is next to a (color Mon), so it must be Tue.",
    "c is fixed to Tue, and is next to b (color Tue), so it has no color left.",
    "",
  ]);
  expect(cli(["explain", "-", "-k", "2"], "a-b").stdout).toMatch(
    /^2-colorable \(certain.*color 1: /s,
  );
  const open = cli(["explain", "-", "-k", "3", "--time", "0.05", "--json"], toDimacs(cone(31, 16)));
  expect([open.status, open.json[0].verdict, open.json[0].limit]).toEqual([
    1,
    "unknown",
    "time-limit",
  ]);
});
