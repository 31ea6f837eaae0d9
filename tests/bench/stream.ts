// `geng | pathcolor chromatic` against NetworkX, which reads the same lines and colors them greedily.
import { execFileSync } from "node:child_process";
import { geng } from "../nauty.ts";
import { figure, printTable } from "./report.ts";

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

export async function run(): Promise<void> {
  console.log("## Many graphs\n");
  const lines = geng("-c", "9").trim().split("\n");
  const ours = (...flags) =>
    rate(lines, process.execPath, "dist/cli.js", "chromatic", "-", ...flags);
  const peer = rate(
    lines.filter((_, i) => i % 4 === 0),
    "/usr/bin/python3",
    "-c",
    networkx,
  );
  const rates = {
    "NetworkX, greedy": peer,
    "`--json`": ours("--json"),
    "`--json --workers 1`": ours("--json", "--workers", "1"),
    "`--keep 5`": ours("--keep", "5"),
  };
  printTable(
    ["Program", "Graphs a second", "Ratio"],
    Object.entries(rates).map(([name, each]) => [name, figure(each), figure(each / peer)]),
  );
}
