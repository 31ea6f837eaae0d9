import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { isProper } from "../graphs.ts";

const file = (name) => join(process.env.PATHCOLOR_DATA, "dimacs", name);
const sampled = (name, k, ...more) =>
  cli(["solve", file(name), "-k", `${k}`, "--method", "sampler", "--json", ...more]).json[0];

test.each([
  ["myciel3.col", 3],
  ["mug88_1.col", 3],
  ["myciel4.col", 4],
])("the sampler has no hit on %s with %i colors, one too few", (name, k) => {
  expect(sampled(name, k)).toMatchObject({ verdict: "none-or-many", errorBound: 1e-6 });
});

test("the sampler colors myciel3.col with 4 colors", async () => {
  const { graphs } = await read(readFileSync(file("myciel3.col")));
  const { coloring } = sampled("myciel3.col", 4, "--max-colorings", "20000");
  expect(isProper(graphs[0], coloring, 4)).toBe(true);
});
