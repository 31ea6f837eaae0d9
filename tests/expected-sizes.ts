import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "pathcolor";
import { expect, test } from "vitest";

/** One test for each row of a folder's expected.tsv: vertices and edges, or "refuse" and why. */
export function testExpectedSizes(folder: string): void {
  const [, ...rows] = readFileSync(join(folder, "expected.tsv"), "utf8").trim().split("\n");
  test.each(rows.map((row) => row.split("\t")))("%s: %s, %s", async (file, vertices, edges) => {
    const bytes = readFileSync(join(folder, file));
    for (const options of [{}, { filename: file }]) {
      const reading = read(bytes, options);
      if (vertices === "refuse") {
        await expect(reading).rejects.toThrow(edges);
      } else {
        const [{ labels, arcs }] = (await reading).graphs;
        expect([labels.length, arcs.length]).toEqual([Number(vertices), Number(edges)]);
      }
    }
  });
}
