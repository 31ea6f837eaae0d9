import { readFileSync } from "node:fs";
import { convert, read } from "pathcolor";
import { expect, test } from "vitest";

const saved = readFileSync("tests/data/v2/saved.json", "utf8");
const lists = [[0, 2], null, []];

test("a file of version 2 opens with its lists, and is written again as it was", async () => {
  expect((await read(saved)).graphs[0].lists).toEqual(lists);
  expect((await convert(saved, { to: "json" })).text).toBe(saved);
});

test("a graph without lists is written as version 1", async () => {
  const { text } = await convert({ labels: ["a"], arcs: [], lists: [null] }, { to: "json" });
  expect(text).toBe('{"format":"pathcolor","version":1,"labels":["a"],"arcs":[]}\n');
});

test("DIMACS numbers the colors of lists from 1", async () => {
  const { graphs, warnings } = await read("p edge 3 1\nf 3\ne 1 2\nf 1 3 1 3 ");
  expect([graphs[0].lists, warnings]).toEqual([lists, []]);
  expect((await convert(graphs[0], { to: "dimacs" })).text).toBe(
    "p edge 3 1\ne 1 2\nf 1 1 3\nf 3\n",
  );
});

test("a format without lists says that they are lost", async () => {
  expect((await convert(saved, { to: "dot" })).warnings.join()).toMatch(/cannot hold lists/);
});

test.each([
  ["p edge 2 0\nf 1 0", /^line 2: "0" is not a color/],
  ["p edge 2 0\nf 3 1", /^line 2: There is no vertex 3/],
  ["p edge 2 0\nf 1 1\nf 1 2", /^line 3: Vertex 1 has a second list/],
  ['{"labels":["a"],"arcs":[],"version":2,"lists":[]}', /an entry for each/],
  ['{"labels":["a"],"arcs":[],"version":2,"lists":[[-1]]}', /lists\[0\]/],
])("%j is refused", (text, message) => expect(read(text)).rejects.toThrow(message));
