// How many of the DIMACS graphs chromatic closes in 10 s each.
import { join } from "node:path";
import { chromatic } from "pathcolor";
import { readGraphSet } from "../graph-sets.ts";

const limit = 10;

export async function run(data: string | undefined): Promise<void> {
  console.log("## Chromatic numbers\n");
  if (!data) return console.log("Skipped: this needs the data folder with dimacs/.\n");
  const results = [];
  for (const row of await readGraphSet(join(data, "dimacs"))) {
    const start = performance.now();
    const { lower, upper } = await chromatic(row.graph, { time: limit });
    const seconds = (performance.now() - start) / 1000;
    if (lower > Number(row.chromatic) || upper < Number(row.chromatic)) {
      throw new Error(`${row.file}: the bounds ${lower} to ${upper} miss ${row.chromatic}.`);
    }
    results.push({ ...row, lower, upper, seconds });
  }
  const closed = results.filter(({ lower, upper }) => lower === upper);
  const slow = results.filter(({ seconds }) => seconds >= 0.1);
  console.log(`Closed within ${limit} s each: ${closed.length} of ${results.length}.`);
  console.log(`All but these ${slow.length} took under 0.1 s.\n`);
  console.log("| Graph | Chromatic number | Bounds | Seconds |\n|---|---:|---:|---:|");
  for (const { file, chromatic: known, lower, upper, seconds } of slow) {
    const bounds = lower === upper ? upper : `${lower} to ${upper}`;
    console.log(`| ${file} | ${known} | ${bounds} | ${seconds.toFixed(2)} |`);
  }
  console.log();
}
