import fc from "fast-check";
import { convert, formatColoring, read, writableFormats } from "pathcolor";
import { expect, test } from "vitest";

const awkward = [
  ...String.raw`a b 0 1 2 3 01 -1 1e5 1.0 p e c edge graph node source target from to A_ DQc __proto__
    a-b -- -> # % // /* { [ ( ] : a: ; , " ' \ \N \" &amp; <b> =1+1 ... é 東京 😀 “x” v1 n0 α Α A ΐ ₁ $`.split(
    /\s+/,
  ),
  ...[
    "",
    " ",
    "e\u0301",
    "```",
    " a",
    "a b",
    "a  b",
    "a\tb",
    "a\nb",
    "\r",
    "\u00a0",
    "\u2028",
    "\ufeffx",
    "\u202ex",
  ],
];
const controls = ["\0", "\x1b[2J", "\x1f", "\x1a", "\x85"];

function graphsOf(label) {
  return fc.uniqueArray(label, { maxLength: 9 }).chain((labels) => {
    const vertex = fc.nat(Math.max(0, labels.length - 1));
    const arc = fc.tuple(vertex, vertex).filter(([u, v]) => u !== v);
    const key = ([u, v]) => Math.min(u, v) * 100 + Math.max(u, v);
    const number = fc.integer({ min: -1e6, max: 1e6 }).map((x) => x / 7);
    return fc.record({
      labels: fc.constant(labels),
      arcs: labels.length < 2 ? fc.constant([]) : fc.uniqueArray(arc, { selector: key }),
      positions: fc.uniqueArray(fc.record({ x: number, y: number }), {
        minLength: labels.length,
        maxLength: labels.length,
        selector: ({ x }) => x,
      }),
    });
  });
}

const labelsOf = (pieces) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 2 })
    .map((parts) => parts.join(""));
const runs = { seed: 1, numRuns: Number(process.env.PATHCOLOR_RUNS ?? 100) };
const copyOf = async (graph, to, options = {}) =>
  (
    await read(
      (
        await convert(graph, { to, coloring: graph.labels.map((_, v) => v) })
      ).text,
      options,
    )
  ).graphs[0];

test.each(["json", "graphml", "dot"])("%s keeps labels, arcs and positions", async (to) => {
  const label = labelsOf(to === "graphml" ? awkward : [...awkward, ...controls]);
  const claim = fc.asyncProperty(graphsOf(label), async (graph) => {
    expect({ positions: [], ...(await copyOf(graph, to)) }).toEqual(graph);
  });
  await fc.assert(claim, runs);
});

test.each([
  ["awkward", labelsOf([...awkward, ...controls])],
  ["misleading", fc.constantFrom(..."p e c s td edge graph from to u v A_ Bw 0 1 2 3".split(" "))],
  ["numbered", fc.nat(6).map(String)],
])("an edge list keeps %s labels, their order and the arcs", async (_, label) => {
  const claim = fc.asyncProperty(graphsOf(label), async ({ labels, arcs }) => {
    for (const options of [{}, { format: "edgelist" }]) {
      expect(await copyOf({ labels, arcs }, "edgelist", options)).toEqual({ labels, arcs });
    }
  });
  await fc.assert(claim, runs);
});

test.each(["dimacs", "pace", "graph6", "sparse6"])("%s keeps the edges", async (to) => {
  const unordered = (arcs) => arcs.map((arc) => arc.toSorted()).toSorted();
  const claim = fc.asyncProperty(graphsOf(fc.nat().map(String)), async (graph) => {
    const { text } = await convert(graph, { to });
    const { graphs, format, warnings } = await read(text);
    expect([format, warnings, graphs[0].labels.length]).toEqual([to, [], graph.labels.length]);
    if (to.endsWith("6")) expect(unordered(graphs[0].arcs)).toEqual(unordered(graph.arcs));
    else expect(graphs[0].arcs).toEqual(graph.arcs);
  });
  await fc.assert(claim, runs);
});

test("tikz keeps labels and arcs, and positions but for their scale", async () => {
  const printable = awkward.filter((piece) => !/[\p{C}\u2028]/u.test(piece));
  const claim = fc.asyncProperty(graphsOf(labelsOf(printable)), async (graph) => {
    const { labels, arcs, positions = [] } = await copyOf(graph, "tikz");
    expect([labels, arcs]).toEqual([graph.labels, graph.arcs]);
    const inUnitSquare = (points) => {
      const [xs, ys] = ["x", "y"].map((axis) => points.map((point) => point[axis]));
      const [left, top] = [Math.min(...xs), Math.min(...ys)];
      const span = Math.max(Math.max(...xs) - left, Math.max(...ys) - top) || 1;
      return points.flatMap(({ x, y }) => [(x - left) / span, (y - top) / span]);
    };
    const near = inUnitSquare(graph.positions).map((value) => expect.closeTo(value, 2));
    expect(inUnitSquare(positions)).toEqual(near);
  });
  await fc.assert(claim, runs);
});

test("a plain graph gives a plain edge list", async () => {
  expect((await convert("b-a, a-c, d", { to: "edgelist" })).text).toBe("b a\na c\nd\n");
});

test.each(writableFormats.map(({ name }) => name))("%s writes no control code", async (to) => {
  const { text } = await convert({ labels: [...controls, "\u202e"], arcs: [[0, 1]] }, { to });
  expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
});

test("TikZ has every vertex, edge and color, and labels that are only text", async () => {
  const graph = { labels: ["\\input{x}", "50% a_b^^5c"], arcs: [[1, 0]] };
  const { text } = await convert(graph, { to: "tikz", coloring: [0, 9] });
  expect(text).toMatch(/fill=color0, .*\{\\textbackslash\{\}input\\\{x\\\}\}\] \(v1\)/);
  expect(text).toContain(String.raw`{50\% a\_b\textasciicircum{}\textasciicircum{}5c}]`);
  expect(text).toMatch(/\\definecolor\{color9\}\{HTML\}\{[0-9A-F]{6}\}/);
  expect(text).toMatch(/\\draw.* \(v2\) -- \(v1\);/);
});

test("a coloring is written where it fits, and what is lost is said", async () => {
  const colored = (to) => convert("b-a", { to, coloring: [1, 0] });
  expect(JSON.parse((await colored("json")).text).coloring).toEqual([1, 0]);
  expect((await colored("graphml")).text).toContain('b</data><data key="color">1</data>');
  expect((await colored("dot")).text).toMatch(/"b" \[.*fillcolor="#56B4E9"/);
  expect((await colored("dimacs")).warnings.join()).toMatch(/no labels.*cannot hold a coloring/);
  await expect(convert("a-b", { to: "json", coloring: [0] })).rejects.toThrow(/each of the 2/);
});

test("a coloring's CSV holds no formula", () => {
  expect(formatColoring(["=1+1", " @x", 'a "b", c', "-3", "-x"], [0, 1, 2, 0, 1], "csv")).toBe(
    `vertex,color\n"'=1+1",0\n"' @x",1\n"a ""b"", c",2\n-3,0\n"'-x",1\n`,
  );
});
