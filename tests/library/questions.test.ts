import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  alonTarsi,
  check,
  chromatic,
  count,
  formatPolynomial,
  lineGraph,
  link,
  orient,
  polynomial,
  readLink,
  solve,
} from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { complete, grid, toDimacs } from "../graphs.ts";
import { biclique, flowerSnark, generalizedPetersen, torus } from "../question-graphs.ts";

const square = "a-b b-c c-d d-a";

test("orient gives an orientation whose difference alon-tarsi confirms", async () => {
  const graph = torus(5, 9);
  const heard = [];
  const result = await orient(graph, { onBounds: (b) => heard.push([b.lower, b.upper]) });
  expect(result).toMatchObject({ lower: 4, upper: 4, errorBound: 0, verdict: null, limit: null });
  expect(heard.join(" ")).toBe("3,5 4,5 4,4");
  const arcs = result.orientation.map((arc) => arc.map((label) => graph.labels.indexOf(label)));
  expect(arcs.map((arc) => arc.toSorted())).toEqual(graph.arcs.map((arc) => arc.toSorted()));
  const confirmed = await alonTarsi({ labels: graph.labels, arcs });
  expect(confirmed).toMatchObject({ difference: result.difference, maxOutdegree: 3 });
  expect(await orient(graph, { k: 3 })).toMatchObject({ verdict: "none", lower: 4 });
});

test("orient keeps its bounds when it is stopped", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onBounds: () => controller.abort() };
  const result = await orient(torus(11, 11), options);
  expect(result).toMatchObject({ lower: 3, upper: 5, limit: "stopped", difference: 1n });
});

test.each([
  ['a: 2\nb 2\r\n# note\n\n"c",2\nd=2', undefined, "found"],
  ['"vertex","size",\n,,\n"a","1.0",', 2, "none"],
  ['{"a": 1, "c": 3}', 2, "found"],
  [[1, 2, 3, 2], undefined, "found"],
  [{ a: 1, b: 1 }, 9, "none"],
])("orient reads the sizes %j", async (sizes, k, verdict) => {
  expect(await orient(square, { sizes, k })).toMatchObject({ verdict, upper: null });
});

test.each([
  ["a: 2\nz: 2", /line 2: "z" is not a vertex/],
  ["a: 0", /size of "a" must be/],
  ["a: 2\na: 3", /"a" has two sizes/],
  ["a: 2", /"b" has none/],
  ["a: 0 1", /size of "a" must be/],
  [[2, 2], /2 for 4 vertices/],
])("orient refuses the sizes %j", async (sizes, message) => {
  await expect(orient(square, { sizes })).rejects.toThrow(message);
});

test("the command orient never calls a graph not choosable", () => {
  const sizes = join(mkdtempSync(join(tmpdir(), "sizes-")), "sizes.txt");
  writeFileSync(sizes, "a: 1\n");
  const none = cli(["orient", "-", "-k", "2", "--sizes", sizes], square);
  expect([none.status, none.stdout]).toEqual([0, expect.stringMatching(/^no .*\n.*does not tell/)]);
  const open = cli(["orient", "-", "--memory", "1", "--json"], toDimacs(torus(11, 11)));
  expect([open.status, open.json[0].limit]).toEqual([1, "memory-limit"]);
});

test("polynomial factors out its integer roots, in each notation", async () => {
  const result = await polynomial(`${square} d-e`);
  expect(result.coefficients).toEqual([0n, 3n, -9n, 10n, -5n, 1n]);
  expect(formatPolynomial(result)).toBe("k (k - 1)^2 (k^2 - 3k + 3)");
  expect(formatPolynomial(result, "unicode")).toBe("k (k − 1)² (k² − 3k + 3)");
  expect(cli(["polynomial", "-", "--latex"], square).stdout).toBe("k(k - 1)(k^{2} - 3k + 3)\n");
  expect(formatPolynomial(await polynomial(complete(0)))).toBe("1");
  const { json } = cli(["polynomial", "-", "--json"], toDimacs(generalizedPetersen(10, 2)));
  expect(json[0].coefficients.reduceRight((sum, c) => sum * 4n + BigInt(c), 0n)).toBe(168506880n);
});

test("polynomial names the limit that ended it", async () => {
  const cramped = polynomial(grid(12, 12), {
    memory: 1,
    decomposition: { order: grid(12, 12).labels },
  });
  await expect(cramped).rejects.toMatchObject({ code: "memory-limit" });
});

function colorsEdges({ edges, coloring }, k) {
  const seen = edges.flatMap((edge, i) => edge.map((label) => `${coloring[i]} ${label}`));
  return new Set(seen).size === 2 * edges.length && coloring.every((color) => color < k);
}

test("edges are colored by every method, and named by their ends", async () => {
  for (const method of ["auto", "sampler", "weighted", "natural", "search"]) {
    const result = await solve(`${square} a-c`, { k: 3, edges: true, method });
    expect(result.edges.map((edge) => edge.join("")).join(" ")).toBe("ab bc cd da ac");
    expect(colorsEdges(result, 3)).toBe(true);
  }
  const snark = generalizedPetersen(5, 2);
  expect((await solve(snark, { k: 3, edges: true })).verdict).toBe("not-colorable");
  expect((await count(flowerSnark(5), { k: 4, edges: true })).colorings).toBe(3583795200n);
  const { stdout } = cli(["chromatic", "-", "--edges"], "a-b b-c");
  expect(stdout).toMatch(/^chromatic index 2 \(certain\)\n.*\ncolor 0: (a-b|b-c)\n/);
});

test("the theorems answer where the line graph is refused", async () => {
  const wide = biclique(2, 1200);
  await expect(lineGraph(wide)).rejects.toThrow(/would have 2400 vertices and 1440000 edges/);
  const result = await chromatic(wide, { edges: true });
  expect([result.lower, result.upper, colorsEdges(result, 1200)]).toEqual([1200, 1200, true]);
});

test("what belongs to the vertices is never passed over or mistaken for the edges'", async () => {
  const pinned = { ...complete(3), lists: [[0], null, null] };
  const asked = [
    () => orient(pinned),
    () => polynomial(pinned),
    () => chromatic(pinned, { edges: true }),
    () => count(pinned, { k: 3, edges: true }),
    () => solve(square, { k: 3, edges: true, method: "search", pin: "a=0" }),
  ];
  for (const ask of asked) await expect(ask()).rejects.toThrow(/lists/);
  const coloring = JSON.stringify(await solve(square, { k: 2, edges: true }));
  await expect(check(square, { coloring })).rejects.toThrow(/coloring of the edges/);
  const { url } = await link(square, { edges: true, question: "fewest" });
  expect((await readLink(url)).question).toBe("edge-fewest");
});
