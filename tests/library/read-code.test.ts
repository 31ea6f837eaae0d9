// Code is read only if every statement that touches the graph is understood.
import { read } from "pathcolor";
import { expect, test } from "vitest";
import { sameGraph } from "./graph-text.ts";

const nx = "import networkx as nx\n";
const G = `${nx}G = nx.Graph([(1, 2), (2, 3)])\n`;
const E = "edges = [(1, 2), (2, 3)]\n";
const D = "graph = {1: [2], 2: [3]}\n";
const js = "const edges = [[1, 2], [2, 3]];\n";
const R = "library(igraph)\ng <- make_graph(c(1,2, 2,3), directed = FALSE)\n";
const M = "s = [1 2];\nt = [2 3];\nG = graph(s, t);\n";
const main = (body: string) => `#include <vector>\nint main() {\n${body}\n  return 0;\n}`;

/** Each builds the path 1, 2, 3, and then only looks at it. */
const looked = [
  `${G}colors = nx.greedy_color(G, strategy="largest_first")\nprint(max(colors.values()) + 1)`,
  `${G}pos = nx.spring_layout(G)\nnx.draw(G, pos, node_color=[colors[v] for v in G.nodes()])\nplt.show()`,
  `${G}for v in G:\n    G.nodes[v]['color'] = 0\n    print(v, G.degree[v], len(G[v]))`,
  `${G}print(f"{G.number_of_nodes()} nodes; G.clear()")  # G.remove_node(1)`,
  `${nx}G = nx.Graph()\nH = G\nG.add_edge(1, 2)\nH.add_edge(2, 3, weight=w)`,
  `${nx}graph = nx.Graph()\ngraph.add_edge(1, 2); graph.add_edge(2, 3)`,
  `${nx}def main():\n    G = nx.Graph()\n    G.add_edge(1, 2)\n    G.add_edge(2, 3)\n    print(G)\n\nif __name__ == "__main__":\n    main()`,
  `${nx}if __name__ == '__main__':\n    G = nx.Graph()\n    G.add_edges_from([(1, 2), (2, 3)])`,
  `${nx}${E}G = nx.Graph()\nfor e in edges:\n    G.add_edge(*e)`,
  `${nx}${D}G = nx.Graph()\nfor u, near in graph.items():\n    for v in near:\n        G.add_edge(u, v)`,
  `${nx}def make(pairs):\n    G = nx.Graph()\n    G.add_edges_from(pairs)\n    return G\n${E}G = make(edges)\nprint(G)`,
  `${nx}print(nx.greedy_color(nx.Graph([(1, 2), (2, 3)])))`,
  `def solve(graph, k):\n    result = {}\n    for v in sorted(graph, key=lambda x: len(graph[x])):\n        taken = {result[u] for u in graph[v] if u in result}\n        result[v] = min(set(range(k)) - taken)\n    return result\n\n${D}print(solve(graph, 3))`,
  "import os\nedges: list[tuple[int, int]] = [(1, 2), (2, 3)]\nseen = []\nseen.append(4)",
  "import os\nprovinces = {1: [2], 2: [3]}\nprint(color_map(provinces))",
  "class Graph:\n  def __init__(self, n):\n    self.graph = [[0] * n for _ in range(n)]\ng = Graph(3)\ng.graph = [[0, 1, 0], [1, 0, 1], [0, 1, 0]]\ng.graphColouring(3)",
  "def add_edge(adj, u, v):\n    adj[u].append(v)\n    adj[v].append(u)\nadj = defaultdict(list)\nadd_edge(adj, 1, 2)\nadd_edge(adj, 2, 3)",
  `${js}console.log(edges.length);\nfor (const [u, v] of edges) { console.log(u, v); }`,
  `${js}const g = new Graph();\nfor (const [u, v] of edges) g.addEdge(u, v);`,
  "const g = new Graph();\ng.addEdge(1, 2)\n  .addEdge(2, 3);",
  "export const edges: [number, number][] = [[1, 2], [2, 3]];",
  "var nodes = new vis.DataSet([{id: 1}, {id: 2}, {id: 3}]);\nvar edges = new vis.DataSet([{from: 1, to: 2}, {from: 2, to: 3}]);\nvar data = {nodes: nodes, edges: edges};\nvar network = new vis.Network(box, data, {});",
  "const cy = cytoscape({container: document.getElementById('cy'), elements: [{data: {source: 1, target: 2}}, {data: {source: 2, target: 3}}]});",
  main(
    "  vector<pair<int, int>> edges = {{1, 2}, {2, 3}};\n  for (auto [u, v] : edges) cout << u << v;\n  cout << edges.size();",
  ),
  main("  vector<vector<int>> edges{{1, 2}, {2, 3}};"),
  main("  Graph g;\n  add_edge(1, 2, g);\n  add_edge(2, 3, g);"),
  "public class Main {\n  static void addEdge(List<List<Integer>> adj, int u, int v) {\n    adj.get(u).add(v);\n  }\n  public static void main(String[] args)\n  {\n    List<List<Integer>> adj = new ArrayList<>();\n    for (int i = 0; i < 4; i++)\n      adj.add(new ArrayList<>());\n    addEdge(adj, 1, 2);\n    addEdge(adj, 2, 3);\n    printGraph(adj);\n  }\n}",
  "class A {\n  void f() {\n    int[][] edges = new int[][] {{1, 2}, {2, 3}};\n  }\n}",
  `${R}V(g)$color <- greedy_vertex_coloring(g)\nplot(g, vertex.size = 3)`,
  "G = Graph({1: [2], 2: [3]})\nG.chromatic_number()\nG.show()",
  "Graph({1: [2], 2: [3]}).chromatic_number()",
  `${M}plot(G)`,
  "G = graph();\nG = addedge(G, 1, 2);\nG = addedge(G, 2, 3);",
  "g = Graph[{1 <-> 2, 2 <-> 3}];\nVertexChromaticNumber[g]",
  "edge(1,2). edge(2,3).\nedge(X,Y) :- edge(Y,X).",
];

