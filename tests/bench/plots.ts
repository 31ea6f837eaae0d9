// Draws the two plots of docs/performance.md into build/.
import { writeFileSync } from "node:fs";
import { count, decompose, sample } from "pathcolor";
import { cone, triangles } from "../graphs.ts";
import { startProbes } from "./probes.ts";
import { svgPlot } from "./svg-plot.ts";

async function costAgainstWidth() {
  const probes = await startProbes();
  const series = { "weighted sweep": [], "natural DP": [] };
  const [sweep, natural] = Object.values(series);
  for (const cycle of [5, 7, 9, 11, 13, 15]) {
    const graph = cone(cycle, 12);
    const { width } = await decompose(graph);
    const weighted = await probes.measure("Node", "weighted", 3, graph);
    if (weighted.seconds) sweep.push([width, weighted.seconds]);
    const { seconds } = await probes.measure("Node", "natural", 3, graph);
    if (seconds) natural.push([width, seconds]);
  }
  await probes.close();
  return svgPlot({ xLabel: "width", yLabel: "seconds", series });
}

async function trialsAgainstColorings() {
  const series = { uniform: [], "zero-sum": [], subgraph: [], "guarantee: s": [] };
  for (let t = 1; t <= 7; t++) {
    const colorings = Number((await count(triangles(t), { k: 3 })).colorings);
    series["guarantee: s"].push([colorings, colorings]);
    for (const draw of ["uniform", "zero-sum", "subgraph"]) {
      const { trials, hits } = await sample(triangles(t), { k: 3, draw, trials: 5e6 });
      series[draw].push([colorings, trials / hits]);
    }
  }
  return svgPlot({ xLabel: "colorings s", yLabel: "trials for one hit", logX: true, series });
}

export async function run(): Promise<void> {
  writeFileSync("build/cost-by-width.svg", await costAgainstWidth());
  writeFileSync("build/trials-by-colorings.svg", await trialsAgainstColorings());
  console.log("## Plots\n\nbuild/cost-by-width.svg, build/trials-by-colorings.svg\n");
}
