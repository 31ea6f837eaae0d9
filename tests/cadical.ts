// CaDiCaL as an independent judge, and as a rival: the assignment encoding, with the colors of one
// large clique fixed.
import { spawnSync } from "node:child_process";

/** The largest of the greedy cliques around each vertex. */
function largeClique({ labels, arcs }): number[] {
  const around = labels.map(() => new Set());
  for (const [u, v] of arcs) {
    around[u].add(v);
    around[v].add(u);
  }
  let best = [];
  for (const [v, neighbors] of around.entries()) {
    const clique = [v];
    for (const u of [...neighbors].sort((a, b) => around[b].size - around[a].size)) {
      if (clique.every((member) => around[u].has(member))) clique.push(u);
    }
    if (clique.length > best.length) best = clique;
  }
  return best;
}

export function toCnf(graph, k: number): string {
  const colors = Array.from({ length: k }, (_, color) => color);
  const has = (v, color) => v * k + color + 1;
  const clauses = [
    ...largeClique(graph)
      .slice(0, k)
      .map((v, color) => [has(v, color)]),
    ...graph.labels.map((_, v) => colors.map((color) => has(v, color))),
    ...graph.arcs.flatMap(([u, v]) => colors.map((color) => [-has(u, color), -has(v, color)])),
  ];
  const lines = clauses.map((clause) => `${clause.join(" ")} 0\n`);
  return `p cnf ${graph.labels.length * k} ${clauses.length}\n${lines.join("")}`;
}

/** The verdict is "unknown" at the cap. `seconds` is the process's wall time, without the encoding. */
export function cadicalOn(input: string, capSeconds = 30) {
  const start = performance.now();
  const args = ["-q", "-n", "-t", String(Math.ceil(capSeconds))];
  const { status, error, stderr } = spawnSync("cadical", args, { input, encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  const verdict = { 0: "unknown", 10: "colorable", 20: "not-colorable" }[status];
  if (!verdict) throw new Error(`cadical failed: ${error?.message ?? stderr}`);
  return { verdict, seconds };
}

export const cadical = (graph, k: number, capSeconds = 30) =>
  cadicalOn(toCnf(graph, k), capSeconds);
