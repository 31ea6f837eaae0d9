// The weighted sweep against the natural DP on both sides of the line Δ = 2k − 3, below which the
// paper's base ⌊Δ/2⌋ + 1 is less than k. Then a hunt for graphs below it that have no coloring.
import { writeFileSync } from "node:fs";
import { convert, decompose, solve } from "pathcolor";
import { cadicalOn } from "../cadical.ts";
import { randomBelow, randomRegular } from "../graphs.ts";
import { figure, median, printTable } from "./report.ts";
import { svgPlot } from "./svg-plot.ts";

const capSeconds = 6;
// Below this, the search for an order hides the table.
const leastFittedSeconds = 0.02;
const methods = { weighted: "sweep", natural: "natural DP" };

const steps = (from, to, by) =>
  Array.from({ length: (to - from) / by + 1 }, (_, i) => from + i * by);
const families = [
  { degree: 3, k: 3, sizes: steps(80, 220, 10) },
  { degree: 4, k: 4, sizes: steps(36, 100, 4) },
  { degree: 4, k: 3, sizes: steps(44, 100, 4) },
];

async function timed(graph, k, method) {
  const start = performance.now();
  const { verdict, limit } = await solve(graph, { k, method, time: capSeconds });
  return { verdict, seconds: limit ? undefined : (performance.now() - start) / 1000 };
}

/** The factor by which the time grows with each unit of width, by least squares. */
function base(points): number {
  const logs = points.filter(([, y]) => y >= leastFittedSeconds).map(([x, y]) => [x, Math.log(y)]);
  const mean = (pick) => logs.reduce((sum, point) => sum + pick(point), 0) / logs.length;
  const [x0, y0] = [mean(([x]) => x), mean(([, y]) => y)];
  return Math.exp(mean(([x, y]) => (x - x0) * (y - y0)) / mean(([x]) => (x - x0) ** 2));
}

async function bothSides() {
  const series = {};
  const rows = [];
  for (const { degree, k, sizes } of families) {
    const graphs = sizes.map((n) => randomRegular(n, degree, n));
    const widths = [];
    for (const graph of graphs) widths.push((await decompose(graph, { time: 0.3 })).width);
    for (const [method, name] of Object.entries(methods)) {
      const points = [];
      for (const [i, graph] of graphs.entries()) {
        const { seconds } = await timed(graph, k, method);
        if (seconds === undefined) break;
        points.push([widths[i], seconds]);
      }
      series[`Δ ${degree}, k ${k}: ${name}`] = points;
      const predicted = method === "natural" ? k : Math.min(k, Math.floor(degree / 2) + 1);
      const [width, seconds] = points.at(-1);
      const reach = [sizes[points.length - 1], width, figure(seconds)];
      rows.push([`Δ = ${degree}, k = ${k}`, name, predicted, figure(base(points)), ...reach]);
    }
  }
  printTable(["Graphs", "Method", "Base", "Measured", "Most vertices", "Width", "Seconds"], rows);
  writeFileSync("build/time-by-width.svg", svgPlot({ xLabel: "width", yLabel: "seconds", series }));
}

/** Every vertex gets `size` of the k colors, but for a share that gets one fewer. */
function withLists(graph, k, size, shortPercent, seed) {
  const below = randomBelow(seed);
  const lists = graph.labels.map(() => {
    const colors = Array.from({ length: k }, (_, color) => color);
    const wanted = size - Number(below(100) < shortPercent);
    while (colors.length > wanted) colors.splice(below(colors.length), 1);
    return colors;
  });
  return { ...graph, lists };
}

async function hunt() {
  const tries = 40;
  const kinds = [
    { n: 120, degree: 3, k: 3, size: 3, short: 80 },
    { n: 60, degree: 4, k: 4, size: 3, short: 0 },
    { n: 60, degree: 4, k: 4, size: 3, short: 90 },
    { n: 44, degree: 5, k: 4, size: 3, short: 0 },
    { n: 44, degree: 5, k: 4, size: 3, short: 70 },
  ];
  const rows = [];
  for (const { n, degree, k, size, short } of kinds) {
    const refuted = [];
    for (let seed = 1; seed <= tries; seed++) {
      const graph = withLists(randomRegular(n, degree, seed), k, size, short, seed);
      const { verdict, seconds } = cadicalOn((await convert(graph, { to: "cnf", k })).text);
      if (verdict === "not-colorable") refuted.push({ graph, seconds });
    }
    const times = [];
    for (const method of [...Object.keys(methods), "auto"]) {
      const runs = [];
      for (const { graph } of refuted.slice(0, 3)) runs.push(await timed(graph, k, method));
      times.push(median(runs.map(({ seconds }) => seconds ?? Infinity)));
    }
    rows.push([
      `Δ = ${degree}, ${n} vertices`,
      `${size} of ${k}${short ? `; ${size - 1} for ${short}%` : ""}`,
      `${refuted.length} of ${tries}`,
      ...[...times, median(refuted.map(({ seconds }) => seconds))].map(figure),
    ]);
  }
  printTable(
    ["Graphs", "Lists", "No coloring", "Sweep s", "Natural s", "auto s", "CaDiCaL s"],
    rows,
  );
}

export async function run(): Promise<void> {
  console.log("## The paper's own ground\n\nThe plot is build/time-by-width.svg.\n");
  await solve(randomRegular(60, 3, 1), { k: 3, method: "weighted" });
  await bothSides();
  await hunt();
}
