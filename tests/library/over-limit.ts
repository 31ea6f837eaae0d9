// Inputs beyond each limit, with the words by which they must be refused.

const lines = (count: number, line: (i: number) => string, separator = "\n"): string =>
  Array.from({ length: count }, (_, i) => line(i)).join(separator);

/** 1,001,000 distinct edges on 2,001 vertices, numbered from 1. */
const edges = (line: (u: number, v: number) => string, separator = "\n"): string =>
  lines(1001, (u) => lines(1000, (v) => line(u + 1, v + 1002), separator), separator);

/** 1,000,001 distinct edges on 100,000 vertices, in an order that no cache can follow. */
const scattered = (line: (u: number, v: number) => string, separator = "\n"): string => {
  const place = (v: number): number => 1 + (((v % 100_000) * 7919) % 100_000);
  const edge = (i: number) => line(place(i), place(i + 1 + 4099 * Math.floor(i / 100_000)));
  return lines(1_000_001, edge, separator);
};

const nodes = (line: (i: number) => string, separator = "\n") => lines(100_001, line, separator);
const group = (prefix: string, size: number) => `{${lines(size, (i) => prefix + i, " ")}}`;
const deep = (open: string, close: string) => open.repeat(100_000) + close.repeat(100_000);

const tooLarge = /limit of 32 MB/;
const vertices = /limit of 100,000 vertices/;
const tooMany = /limit of 1,000,000 edges/;
const nesting = /limit of 200 deep/;

type Case = [name: string, make: () => string | Uint8Array, message: RegExp];

