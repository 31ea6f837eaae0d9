// Writes a graph in each notation that is read, as its users and their programs would.

export type Edge = [number, number];

export interface Sample {
  labels: string[];
  edges: Edge[];
}

export interface Notation {
  name: string;
  /** The number of the first vertex, if vertices have to be numbers. */
  from?: 0 | 1;
  /** Whether vertices without edges are written. */
  whole?: boolean;
  /** Whether labels may hold spaces. */
  spaces?: boolean;
  write(graph: View): string;
}

export function viewOf({ labels, edges }: Sample) {
  const around = labels.map((): number[] => []);
  for (const [u, v] of edges) {
    around[u].push(v);
    around[v].push(u);
  }
  const literal = (label: string): string => (/^\d+$/.test(label) ? label : `'${label}'`);
  return {
    n: labels.length,
    m: edges.length,
    labels,
    literal,
    edges: (each: (a: string, b: string, i: number) => string, between = "\n"): string =>
      edges.map(([u, v], i) => each(labels[u], labels[v], i)).join(between),
    numbers: (each: (u: number, v: number) => string): string =>
      edges.map(([u, v]) => each(u, v)).join("\n"),
    lists: (each: (a: string, others: string[], v: number) => string, between = "\n"): string =>
      labels
        .map((a, v) =>
          each(
            a,
            around[v].map((u) => labels[u]),
            v,
          ),
        )
        .join(between),
    row: (v: number, yes = "1", no = "0", self = no): string[] =>
      labels.map((_, u) => (u === v ? self : around[v].includes(u) ? yes : no)),
  };
}

type View = ReturnType<typeof viewOf>;

const pairs = (g: View, open = "(", close = ")", between = ", "): string =>
  g.edges((a, b) => `${open}${g.literal(a)}, ${g.literal(b)}${close}`, between);
const dictionary = (g: View, between = ", "): string =>
  `{${g.lists((a, others) => `${g.literal(a)}: [${others.map(g.literal).join(", ")}]`, between)}}`;
const column = (g: View, side: number): string =>
  `{${g.edges((...ends) => `"${ends[2]}":"${ends[side]}"`, ",")}}`;

type Row = [name: string, write: Notation["write"]];

const family = (traits: Partial<Notation>, rows: Row[]): Notation[] =>
  rows.map(([name, write]) => ({ name, write, ...traits }));

