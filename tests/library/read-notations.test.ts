// Graphs as textbooks, source code and consoles write them.
import { read } from "pathcolor";
import { describe, expect, test } from "vitest";
import { readSketch, sameGraph, sketch } from "./graph-text.ts";

describe("a path, by its edges", () =>
  sameGraph("A>B|B>C|C>D", [
    "A-B, B-C and C-D.",
    "e1: A-B\ne2: B-C\ne3: C-D",
    "A-B (4)\nB-C (2)\nC-D (1.5)",
    "A>B\nB-(4)-C\nC>D",
    "A，B\nB，C\nC，D",
    "AB, BC, CD",
    "<A,B>, <B,C>, <C,D>",
    "A is adjacent to B.\nB is adjacent to C.\nC is adjacent to D.",
    "My graph\nA-B\nB-C\nC-D",
    "Vertices: A, B, C, D\nEdges: (A,B), (B,C), (C,D)",
    "V(G) = {A,B,C,D}, E(G) = {AB, BC, CD}",
    String.raw`$E = \{\{A,B\}, \{B,C\}, \{C,D\}\}$`,
    "nodes: [A, B, C, D]\nedges:\n  - [A, B]\n  - [B, C]\n  - [C, D]",
    "import networkx as nx\nG = nx.Graph()\nG.add_edge('A', 'B')\nG.add_edge('B', 'C', weight=2)\nG.add_edge('C', 'D')",
    "addEdge(adj, A, B);\naddEdge(adj, B, C);\naddEdge(adj, C, D);",
    "edges = [('A','B'), ('B','C'),\n  ('C','D')]\nweights = [5, 7,\n  9]\nprint(edges)",
    "Vertices: A, B, C, D\nEdges: AB, BC, CD",
    "edge(A,B).\nedge(B,C).\nedge(C,D).",
    "graph_from_literal(A-B, B-C, C-D)",
    String.raw`Out[3]= {A \[UndirectedEdge] B, B \[UndirectedEdge] C, C \[DirectedEdge] D}`,
    "Graph({{A,B}, {B,C}, {C,D}})",
    "s = {'A' 'B' 'C'};\nt = {'B' 'C' 'D'};\nG = graph(s,t);",
    "IGRAPH 3f2a1b9 UN-- 4 3 -- \n+ attr: name (v/c)\n+ edges:\n[1] A--B B--C\n[3] C--D",
    "  source target\n0      A      B\n1      B      C\n2      C      D",
    "# A tibble: 3 × 2\n  from  to\n  <chr> <chr>\n1 A     B\n2 B     C\n3 C     D",
    " source | target\n--------+--------\n A | B\n B | C\n C | D\n(3 rows)",
    ",person,friend\n0,A,B\n1,B,C\n2,C,D",
    '"","person","friend"\n"1","A","B"\n"2","B","C"\n"3","C","D"',
    "0,1\nA,B\nB,C\nC,D",
    '{"source": ["A", "B", "C"], "target": ["B", "C", "D"]}',
    '{"from": {"0": "A", "1": "B", "2": "C"}, "to": {"0": "B", "1": "C", "2": "D"}}',
    "const links = [{source: 'A', target: 'B'}, {source: 'B', target: 'C'}, {source: 'C', target: 'D'}];",
  ]));

