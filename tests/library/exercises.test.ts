import { exercise, link, readLink } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { fewestColors, sweepAnswer, widthOf } from "../exercises.ts";
import {
  complete,
  graphOf,
  grid,
  isProper,
  randomBelow,
  randomGraph,
  toDimacs,
} from "../graphs.ts";
import { v1 } from "../links.ts";

const seeds = (count: number) => Array.from({ length: count }, (_, i) => 7919 * (i + 1));

test("the fewest colors are those of brute force, with pins and lists too", async () => {
  const answers = new Set();
  for (const seed of seeds(30)) {
    const below = randomBelow(seed);
    const bare = randomGraph(6, 4 + below(9), seed);
    const lists = bare.labels.map(() => (below(2) ? [...new Set([below(4), below(4)])] : null));
    const graph = seed % 5 ? { ...bare, lists } : bare;
    const least = fewestColors(graph, graph === bare ? 6 : 4);
    const setting = exercise(graph, { task: "chromatic", k: 4 });
    answers.add(least);
    if (least === Infinity) {
      await expect(setting).rejects.toThrow(/No coloring with the 4 colors|only 4 are given/);
      continue;
    }
    const set = await setting;
    expect([set.least, new Set(set.coloring).size]).toEqual([least, least]);
    expect(isProper(graph, set.coloring, set.k)).toBe(true);
    expect(set.coloring.every((color, v) => graph.lists?.[v]?.includes(color) ?? true)).toBe(true);
  }
  expect([...answers]).toEqual(expect.arrayContaining([2, 3, 4, Infinity]));
});

test("a sweep asks for the windows and cells that its definition gives", async () => {
  for (const seed of seeds(8)) {
    const step = seed % 2 ? seed % 9 : undefined;
    const set = await exercise(randomGraph(6, 9, seed), { task: "sweep", k: 2 + (seed % 3), step });
    const windowOf = (v) => set.after.bag.find(({ vertex }) => vertex === v).window.toSorted();
    expect(set.step).toBe(step ?? set.step);
    expect(sweepAnswer(set)).toEqual({
      windows: set.arcs[set.step].map(windowOf),
      values: set.cells.map(({ value }) => Number(value)),
    });
  }
});

test("an order starts unsolved, and its link holds the width", async () => {
  const set = await exercise(grid(3, 4), { task: "order" });
  expect([set.width, widthOf(set.graph, set.order)]).toEqual([3, 3]);
  expect(widthOf(set.graph, set.start)).toBeGreaterThan(3);
  const outer = [0, 1, 2, 3, 4];
  const petersen = graphOf(
    outer.flatMap((v) => [
      [v, (v + 1) % 5],
      [v, v + 5],
      [v + 5, ((v + 2) % 5) + 5],
    ]),
    10,
  );
  expect(widthOf(petersen, (await exercise(petersen, { task: "order" })).start)).toBe(6);
  const { url } = await link(grid(3, 4), { task: "order" });
  expect(await readLink(url)).toMatchObject({ task: "order", width: 3 });
});

test.each([
  [grid(3, 4), { task: "order", width: 2 }, "No order of this graph has width 2. The least is 3."],
  [grid(30, 30), { task: "color" }, "too large for an exercise"],
  [graphOf([], 0), { task: "color" }, "needs a graph"],
  [complete(4), { task: "chromatic", colors: "Mon,Tue" }, "needs 4 colors, but only 2"],
  [graphOf([], 3), { task: "sweep" }, "needs an edge"],
  [complete(3), { task: "sweep", step: 3 }, "step must be at most 2"],
  [complete(9), { task: "sweep", k: 5, step: 18 }, "too many to read"],
  [complete(3), { task: "colour" }, "task must be one of"],
])("no link is made for an exercise that cannot be set: %#", async (graph, options, reason) => {
  await expect(link(graph, options)).rejects.toThrow(reason);
});

test("the command line sets a width, or says that it cannot be reached", () => {
  const made = (width) =>
    cli(["link", "-", "--task", "order", "--width", width], toDimacs(complete(4)));
  expect(made("3").stdout).toContain("&task=order&width=3");
  expect(made("2")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("The least is 3."),
  });
});

test.each([{ marked: [3] }, { order: [0, 0, 1] }, { order: [0] }, { cells: [1] }, { hints: -1 }])(
  "work that does not fit the graph is refused: %j",
  async (work) => {
    await expect(readLink(v1({ ...complete(3), work }))).rejects.toThrow("does not fit");
  },
);
