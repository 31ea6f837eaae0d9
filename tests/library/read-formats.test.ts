import { info, read } from "pathcolor";
import { expect, test } from "vitest";
import { graphml, readSketch, sketch } from "./graph-text.ts";

test.each([
  ["dimacs", "c x\r\n\r\nP EDGE 4 2\r\nE 2 1\r\nn 1 5\r\ne\t2  3 7\r\n", "2>1|2>3|4"],
  ["dimacs", "My graph\np col 2 1\ne 1 2", "1>2"],
  ["dimacs", "e 1 2\ne 2 4", "1>2|2>4|3"],
  ["dimacs", "p\u00a0edge 2 1\ne\u00a01\u00a02", "1>2"],
  ["json", '// saved\n{"labels":\u00a0["#a"], /* x */ "arcs":[]}', "#a"],
  ["dimacs", "p edge 0 0", ""],
  ["pace", "c x\np tw 3 2\n1 2\nc y\n3 2", "1>2|3>2"],
  ["graph6", "DQc", "0>2|1>3|0>4|3>4"],
  ["graph6", ">>graph6<<A_\n", "0>1"],
  ["graph6", "&DI?AO?", "0>2|0>4|3>1|3>4"],
  ["sparse6", ":Fa@x^", "0>1|0>2|1>2|5>6|3|4"],
  ["mtx", "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 .5\n3 1 0.0", "1>2|3"],
  ["mtx", "%%matrixmarket MATRIX coordinate complex general\n2 2 1\n2 1 0 1", "2>1"],
  ["mtx", "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n2", "1>2|2>3"],
  ["gml", 'graph[edge[source 2 target 1]node[id 1 label "K&ouml;ln"]node[id 2]]', "2>Köln"],
  ["gml", '# x\nCreator "a [ b"\nGRAPH\n[ node [ id 1 ] node [ id 2 isGroup 1 ] ]', "1"],
  ["dot", "/* x */ STRICT Graph G { NODE [a=b]; a -- b -- c; d; k=v } // y", "a>b|b>c|d"],
  ["dot", 'digraph { a:p:ne -> "b" + "c" [x=1;y=2][z]; 01 -> 1.0 }', "a>bc|01>1.0"],
  ["dot", "graph { a, b -- {c {d}} }", "a>c|a>d|b>c|b>d"],
  ["dot", "graph { subgraph s {a} subgraph s {b} -- c }", "a>c|b>c"],
  ["dot", 'graph { a [label="\\N\\n&amp; b"]; c [label=<<b>x</b>>]; a -- c }', "a & b>x"],
  ["dot", 'graph { a [label=x]; b [label=x]; c [shape=record, label="l|r"] }', "x (a)|x (b)|c"],
  ["dot", 'graph { "a\\"b" -- "c\\\nd" -- Zürich }', 'a"b>cd|cd>Zürich'],
  [
    "tikz",
    String.raw`\documentclass{article} % \begin{tikzpicture}
      \begin{tikzpicture}[every node/.style={draw}]
      \node (a) at (90:1cm) {$v_1$}; \node[red] at (1,0) (b) {}; \node (c) [right=of b] {\textbf{c}};
      \node at (0,2) {Caption}; \node (d) {d}; % \draw (b) -- (d);
      \draw[->] (a) -- node[above] {5} (b.north) to[bend left] (c) -- cycle;
      \path (d) edge (a) edge[dashed] (c); \path (b) -- (d);
      \end{tikzpicture}`,
    "v_1>b|b>c|c>v_1|d>v_1|d>c",
  ],
  ["graphml", graphml('<node id="0" mainText="Ann"/>'), "Ann"],
  ["graphml", `\n<?xml version="1.0"?>${graphml('<edge source="b" target="a"/>')}`, "b>a"],
  ["graphml", graphml('<node id="g"><graph><node id="a"/></graph></node>'), "a"],
  ["graphml", graphml('<node id="a"><data key="label"><![CDATA[<x>]]></data></node>'), "<x>"],
  ["graphml", '<g:graphml xmlns:g="u"><g:graph><g:node id="a"/></g:graph></g:graphml>', "a"],
  ["json", '{"format":"pathcolor","version":1,"labels":["a","b"],"arcs":[[1,0]],"k":3}', "b>a"],
  ["json", '{"nodes":[{"id":1},{"id":0},{"id":2}],"links":[{"source":0,"target":1}]}', "0>1|2"],
  ["json", '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}', "b>a"],
  [
    "json",
    '{"nodes":[{"id":[0,1]},{"id":"x"}],"edges":[{"source":[0,1],"target":"x"}]}',
    "(0, 1)>x",
  ],
  ["json", '{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b"}],[{"id":"a"}]]}', "a>b"],
  ["json", "{'directed': False, 'nodes': [{'id': 'a', 'w': NaN},], 'links': []}", "a"],
  ["json", '{"vertices":["a","b","c"],"edges":[["a","b"]]}', "a>b|c"],
  ["json", '{"n":3,"edges":[[1,0]]}', "1>0|2"],
  ["json", '{"name":"x","adjacency":{"a":["b"]}}', "a>b"],
  ["json", '[{"From":"a","To":"b"}]', "a>b"],
  [
    "json",
    '{"graph":{"nodes":{"a":{"label":"A"},"b":{}},"edges":[{"source":"a","target":"b"}]}}',
    "A>b",
  ],
  ["json", '[{"data":{"id":"g"}},{"data":{"id":"a","parent":"g"}}]', "a"],
])("%s: %j", async (format, text, expected) => {
  const result = await read(text);
  expect([result.format, sketch(result.graphs[0])]).toEqual([format, expected]);
});