describe("a path, by its neighbors", () =>
  sameGraph("A>B|B>C|C>D", [
    "graph = {'A': ['B'], 'B': ['A', 'C'], 'C': ['D']}",
    "g = {\n 'A': [('B', 3)],  # start\n 'B': set(['C']),\n 'C': {'D'},\n}",
    "const graph = {A: ['B'], B: ['C'], C: ['D']};",
    "defaultdict(<class 'list'>, {'A': ['B'], 'B': ['C'], 'C': ['D']})",
    "{A=[B], B=[A, C], C=[B, D], D=[C]}",
    "A = {B}\nB = {A, C}\nC = {B, D}\nD = ∅",
    "N(A) = {B}\nN(B) = {A, C}\nN(C) = {D}",
    "Vertex A: B\nVertex B: A C\nVertex C: B D",
    "Adjacency list:\nA: B(3)\nB: A(3), C(1)\nC: D(2)\nD: none",
    "A: B -> NULL\nB: A -> C -> NULL\nC: -> D",
    "A -> B(5) -> NULL\nB -> A(5) -> C(1) -> NULL\nC -> D(2) -> NULL",
    "A: B; B: A, C; C: D",
    "A -> B -> NULL\nB -> A -> C -> NULL\nC -> D -> NULL\nD -> NULL",
    "A -> B\nB -> A -> C\nC -> B -> D\nD -> C",
    "A - B\nB - A, C\nC - B, D\nD - C",
    "A | B\nB | A C\nC | B D\nD | C",
    "A;B\nB;A, C\nC;B, D\nD;C,",
    'Node,Neighbors\nA,B\nB,"A, C"\nC,"B, D"\nD,C',
    "| Vertex | Neighbors |\n|---|---|\n| A | B |\n| B | A, C |\n| C | B, D |\n| D | C |",
    "Name,Friend 1,Friend 2\nA,B\nB,A,C\nC,B,D",
    "A:\n- B\nB:\n- A\n- C\nC:\n- D\nD: []",
    "A 1\nB {}\nB 1\nC {'weight': 2}\nC 1\nD {}\nD 0",
    "A,B,C,D,\n0,1,0,0,A\n1,0,1,0,B\n0,1,0,1,C\n0,0,1,0,D",
    "D,C,B,A,\n0,0,1,0,A\n0,1,0,1,B\n1,0,1,0,C\n0,1,0,0,D",
    ",A,B,C,D,Degree,Remarks\nA,0,1,0,0,1,ok\nB,1,0,1,0,2\nC,0,1,0,1,2,ok\nD,0,0,1,0,1,",
    'sep=,\nReport,,\n,,\nNode,Neighbors,Remarks\nA,B,ok\nB,"A, C",ok\nC,"B, D",ok\nD,C,ok',
    "0 1 0 0 A\n1 0 1 0 B\n0 1 0 1 C\n0 0 1 0 D",
  ]));

test.each([
  ["n = 4, edges = [[0,1],[1,2]]", "0>1|1>2|3"],
  ["Input: n = 3, edges = [[0,1]], source = 0, destination = 2", "0>1|2"],
  ["n = 3, edges = [[2,3]]", "2>3|1"],
  ["  (0, 1)\t1\n  (1, 2)\t0.5\n  (2, 3)\t0", "0>1|1>2"],
  ["Edge 1 => 2\nEdge 2 => 3", "1>2|2>3"],
  ["int g[3][3] = {{0,1,0},{1,0,1},{0,1,0}};", "1>2|2>3"],
  ["     [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 1 0 1\n[3,] 0 1 0", "1>2|2>3"],
  ['"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0', "V1>V2|V2>V3"],
  ["0,1,2\n0,1,0\n1,0,1\n0,1,0", "0>1|1>2"],
  [",Math,Art\nAnn,1,0\nBo,1,1\nCy,0,0", "Ann>Math|Bo>Math|Bo>Art|Cy"],
  ["% bip unweighted\n1 2\n2 1", "a1>b2|a2>b1"],
  ["4 4\n2 4\n1 3\n2 4\n1 3", "1>2|1>4|2>3|3>4"],
  [
    "       from        to\n0  New York    Boston\n1    Boston  San Jose",
    "New York>Boston|Boston>San Jose",
  ],
  ["New York-Boston\nSan Jose-New York", "New York>Boston|San Jose>New York"],
  ["Graph('Bw')", "0>1|0>2|1>2"],
])("%j", async (text, expected) => expect(await readSketch(text)).toBe(expected));

