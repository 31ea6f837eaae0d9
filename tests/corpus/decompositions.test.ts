import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decompose } from "pathcolor";
import { expect, test } from "vitest";
import { expectDecomposes } from "../decompositions.ts";
import { readGraphSet } from "../graph-sets.ts";

const data = process.env.PATHCOLOR_DATA;

/** The names of a folder's pairs, and how to supply one. */
function pairs(kind) {
  const folder = join(data, "td-validate", kind);
  const text = (file) => readFileSync(join(folder, file), "utf8");
  return {
    names: readdirSync(folder).flatMap((file) => file.match(/^.*(?=\.td$)/) ?? []),
    text,
    supply: (name) => decompose(text(`${name}.gr`), { decomposition: text(`${name}.td`) }),
  };
}

test("a valid tree decomposition is accepted if it is a path, and refused as not one otherwise", async () => {
  const { names, text, supply } = pairs("valid");
  const outcomes = new Set();
  for (const name of names) {
    const td = text(`${name}.td`);
    const ends = (td.match(/^\d+ \d+$/gm) ?? []).flatMap((edge) => edge.split(" "));
    const branches = ends.some((bag) => ends.filter((other) => other === bag).length > 2);
    const largest = Number(td.match(/^s td \d+ (\d+)/m)[1]);
    if (branches) await expect(supply(name), name).rejects.toThrow("not a path");
    else expect((await supply(name)).width, name).toBe(Math.max(0, largest - 1));
    outcomes.add(branches);
  }
  expect(outcomes.size).toBe(2);
});

const wrongOnlyInLayout = ["empty-line-in-td", "td-bag-edges-mixed", "td-s-line-wrong-order"];
const causes = {
  "bag-appears-twice": "line 3: Bag 1 was already given",
  "bag-index-out-of-bounds": "line 5: Expected a vertex number from 1 to 5, but found 6",
  "bag-no-index": "line 6: Expected a bag number",
  "edge-before-s": "not a path",
  "edge-labels-out-of-bounds": "line 6: Expected a bag number from 1 to 4, but found 7",
  "s-appears-twice": 'line 2: This is a second "s td" line',
  "s-line-missing": 'no line "s td',
  "s-num-bags-too-large": "declares 3 bags, but bag 3 is missing",
  "s-num-bags-too-small": "line 4: Expected a bag number from 1 to 2, but found 3",
  "s-too-many-arguments": "nothing more",
  "s-width-bigger-than-n_graph": "largest bag of size 6, but the largest has size 3",
  "s-width-too-large": "largest bag of size 4, but the largest has size 3",
  "s-width-too-small": "largest bag of size 2, but the largest has size 3",
  "td-halfedge": "line 7: Expected a bag number",
  "td-not-a-tree": "closes a cycle",
  "td-not-a-tree-2": "No edges lead from bag 1 to bag 4",
  "td-not-a-tree-3-noroot": "No edges lead from bag 1 to bag 2",
  "td-not-a-tree-4-cycle": "closes a cycle",
  "td-not-all-edges-covered": "edge between 1 and 2",
  "td-not-all-vertices-covered": "Vertex 5 is in no bag",
  "td-not-connected": "Vertex 1 is in bags 1 and 4, but not in bag 2",
  "td-s-num-vertices-does-not-match-graph": "graph of 4 vertices, but this graph has 5",
};

test("an invalid decomposition is refused with its cause, unless only its layout is wrong", async () => {
  const { names, supply } = pairs("invalid");
  expect(names.toSorted()).toEqual([...wrongOnlyInLayout, ...Object.keys(causes)].toSorted());
  for (const name of wrongOnlyInLayout) await expect(supply(name), name).resolves.toBeDefined();
  for (const [name, cause] of Object.entries(causes)) {
    await expect(supply(name), name).rejects.toThrow(cause);
  }
  await expect(pairs("empty").supply("empty-td-file")).rejects.toThrow('no line "s td');
});

test("graphs of known pathwidth get valid decompositions and no false bound", async () => {
  const set = await readGraphSet(join(data, "pathwidth"));
  expect(set.length).toBeGreaterThan(0);
  for (const { file, graph, pathwidth } of set) {
    const small = graph.labels.length <= 30;
    const result = await decompose(graph, { time: small ? 60 : 0.1 });
    expectDecomposes(result, graph);
    expect(result.width, file).toBeGreaterThanOrEqual(Number(pathwidth));
    expect(result.lowerBound, file).toBeLessThanOrEqual(Number(pathwidth));
    if (small) expect(result.optimal, file).toBe(true);
  }
});
