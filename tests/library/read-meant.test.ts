// A file is read as the graph that its author meant, or is asked about, or is refused.
import { readFileSync } from "node:fs";
import * as pathcolor from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { readSketch } from "./graph-text.ts";
import { asked, meant, refused } from "./layouts.ts";
import { notations, sampleFor, variations, viewOf } from "./notations.ts";

const { chromatic, convert, formatColoring, info, read } = pathcolor;
const functions = { ...pathcolor };
const folder = "tests/data/reading";
const [, ...rows] = readFileSync(`${folder}/expected.tsv`, "utf8").trim().split("\n");

const sizeOf = ({ graphs: [{ labels, arcs }] }) => `${labels.length} ${arcs.length}`;

test.each(rows.map((row) => row.split("\t")))(
  "%s",
  async (file, vertices, edges, colors, accept) => {
    const bytes = readFileSync(`${folder}/${file}`);
    for (const options of [{}, { filename: file }]) {
      const result = await read(bytes, options).catch((error) => error);
      if (accept === "refuse") {
        expect(result).toMatchObject({ code: "input", readings: [] });
        continue;
      }
      const offered = result.readings ?? result.alternatives;
      for (const { graph, options } of offered.filter(({ graph }) => graph))
        expect(sizeOf(await read(bytes, options))).toBe(`${graph.vertices} ${graph.edges}`);
      const isMeant = ({ graph }) => `${graph.vertices} ${graph.edges}` === `${vertices} ${edges}`;
      const isAsked = accept === "read-or-ask" && result.readings;
      const chosen = isAsked ? result.readings.find(isMeant).options : options;
      expect(sizeOf(await read(bytes, chosen))).toBe(`${vertices} ${edges}`);
      const { upper, assumed } = await chromatic(bytes, chosen);
      if (colors === "none") expect(assumed.join()).toMatch(/with it there is no coloring/);
      else expect(upper).toBe(Number(colors));
    }
  },
);

test.each(meant)("%j", async (text, graph) => expect(await readSketch(text)).toBe(graph));

test.each(asked.map((source) => [source]))(
  "%j is asked about, and each answer reads it",
  async (source) => {
    const { readings } = await read(source).catch((error) => error);
    expect(readings.length).toBeGreaterThan(1);
    for (const { options } of readings)
      expect((await read(source, options)).graphs).toHaveLength(1);
  },
);

test.each(refused)("%j is refused", (text) => {
  // Keys with their values could still be meant as a graph.
  const readings = text.startsWith("name: ") ? [{ options: { format: "adjlist" } }] : [];
  return expect(read(text)).rejects.toMatchObject({ code: "input", readings });
});

test("each list of a literal can be a group", async () => {
  const text = "[['A', 'B', 'C'], ['A', 'D'], ['E']]";
  expect(await readSketch(text, { format: "groups" })).toBe("A>B|A>C|A>D|B>C|E");
});

let seed = 1;
function random(below: number): number {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return Math.floor((seed / 2 ** 32) * below);
}

const named = (labels, arcs) =>
  arcs
    .map((arc) =>
      arc
        .map((v) => labels[v])
        .sort()
        .join("|"),
    )
    .sort();

test.each(notations)("random graphs come back from $name, or are asked about", async (notation) => {
  const runs = Number(process.env.PATHCOLOR_RUNS ?? 10);
  let questions = 0;
  for (let run = 0; run <= runs; run++) {
    const isSquare = notation.name.includes("matrix");
    const n = run < runs ? 4 + random(10) : isSquare ? 100 : 600;
    const { labels, edges } = sampleFor(notation, n, n + random(n), random);
    const text = variations[random(variations.length)](notation.write(viewOf({ labels, edges })));
    const result = await read(text).catch((error) => error);
    if (result.readings?.length > 1) {
      questions++;
      continue;
    }
    const [graph] = result.graphs ?? expect.fail(`${result.message}\n${text.slice(0, 500)}`);
    const linked = new Set(edges.flat());
    const written = labels.filter((_, v) => notation.whole || linked.has(v));
    expect([graph.labels.toSorted(), named(graph.labels, graph.arcs)], text.slice(0, 500)).toEqual([
      written.sort(),
      named(labels, edges),
    ]);
  }
  expect(questions).toBeLessThan(runs / 3);
});

test("every function that takes a graph says what it assumed", async () => {
  const options = { k: 3, w: [0, 0], trials: 1, trial: 0, step: 0, to: "dot", coloring: [0, 1] };
  const names = "solve chromatic count info decompose kappa census sample convert link check";
  for (const name of names.split(" ")) {
    expect((await functions[name]("a b", options)).assumed, name).toEqual([]);
    expect((await functions[name]("a b\nb b", options)).assumed, name).toEqual([
      "the loop at b is ignored; with it there is no coloring",
    ]);
  }
  expect((await info("source,target,km\na,b,1\nb,c,2\na,c,7")).assumed).toEqual([]);
});

test("the command line puts what it assumed into the verdict", () => {
  const solve = (...flags) => cli(["solve", `${folder}/real-loop.txt`, "-k", "3", ...flags]);
  const [verdict] = solve().stdout.split("\n");
  expect(verdict).toMatch(/^3-colorable if the loop at c is ignored; with it there is no coloring/);
  expect(verdict).not.toContain("certain");
  expect(solve("--json").json[0].assumed).toHaveLength(1);
});

test("the command line asks with the flags for each reading", () => {
  const { status, stdout, stderr } = cli(["info", `${folder}/committees.txt`]);
  expect([status, stdout]).toEqual([2, ""]);
  const flags = /\(6 vertices, 9 edges\): (--.*)/.exec(stderr)[1].split(" ");
  expect(cli(["info", `${folder}/committees.txt`, "--json", ...flags]).json).toMatchObject([
    {
      vertices: 6,
      edges: 9,
      assumed: [],
      causes: expect.arrayContaining([{ edge: ["Budget", "Hiring"], cause: "Member 1" }]),
    },
  ]);
});

test("a generator that finds nothing does not break a pipeline", () => {
  const empty = cli(["solve", "-", "-k", "3", "--format", "graph6"], "");
  expect(empty).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test("each graph of a file gets its own coloring", () => {
  const file = `${folder}/test-count.in`;
  const { stdout, json } = cli(["solve", file, "-k", "2", "--json"]);
  const written = (...flags) =>
    cli(["convert", file, "--to", "json", "--coloring", "-", ...flags], stdout)
      .stdout.trim()
      .split("\n")
      .map((line) => JSON.parse(line).coloring ?? null);
  expect(json.map(({ verdict }) => verdict)).toEqual(["not-colorable", "colorable"]);
  expect(written()).toEqual(json.map(({ coloring }) => coloring));
  expect(written("--graph", "2")).toEqual([json[1].coloring]);
});

test("an edge list warns of the labels that other programs will not read", async () => {
  const { warnings } = await convert({ labels: ["New York"], arcs: [] }, { to: "edgelist" });
  expect(warnings.join()).toMatch(/"New York" are in quotation marks/);
});

test("a coloring's CSV tells Excel that it is UTF-8", () => {
  expect(formatColoring(["Köln"], [0], "csv")).toBe("\ufeffvertex,color\nKöln,0\n");
});
