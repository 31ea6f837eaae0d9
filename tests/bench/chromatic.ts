// How many of the DIMACS graphs chromatic closes in 10 s each, and how it does on the hard ones.
import { join } from "node:path";
import { chromatic } from "pathcolor";
import { readGraphSet } from "../graph-sets.ts";
import { isProper, relabeled } from "../graphs.ts";
import { printTable } from "./report.ts";

const limit = 10;

/** `least` and `most` are published bounds, which ours must not contradict. */
async function bound(file, graph, least, most) {
  const start = performance.now();
  const { lower, upper, coloring } = await chromatic(graph, { time: limit });
  const seconds = (performance.now() - start) / 1000;
  if (lower > Number(most) || upper < Number(least) || !isProper(graph, coloring, upper)) {
    throw new Error(`${file}: the bounds ${lower} to ${upper} are false.`);
  }
  return { seconds, isClosed: lower === upper, cells: [span(lower, upper), seconds.toFixed(2)] };
}

const span = (lower, upper) => (lower === upper ? upper : `${lower} to ${upper}`);

export async function run(data: string | undefined): Promise<void> {
  console.log("## Chromatic numbers\n");
  if (!data) return console.log("Skipped: this needs the data folder with dimacs/.\n");
  const results = [];
  for (const { file, graph, chromatic: known } of await readGraphSet(join(data, "dimacs"))) {
    results.push({ file, known, ...(await bound(file, graph, known, known)) });
  }
  const closed = results.filter(({ isClosed }) => isClosed);
  const slow = results.filter(({ seconds }) => seconds >= 0.1);
  console.log(`Closed within ${limit} s each: ${closed.length} of ${results.length}.`);
  console.log(`All but these ${slow.length} took under 0.1 s.\n`);
  printTable(
    ["Graph", "Chromatic number", "Bounds", "Seconds"],
    slow.map(({ file, known, cells }) => [file, known, ...cells]),
  );

  const rows = [];
  for (const { file, graph, proved_lower, best_upper } of await readGraphSet(
    join(data, "dimacs-hard"),
  )) {
    const row = [file, span(proved_lower, best_upper)];
    for (const each of [graph, relabeled(graph, 1)]) {
      row.push(...(await bound(file, each, proved_lower, best_upper)).cells);
    }
    rows.push(row);
  }
  printTable(["Graph", "Published", "Bounds", "Seconds", "Relabeled", "Seconds"], rows);
}