test.each([
  ['"Doe, Jo","Roe, Al"\n"Roe, Al",Bo', "Doe, Jo>Roe, Al|Roe, Al>Bo"],
  ["Lynch -> Dune (1984)\nVilleneuve -> Dune (2021)", "Lynch>Dune (1984)|Villeneuve>Dune (2021)"],
  ["Smith: Lee (2019), Lee (2020)", "Smith>Lee (2019)|Smith>Lee (2020)"],
  ["Node 1 -> Rack 3\nNode 2 -> Rack 4", "Node 1>Rack 3|Node 2>Rack 4"],
  ["Paul,Jean Paul\nJean,Paul", "Paul>Jean Paul|Jean>Paul"],
  [
    ",BOS,NYC,CHI\nBoston,0,1,1\nYork,0,0,1\nChicago,0,0,0",
    "Boston>York|Boston>Chicago|York>Chicago",
  ],
  ["B(3): A\nA: B(3)", "B(3)>A"],
  ["A: none\nnone: B", "A>none|none>B"],
  ["a -> b -> c\nb -> d", "a>b|b>c|b>d"],
  ["D = {E}\nE = {D, F}", "D>E|E>F"],
  ["Vertex 1: Vertex 2, Vertex 3", "Vertex 1>Vertex 2|Vertex 1>Vertex 3"],
  ['{"source": ["a"], "a": ["target"], "target": ["a"]}', "source>a|a>target"],
  ["id,node1,node2\nx,a,b\ny,b,c", "a>b|b>c"],
])("%j only resembles another notation", async (text, expected) => {
  expect(await readSketch(text)).toBe(expected);
});

test.each(["Graph 1\n1 2\n2 3", "0 1\nAnn Bo\nBo Cy", "My graph\na b", "AB\nBC\nCA"])(
  "%j is an edge list as we save them, and keeps its meaning",
  async (text) => {
    expect(await readSketch(text)).toBe(text.replaceAll(" ", ">").replaceAll("\n", "|"));
  },
);

test.each([
  ["Graph 1\n1 2", "Graph>1|1>2", "1>2"],
  ["a -> b -> c\nb -> a\nc -> a", "a>b|a>c", "a>b|b>c|c>a"],
  ["a -> b -> c\nb -> d\nc -> d\nd -> a", "a>b|b>c|b>d|c>d|d>a", "a>b|a>c|b>d|c>d|d>a"],
  ['a,"b c"\nb,c', "a>b|a>c|b>c", "a>b c|b>c"],
  ["[[1,3],[0,2],[1,3],[0,2]]", "1>3|0>2", "0>1|0>3|1>2|2>3"],
])("%j has a warning, and a second reading", async (text, first, second) => {
  const { graphs, warnings, alternatives } = await read(text);
  expect([sketch(graphs[0]), warnings.length]).toEqual([first, 1]);
  expect(await readSketch(text, alternatives[0].options)).toBe(second);
});

test.each([
  "1: 2\n2: 1\n\nAcyclic: Yes\nGirth: infinity\n\n1: 3\n2:\n3: 1\n",
  "0 1 0\n1 0 0\n0 0 0\r\n\r\n0 0 1\n0 0 0\n1 0 0",
])("blank lines part the graphs of %j", async (text) => {
  expect((await read(text)).graphs.map(({ arcs }) => arcs)).toEqual([[[0, 1]], [[0, 2]]]);
});

test.each([
  "a b # this is the first edge\nb c # and here is the second",
  "Croatia: Bosnia and Herzegovina, Serbia\nSerbia: Bosnia and Herzegovina",
  "Network Router\nRouter PC1",
])("%j raises no doubt", async (text) => expect((await read(text)).warnings).toEqual([]));

test.each([
  ["Hi Tom, here is the graph", /^line 1: This is prose/],
  ["https://example.org/graphs/660", /neither a label nor part of a notation/],
  ["c(1,2, 2,3)", /No graph was found/],
  ["edges:\n  - from: A\n    to: B", /^This is YAML/],
  ["G.add_edge(0, 1)\nfor i in range(5):\n  G.add_edge(i, i + 1)", /^line 3: Code is not run/],
  ["0 1 0\n1 0 0\n0 0 0\n\n0 1 0\n1 0 0\n0 0 0 1", /^line 7: The matrix is not square/],
])("%j is refused with its line and cause", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
