// The folders of graphs that come with an expected.tsv.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "pathcolor";

/** Each row of the folder's table, by the names of its columns, with its `graph`. */
export async function readGraphSet(folder: string) {
  const [names, ...rows] = readFileSync(join(folder, "expected.tsv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  const set = [];
  for (const cells of rows) {
    const row = Object.fromEntries(names.map((name, i) => [name, cells[i]]));
    const { graphs } = await read(readFileSync(join(folder, row.file)));
    set.push({ ...row, graph: graphs[0] });
  }
  return set;
}