export const notations: Notation[] = [
  ...family({}, [
    ["commented edges", (g) => `# edges\n${g.edges((a, b) => `${a}\t${b}\t1.5`)}`],
    ["NetworkX's edge list", (g) => g.edges((a, b, i) => `${a} ${b} {'weight': ${i}}`)],
    ["dashes", (g) => g.edges((a, b) => `${a}-${b}`, ", ")],
    ["dashes with weights", (g) => g.edges((a, b, i) => `${a} - ${b}: ${i}`)],
    [
      "Mathematica",
      (g) => `g = Graph[{${g.edges((a, b) => `${a} <-> ${b}`, ", ")}}, VertexSize -> 0.2]`,
    ],
    ["Maple", (g) => `with(GraphTheory):\nG := Graph({${g.edges((a, b) => `{${a},${b}}`, ",")}});`],
    [
      "igraph's print",
      (g) => `IGRAPH UN-- ${g.n} ${g.m} --\n+ edges:\n[1] ${g.edges((a, b) => `${a}--${b}`, " ")}`,
    ],
    ["LGL", (g) => g.edges((a, b) => `# ${a}\n${b}`)],
  ]),
  ...family({ spaces: true }, [
    ["CSV", (g) => `source,target,weight\n${g.edges((a, b, i) => `${a},${b},${i % 7}`)}`],
    ["R's CSV", (g) => `"","from","to"\n${g.edges((a, b, i) => `"${i + 1}","${a}","${b}"`)}`],
    ["arrows", (g) => g.edges((a, b) => `${a} -> ${b}`)],
    ["Markdown", (g) => `| from | to |\n|---|---|\n${g.edges((a, b) => `| ${a} | ${b} |`)}`],
    ["Python's pairs", (g) => `[${pairs(g)}]`],
    ["a pair a line", (g) => pairs(g, "(", ")", "\n")],
    [
      "a session",
      (g) =>
        `>>> import networkx as nx\n>>> G = nx.Graph([${pairs(g, "(", ")", ",\n...   ")}])\n>>> len(G)\n${g.n}`,
    ],
    ["IPython's output", (g) => `In [4]: G.edges\nOut[4]: EdgeView([${pairs(g)}])`],
    [
      "a script",
      (g) =>
        `import networkx as nx\n\nE = [${pairs(g)}]\nG = nx.Graph()\nfor u, v in E:\n    G.add_edge(u, v)\nprint(G)`,
    ],
    [
      "calls",
      (g) => `G = nx.Graph()\n${g.edges((a, b) => `G.add_edge(${g.literal(a)}, ${g.literal(b)})`)}`,
    ],
    ["pandas by columns", (g) => `{"0":${column(g, 0)},"1":${column(g, 1)}}`],
    ["pandas by index", (g) => `{${g.edges((a, b, i) => `"${i}":{"u":"${a}","v":"${b}"}`, ",")}}`],
    [
      "pandas split",
      (g) => `{"columns":[0,1],"data":[${g.edges((a, b) => `["${a}","${b}"]`, ",")}]}`,
    ],
    ["JSON Lines", (g) => g.edges((a, b) => JSON.stringify({ source: a, target: b }))],
  ]),
  ...family({ whole: true }, [
    ["lists with colons", (g) => g.lists((a, others) => `${a}: ${others.join(" ")}`)],
    [
      "a map string",
      (g) =>
        g.lists((a, others, v) => `${a}: ${others.join(" ")}${v % 3 === 2 ? ";\n   " : ";"}`, " "),
    ],
    ["linked lists", (g) => g.lists((a, others) => [a, ...others, "NULL"].join(" -> "))],
    [
      "sets",
      (g) => `V = {${g.labels.join(", ")}}\nE = {${g.edges((a, b) => `{${a}, ${b}}`, ", ")}}`,
    ],
    ["neighborhoods", (g) => g.lists((a, others) => `N(${a}) = {${others.join(", ")}}`)],
    [
      "ASP",
      (g) => `${g.lists((a) => `node(${a}).`, " ")}\n${g.edges((a, b) => `edge(${a},${b}).`, " ")}`,
    ],
    [
      "GAL",
      (g) =>
        `0 ${g.n} map ID\n${g.lists((a, others) => `${a} ${others.length}\n${others.join(" ")}`)}`,
    ],
    ["SIF", (g) => g.lists((a, others) => (others[0] ? `${a} pp ${others.join(" ")}` : a))],
    [
      "a matrix with dashes",
      (g) =>
        `  ${g.labels.join(" ")}\n${g.lists((a, _, v) => `${a} ${g.row(v, "1", "0", "-").join(" ")}`)}`,
    ],
  ]),
  ...family({ whole: true, spaces: true }, [
    ["a dictionary", (g) => `graph = ${dictionary(g, ",\n    ")}`],
    ["Sage", (g) => `sage: G = Graph(${dictionary(g)})\nsage: G.chromatic_number()\n3`],
    [
      "YAML",
      (g) => g.lists((a, others) => `${a}:${others.map((b) => `\n  - ${b}`).join("") || " []"}`),
    ],
    [
      "a matrix in CSV",
      (g) => `,${g.labels.join(",")}\n${g.lists((a, _, v) => `${a},${g.row(v, "x", "")}`)}`,
    ],
    [
      "Pajek",
      (g) =>
        `*Vertices ${g.n}\n${g.lists((a, _, v) => `${v + 1} "${a}"`)}\n*Edges\n${g.numbers((u, v) => `${u + 1} ${v + 1}`)}`,
    ],
    [
      "TGF",
      (g) =>
        `${g.lists((a, _, v) => `${v + 1} ${a}`)}\n#\n${g.numbers((u, v) => `${u + 1} ${v + 1} road`)}`,
    ],
    [
      "Mermaid",
      (g) =>
        `flowchart LR\n${g.lists((a, _, v) => `  n${v}[${a}]`)}\n${g.numbers((u, v) => `  n${u} -->|yes| n${v}`)}`,
    ],
    [
      "GEXF",
      (g) =>
        `<gexf><graph><nodes>${g.lists((a, _, v) => `<node id="${v}" label="${a}"/>`)}</nodes><edges>${g.numbers((u, v) => `<edge source="${u}" target="${v}"/>`)}</edges></graph></gexf>`,
    ],
  ]),
  ...family({ whole: true, from: 1 }, [
    ["counts and edges", (g) => `${g.n} ${g.m}\n${g.edges((a, b) => `${a} ${b}`)}`],
    [
      "counts and both directions",
      (g) => `${g.n} ${g.m}\n${g.edges((a, b) => `${a} ${b}\n${b} ${a}`)}`,
    ],
    ["a count and edges", (g) => `${g.n}\n${g.edges((a, b) => `${a} ${b}`)}`],
    ["test cases", (g) => `2\n${g.n} ${g.m}\n${g.edges((a, b) => `${a} ${b}`)}\n2 1\n1 2`],
    ["METIS", (g) => `% mesh\n${g.n} ${g.m}\n${g.lists((_, others) => others.join(" "))}`],
    [
      "METIS with weights",
      (g) =>
        `${g.n} ${g.m} 11 2\n${g.lists((_, others) => `4 9 ${others.map((b) => `${b} 3`).join(" ")}`)}`,
    ],
    [
      "degrees and neighbors",
      (g) => `${g.n}\n${g.lists((_, others) => [others.length, ...others].join(" "))}`,
    ],
    ["GAP", (g) => `gap> D := Digraph([${g.lists((_, others) => `[${others}]`, ", ")}]);`],
    [
      "MiniZinc",
      (g) => `% data\nn = ${g.n};\nedges = [| ${g.edges((a, b) => `${a}, ${b}`, " |\n")} |];`,
    ],
    [
      "a matrix from Fortran",
      (g) => g.lists((_, __, v) => g.row(v, " 1.0D+00", " 0.0D+00").join("")),
    ],
    [
      "a matrix from NumPy",
      (g) => `array([${g.lists((_, __, v) => `[${g.row(v).join(", ")}]`, ",\n")}])`,
    ],
  ]),
  ...family({ whole: true, from: 0 }, [
    ["a count and neighbors", (g) => `${g.n}\n${g.lists((_, others) => others.join(" "))}`],
    [
      "cases up to a zero",
      (g) => `${g.n}\n${g.m}\n${g.edges((a, b) => `${a} ${b}`)}\n2\n1\n0 1\n0`,
    ],
    [
      "showg -e",
      (g) =>
        `\nGraph 1, order ${g.n}.\n${g.n} ${g.m}\n${g.edges((a, b, i) => `${a} ${b}${i % 9 === 8 ? "\n" : "  "}`, "")}`,
    ],
    [
      "showg",
      (g) => `\nGraph 1, order ${g.n}.\n${g.lists((a, others) => `  ${a} : ${others.join(" ")};`)}`,
    ],
    ["LeetCode", (g) => `Input: n = ${g.n}, edges = [${pairs(g, "[", "]", ",")}]`],
    [
      "C++",
      (g) =>
        `#include <vector>\nvoid addEdge(Graph& g, int u, int v) { g.adj[u].push_back(v); }\nint main() {\n  Graph g(${g.n});\n${g.edges((a, b) => `  addEdge(g, ${a}, ${b});`)}\n}`,
    ],
    ["Java", (g) => `Graph g = new Graph(${g.n});\n${g.edges((a, b) => `g.addEdge(${a}, ${b});`)}`],
  ]),
];

