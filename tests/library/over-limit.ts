// Inputs beyond each limit, with the words by which they must be refused.

const lines = (count: number, line: (i: number) => string, separator = "\n"): string =>
  Array.from({ length: count }, (_, i) => line(i)).join(separator);

/** 1,001,000 distinct edges on 2,001 vertices, numbered from 1. */
const edges = (line: (u: number, v: number) => string, separator = "\n"): string =>
  lines(1001, (u) => lines(1000, (v) => line(u + 1, v + 1002), separator), separator);

const nodes = (line: (i: number) => string, separator = "\n") => lines(100_001, line, separator);
const group = (prefix: string, size: number) => `{${lines(size, (i) => prefix + i, " ")}}`;
const deep = (open: string, close: string) => open.repeat(100_000) + close.repeat(100_000);

const tooLarge = /limit of 32 MB/;
const vertices = /limit of 100,000 vertices/;
const tooMany = /limit of 1,000,000 edges/;
const nesting = /limit of 200 deep/;

type Case = [name: string, make: () => string, message: RegExp];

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
  ["CSV, one long row", () => "a,".repeat(15_000_000), /1,000,000 entries/],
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
