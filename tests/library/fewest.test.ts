// chromatic under pins and lists.
import { chromatic } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { fewestColors } from "../exercises.ts";
import { complete, isProper, planted, randomBelow, randomGraph, range } from "../graphs.ts";
import { keepsLists, sudokuPuzzle } from "../puzzles.ts";

function expectWitness(graph, { coloring, upper }) {
  expect(isProper(graph, coloring, 1000)).toBe(true);
  expect(keepsLists(graph, coloring)).toBe(true);
  expect(new Set(coloring).size).toBe(upper);
}

test("the fewest different colors are those of a brute force", async () => {
  const answers = new Set();
  for (const seed of range(60)) {
    const below = randomBelow(seed + 1);
    const bare = randomGraph(5, 2 + below(7), seed + 1);
    const list = () => [...new Set(range(1 + below(3)).map(() => below(4)))];
    const graph = { ...bare, lists: range(5).map((v) => (v && below(3) === 0 ? null : list())) };
    const least = fewestColors(graph, 8);
    const found = await chromatic(graph);
    const verdict = least === Infinity ? "not-colorable" : "colorable";
    expect(found).toMatchObject({ verdict, lower: least, upper: least, errorBound: 0 });
    if (least < Infinity) expectWitness(graph, found);
    answers.add(least);
  }
  expect([...answers]).toEqual(expect.arrayContaining([2, 3, 4, Infinity]));
});

test("a pin may leave a gap, and the others take the lowest colors", async () => {
  const found = await chromatic("a-b, b-c, c-a", { pin: "b=4" });
  expect(found).toMatchObject({ upper: 3, coloring: [0, 4, 1] });
});

test("a timetable of 500 exams and a Sudoku keep their pins", async () => {
  const exams = planted(500, 12, 0.9, 1);
  const lists = exams.labels.map((_, v) => (v < 4 ? [5 * v] : null));
  const [timetable, sudoku] = [{ ...exams, lists }, sudokuPuzzle(3, 55, 1)];
  for (const graph of [timetable, sudoku]) {
    const found = await chromatic(graph);
    expect(found.lower).toBe(found.upper);
    expectWitness(graph, found);
  }
});

test("no bound at a limit or a Stop comes with a coloring that breaks a pin", async () => {
  const bare = randomGraph(150, 5000, 1);
  const graph = { ...bare, lists: bare.labels.map((_, v) => (v < 5 ? [40 - v] : null)) };
  const heard = [];
  const last = await chromatic(graph, { time: 0.3, onBounds: (bounds) => heard.push(bounds) });
  expect([last.limit, heard.length > 0]).toEqual(["time-limit", true]);
  for (const bounds of [...heard, last]) expectWitness(graph, bounds);
  expect(await chromatic(graph, { signal: AbortSignal.abort() })).toMatchObject({
    ...{ verdict: "unknown", upper: Infinity, coloring: [], limit: "stopped" },
  });
});

test("more colors than were named get names of their own", async () => {
  const five = ["1", "2", "3", "4", "5"];
  expect((await chromatic(complete(5), { colors: "1;2;3" })).colors).toEqual(five);
  const { stdout } = cli(["chromatic", "-", "--colors", "1,2,3"], "D~{\nD~{\n");
  expect(stdout.match(/^\d(?=:)/gm)).toEqual([...five, ...five]);
});

test("the command line keeps a fixed exam in its slot", () => {
  const args = ["chromatic", "-", "--colors", "Mon; Tue; Wed", "--pin", "a=Wed"];
  const { status, stdout } = cli(args, "a-b, b-c");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^chromatic number 2 \(certain.*\nMon: b\nWed: a c\n$/s);
});

test("pins that allow no coloring are an answer, also in a stream", () => {
  const [triangle, path] = ["Bw", "Bg"];
  const args = ["chromatic", "-", "--pin", "0=1", "--pin", "2=1"];
  const text = `${triangle}\n${path}\n`;
  const { status, json } = cli([...args, "--json"], text);
  expect(status).toBe(0);
  expect(json).toMatchObject([
    { verdict: "not-colorable", lower: null, upper: null, coloring: [], errorBound: 0 },
    { verdict: "colorable", upper: 2, coloring: [1, 0, 1] },
  ]);
  expect(cli(args, triangle).stdout).toMatch(
    /^not colorable with these pins and lists \(certain\)/,
  );
  expect(cli([...args, "--keep", "not-colorable"], text).stdout).toBe(`${triangle}\n`);
  expect(cli([...args, "--keep", "2"], text).stdout).toBe(`${path}\n`);
});
