import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { decompose } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { randomGraph, range } from "../graphs.ts";
import { scratchFolder } from "../package.ts";

const folder = scratchFolder();
const sorted = (bags: string[][]) => bags.map((bag) => bag.toSorted());

test("our .td is read by its names, however the graph lists them", async () => {
  for (const seed of range(5)) {
    const { arcs } = randomGraph(9, 12, seed + 1);
    const labels = ["a", "New York", 'say "b"', "x\ny", "é\u2028", "1", "2", "b 1", "\\"];
    const { td, bags } = await decompose({ labels, arcs });
    const reversed = { labels: labels.toReversed(), arcs: arcs.map(([u, v]) => [8 - u, 8 - v]) };
    for (const decomposition of [td, `\ufeff${td.replaceAll("\n", "\r\n")}`]) {
      expect(sorted((await decompose(reversed, { decomposition })).bags)).toEqual(sorted(bags));
    }
  }
});

test("the command line reads it so, and names a vertex that does not fit", () => {
  const path = join(folder, "path.td");
  writeFileSync(path, cli(["decompose", "-"], "a-b, b-c, c-d").stdout);
  const solve = (graph: string) => cli(["solve", "-", "-k", "2", "--decomposition", path], graph);
  expect(solve("b-c, c-d, a-b").status).toBe(0);
  expect(solve("1-2, 2-3, 3-4").status).toBe(0);
  expect(solve("a-b, b-c, c-e").stderr).toContain('name "d", which is not a vertex');
  expect(solve("a-b, b-c, c-d, d-e").stderr).toContain('lack the vertex "e"');
});
