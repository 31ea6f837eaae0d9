// Alon–Tarsi numbers, chromatic polynomials and chromatic indices, each checked where it is known.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromatic, count, lineGraph, orient, polynomial } from "pathcolor";
import { complete, grid, randomRegular, relabeled } from "../graphs.ts";
import * as graphs from "../question-graphs.ts";
import { figure, printTable } from "./report.ts";

const { biclique, flowerSnark, generalizedPetersen, torus, triangularStrip } = graphs;
const networkxSeconds = 10;
const stretchSeconds = 15;

async function timed<Value>(work: () => Promise<Value>): Promise<[Value, number]> {
  const start = performance.now();
  return [await work(), (performance.now() - start) / 1000];
}

async function numbers(title: string, cases, bounds): Promise<void> {
  const rows = [];
  for (const [name, graph, known] of cases) {
    let slowest = 0;
    for (const seed of [1, 2, 3]) {
      const [{ lower, upper }, seconds] = await timed(() => bounds(relabeled(graph, seed)));
      if (lower !== known || upper !== known) throw new Error(`${name}: ${lower} to ${upper}.`);
      slowest = Math.max(slowest, seconds);
    }
    rows.push([name, known, figure(slowest)]);
  }
  printTable(["Graph", title, "Seconds, slowest of 3 labelings"], rows);
}

function networkx({ arcs }, coefficients: bigint[]): string {
  const script = `import json, sys, time, networkx, sympy
graph = networkx.Graph(json.load(sys.stdin))
start = time.time()
p = networkx.chromatic_polynomial(graph)
print(time.time() - start, *sympy.Poly(p).all_coeffs()[::-1])`;
  const { status, signal, stdout } = spawnSync("/usr/bin/python3", ["-c", script], {
    input: JSON.stringify(arcs),
    encoding: "utf8",
    timeout: 1000 * networkxSeconds,
  });
  if (status !== 0)
    return signal ? `over ${networkxSeconds}` : "needs python3-networkx and python3-sympy";
  const [seconds, ...theirs] = stdout.trim().split(" ");
  if (`${theirs}` !== `${coefficients}`) throw new Error("NetworkX has another polynomial.");
  return figure(Number(seconds));
}

async function polynomials(): Promise<void> {
  const rows = [];
  let theirs = "";
  for (const [name, graph] of Object.entries({
    Petersen: generalizedPetersen(5, 2),
    "3×4 grid": grid(3, 4),
    Dodecahedron: generalizedPetersen(10, 2),
    "9×9 grid": relabeled(grid(9, 9), 1),
    "Triangular strip, 5×50": relabeled(triangularStrip(5, 50), 1),
    ...Object.fromEntries(
      [1, 2, 3].map((s) => [`Random cubic, 50, seed ${s}`, randomRegular(50, 3, s)]),
    ),
  })) {
    const [{ coefficients }, seconds] = await timed(() => polynomial(graph));
    const { colorings } = await count(graph, { k: 3 });
    if (coefficients.reduceRight((sum, c) => sum * 3n + c) !== colorings) throw new Error(name);
    // The graphs grow, so after its first failure NetworkX is not asked again.
    theirs = /^[\d.]*$/.test(theirs) ? networkx(graph, coefficients) : "–";
    rows.push([name, figure(seconds), theirs]);
  }
  printTable(["Chromatic polynomial", "Seconds", "NetworkX"], rows);
}

async function stretch(folder: string): Promise<void> {
  const rows = [];
  for (const line of readFileSync(join(folder, "expected.tsv"), "utf8")
    .trim()
    .split("\n")
    .slice(1)) {
    const [file, expected] = line.split("\t");
    const text = readFileSync(join(folder, file), "utf8");
    const [result, seconds] = await timed(() =>
      polynomial(text, { time: stretchSeconds }).catch((error) => error),
    );
    if (!result.code && `${result.coefficients}` !== expected) throw new Error(file);
    rows.push([file, result.code ?? "correct", figure(seconds)]);
  }
  printTable(["Graph", `Within ${stretchSeconds} s`, "Seconds"], rows);
}

export async function run(data: string | undefined): Promise<void> {
  console.log("## Orientations, polynomials and edge colorings\n");
  const tori = [
    [3, 8, 3],
    [5, 30, 3],
    [6, 9, 3],
    [5, 9, 4],
    [7, 7, 4],
    [3, 101, 4],
  ].map(([a, b, known]) => [`Torus C${a}×C${b}`, torus(a, b), known]);
  const others = [
    ["K4,4", biclique(4, 4), 3],
    ["K3,9", biclique(3, 9), 4],
    ["Line graph of the dodecahedron", (await lineGraph(generalizedPetersen(10, 2))).graph, 3],
  ];
  await numbers("Alon–Tarsi number", [...tori, ...others], orient);
  await polynomials();
  if (data && existsSync(join(data, "polynomials"))) await stretch(join(data, "polynomials"));
  const edgeCases = [
    ["Petersen", generalizedPetersen(5, 2), 4],
    ["Flower snark J101", flowerSnark(101), 4],
    ...[7, 8, 15, 100].map((n) => [`K${n}`, complete(n), n - 1 + (n % 2)]),
    ["K20,30", biclique(20, 30), 30],
    ["Random cubic, 2,000", randomRegular(2000, 3, 1), 3],
  ];
  await numbers("Chromatic index", edgeCases, (graph) => chromatic(graph, { edges: true }));
}