test.each([
  'graph { a [pos="1,-2!"]; b [pos="3,4"] }',
  "graph [ node [ id 1 graphics [ x 1.0 y 2 ] ] node [ id 2 graphics [ x 3 y -4e0 ] ] ]",
  '[{"data":{"id":"a"},"position":{"x":1,"y":2}},{"data":{"id":"b"},"position":{"x":3,"y":-4}}]',
  '{"nodes":[{"id":"a","x":1,"y":2},{"id":"b","pos":[3,-4]}],"links":[]}',
  `<graphml><key id="k" attr.name="x"/><graph>
    <node id="a"><data key="k">1</data><data key="y">2</data></node>
    <node id="b"><data key="d"><y:Geometry x="2" y="-5" width="2" height="2"/></data></node>
  </graph></graphml>`,
])("positions are kept, with y pointing down: %j", async (text) => {
  expect((await read(text)).graphs[0].positions).toEqual([
    { x: 1, y: 2 },
    { x: 3, y: -4 },
  ]);
});

test.each([
  ["A_\n\nB?\n", [undefined, undefined]],
  ["graph one { 0 -- 1 } digraph two { 0 1 2 }", ["one", "two"]],
  [
    'graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ] graph [ label "two" node [ id 0 ] node [ id 1 ] node [ id 2 ] ]',
    [undefined, "two"],
  ],
  [
    '<graphml><graph id="one"><edge source="0" target="1"/></graph><graph><node id="0"/><node id="1"/><node id="2"/></graph></graphml>',
    ["one", undefined],
  ],
  [
    '{"labels":["0","1"],"arcs":[[0,1]]}\n{"name":"two","labels":["0","1","2"],"arcs":[]}\n',
    [undefined, "two"],
  ],
])("read returns every graph of %j, and a command takes the first", async (text, names) => {
  const { graphs } = await read(text);
  expect(graphs.map(sketch)).toEqual(["0>1", "0|1|2"]);
  expect(graphs.map(({ name }) => name)).toEqual(names);
  expect(await info(text)).toMatchObject({
    edges: 1,
    warnings: ["The file holds 2 graphs. The first was used."],
  });
});

