// How narrow and how cheap the orders are, in WebAssembly, on graphs as given and relabeled.
import { join } from "node:path";
import { decompose, plan } from "pathcolor";
import { readGraphSet } from "../graph-sets.ts";
import { relabeled } from "../graphs.ts";
import { figure, median, printTable } from "./report.ts";

const relabelings = [1, 2, 3, 4, 5];

async function timed(work) {
  const start = performance.now();
  return { ...(await work()), seconds: (performance.now() - start) / 1000 };
}

async function widths(data: string): Promise<void> {
  const set = await readGraphSet(join(data, "pathwidth"));
  const rows = [];
  for (const [name, time, seed] of [
    ["as given", 1],
    ["relabeled", 1, 1],
    ["relabeled", 0.1, 2],
  ]) {
    const results = [];
    for (const { file, graph, pathwidth } of set) {
      const input = seed ? relabeled(graph, seed) : graph;
      const { width, lowerBound, optimal, seconds } = await timed(() => decompose(input, { time }));
      if (width < Number(pathwidth) || lowerBound > Number(pathwidth)) {
        throw new Error(`${file}: the bounds ${lowerBound} to ${width} miss ${pathwidth}.`);
      }
      results.push({
        excess: width - pathwidth,
        optimal,
        seconds,
        small: graph.labels.length <= 30,
      });
    }
    const share = (list, holds) => `${list.filter(holds).length} of ${list.length}`;
    rows.push([
      `${name}, ${time} s`,
      share(results, ({ excess }) => excess === 0),
      Math.max(...results.map(({ excess }) => excess)),
      share(results, ({ optimal }) => optimal),
      share(
        results.filter(({ small }) => small),
        ({ optimal }) => optimal,
      ),
      figure(Math.max(...results.map(({ seconds }) => seconds))),
    ]);
  }
  printTable(
    [
      "Graphs, time",
      "Least width",
      "Most above",
      "Proved",
      "Proved, up to 30 vertices",
      "Longest, s",
    ],
    rows,
  );
}

async function costs(): Promise<void> {
  const rows = [];
  for (const row of await readGraphSet("tests/data/narrow")) {
    const order = (graph) => timed(() => plan(graph, { k: Number(row.k), method: "weighted" }));
    const given = await order(row.graph);
    const others = [];
    for (const seed of relabelings) others.push(await order(relabeled(row.graph, seed)));
    const ratio = ({ totalCells }) => totalCells / Number(row.probe_total_cells);
    const seconds = [given, ...others].map((each) => each.seconds);
    rows.push([
      row.file,
      figure(given.totalCells),
      figure(given.peakCells),
      ratio(given).toFixed(2),
      Math.max(...others.map(ratio)).toFixed(2),
      figure(median(seconds)),
      figure(Math.max(...seconds)),
    ]);
  }
  console.log("The order for one weighted sweep. Ratios are of its cells to probe_total_cells.\n");
  printTable(
    [
      "Graph",
      "Cells",
      "Peak",
      "Ratio",
      `Worst of ${relabelings.length} relabeled`,
      "Median, s",
      "Longest, s",
    ],
    rows,
  );
}

export async function run(data: string | undefined): Promise<void> {
  console.log("## Orders for width\n");
  if (data) await widths(data);
  else console.log("Skipped: this needs the data folder with pathwidth/.\n");
  console.log("## Orders for cost\n");
  await costs();
}
