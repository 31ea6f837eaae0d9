// A file with a structure of its own is read whole or refused by name, and is no edge list.
import { previewTable, read } from "pathcolor";
import { describe, expect, test } from "vitest";
import { readSketch, sameGraph } from "./graph-text.ts";

const json = JSON.stringify;
const nodes = ["a", "b", "c"];

describe("a path, wherever its edges stand", () =>
  sameGraph("a>b|b>c", [
    json({ nodes, adjacency: { a: ["b"], b: ["a", "c"] } }),
    json({ nodes, adjacency: { a: { b: 1, c: 0 }, b: { c: 1 } } }),
    json({ nodes, edges: { a: ["b"], b: ["c"] } }),
    json({ nodes, edges: [["a", "b"]], links: [{ source: "b", target: "c" }] }),
    json({ nodes: [{ id: "a", neighbors: ["b"] }, { id: "b", neighbors: ["c"] }, { id: "c" }] }),
    '[{"name": "a", "neighbors": ["b"]}, {"name": "b", "neighbors": ["c"]}]',
    '{"labels": ["a", "b", "c"], "matrix": [[0, 1, 0], [1, 0, 1], [0, 1, 0]]}',
    'My network\nof 1990\n*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Edges\n1 2\n2 3',
    "flowchart LR\n  a---ob\n  b--xc",
    "flowchart LR\n  a==ob\n  b-.-xc",
    "flowchart LR\n  a e1@--> b\n  e1@{\n    animate: true\n  }\n  b o--o c\n  class e1 fast",
    "from,to,color\na,b,0\nb,c,1",
  ]));

test.each([
  [json({ nodes, edges: [], hyperedges: [nodes] }), /"hyperedges"/],
  [json({ nodes, ties: [["a", "b"]] }), /"ties"/],
  [json({ nodes: [{ id: "a", children: ["b"] }, { id: "b" }], edges: [] }), /"children"/],
  [json({ nodes, edges: [nodes] }), /more than two ends/],
  [json({ nodes, edges: [{ source: "a", target: ["b", "c"] }] }), /more than two ends/],
  [json({ nodes }), /no list of "edges"/],
  [json({ type: "FeatureCollection", features: [] }), /GeoJSON/],
  [json({ type: "Topology", objects: {}, arcs: [] }), /TopoJSON/],
  [json({ name: "x", version: "1", files: ["x"], authors: [{ name: "a", url: "b" }] }), /no graph/],
  [json({ compilerOptions: { strict: true }, include: ["src"] }), /no graph/],
  [json({ version: 3, sources: ["a"], names: ["a"], mappings: "AAAA" }), /no graph/],
  [new TextEncoder().encode(">>planar_code le<<\x02\x02\0\x01\0"), /planar code/],
  ["4 bcd,adc,abd,acb", /plantri/],
  [":Fa@x^\n;o`", /incremental sparse6/],
  ['<?xml version="1.0"?>\n<mxfile host="x"><diagram/></mxfile>', /draw\.io/],
  ['<network><n id="1"/></network>', /XML is not GraphML/],
  ['<graph><node id="1"/><node id="2"/><link a="1" b="2"/></graph>', /<link>/],
  ["[Exams:2]\n120, 1, 2\n180, 2", /ITC 2007/],
  ["NAME : x\nTYPE : HCP\nDIMENSION : 3\nEDGE_DATA_SECTION\n1 2", /TSPLIB/],
  ["33D32945 STP File, STP Format Version 1.0\nSECTION Graph\nE 1 2 1", /SteinLib/],
  ["[server]\nhost = a\nport = 80", /INI or TOML/],
  ["language: node_js\nnode_js:\n  - 8\n  - 10", /YAML/],
  ["vertex,color\na,0\nb,1", /coloring.*Open the JSON/],
])("%s is refused by name", (source, name) => expect(read(source)).rejects.toThrow(name));

const talks = [
  { talk: "A", from: "9:00", to: "10:30", room: null },
  { talk: "B", from: "10:00", to: "11:00" },
  { talk: "C", from: "10:30", to: "12:00", room: "Hall" },
];

test.each([json(talks), json({ count: 3, talks }), talks.map((talk) => json(talk)).join("\n")])(
  "the records of %s are a table",
  async (text) => {
    const columns = ["talk", "from", "to"];
    expect(await readSketch(text, { format: "intervals", columns })).toBe("A>B|B>C");
    expect((await previewTable(text)).header).toEqual([...columns, "room"]);
  },
);

test("the numbers of a full matrix in JSON are a premise", async () => {
  const text = '{"nodes": ["a", "b"], "matrix": [[0, 70], [70, 0]]}';
  expect((await read(text)).assumed).toEqual(['every entry of "matrix" but 0 is an edge']);
});

test.each([
  [json({ nodes, adjacency: { a: ["b"], b: ["a"] } }), 0],
  ["# a\nb\n# b\na", 0],
  ["*Vertices 2\n*Matrix\n0 1\n1 0", 0],
  ["*Vertices 2\n*Edges\n1 2\n2 1", 1],
  ["digraph { a -> b -> a }", 0],
  ["digraph { a -> b -> a -> c }", 1],
  ["graph { a -- b -- a }", 1],
  ['{"directed": true, "edges": [[1, 2], [2, 1]]}', 0],
  ['{"directed": false, "edges": [[1, 2], [2, 1]]}', 1],
])("%j has %i premises about repeated edges", async (text, count) =>
  expect((await read(text)).assumedOfEdges ?? []).toHaveLength(count),
);
