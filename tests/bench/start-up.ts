// A small run of the command line against a Node that does nothing, in turns.
import { execFileSync } from "node:child_process";
import { figure, median, printTable } from "./report.ts";

const rounds = 21;
const commands = {
  "Bare Node": ["-e", ""],
  "`solve - -k 3` on a triangle with a tail": ["dist/cli.js", "solve", "-", "-k", "3"],
};

function seconds(args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { input: "a-b, b-c, c-a, c-d" });
  return (performance.now() - start) / 1000;
}

export async function run(): Promise<void> {
  console.log("## Start-up\n");
  const runs = Array.from({ length: rounds }, () => Object.values(commands).map(seconds));
  const times = Object.keys(commands).map((_, i) => median(runs.map((round) => round[i])));
  printTable(
    ["Process", "Seconds", "Ratio"],
    Object.keys(commands).map((name, i) => [
      name,
      figure(times[i]),
      (times[i] / times[0]).toFixed(2),
    ]),
  );
}
