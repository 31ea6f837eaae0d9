import { convert } from "pathcolor";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { grid } from "../graphs.ts";

/** Parses strictly, so that a picture that is not XML fails. */
async function drawn(graph, options = {}) {
  const { text, warnings } = await convert(graph, { to: "svg", ...options });
  const [discs, texts] = [[], []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes: { cx, cy, r, fill } }) => {
    if (name === "circle" && r === "16") discs.push({ x: Number(cx), y: Number(cy), fill });
  });
  parser.on("text", (content) => content.trim() && texts.push(content));
  parser.write(text).close();
  return { discs, texts, warnings };
}

const apart = (p, q) => Math.hypot(p.x - q.x, p.y - q.y);
const lone = (count) => ({ labels: Array.from({ length: count }, (_, v) => `${v}`), arcs: [] });

test("a long grid is laid out without crossings", async () => {
  const graph = grid(4, 30);
  const { discs } = await drawn(graph);
  const edges = graph.arcs.map((arc) => arc.map((v) => discs[v]));
  const side = ([p, q], r) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  const parts = (edge, [p, q]) => side(edge, p) * side(edge, q) < 0;
  const crossed = edges.filter((e) => edges.some((f) => parts(e, f) && parts(f, e)));
  const shortest = Math.min(...edges.map(([p, q]) => apart(p, q)));
  expect([crossed, shortest > 50]).toEqual([[], true]);
});

test("no two vertices overlap in a clique beside lone vertices", async () => {
  const { labels } = lone(40);
  const arcs = labels.slice(0, 30).flatMap((_, u) => lone(u).labels.map((_, v) => [u, v]));
  const { discs } = await drawn({ labels, arcs });
  const gaps = discs.flatMap((p, u) => discs.slice(u + 1).map((q) => apart(p, q)));
  expect([discs.length, Math.min(...gaps) > 32]).toEqual([40, true]);
});

test("a picture keeps given positions, shows the coloring, and has labels that are only text", async () => {
  const labels = ["<script>", "a&b\0", "α"];
  const positions = [0, 1, 2].map((v) => ({ x: 100 * v, y: 7 }));
  const { discs, texts } = await drawn({ labels, arcs: [], positions }, { coloring: [0, 1, 0] });
  expect(discs).toMatchObject(positions);
  expect(discs.map(({ fill }) => fill === discs[0].fill)).toEqual([true, false, true]);
  expect(texts).toEqual(["<script>", "a&b\ufffd", "α", "0", "1", "0"]);
});

test("an empty graph gives an empty picture, and one too large to lay out a warning", async () => {
  expect((await drawn(lone(0))).discs).toEqual([]);
  expect((await drawn(lone(5001))).warnings.join()).toContain("circle");
});

test("TikZ writes Greek as mathematics, and warns of what pdfLaTeX cannot set", async () => {
  const { text, warnings } = await convert("α-Ω, Ω-v₁, Αθήνα-é", { to: "tikz" });
  expect(text).toMatch(/\{\$\\alpha\$\}.*\{\$\\Omega\$\}.*\{v\$_1\$\}/s);
  expect([text.match(/[^\n -~]/g), warnings]).toEqual([["é"], []]);
  expect((await convert("東京-a", { to: "tikz" })).warnings.join()).toContain("LuaLaTeX");
});

test("named colors get a legend, and a Sudoku is drawn as its board", async () => {
  const named = await drawn("a-b", { coloring: [1, 0], colors: ["Monday", "Tuesday", "Unused"] });
  expect(named.texts.slice(-4)).toEqual(["0", "Monday", "1", "Tuesday"]);
  const { labels } = lone(16);
  const groups = [(v) => v >> 2, (v) => v & 3, (v) => v & 0b1010];
  const clash = ([u, v]) => groups.some((of) => of(u) === of(v));
  const arcs = labels.flatMap((_, u) => lone(u).labels.map((_, v) => [u, v])).filter(clash);
  const solved = [..."0123230110323210"];
  const { discs, texts } = await drawn({ labels, arcs }, { coloring: solved.map(Number) });
  expect([discs, texts]).toEqual([[], solved]);
});
