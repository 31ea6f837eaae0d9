import { convert, read } from "pathcolor";
import { describe, expect, test } from "vitest";
import { writeTikz } from "../../wasm/formats/write-tikz.ts";
import { inkOn } from "../../wasm/pictures/fills.ts";
import { toSvg } from "../../wasm/pictures/svg.ts";
import { randomBelow, randomGraph, range } from "../graphs.ts";
import { coloringInSvg, coloringInTikz } from "../pictures.ts";
import { squareGraph } from "../puzzles.ts";

const square = {
  labels: [..."abcd"],
  arcs: range(4).map((v) => [v, (v + 1) % 4]),
  positions: range(4).map((v) => ({ x: v % 3 ? 120 : 0, y: v > 1 ? 120 : 0 })),
};
const tikz = (scene) => writeTikz(scene, []);
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

describe.each([
  { to: "svg", write: toSvg, coloringIn: coloringInSvg, zigzag: /d="M([^"LM]+L){3}/g },
  {
    to: "tikz",
    write: tikz,
    coloringIn: coloringInTikz,
    zigzag: /\] \([^()]+(\) -- \([^()]+){3,}\);/g,
  },
])("$to", ({ to, write, coloringIn, zigzag }) => {
  const graphs = {
    "short names": randomGraph(12, 20, 1),
    "long names": { ...randomGraph(12, 20, 2), labels: range(12).map((v) => `R&D [${v}], 5%`) },
    "a Sudoku": squareGraph(4, 2),
  };

  test.each(Object.keys(graphs))("shows a coloring and its conflicts, with %s", async (name) => {
    const [graph, below] = [graphs[name], randomBelow(5)];
    const coloring = graph.labels.map(() => below(4));
    const colors = ["Mon", "white", "light blue", "Thu"];
    const { text } = await convert(graph, { to, coloring, colors });
    expect(Object.entries(coloringIn(text, colors)).sort()).toEqual(
      graph.labels.map((label, v) => [label, coloring[v]]).sort(),
    );
    const conflicts = graph.arcs.filter(([u, v]) => coloring[u] === coloring[v]);
    expect([conflicts.length > 0, count(text, zigzag)]).toEqual([true, conflicts.length]);
  });

  test("leaves a vertex without a color blank", () => {
    expect(coloringIn(write({ ...square, coloring: [1, -1, 0, -1] }))).toEqual({
      a: 1,
      b: -1,
      c: 0,
      d: -1,
    });
  });

  test("draws each part of a scene, so that no two scenes look alike", () => {
    const part = { vertices: [0, 1], arcs: [0] };
    const parts = [
      {},
      { edgeColoring: [0, 0, 1, -1] },
      { edgeColoring: [0, 0, 1, -1], conflicts: [0, 1] },
      { lists: [[0], null, null, null] },
      { lists: [[0, 1], null, null, null] },
      { open: [[0, 1], [], [1], [1]] },
      { offList: [2] },
      { bag: [1] },
      { done: [0] },
      { done: [0], current: 0 },
      { arrows: true },
      { w: [0, 1, 2, 0] },
      { outdegrees: [0, 1, 2, 0] },
      { within: part },
      { subject: part },
      { because: part },
    ];
    expect(new Set(parts.map((each) => write({ ...square, ...each }))).size).toBe(parts.length);
  });
});

test("notes are text, and SVG breaks them into lines", () => {
  const notes = [`<b> & \\input{x} 5% ${"word ".repeat(40).trim()}`, "x".repeat(200)];
  const lines = [...toSvg({ ...square, notes }).matchAll(/"start">(.*)</g)].map(([, line]) => line);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(70);
  expect(lines.join("").replaceAll(" ", "")).toBe(
    `&#60;b&#62;&#38;\\input{x}5%${"word".repeat(40)}${notes[1]}`,
  );
  expect(tikz({ ...square, notes })).toContain(
    String.raw`\par \textless{}b\textgreater{} \& \textbackslash{}input\{x\} 5\% word`,
  );
});

test("TikZ with all its marks, and a board, read back as their graphs", async () => {
  const part = { vertices: [0, 1], arcs: [0] };
  const marked = {
    ...{ coloring: [0, 0, 1, -1], edgeColoring: [0, 1, -1, -1], colors: ["red", "{x"] },
    ...{ lists: [[0], [0, 1], null, null], conflicts: [0], bag: [1], done: [0], arrows: true },
    ...{ within: part, subject: part, notes: ["\\begin{tikzpicture}"] },
  };
  const long = { ...square, labels: ["a] {b", "x, vertex name={}{y}", "50%", ""] };
  const sudoku = squareGraph(4, 2);
  for (const [graph, text] of [
    [square, tikz({ ...square, ...marked })],
    [long, tikz({ ...long, ...marked })],
    [sudoku, (await convert(sudoku, { to: "tikz", pin: { [sudoku.labels[0]]: 1 }, k: 4 })).text],
  ]) {
    expect((await read(text)).graphs).toMatchObject([{ labels: graph.labels, arcs: graph.arcs }]);
  }
});

describe("colors with names", () => {
  async function fills(colors: string[]): Promise<number[][]> {
    const graph = { labels: colors.map((_, v) => `${v}`), arcs: [] };
    const options = { colors, coloring: range(colors.length) };
    const [svg, dot, tex, graphml] = await Promise.all(
      ["svg", "dot", "tikz", "graphml"].map(
        async (to) => (await convert(graph, { to, ...options })).text,
      ),
    );
    const all = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, it]) => it);
    const found = all(svg, /r="16" fill="#(\w+)/g);
    expect([all(dot, /fillcolor="#(\w+)/g), all(tex, /color\d+\}\{HTML\}\{(\w+)/g)]).toEqual([
      found,
      found,
    ]);
    const channels = found.map((hex) => [...Buffer.from(hex, "hex")]);
    expect(all(graphml, /key="[rgb]">(\d+)/g).map(Number)).toEqual(channels.flat());
    return channels;
  }
  /** The channel that is well above the others. */
  const hueOf = (rgb: number[]) =>
    "rgb"[rgb.findIndex((part, i) => rgb.every((other, j) => i === j || part > other + 40))] ?? "-";

  test.each([
    ["red,green,blue", "rgb"],
    ["B,r,G", "brg"],
    ["R,G,B,4", "rgb-"],
    ["Dark Red,light-green,NAVY", "rgb"],
    ["Tuesday,red,Friday,blue,green", "-r-bg"],
  ])("%s are painted so in each format", async (names, hues) => {
    expect((await fills(names.split(","))).map(hueOf).join("")).toBe(hues);
  });

  test("letters and words that are no colors change nothing", async () => {
    const usual = await fills(["one", "two", "three"]);
    for (const names of ["A,B,C", "M,W,F", "R,Tue,constructor"]) {
      expect(await fills(names.split(","))).toEqual(usual);
    }
  });

  test("two words for one color get two fills, and every fill a legible ink", async () => {
    const names = "gray,grey,black,white,red,blue,teal,olive,slategray,dark yellow,x".split(",");
    const found = await fills(names);
    expect(new Set(found.map(String)).size).toBe(names.length);
    const light = (rgb: number[]) =>
      0.05 +
      [0.2126, 0.7152, 0.0722].reduce((sum, share, i) => sum + share * (rgb[i] / 255) ** 2.2, 0);
    for (const [color, fill] of found.entries()) {
      const ratio = light(fill) / light(Array(3).fill(17 * Number(`0x${inkOn(color, names)[1]}`)));
      expect(Math.max(ratio, 1 / ratio)).toBeGreaterThan(4.4);
    }
  });
});