test.each([
  ["p edge 3 3\ne 1 2", /declares 3 edges, but the file lists 1. It may be cut short/],
  ["p edge 2 2\ne 1 2\ne 2 2", /loop at "2" was ignored: a loop would forbid every coloring/],
  ["graph { a -- a; b -- b; a -- a }", /Loops at 2 vertices/],
  ['{"elements":{"nodes":[{"data":{"id":"a"}}]}}', /no list of "edges"/],
  ["A_\nBw\nB\n", /Line 3 was skipped/],
  ["1 2\n2 3\n3", /Line 3 was read as a vertex/],
  [graphml('<node id="a"/><edge source="a" target="b"/>'), /not declared, such as "b"/],
  [graphml('<hyperedge><endpoint node="a"/></hyperedge>'), /Hyperedges were ignored/],
])("%j is read with a warning", async (text, warning) => {
  expect((await read(text)).warnings.join()).toMatch(warning);
});

test.each([
  ["p edge 3 1\ne 0 1", /^line 2: There is no vertex 0/],
  ["p edge 3 1\r\re 1 x", /^line 3: "x" is not a vertex number/],
  ["p edge 3\ne 1 2", /^line 1: The problem line must read/],
  ["p cnf 2 1\n1 -2 0", /formula/],
  ["s td 1 2 2\nb 1 1 2", /decomposition/],
  ["IheA@GU", /^line 1: The graph6 text is too short/],
  ["%%MatrixMarket matrix coordinate pattern general\n2 3 0", /^line 2: .*not square/],
  ["graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", /^line 3: No node has the id "2"/],
  ["graph [\nnode [ id 1 ]", /^line 2: The file ends before/],
  ["graph {\na --\n}", /^line 3: A name was expected, but there is "}"/],
  ["graph {\na -- b\n", /^line 2: "}" was expected, but the file ends/],
  ["\\begin{tikzpicture}\n\\foreach \\i in {1,2}", /^line 2: "\\foreach" is not read/],
  ["\\begin{tikzpicture}\n\\draw (0,0) -- (1,1);", /^line 2: No node is named "\(0,0\)"/],
  ["<graphml>\n<graph>\n</graphml>", /^line 3: The XML is not well formed/],
  [graphml('<node id="a"/>\n<node id="a"/>'), /^line 2: Two nodes have the id "a"/],
  ['<?xml version="1.0"?><svg/>', /not GraphML/],
  ['{"nodes": [\n{"id": 1}\n{"id": 2}]}', /^line 3: The JSON is not valid/],
  ['{"nodes": [\n{"id": 1}', /^line 2: The JSON is cut short/],
  ['{"name": "x"}', /holds no graph/],
  ['{"format": "pathcolor", "version": 3}', /newer pathcolor/],
])("%j is refused with its line and cause", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("the content outranks the extension, which settles what is open", async () => {
  expect((await read("graph { a }", { filename: "x.csv" })).format).toBe("dot");
  expect(await readSketch("1 2 7\n3 4 8", { filename: "X.ADJLIST" })).toBe("1>2|1>7|3>4|3>8");
  await expect(read("a b", { format: "svg" })).rejects.toThrow(/format must be one of/);
});

test("a graph object loses its loops and repeats, and stays as it was", async () => {
  const graph = {
    labels: ["a", "b"],
    arcs: [
      [1, 0],
      [0, 1],
      [0, 0],
    ],
  };
  const copy = structuredClone(graph);
  expect(await info(graph)).toMatchObject({ edges: 1, warnings: [expect.stringMatching(/loop/)] });
  expect(graph).toEqual(copy);
});

test.each([
  [null, /needs the arrays/],
  [{ labels: ["a", 1], arcs: [] }, /labels\[1\] must be a string/],
  [{ labels: ["a", "a"], arcs: [] }, /Two vertices have the label "a"/],
  [{ labels: ["a"], arcs: [[0, 1]] }, /arcs\[0\]/],
  [{ labels: ["a", "b"], arcs: [[0, 0.5]] }, /arcs\[0\]/],
  [{ labels: ["a"], arcs: [], positions: [{ x: Number.NaN, y: 0 }] }, /positions\[0\]/],
])("the object %j is refused", async (graph, message) => {
  await expect(info(graph)).rejects.toThrow(message);
});