/** With the line of the statement that is not understood. */
const changed: [text: string, line: number][] = [
  ...[
    "edges += [(1, 3)]",
    "edges.extend([(1, 3)])",
    "edges.insert(0, (1, 3))",
    "edges.pop()",
    "edges.remove((1, 2))",
    "del edges[0]",
    "edges[0] = (1, 3)",
    "edges[1:] = []",
    "edges = edges[:1]",
    "some = edges[:1]",
    "more = edges + [(1, 3)]",
    "more = [*edges, (1, 3)]",
    "edges = [e for e in edges if e[0] > 1]",
    "kept_edges = [e for e in edges if e[0] > 1]",
    "x = edges.pop()",
    "print(edges.pop())",
    "prune(edges)",
    "if small: edges = [(1, 2)]",
    "edges, n = load()",
    "edges = []",
    "G = nx.Graph(edges[1:])",
    "G = nx.cycle_graph(5)",
    "G = nx.Graph(edges + more)",
  ].map((line): [string, number] => [E + line, 2]),
  ...[
    "G = nx.complement(G)",
    "H = G.subgraph([1, 2])",
    "H = nx.line_graph(G)",
    "G.clear()",
    "G.update(H)",
    "nx.add_cycle(G, [1, 2, 3])",
    "G.add_edge(1, 1 + 2)",
    "G.add_edge(4 - 1, 1)",
    "G.add_edge(1, f(3))",
    "G.add_edges_from((i, i + 2) for i in range(3))",
    "G.add_edges_from(zip(a, b))",
    "[G.add_edge(1, v) for v in (3, 4)]",
    "if dense: G.add_edge(1, 3)",
    "dense and G.add_edge(1, 3)",
    "G.add_edge(1, 3) if dense else None",
    "G.add_nodes_from(names)",
    "print(nx.greedy_color(nx.complement(G)))",
    "G |= H",
  ].map((line): [string, number] => [G + line, 3]),
  [`${G}H = G\nH.remove_node(1)`, 4],
  [`${G}v = 3\nG.add_edge(1, v)`, 4],
  [`${G}for v in (3, 4):\n    G.add_edge(1, v)`, 4],
  [`${G}if False:\n    print(1)\n    G.add_edge(1, 3)`, 5],
  [`${G}def more():\n    G.add_edge(1, 3)`, 4],
  [`${G}def color(H):\n    H.remove_node(1)\ncolor(G)`, 4],
  [`${nx}${E}G = nx.Graph()\nfor u, v in edges:\n    if u > 1:\n        G.add_edge(u, v)`, 6],
  [`${nx}${E}G = nx.Graph()\nfor u, v in edges:\n    if u > 1: continue\n    G.add_edge(u, v)`, 6],
  [`${nx}${E}G = nx.Graph()\nfor u, v in edges:\n    G.add_edge(u, v + 1)`, 5],
  [`${nx}def make():\n    return nx.Graph([(1, 2), (2, 3)])\nG = make()\nG.remove_node(1)`, 5],
  [`${nx}G = nx.complement(nx.Graph([(1, 2), (2, 3)]))`, 2],
  [`${nx}G = load()\nG.add_edge(1, 2)`, 2],
  ["a = 1\nedges = [(a, 2), (2, 3), (1, 3)]", 2],
  ["edges = [(1, 2), (2, 3)] + [(1, 3)]", 1],
  ["edges = [(1, 2), (2, 3)][:1]", 1],
  [`${D}graph[1].append(3)`, 2],
  [`${D}graph[3] = [1]`, 2],
  [`${D}near = graph[1]\nnear.append(3)`, 3],
  [`${D}for near in graph.values():\n    near.append(4)`, 3],
  ["A = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]])\nA[0, 2] = 1", 2],
  ["adj = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]])\nB = 1 - adj", 2],
  ["const graph = new Map([[1, [2]], [2, [3]]]);\ngraph.set(3, [1]);", 2],
  [`${G}add = G.add_edge\nadd(1, 3)`, 3],
  [`${G}G.add_node(f"v{i}")`, 3],
  ["E = [1 2; 2 3];\nE = [E; 1 3];", 2],
  ["E = [1 2; 2 3];\nE(end+1,:) = [1 3];", 2],
  ["edges <- rbind(c(1,2), c(2,3))\nedges <- rbind(edges, c(1,3))", 2],
  [">>> G = nx.Graph([(1, 2)])\n>>> G.edges\nEdgeView([(1, 2)])\n>>> G.clear()", 4],
  [`${js}edges.push([1, 3]);`, 2],
  [`${js}edges.length = 1;`, 2],
  [`${js}const all = [...edges, [1, 3]];`, 2],
  [`${js}const few = edges.filter(([u]) => u > 1);`, 2],
  ["const graph = {a: ['b'], b: ['c']};\ndelete graph.a;", 2],
  ["const g = new Graph();\ng.addEdge(1, 2);\n[3, 4].forEach((v) => {\n  g.addEdge(1, v);\n});", 3],
  [main("  Graph g(4);\n  g.addEdge(0, 1);\n  if (dense) g.addEdge(1, 2);"), 5],
  [
    main(
      "  Graph g(4);\n  g.addEdge(0, 1);\n  for (int i = 1; i < 3; i++) {\n    g.addEdge(i, i + 1);\n  }",
    ),
    6,
  ],
  [main("  int graph[3][3] = {{0,1,0},{1,0,1},{0,1,0}};\n  graph[0][2] = graph[2][0] = 1;"), 4],
  ["Graph g = new Graph(3);\ng.addEdge(0, 1);\ng.addEdge(1, 2);\ng.removeEdge(0, 1);", 4],
  [`${R}g <- g + edge(1, 3)`, 3],
  [`${R}h <- complementer(g)`, 3],
  [`${R}g[1, 3] <- 1`, 3],
  ["g <- make_graph(c(1,2, 2,3)) %>%\n  add_edges(c(1, 3))", 1],
  ["G = Graph({1: [2], 2: [3]}).complement()", 1],
  ["G = graphs.CycleGraph(5)\nG.add_edge(0, 2)", 1],
  [`${M}G = rmedge(G, 1, 2);`, 4],
  [`${M}G = addedge(G, [1 1], [3 4]);`, 4],
  [`${M}if dense\nx = 1;\nG = addedge(G, 1, 3);\nend`, 6],
  ["g = GraphComplement[Graph[{1 <-> 2, 2 <-> 3}]]", 1],
  ["edge(1,2). edge(2,3).\nedge(X,Z) :- edge(X,Y), edge(Y,Z).", 2],
];

