// `pathcolor solve` against CaDiCaL, both as whole processes.
import { cadical } from "../cadical.ts";
import { cli } from "../cli.ts";
import { readGraphSet } from "../graph-sets.ts";
import { toDimacs } from "../graphs.ts";
import { figure, geometricMean, median, printTable } from "./report.ts";

const capSeconds = 30;

function timeSolve(graph, k) {
  const runs = [1, 2, 3].map((seed) => {
    const args = ["solve", "-", "-k", `${k}`, "--seed", `${seed}`, "--json"];
    const input = toDimacs(graph);
    const start = performance.now();
    const [result] = cli(args, input).json;
    return { ...result, seconds: (performance.now() - start) / 1000 };
  });
  const seconds = median(runs.map((each) => each.seconds));
  return runs.find((each) => each.seconds === seconds);
}

function compare(cases) {
  const results = cases.map(({ file, graph, k }) => {
    const ours = timeSolve(graph, k);
    const theirs = cadical(graph, Number(k), capSeconds);
    if (
      theirs.verdict !== "unknown" &&
      ours.verdict !== "unknown" &&
      ours.verdict !== theirs.verdict
    ) {
      throw new Error(`${file}: ${ours.verdict}, but CaDiCaL says ${theirs.verdict}.`);
    }
    return { file, k, ours, theirs, ratio: theirs.seconds / ours.seconds };
  });
  const seconds = (run) => (run.verdict === "unknown" ? "> " : "") + figure(run.seconds);
  const mean = (pick) => figure(geometricMean(results.map(pick)));
  printTable(
    ["Graph", "k", "Settled by", "pathcolor s", "CaDiCaL s", "Ratio"],
    [
      ...results.map(({ file, k, ours, theirs, ratio }) => [
        ...[file.replace(".col", ""), k, ours.method],
        ...[seconds(ours), seconds(theirs), figure(ratio)],
      ]),
      [
        ...["Geometric mean", "", ""],
        ...[mean(({ ours }) => ours.seconds), mean(({ theirs }) => theirs.seconds)],
        mean(({ ratio }) => ratio),
      ],
    ],
  );
}

export async function run(data: string | undefined): Promise<void> {
  console.log("## End to end: narrow graphs\n");
  compare(await readGraphSet("tests/data/narrow"));
  if (!data) return;
  console.log("## End to end: wide graphs, with one color too few\n");
  const wide = ["1-Insertions_4", "5-FullIns_4", "le450_5b", "myciel5", "queen6_6", "school1"];
  const dimacs = await readGraphSet(`${data}/dimacs`);
  const chosen = dimacs.filter(({ file }) => wide.includes(file.replace(".col", "")));
  compare(chosen.map((row) => ({ ...row, k: row.chromatic - 1 })));
}
