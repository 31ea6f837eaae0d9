// What the recorded calls are about. Nothing here comes from another helper, since a change to an
// input would make the recording wrong.
type Arc = [number, number];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const numbered = (count: number, arcs: Arc[]) => ({ labels: upTo(count).map(String), arcs });
const ring = (count: number): Arc[] => upTo(count).map((v) => [v, (v + 1) % count]);
const clique = (count: number): Arc[] => upTo(count).flatMap((v) => upTo(v).map((u) => [u, v]));
const squares = (rows: number, columns: number): Arc[] =>
  upTo(rows * columns).flatMap((v) => [
    ...(v >= rows ? [[v - rows, v]] : []),
    ...(v % rows > 0 ? [[v - 1, v]] : []),
  ]);
const dimacs = (count: number, arcs: Arc[]): string =>
  `p edge ${count} ${arcs.length}\n${arcs.map(([u, v]) => `e ${u + 1} ${v + 1}\n`).join("")}`;

const petersen: Arc[] = upTo(5).flatMap((v) => [
  [v, (v + 1) % 5],
  [v, v + 5],
  [v + 5, ((v + 2) % 5) + 5],
]);
const grotzsch: Arc[] = ring(5).flatMap(([u, v]) => [
  [u, v],
  [u + 5, v],
  [u, v + 5],
  [u + 5, 10],
]);
// The neighbors of v are v ± these, modulo 37: wide, and without a large clique.
const circulant: Arc[] = upTo(37).flatMap((v) => [1, 6, 10, 14].map((d) => [v, (v + d) % 37]));

/** The library gets the text of a file, and the command line its name. */
export const files: Record<string, string> = {
  triangle: "a-b, b-c, c-a",
  square: "a-b, b-c, c-d, d-a",
  pentagon: "a-b, b-c, c-d, d-e, e-a",
  house: "a-b, b-c, c-d, d-a, a-e, b-e",
  wheel: "a-b, b-c, c-d, d-e, e-a, hub-a, hub-b, hub-c, hub-d, hub-e",
  spindle: "a-b, a-c, b-c, b-d, c-d, a-e, a-f, e-f, e-g, f-g, d-g",
  k33: "a-x, a-y, a-z, b-x, b-y, b-z, c-x, c-y, c-z",
  "k4.col": dimacs(4, clique(4)),
  "k9.col": dimacs(9, clique(9)),
  "petersen.col": dimacs(10, petersen),
  "grotzsch.col": dimacs(11, grotzsch),
  "ladder.col": dimacs(60, squares(2, 30)),
  "grid.col": dimacs(256, squares(16, 16)),
  "wide.col": dimacs(37, circulant),
  "listed.col": `${dimacs(4, ring(4))}f 1 1\nf 2 1 2\nf 3 2 3\n`,
  "names.csv": 'source,target\nNew York,Zürich\nZürich,"a-b"\n"a-b",New York\n',
  "path.dot": "graph { a -- b -- c; d }",
  "path.mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n",
  "exams.csv": "student,exam\nAnn,Math\nAnn,Art\nBob,Art\nBob,Law\nCy,Math\nCy,Law\n",
  "one.g6": "Dhc\n",
  "stream.g6": "Bw\nC~\nDhc\nCr\nBw\nIheA@GUAo\n",
  "two.dot": "graph one { a -- b -- c -- a }\ngraph two { x -- y }\n",
  // These are read under a premise.
  loop: "a-b, b-c, c-a, c-c",
  "house-with-loop": "a-b, b-c, c-d, d-a, a-e, b-e, c-c",
  "loop.col": "p edge 3 3\ne 1 2\ne 2 3\ne 3 3\n",
  columns: "a b c\nd e f\n",
  "short.col": "p edge 4 5\ne 1 2\ne 2 3\n",
  // These have a fault.
  "damaged.g6": "Bw\nC~\nD\nCr\n",
  "beyond.col": "p edge 3 2\ne 1 2\ne 2 7\n",
  "open.dot": "graph {\n  a -- b\n  c --\n",
  "cut.json": '{\n"nodes": [1, 2],\n"edges": [[1, 2]',
  unclear: "Ann,Math\nAnn,Art\nBob,Art\n",
  blank: "",
  // These go with a graph on a to e.
  "house.td": "s td 3 3 5\nb 1 1 2 5\nb 2 1 2 3\nb 3 1 3 4\n1 2\n2 3\n",
  "gap.td": "s td 2 3 5\nb 1 1 2 5\nb 2 2 3 4\n1 2\n",
  "garbled.td": "s td 2 3 5\nb 1 1 2 5\nb x\n",
  "lists.txt": "a: 0 1\nb: 1\nc: 0 2\n",
  "sizes.txt": "a: 3\nb: 3\n",
  "proper.csv": "vertex,color\na,0\nb,1\nc,0\nd,1\ne,2\n",
  "faulty.json": '{"a": 0, "b": 0, "c": 5, "d": 1}',
};

export const inputs: Record<string, unknown> = {
  ...files,
  empty: numbered(0, []),
  point: numbered(1, []),
  apart: numbered(6, [...ring(3), [3, 4]]),
  looped: numbered(3, [...ring(3), [1, 1], [1, 0]]),
  placed: { ...numbered(3, ring(3)), positions: upTo(3).map((v) => ({ x: 50 * v, y: v * v })) },
  listed: { ...numbered(4, ring(4)), lists: [[0], [0, 1], null, [1, 2]] },
  bytes: new TextEncoder().encode(files["names.csv"]),
  latin1: Uint8Array.from(Buffer.from("Zürich,Genève\nGenève,Bern\n", "latin1")),
  stray: numbered(2, [[0, 2]]),
  twins: { labels: ["a", "a"], arcs: [[0, 1]] },
  nothing: null,
};
