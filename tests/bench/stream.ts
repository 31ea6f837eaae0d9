// `geng | pathcolor chromatic` against NetworkX, which reads the same lines and colors them greedily.
import { deepStrictEqual } from "node:assert";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { connectedCounts } from "../chromatic-counts.ts";
import { geng, nautyName } from "../nauty.ts";
import { figure, median, printTable } from "./report.ts";

const rounds = 3;
const networkx = `
import sys, networkx as nx
for line in sys.stdin.buffer:
    print(max(nx.greedy_color(nx.from_graph6_bytes(line.strip()), "DSATUR").values()) + 1)
`;

function rate(lines: string[], command: string, ...args: string[]): number {
  const input = lines.join("\n");
  const start = performance.now();
  execFileSync(command, args, { input, stdio: ["pipe", "ignore", "inherit"] });
  return lines.length / ((performance.now() - start) / 1000);
}

function race(): void {
  const lines = geng("-c", "9").trim().split("\n");
  const ours = (...args) => rate(lines, process.execPath, "dist/cli.js", ...args, "-");
  const programs = {
    "NetworkX, greedy": () =>
      rate(
        lines.filter((_, i) => i % 4 === 0),
        "/usr/bin/python3",
        "-c",
        networkx,
      ),
    "`chromatic --json`": () => ours("chromatic", "--json"),
    "`chromatic --json --workers 1`": () => ours("chromatic", "--json", "--workers", "1"),
    "`chromatic --keep 5`": () => ours("chromatic", "--keep", "5"),
    "`chromatic`, for people": () => ours("chromatic"),
    "`solve -k 3 --json`": () => ours("solve", "-k", "3", "--json"),
  };
  const runs = Array.from({ length: rounds }, () => Object.values(programs).map((each) => each()));
  const rates = Object.keys(programs).map((_, i) => median(runs.map((round) => round[i])));
  printTable(
    ["Program", "Graphs a second", "Ratio"],
    Object.keys(programs).map((name, i) => [name, figure(rates[i]), figure(rates[i] / rates[0])]),
  );
}

/** All connected graphs on n vertices, from a running geng, against the published counts. */
async function census(n: number): Promise<void> {
  const start = performance.now();
  const source = spawn(nautyName("geng"), ["-qc", `${n}`]);
  const child = spawn(process.execPath, ["dist/cli.js", "chromatic", "-", "--json"], {
    stdio: [source.stdout, "pipe", "inherit"],
  });
  const sizes = [];
  const watch = setInterval(() => {
    const { stdout } = spawnSync("ps", ["-o", "rss=", "-p", `${child.pid}`], { encoding: "utf8" });
    if (Number(stdout) > 0) sizes.push(Math.round(Number(stdout) / 1024));
  }, 1000);
  const counts = new Array(n).fill(0);
  let rest = "";
  for await (const chunk of child.stdout) {
    const lines = (rest + chunk.toString("latin1")).split("\n");
    rest = lines.pop();
    for (const line of lines) {
      const [, lower, upper] = /^\{"lower":(\d+),"upper":(\d+)/.exec(line);
      if (lower === upper) counts[upper - 1]++;
    }
  }
  clearInterval(watch);
  deepStrictEqual(counts, connectedCounts(n));
  const quarters = [0, 1, 2, 3].map((i) =>
    Math.max(...sizes.slice((i * sizes.length) / 4, ((i + 1) * sizes.length) / 4)),
  );
  console.log(`geng -c ${n} took ${figure((performance.now() - start) / 1000)} s.`);
  console.log(`By chromatic number, as published: ${counts.join(", ")}.`);
  console.log(`The most MiB in each quarter of the run: ${quarters.join(", ")}.\n`);
}

export async function run(): Promise<void> {
  console.log("## Many graphs\n");
  race();
  await census(10);
}