const labelings: ((v: number) => string)[] = [
  (v) => String(v),
  (v) => String(v + 1),
  (v) => `v${v}`,
  (v) => (v < 26 ? String.fromCharCode(65 + v) : `Z${v}`),
  (v) => `${["Köln", "Oslo", "Nice"][v % 3]}${"abcdefghij"[v % 10]}${v < 30 ? "" : v}`,
  (v) => `Room ${v}`,
];

/** A graph with about `m` edges, under labels that the notation can hold. `random(n)` is below n. */
export function sampleFor(
  notation: Notation,
  n: number,
  m: number,
  random: (n: number) => number,
): Sample {
  const label = labelings[notation.from ?? random(labelings.length - Number(!notation.spaces))];
  const edges = new Map<number, Edge>();
  for (let i = 0; i < m || edges.size < 3; i++) {
    const [u, v] = [random(n), random(n)];
    if (u !== v) edges.set(Math.min(u, v) * n + Math.max(u, v), [u, v]);
  }
  const order = [...edges.values()];
  if (random(2)) order.forEach((edge) => void edge.sort((a, b) => a - b));
  if (random(2)) order.sort(([a, b], [c, d]) => a - c || b - d);
  return { labels: Array.from({ length: n }, (_, v) => label(v)), edges: order };
}

/** What editors and systems do to a text. */
export const variations: ((text: string) => string)[] = [
  (text) => text,
  (text) => `${text}\n`,
  (text) => `\ufeff${text.replaceAll("\n", "\r\n")}\r\n`,
  (text) => `\n${text.replaceAll("\n", " \n")}\n\n`,
  (text) => `\`\`\`\n${text}\n\`\`\`\n`,
];
