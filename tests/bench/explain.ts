// `pathcolor explain` as a whole process, on hidden small graphs and on random ones.
import { cli } from "../cli.ts";
import { randomGraph, toDimacs } from "../graphs.ts";
import { grotzsch, hanging, moserSpindle, mycielskian } from "../obstructions.ts";
import { figure, median, printTable } from "./report.ts";

const seeds = [1, 2, 3, 4, 5];

function timeExplain(graph, k: number) {
  const input = toDimacs(graph);
  const start = performance.now();
  const [result] = cli(["explain", "-", "-k", `${k}`, "--time", "10", "--json"], input).json;
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

function row(name: string, k: number, graphOfSeed): (string | number)[] {
  const runs = seeds.map((seed) => timeExplain(graphOfSeed(seed), k));
  const seconds = runs.map((run) => run.seconds);
  const sizes = runs.map((run) => run.vertices.length);
  const share = (has) => `${runs.filter(has).length} of ${runs.length}`;
  return [
    ...[name, k, [...new Set([Math.min(...sizes), Math.max(...sizes)])].join("–")],
    ...[share((run) => run.minimal), share((run) => run.shape), share((run) => run.argument)],
    ...[figure(median(seconds)), figure(Math.max(...seconds))],
  ];
}

export async function run(): Promise<void> {
  console.log("## Why not\n");
  const hidden = Object.entries({ "Moser spindle": moserSpindle, "Grötzsch graph": grotzsch });
  printTable(
    ["Graph", "k", "Vertices found", "Minimal", "Named", "Argued", "Median s", "Longest s"],
    [
      ...hidden.flatMap(([name, small]) =>
        [6000, 60_000].map((edges) =>
          row(`${name} on 600 vertices and ${figure(edges)} edges`, 3, (seed) =>
            hanging(small, { vertices: 600, edges, links: Math.min(2 * seed - 1, 7), seed }),
          ),
        ),
      ),
      ...[40, 80, 160].map((n) =>
        row(`Random, ${n} vertices and ${3 * n} edges`, 3, (seed) => randomGraph(n, 3 * n, seed)),
      ),
      row("Mycielski graph of 23 vertices", 4, () => mycielskian(grotzsch)),
    ],
  );
}
