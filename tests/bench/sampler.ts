// The SIMD sampler against the plain sweep, and two workers against one.
import { solve } from "pathcolor";
import { readGraphSet } from "../graph-sets.ts";
import { cone, graphOf } from "../graphs.ts";
import { startProbes } from "./probes.ts";
import { figure, median, printTable } from "./report.ts";

function mycielskian({ labels, arcs }) {
  const n = labels.length;
  const shadows = arcs.flatMap(([u, v]) => [
    [u, v + n],
    [v, u + n],
  ]);
  return graphOf([...arcs, ...shadows, ...labels.map((_, v) => [v + n, 2 * n])], 2 * n + 1);
}

async function trialsPerSecond(graph, k, maxColorings, workers) {
  let start = 0;
  const onProgress = ({ phase }) => {
    if (phase === "sampling") start ||= performance.now();
  };
  const { trials } = await solve(graph, {
    k,
    method: "sampler",
    maxColorings,
    workers,
    onProgress,
  });
  return (1000 * trials) / (performance.now() - start);
}

export async function run(): Promise<void> {
  const narrow = await readGraphSet("tests/data/narrow");
  const cases = [
    ["Grötzsch", cone(5, 2), 3],
    ["Mycielski, 23 vertices", mycielskian(cone(5, 2)), 4],
    ["cone-7-6", cone(7, 6), 3],
    ["flower-101", narrow.find(({ file }) => file === "flower-101.col").graph, 3],
  ];
  const probes = await startProbes();
  const rows = [];
  const scaling = [];
  for (const [name, graph, k] of cases) {
    for (const platform of probes.platforms) {
      const { plainPerSecond, simdPerSecond } = await probes.measure(platform, "trials", k, graph);
      const figures = [plainPerSecond, simdPerSecond, simdPerSecond / plainPerSecond];
      rows.push([name, k, platform, ...figures.map(figure)]);
      if (platform !== "Node") continue;
      // About two seconds of trials, through the library.
      const maxColorings = Math.ceil(simdPerSecond / 5);
      const rates = [[], []];
      for (let round = 0; round < 6; round++) {
        rates[round % 2].push(await trialsPerSecond(graph, k, maxColorings, 1 + (round % 2)));
      }
      const [one, two] = rates.map(median);
      scaling.push([name, figure(one), figure(two), (two / one).toFixed(2)]);
    }
  }
  await probes.close();
  console.log("## Sampler: trials per second\n");
  printTable(["Graph", "k", "Platform", "Plain sweep", "SIMD", "Ratio"], rows);
  printTable(["Graph", "One worker", "Two workers", "Ratio"], scaling);
}
