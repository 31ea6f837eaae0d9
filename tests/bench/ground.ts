// The weighted sweep against the natural DP on both sides of the line Δ = 2k − 3, below which the
// paper's base ⌊Δ/2⌋ + 1 is less than k. Then a hunt for graphs below it that have no coloring.
import { writeFileSync } from "node:fs";
import { convert, decompose, solve } from "pathcolor";
import { cadical, cadicalOn } from "../cadical.ts";
import { complete, graphOf, randomBelow, randomRegular } from "../graphs.ts";
import { figure, median, printTable } from "./report.ts";
import { svgPlot } from "./svg-plot.ts";

const capSeconds = 6;
// Below this, fixed costs hide the table.
const leastFittedSeconds = 0.02;
const methods = { weighted: "sweep", natural: "natural DP" };

const steps = (from, to, by) =>
  Array.from({ length: (to - from) / by + 1 }, (_, i) => from + i * by);
const families = [
  { degree: 3, k: 3, sizes: steps(60, 220, 10) },
  { degree: 4, k: 4, sizes: steps(28, 100, 4) },
  { degree: 4, k: 3, sizes: steps(36, 100, 4) },
];

/** Infinity at a limit. */
async function timed(graph, options) {
  const start = performance.now();
  const { limit } = await solve(graph, { ...options, time: capSeconds });
  return limit ? Infinity : (performance.now() - start) / 1000;
}

/** The factor by which the time grows with each unit of width, by least squares. */
function base(points): number {
  const logs = points.filter(([, y]) => y >= leastFittedSeconds).map(([x, y]) => [x, Math.log(y)]);
  const mean = (pick) => logs.reduce((sum, point) => sum + pick(point), 0) / logs.length;
  const [x0, y0] = [mean(([x]) => x), mean(([, y]) => y)];
  return Math.exp(mean(([x, y]) => (x - x0) * (y - y0)) / mean(([x]) => (x - x0) ** 2));
}

/** The median time at each width, with both methods on the same decompositions. */
async function growth() {
  const series = {};
  const rows = [];
  for (const { degree, k, sizes } of families) {
    const cases = [];
    for (const n of sizes.flatMap((size) => [size - 2, size])) {
      const graph = randomRegular(n, degree, n);
      const { width, td } = await decompose(graph, { time: 0.2 });
      cases.push({ graph, width, decomposition: td });
    }
    const widths = [...new Set(cases.map(({ width }) => width))].sort((a, b) => a - b);
    const row = [`Δ = ${degree}, k = ${k}`];
    for (const [method, name] of Object.entries(methods)) {
      const points = [];
      for (const width of widths) {
        const times = [];
        for (const { graph, decomposition } of cases.filter((each) => each.width === width)) {
          times.push(await timed(graph, { k, method, decomposition }));
        }
        if (median(times) === Infinity) break;
        points.push([width, median(times)]);
      }
      series[`Δ ${degree}, k ${k}: ${name}`] = points;
      row.push(method === "natural" ? k : Math.floor(degree / 2) + 1, figure(base(points)));
    }
    rows.push(row);
  }
  printTable(["Graphs", "Sweep's base", "Measured", "Natural DP's base", "Measured"], rows);
  writeFileSync("build/time-by-width.svg", svgPlot({ xLabel: "width", yLabel: "seconds", series }));
}

/** The most vertices that each method manages with an order of its own. */
async function reach() {
  const rows = [];
  for (const { degree, k, sizes } of families) {
    const row = [`Δ = ${degree}, k = ${k}`];
    for (const method of Object.keys(methods)) {
      let last = [];
      for (const n of sizes) {
        const seconds = await timed(randomRegular(n, degree, n), { k, method });
        if (seconds === Infinity) break;
        last = [n, figure(seconds)];
      }
      row.push(...last);
    }
    rows.push(row);
  }
  printTable(["Graphs", "Sweep: vertices", "Seconds", "Natural DP: vertices", "Seconds"], rows);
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
      for (const { graph } of refuted.slice(0, 3)) runs.push(await timed(graph, { k, method }));
      times.push(median(runs));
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

/**
 * Δ = 5 and no 4-coloring, for a reason of parity that is hard on a SAT solver. A 4-regular graph of
 * odd order has no 4-edge-coloring. Each edge becomes three vertices, which a triangle forces to
 * agree, and which share out the edge's six neighbors.
 */
function parityGraph(n: number) {
  const edges = randomRegular(n, 4, n).arcs;
  const used = edges.map(() => 0);
  const copyOf = (edge) => 6 * edge + (used[edge]++ >> 1);
  const gadget = complete(6).arcs.filter(([u, v]) => Math.max(u, v) >= 3);
  const arcs = edges.flatMap((_, e) => gadget.map((ends) => ends.map((v) => 6 * e + v)));
  for (const [e, f] of complete(edges.length).arcs) {
    if (edges[e].some((v) => edges[f].includes(v))) arcs.push([copyOf(e), copyOf(f)]);
  }
  return graphOf(arcs, 6 * edges.length);
}

async function parity() {
  const rows = [];
  const cell = (seconds) => (seconds === Infinity ? "no answer" : figure(seconds));
  for (const graph of [11, 15, 21, 27].map(parityGraph)) {
    const times = [];
    for (const method of [...Object.keys(methods), "auto"]) {
      times.push(await timed(graph, { k: 4, method }));
    }
    const { verdict, seconds } = cadical(graph, 4, capSeconds);
    if (verdict === "colorable") throw new Error("A parity graph has a coloring.");
    times.push(verdict === "unknown" ? Infinity : seconds);
    rows.push([graph.labels.length, ...times.map(cell)]);
  }
  printTable(["Vertices", "Sweep s", "Natural s", "auto s", "CaDiCaL s"], rows);
}

export async function run(): Promise<void> {
  console.log("## The paper's own ground\n\nThe plot is build/time-by-width.svg.\n");
  await solve(randomRegular(60, 3, 1), { k: 3, method: "weighted" });
  await growth();
  await reach();
  await hunt();
  await parity();
}
