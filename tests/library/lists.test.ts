import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as pathcolor from "pathcolor";
import { afterAll, expect, test } from "vitest";
import { cadicalOn } from "../cadical.ts";
import { cli } from "../cli.ts";
import { graphOf, isProper } from "../graphs.ts";
import { awkwardLabels } from "../links.ts";
import { keepsLists, latinPuzzle, numbers, sudokuPuzzle } from "../puzzles.ts";

const { another, check, complete, convert, count, formatColoring, hint, link, readLink, solve } =
  pathcolor;

const triangle = "a-b, b-c, c-a";
const days = ["Mon", "Tue", "Wed"];

const folder = mkdtempSync(join(tmpdir(), "lists-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function randomQuestion(n: number, k: number, edges: number, seed: number) {
  const below = numbers(seed);
  const arcs = Array.from({ length: edges }, () => {
    const u = below(n);
    return [u, (u + 1 + below(n - 1)) % n];
  });
  const colors = Array.from({ length: k }, (_, color) => color);
  const list = () => [[below(k)], colors.filter(() => below(4) > 0)][below(8)] ?? null;
  return { ...graphOf(arcs, n), lists: Array.from({ length: n }, list) };
}

test("every method agrees with CaDiCaL on the CNF", async () => {
  const seen = new Set();
  for (let seed = 0; seed < 24; seed++) {
    const k = 3 + (seed % 2);
    const graph = k === 3 ? randomQuestion(26, k, 34, seed) : randomQuestion(18, k, 46, seed);
    const expected = cadicalOn((await convert(graph, { to: "cnf", k })).text).verdict;
    seen.add(expected);
    for (const method of ["auto", "weighted", "natural", "search"] as const) {
      const { verdict, coloring } = await solve(graph, { k, method });
      expect(verdict, `${method}, seed ${seed}`).toBe(expected);
      if (coloring) expect(isProper(graph, coloring, k) && keepsLists(graph, coloring)).toBe(true);
    }
  }
  expect(seen.size).toBe(2);
});

test("the CNF's models are the colorings, by brute force, and its comments name them", async () => {
  for (let seed = 0; seed < 12; seed++) {
    const graph = randomQuestion(4, 3, 4, seed);
    const { text } = await convert(graph, { to: "cnf", colors: days });
    const lines = text.trim().split("\n");
    const clauses = lines.filter((line) => /^-?\d/.test(line)).map((line) => line.split(" "));
    expect(lines).toContain(`p cnf 12 ${clauses.length}`);
    expect(lines).toContain('c 5: vertex "2" color "Tue"');
    const holds = (bits, literal) =>
      literal && (bits >> (Math.abs(literal) - 1)) % 2 === +(literal > 0);
    const models = Array.from({ length: 2 ** 12 }, (_, bits) => bits).filter((bits) =>
      clauses.every((clause) => clause.some((literal) => holds(bits, Number(literal)))),
    );
    const colorings = Array.from({ length: 81 }, (_, i) =>
      [1, 3, 9, 27].map((unit) => Math.floor(i / unit) % 3),
    ).filter((coloring) => isProper(graph, coloring, 3) && keepsLists(graph, coloring));
    const bitsOf = (coloring) => coloring.reduce((sum, c, v) => sum + 2 ** (3 * v + c), 0);
    expect(new Set(models)).toEqual(new Set(colorings.map(bitsOf)));
    expect((await count(graph, { k: 3 })).colorings).toBe(BigInt(colorings.length));
  }
});

test("Latin squares and large Sudokus are completed", async () => {
  for (const [graph, k] of [
    [latinPuzzle(24, 225, 1), 24],
    [sudokuPuzzle(4, 154, 1), 16],
  ]) {
    const { coloring } = await solve(graph, { k });
    expect(isProper(graph, coloring, k) && keepsLists(graph, coloring)).toBe(true);
  }
});

test.each([
  { k: 3, pin: { a: 2, b: 0 } },
  { k: 3, pin: new Map([["a", 2]]), lists: { b: [0, 2] } },
  { k: 3, pin: ["a=2", " b = 0", "a=2"] },
  { k: 3, lists: '# slots\r\n"a": 2\r\n\r\nb: {2, 0}  # not 1\r\n' },
  { k: 3, lists: '{ "a": [2], "b": [0, 2] }' },
  { colors: "Mon, Tue, Wed", pin: "a=Wed", lists: "b: Mon,2" },
  { colors: ["9:00 am", "x=y", "2 pm"], pin: "c=x=y", lists: "b: 9:00 am" },
  { colors: "1,2,3", pin: ["a=3", "b=1"] },
])("pins and lists can be given as %o", async (options) => {
  expect((await solve(triangle, options as never)).coloring).toEqual([2, 0, 1]);
});

test.each([
  [{ pin: "z=0" }, '"z"'],
  [{ lists: "z: 0" }, '"z"'],
  [{ pin: "a=3" }, '"3" in the pin of "a"'],
  [{ pin: { a: 0.5 } }, '"0.5"'],
  [{ pin: "a=red" }, '"red"'],
  [{ lists: "a: Mon Sun", colors: days }, '"Sun" in the list of "a"'],
  [{ pin: "a=0", colors: "1,2,3" }, '"0"'],
  [{ pin: ["a=0", "a=1"] }, '"a" has two different pins'],
  [{ lists: "a: 0\na: 1" }, '"a" has two different lists'],
  [{ pin: "a" }, "LABEL=COLOR"],
  [{ lists: "a: 0\nb 1" }, "Line 2"],
  [{ lists: [[0], null, null] }, "by label"],
  [{ colors: "Mon,Tue" }, "2 names"],
  [{ colors: "Mon,Mon,Tue" }, '"Mon"'],
  [{ pin: "a=0", method: "sampler" }, "sampler cannot"],
  [{ pin: "a=0", edges: true }, "no pins"],
])("%o is an error that names its cause", async (options, words) => {
  await expect(solve(triangle, { k: 3, ...options } as never)).rejects.toMatchObject({
    code: "input",
    message: expect.stringContaining(words),
  });
});

test("an empty list is a certain no that names its vertex", async () => {
  for (const method of ["auto", "weighted", "natural", "search"] as const) {
    const { verdict, errorBound, reason } = await solve(triangle, { k: 9, method, lists: "b:" });
    expect([verdict, errorBound, reason.includes('"b"')]).toEqual(["not-colorable", 0, true]);
  }
});

test("no function passes over lists, in the file or in the options", async () => {
  const file = "p edge 2 1\ne 1 2\nf 1 2\nf 2 2\n";
  const options = { k: 2, w: [0, 0], trials: 1, trial: 0, step: 0 };
  const refusing = `sample kappa census alonTarsi trace plan naturalProfile drawTrial
    polynomial orient`;
  for (const name of refusing.split(/\s+/)) {
    const run = new Map(Object.entries(pathcolor)).get(name) as typeof solve;
    await expect(run(file, options), name).rejects.toThrow("lists");
    await expect(run("a-b", { ...options, pin: "a=0" }), name).rejects.toThrow("pins");
  }
  expect((await solve(file, { k: 2 })).verdict).toBe("not-colorable");
  await expect(solve(file, { k: 1 })).rejects.toThrow("at least 2 colors");
  expect((await pathcolor.info(file)).listed).toBe(2);
  expect((await pathcolor.decompose(file)).warnings.join()).toContain("lists");
  expect((await convert(file, { to: "dot" })).warnings.join()).toContain("lists");
});

test.each([
  "vertex,color\na,red\nb,red\n",
  "\ufeffa;1\r\nb;1\r\nc;\r\n",
  'Color\tVertex\n"dark, red"\tb\n"dark, red"\ta\n',
  "exam,slot\na,Mon\nb,Mon",
  "a  x\nb x",
  "My coloring\n\nvertex;color\na;gru\u0308n\nb;gr\u00fcn",
  '{ "labels": ["c", "b", "a"], "coloring": [null, 4, 4] }',
  '{ "a": "red", "b": "red" }',
])("check reads %j", async (coloring) => {
  expect(await check("b-a, b-c", { coloring })).toMatchObject({
    proper: false,
    conflicts: [["b", "a"]],
    uncolored: ["c"],
  });
});

test("check reads back what formatColoring writes, whatever the labels and names", async () => {
  const labels = [...awkwardLabels, "=1+1", "vertex", " a, b ", "#1"];
  const graph = { labels, arcs: labels.slice(1).map((_, v): [number, number] => [v, v + 1]) };
  const coloring = labels.map((_, v) => v % 2);
  const colors = ["=x", 'say "y"'];
  for (const format of ["csv", "json"] as const) {
    const text = formatColoring(labels, coloring, format, colors);
    const result = await check(graph, { coloring: text, colors, pin: { vertex: colors[1] } });
    expect(result).toMatchObject({ proper: true, warnings: [] });
  }
});

test("check holds a coloring to k and the lists, and tells the open colors", async () => {
  const result = await check("a-b-c-d", { k: 3, pin: "d=2", lists: "a: 1 2", coloring: { a: 0 } });
  expect(result).toMatchObject({ violations: ["a"], open: [[1, 2], [1, 2], [0, 1], [2]] });
  const proper = async (k) => (await check(triangle, { k, coloring: "a,1\nb,2\nc,3" })).proper;
  expect([await proper(undefined), await proper(3), await proper(2)]).toEqual([true, true, false]);
  await expect(check(triangle, { coloring: "a,1\nz,2" })).rejects.toThrow('"z"');
  await expect(check(triangle, { coloring: "a,1\na,2" })).rejects.toThrow("two different");
});

test("complete, hint and another speak in labels and names", async () => {
  const diamond = "a-b, a-c, b-c, b-d, c-d, d-e";
  const good = { colors: days, painted: { a: "Tue", b: "Wed", e: "Mon" } };
  const bad = { colors: days, painted: { a: "Tue", d: "Mon", e: "Wed" } };
  expect((await complete(diamond, good)).coloring).toEqual([1, 2, 0, 1, 0]);
  expect(await complete(diamond, bad)).toMatchObject({ blocking: ["a", "d"], minimal: true });
  expect(await hint(diamond, good)).toMatchObject({
    kind: "paint",
    reason: "c must take Mon: its neighbors a and b have every other color.",
  });
  expect(await hint(diamond, bad)).toMatchObject({ kind: "erase", vertex: "d", because: ["a"] });
  const stopped = await hint(diamond, { ...good, signal: AbortSignal.abort() });
  expect(stopped).toMatchObject({ kind: "unknown", limit: "stopped" });

  const shown = [[1, 2, 0, 1, 0]];
  const { coloring } = await another(diamond, { k: 3, shown });
  expect(coloring[4]).toBe(coloring[1]);
  const last = await another(diamond, { k: 3, shown: [...shown, coloring] });
  expect(last).toMatchObject({ verdict: "not-colorable", errorBound: 0 });
});

test("a link is v2 exactly if it has lists, and keeps names and paint", async () => {
  const options = { colors: days, painted: [null, 1, null] };
  expect((await link(triangle, options)).url).toContain("#v1=");
  const { url } = await link(triangle, { ...options, pin: "a=Wed", lists: "b:" });
  expect(url).toContain("#v2=");
  const lists = [[2], [], null];
  expect(await readLink(url)).toMatchObject({ ...options, k: 3, lists, method: "auto" });
  expect((await readLink(`${url}&k=4`)).colors).toBeUndefined();
  expect(await readLink(`${url}&colors=a,b,c,d`)).toMatchObject({ k: 4, colors: [..."abcd"] });
});

test("the links in tests/data/v2 open", async () => {
  for (const { link: url, says } of JSON.parse(readFileSync("tests/data/v2/links.json", "utf8"))) {
    expect(await readLink(url)).toEqual({ ...says, warnings: [] });
  }
});

test("the command line takes pins, lists and names, lists colorings and checks one", () => {
  const flags = ["--colors", "Mon,Tue,Wed", "--pin", "a=Wed", "--pin", "d=Wed"];
  const graph = `${triangle}, c-d`;
  const solved = cli(["solve", "-", ...flags, "--lists", saved("lists.txt", "b: Tue")], graph);
  expect(solved.stdout).toContain("Mon: c\nTue: b\nWed: a d\n");
  const [counted] = cli(["count", "-", "-k", "3", "--show", "5", "--json"], graph).json;
  expect(counted).toMatchObject({ colorings: "12", shown: { length: 2 }, more: false });

  const coloring = ["--coloring", saved("coloring.csv", "vertex,color\na,x\nb,y\nc,x\nd,y\n")];
  const [checked] = cli(["check", "-", ...coloring, "--json"], graph).json;
  expect(checked).toMatchObject({ proper: false, conflicts: [["c", "a"]], uncolored: [] });
  const drawn = cli(["convert", "-", "--to", "dot", ...coloring], graph);
  expect(drawn.stderr).toContain('not proper: the edge "c" - "a"');
  expect(drawn.stdout).toContain('colorname="y"');
});
