// Files from other tools, and our parsers and writers against nauty's and Graphviz's.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convert, info, read } from "pathcolor";
import { describe, expect, test } from "vitest";
import { testExpectedSizes } from "../expected-sizes.ts";
import { nautyName } from "../nauty.ts";

const data = process.env.PATHCOLOR_DATA;

describe.each(["formats", "everyday", "dimacs"])("%s", (folder) =>
  testExpectedSizes(join(data, folder)),
);

const tool = (command, args, input = "") =>
  execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 26, stdio: "pipe" });
const nauty = (command, args, input?) => tool(nautyName(command), ["-q", ...args], input);

const edgeSet = (pairs) =>
  [...new Set(pairs.filter(([u, v]) => u !== v).map((pair) => pair.toSorted().join(" ")))].sort();

test("graph6 and sparse6 are read and written as nauty does it", async () => {
  // Around the powers of two, sparse6 changes its width and needs special padding.
  const sizes = [8, 15, 16, 17, 32, 62, 63, 64, 300];
  const dense = [
    ...[1, 2, 3, 4, 5].map((n) => nauty("geng", [`${n}`])),
    ...sizes.map((n) => nauty("genrang", ["-g", `-e${n >> 1}`, `-S${n}`, `${n}`, "25"])),
  ].join("");
  const listed = nauty("listg", ["-e", "-l0"], dense).trim().split(/\s+/).map(Number);
  const expected = [];
  while (listed.length > 0) {
    const [n, m] = listed.splice(0, 2);
    expected.push([n, edgeSet(Array.from({ length: m }, () => listed.splice(0, 2)))]);
  }
  for (const [to, text] of [
    ["graph6", dense],
    ["sparse6", nauty("copyg", ["-s"], dense)],
  ]) {
    const { graphs } = await read(text);
    expect(graphs.map(({ labels, arcs }) => [labels.length, edgeSet(arcs)])).toEqual(expected);
    let written = "";
    for (const graph of graphs) written += (await convert(graph, { to })).text;
    expect(written).toBe(text);
  }
});

test("a catalog of 274,668 graphs is read whole", async () => {
  const { graphs } = await read(nauty("geng", ["9"]));
  // Complements pair them up, so they have half of the 36 possible edges on average.
  expect([graphs.length, graphs.reduce((sum, { arcs }) => sum + arcs.length, 0)]).toEqual([
    274_668,
    274_668 * 18,
  ]);
});

test("the limits themselves are allowed", async () => {
  expect((await info("p edge 100000 0")).vertices).toBe(100_000);
  const side = (prefix) => Array.from({ length: 1000 }, (_, i) => prefix + i).join(" ");
  expect((await info(`graph {{${side("a")}} -- {${side("b")}}}`)).edges).toBe(1_000_000);
  expect((await info(`graph ${"{".repeat(200)}a${"}".repeat(200)}`)).vertices).toBe(1);
});

/** The vertices and edges as Graphviz finds them, by their places in the order of mention. */
function graphviz(text) {
  const program = `BEGIN { int at[node_t]; int n; node_t v; }
    BEG_G { for (v = fstnode($); v; v = nxtnode(v)) at[v] = n++; print(n); }
    E { print(at[$.tail], " ", at[$.head]); }`;
  const [count, ...lines] = tool("gvpr", [program], text).trim().split("\n");
  return [Number(count), edgeSet(lines.map((line) => line.split(" ").map(Number)))];
}

test("DOT is read as Graphviz reads it", async () => {
  const folder = join(data, "formats/dot");
  const texts = [
    ...readdirSync(folder).map((file) => readFileSync(join(folder, file))),
    'Strict DiGraph { a:p:ne -> "b" + "c" -> {d -> e; subgraph s {f}} [x=1;y=2][z=3]; bc -> g }',
    "graph { subgraph s {a b} c; subgraph s {d} -- e, f -- {} -- g; 1.0 -- 1 -- -.5 }",
    '# 1 "x"\ngraph { "a\\"" -- "b\\\\" -- <c<i>d</i>> /* -- e */ -- "f\\\ng" // h\n fg -- node1 }',
  ];
  for (const text of texts) {
    const [{ labels, arcs }] = (await read(text)).graphs;
    expect([labels.length, edgeSet(arcs)]).toEqual(graphviz(text));
  }
});

test("Graphviz shows the labels of our DOT as they are", async () => {
  const labels = ["a\\", "\\N", '"', "<b>x</b>", "&amp;", "%1", "node", "é"];
  const { text } = await convert({ labels, arcs: [[0, 1]] }, { to: "dot" });
  const { objects } = JSON.parse(tool("dot", ["-Tjson"], text));
  expect(objects.map(({ _ldraw_ }) => _ldraw_.at(-1).text)).toEqual(labels);
});