const unrelated = [
  "import os\nSIZES = [(640, 480), (480, 640), (640, 640)]\nprint(SIZES)",
  "module.exports = {a: ['b'], b: ['c']};",
  "export default [[1, 2], [2, 3]];",
  "const paragraph = [['a', 'b'], ['b', 'c']];",
  "import numpy as np\nmatrix = np.array([[1, 2, 3], [4, 5, 6], [7, 8, 9]])",
  "const socket = open();\nsocket.connect(80, 'host');",
  "/**\n * A module\n */\nexport * from './a.js';\nexport * from './b.js';",
  'name = "demo"\nranges = [[1, 2], [2, 3]]\ndebug = true',
];

sameGraph("1>2|2>3", looked);

test.each(changed)("%j is refused at line %i", (text, line) =>
  expect(read(text)).rejects.toMatchObject({
    line,
    message: expect.stringMatching(/Code is not run.*print its edges/),
  }),
);

test.each(unrelated)("%j holds no graph", (text) =>
  expect(read(text)).rejects.toMatchObject({ code: "input", readings: [] }),
);

test("a lone literal with another name is a graph only by a premise", async () => {
  expect((await read("SIZES = [(1, 2), (2, 3)]")).assumed).toHaveLength(1);
  expect((await read("edges = [(1, 2), (2, 3)]")).assumed).toEqual([]);
});