export const cheapToMake: Case[] = [
  ["33 MB", () => "a b\n".repeat(2 ** 23 + 1), tooLarge],
  ["DIMACS, declared vertices", () => "p edge 99999999999999999999 1\ne 1 2", vertices],
  ["DIMACS, declared edges", () => "p edge 5 1000001\ne 1 2", tooMany],
  [
    "Matrix Market, declared size",
    () => "%%MatrixMarket matrix array real general\n2000000000 2000000000",
    vertices,
  ],
  ["graph6, declared size", () => ">>graph6<<~~~~~~~~", vertices],
  ["graph6, K2000", () => `~?^O${"~".repeat(333_166)}w`, tooMany],
  ["sparse6, declared size", () => ":~~~~~~~~", vertices],
  ["sparse6, many large graphs", () => ":~WY_\n".repeat(1000), /30,000,000 vertices and edges/],
  ["counts above an edge list", () => "2000000000 1\n1 2", vertices],
  ["edge list, vertices", () => nodes((i) => `v${i} v${i + 1}`), vertices],
  ["DOT, vertices", () => `graph {${nodes((i) => `v${i}`)}}`, vertices],
  ["GML, vertices", () => `graph [${nodes((i) => `node [ id ${i} ]`)}]`, vertices],
  [
    "GraphML, vertices",
    () => `<graphml><graph>${nodes((i) => `<node id="${i}"/>`)}</graph></graphml>`,
    vertices,
  ],
  ["JSON, vertices", () => `{"nodes":[${nodes((i) => `{"id":${i}}`, ",")}],"links":[]}`, vertices],
  ["DOT, huge groups", () => `graph {${group("a", 40_000)} -- ${group("b", 40_000)}}`, tooMany],
  [
    "DOT, groups just too large",
    () => `graph {${group("a", 1001)} -- ${group("b", 1000)}}`,
    tooMany,
  ],
  ["TikZ, size", () => `\\begin{tikzpicture}${"\\draw (a) -- (b);\n".repeat(250_000)}`, /4 MB/],
  ["DOT, nesting", () => `graph ${deep("{", "}")}`, nesting],
  ["GML, nesting", () => `graph [ ${deep("a [ ", "]")} ]`, nesting],
  ["XML, nesting", () => `<graphml>${deep("<a>", "</a>")}</graphml>`, nesting],
  ["JSON, nesting", () => `{"nodes":${deep("[", "]")}}`, nesting],
  ["list, nesting", () => deep("[", "]"), nesting],
  [
    "XML, entities",
    () =>
      `<!DOCTYPE graphml [<!ENTITY e0 "x">${lines(30, (i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`)}]><graphml>&e30;</graphml>`,
    /entities/,
  ],
];

export const costlyToMake: Case[] = [
  ["DIMACS, edges", () => `p edge 2001 1\n${edges((u, v) => `e ${u} ${v}`)}`, tooMany],
  ["edge list, edges", () => edges((u, v) => `${u} ${v}`), tooMany],
  ["typed on one line, edges", () => edges((u, v) => `${u}-${v}`, ","), tooMany],
  ["CSV, edges", () => edges((u, v) => `${u},${v}`), tooMany],
  ["quoted CSV, edges", () => edges((u, v) => `"${u}","${v}"`), tooMany],
  ["CSV, 30 MB of vertices", () => lines(1_800_000, (i) => `a${i},b${i}`), vertices],
  ["a group of 2,000", () => `${lines(2000, (i) => `${i}`.padStart(4, "0"), " ")}\n0001`, tooMany],
  ["matrix, edges", () => lines(1500, () => "1 ".repeat(1500)), tooMany],
  ["pairs in brackets, edges", () => `[${edges((u, v) => `(${u},${v})`, ",")}]`, tooMany],
  ["DOT, edges", () => `graph {${edges((u, v) => `${u}--${v}`)}}`, tooMany],
  [
    "GML, edges",
    () =>
      `graph [${lines(2002, (i) => `node[id ${i}]`)}${edges((u, v) => `edge[source ${u} target ${v}]`)}]`,
    tooMany,
  ],
  [
    "JSON, edges",
    () => `{"links":[${edges((u, v) => `{"source":${u},"target":${v}}`, ",")}]}`,
    tooMany,
  ],
  [
    "our JSON, edges",
    () =>
      `{"labels":[${lines(2002, (i) => `"${i}"`, ",")}],"arcs":[${edges((u, v) => `[${u},${v}]`, ",")}]}`,
    tooMany,
  ],
  [
    "JSON, 30 MB of objects",
    () => `{"nodes":[${"{},".repeat(10_000_000)}{}]}`,
    /arrays and objects/,
  ],
  ["graph6, graphs", () => "A_\n".repeat(10_000_000), /1,000,000 graphs/],
];

const numbers = (line: (v: number) => string, separator = "\n") =>
  lines(100_000, (v) => line(v + 1), separator);
const short = (v: number): string => v.toString(36);
const wide = (text: string, bytes: 2 | 4): Uint8Array =>
  new Uint8Array(
    (bytes === 2 ? Uint16Array : Uint32Array).from(`\ufeff${text}`, (c) => c.charCodeAt(0)).buffer,
  );
/** Of a matrix that has just over a million edges in its lower half. */
const row = (u: number, n: number, separator: string): string =>
  lines(n, (v) => (v < u && ((u + v) * 7919) % n < 2_020_000 / n ? "1" : "0"), separator);
const place = (i: number): string => (i * 1.618034).toFixed(6);

/** Files as tools write them, most near 32 MB, that pass their limit only at the very end. */
export const lateToTell: Case[] = [
  ["DIMACS, scattered", () => `p edge 100000 1\n${scattered((u, v) => `e ${u} ${v}`)}`, tooMany],
  [
    "DIMACS, both directions",
    () => `p edge 100000 2000002\n${scattered((u, v) => `e ${u} ${v}\ne ${v} ${u}`)}`,
    tooMany,
  ],
  [
    "Matrix Market, with values",
    () =>
      `%%MatrixMarket matrix coordinate real general\n100000 100000 1000001\n${scattered((u, v) => `${u} ${v} 1.2345678901234e-01`)}`,
    tooMany,
  ],
  ["edge list, scattered", () => scattered((u, v) => `${u} ${v}`), tooMany],
  ["edge list, both directions", () => scattered((u, v) => `${u}\t${v}\n${v}\t${u}`), tooMany],
  ["edge list, below counts", () => `100000 1000001\n${scattered((u, v) => `${u} ${v}`)}`, tooMany],
  [
    "edge list, two sides",
    () => `% bip\n${lines(1_000_001, (i) => `${(i * 7919) % 50_000} ${(i * 4099) % 49_999}`)}`,
    tooMany,
  ],
  ["edge list, NetworkX's", () => scattered((u, v) => `${u} ${v} {'weight': 0.25}`), tooMany],
  ["edge list, quoted", () => scattered((u, v) => `"node ${u}" "node ${v}"`), tooMany],
  ["edge list, arrows", () => scattered((u, v) => `node${u} -> node${v}`), tooMany],
  ["edge list, bullets", () => scattered((u, v) => `- v${u} v${v}`), tooMany],
  [
    "edge list, UTF-16",
    () =>
      wide(
        scattered((u, v) => `${u} ${v}`, "\r\n"),
        2,
      ),
    tooMany,
  ],
  [
    "edge list, UTF-32",
    () =>
      wide(
        edges((u, v) => `${short(u)} ${short(v)}`),
        4,
      ),
    tooMany,
  ],
  ["pairs on one line", () => scattered((u, v) => `${u} ${v}`, ", "), tooMany],
  ["pairs in brackets, scattered", () => `[${scattered((u, v) => `(${u}, ${v})`, ", ")}]`, tooMany],
  [
    "adjacency lists",
    () => numbers((u) => `${u}: ${lines(40, (i) => `${1 + ((u + 997 * i) % 100_000)}`, " ")}`),
    tooMany,
  ],
  [
    "CSV, from a spreadsheet",
    () => `Source;Target;Weight\r\n${scattered((u, v) => `Büro ${u};Büro ${v};0,5`, "\r\n")}`,
    tooMany,
  ],
  [
    "CSV, Windows-1252",
    () =>
      Buffer.from(
        scattered((u, v) => `Büro ${u},Büro ${v}`, "\r\n"),
        "latin1",
      ),
    tooMany,
  ],
  [
    "CSV, from R",
    () => `"from","to","weight"\n${scattered((u, v) => `"node ${u}","node ${v}",0.25`)}`,
    tooMany,
  ],
  [
    "CSV, with spaces and a comment",
    () => `# edges\n${scattered((u, v) => `"node ${u}", "node ${v}"`)}`,
    tooMany,
  ],
  ["matrix, as CSV", () => lines(4000, (u) => row(u, 4000, ",")), tooMany],
  ["matrix, in brackets", () => `[${lines(3300, (u) => `[${row(u, 3300, ", ")}]`)}]`, tooMany],
  ["matrix, with spaces", () => lines(4000, (u) => row(u, 4000, " ")), tooMany],
  [
    "DOT, scattered",
    () => `graph {\n${scattered((u, v) => `  "${u}" -- "${v}" [w=1];`)}}`,
    tooMany,
  ],
  [
    "DOT, laid out",
    () =>
      `graph {${nodes((i) => `\tn${i}\t[color=black,\n\t\tfillcolor="#56B4E9",\n\t\tfontname="Helvetica",\n\t\theight=0.5,\n\t\tlabel="Node ${i}",\n\t\tpos="${place(i)},${place(i + 1)}",\n\t\tshape=ellipse,\n\t\tstyle=filled,\n\t\twidth=0.75];\n\tn${i} -- n${i >> 1}\t[pos="27,71.697 27,60.846 27,46.917 27,36.104"];`)}}`,
    vertices,
  ],
  [
    "TikZ, vertices",
    () =>
      `\\begin{tikzpicture}${nodes((i) => `\\node[vertex] (v${i}) at (0, 0) {${i % 10}};`)}\\end{tikzpicture}`,
    vertices,
  ],
  [
    "GML, from yEd",
    () =>
      `graph [\n${nodes((i) => `\tnode\n\t[\n\t\tid\t${i}\n\t\tlabel\t"Node ${i}"\n\t\tgraphics\n\t\t[\n\t\t\tx\t${place(i)}\n\t\t\ty\t${place(i + 1)}\n\t\t\tw\t30.0\n\t\t\th\t30.0\n\t\t\ttype\t"rectangle"\n\t\t\tfill\t"#FFCC00"\n\t\t\toutline\t"#000000"\n\t\t]\n\t\tLabelGraphics\n\t\t[\n\t\t\ttext\t"Node ${i}"\n\t\t\tfontSize\t12\n\t\t\tfontName\t"Dialog"\n\t\t\tanchor\t"c"\n\t\t]\n\t]`)}]`,
    vertices,
  ],
  [
    "GraphML, edges",
    () =>
      `<graphml><graph>${edges((u, v) => `<edge source="${short(u)}" target="${short(v)}"/>`, "")}</graph></graphml>`,
    tooMany,
  ],
  [
    "GraphML, from Gephi",
    () =>
      `<graphml><graph>\n${nodes((i) => `<node id="${i}">\n<data key="label">Node ${i}</data>\n<data key="size">10.0</data>\n<data key="r">153</data>\n<data key="g">153</data>\n<data key="b">153</data>\n<data key="x">${place(i)}</data>\n<data key="y">${place(i + 1)}</data>\n</node>\n<edge id="${i}" source="${i}" target="${i >> 1}">\n</edge>`)}</graph></graphml>`,
    vertices,
  ],
  [
    "JSON, from Cytoscape",
    () =>
      `{"elements":{"nodes":[${nodes((i) => JSON.stringify({ data: { id: `n${i}`, name: `Node ${i}` }, position: { x: i * 1.618, y: i / 7 }, group: "nodes", removed: false, selected: false, selectable: true, locked: false, grabbable: true, classes: "" }, null, 1), ",")}],"edges":[]}}`,
    vertices,
  ],
  [
    "JSON, scattered",
    () =>
      `{"nodes":[${numbers((v) => `{"id":${v}}`, ",")}],"edges":[${scattered((u, v) => `{"from":${u},"to":${v}}`, ",")}]}`,
    tooMany,
  ],
  ["JSON, pairs", () => `{"edges":[${scattered((u, v) => `["v${u}","v${v}"]`, ",")}]}`, tooMany],
  [
    "JSON, columns",
    () =>
      `{"source":[${scattered((u) => `"v${u}"`, ",")}],"target":[${scattered((_, v) => `"v${v}"`, ",")}]}`,
    tooMany,
  ],
  ["JSON Lines", () => scattered((u, v) => `{"from":${u},"to":${v}}`), tooMany],
  [
    "JSON, as Python prints it",
    () =>
      `{'directed': False, 'edges': [${scattered((u, v) => `{'from': ${u}, 'to': ${v}}`, ", ")}]}`,
    tooMany,
  ],
  [
    "JSON, neighbors by vertex",
    () =>
      `{${numbers((u) => `"${u}":[${lines(40, (i) => `${1 + ((u + 997 * i) % 100_000)}`, ",")}]`, ",")}}`,
    tooMany,
  ],
  [
    "our JSON, both directions",
    () =>
      `{"labels":["0",${lines(99_999, (v) => `"${v + 1}"`, ",")}],"arcs":[${scattered((u, v) => `[${u - 1},${v - 1}],[${v - 1},${u - 1}]`, ",")}]}`,
    tooMany,
  ],
];
