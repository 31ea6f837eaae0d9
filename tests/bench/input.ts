// The cost of refusing input that is over a limit, and of growing input that is not.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { convert, decompose, read, solve } from "pathcolor";
import { notations, viewOf } from "../library/notations.ts";
import { cheapToMake, costlyToMake, lateToTell } from "../library/over-limit.ts";
import { overLimitLinks, readLinkAlone } from "../library/over-limit-links.ts";
import { withOwnPeak } from "../own-process.ts";
import { median } from "./report.ts";

// Each run is a whole process of the command line, from Node's start to its end.
function refuse(file: string, report: string) {
  const cli = fileURLToPath(new URL("cli.js", import.meta.resolve("pathcolor")));
  const node = [process.execPath, "--max-old-space-size=1024", "--require", report];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(...withOwnPeak(...node, cli, "info", file), {
    encoding: "utf8",
  });
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stdout) / 1024, stderr };
}

function refusals(): void {
  const folder = mkdtempSync(join(tmpdir(), "pathcolor-"));
  const [file, report] = [join(folder, "input"), join(folder, "report.cjs")];
  writeFileSync(report, 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));');
  console.log("| Over-limit input | Seconds | Peak memory (MB) |\n|---|--:|--:|");
  try {
    for (const [name, make, message] of [...cheapToMake, ...costlyToMake, ...lateToTell]) {
      writeFileSync(file, make(), { flush: true });
      const { seconds, megabytes, stderr } = refuse(file, report);
      if (!message.test(stderr)) throw new Error(`${name}: ${stderr}`);
      console.log(`| ${name} | ${seconds.toFixed(2)} | ${Math.round(megabytes)} |`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const [name, make, cause] of overLimitLinks) {
    const { message, seconds, peakMegabytes } = readLinkAlone(make());
    if (!message.includes(cause)) throw new Error(`${name}: ${message}`);
    console.log(`| a link with ${name} | ${seconds.toFixed(2)} | ${Math.round(peakMegabytes)} |`);
  }
}

/** A strip of the triangular lattice, three wide, with its vertices in a scattered order. */
function strip(n: number) {
  const place = (v: number): number => (v * 7919) % n;
  const arcs: [number, number][] = [];
  for (let v = 0; v < n; v++) {
    for (const step of v % 3 === 2 ? [3] : [1, 3, 4])
      if (v + step < n) arcs.push([place(v), place(v + step)]);
  }
  return { labels: Array.from({ length: n }, (_, v) => String(v + 1)), arcs };
}

/** CPU time over all threads, in milliseconds for each of so many times. */
async function cost(work: () => Promise<unknown>, times: number): Promise<number> {
  const start = process.cpuUsage();
  for (let i = 0; i < times; i++) await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / times;
}

async function growth(): Promise<void> {
  // Ten small runs alternate with one large run, so that both sizes pay for their garbage and
  // meet the same load. The first round only warms up the compiler.
  const as = (to: string) => async (graph) => (await convert(graph, { to })).text;
  const row = async (name: string, write, work: (text: string) => Promise<unknown>) => {
    const few = await write(strip(5000));
    const many = await write(strip(50_000));
    const rounds: number[][] = [];
    for (let i = 0; i < 6; i++)
      rounds.push([await cost(() => work(few), 10), await cost(() => work(many), 1)]);
    const [small, large] = [0, 1].map((size) =>
      median(rounds.slice(1).map((round) => round[size])),
    );
    console.log(
      `| ${name} | ${small.toFixed(0)} | ${large.toFixed(0)} | ${(large / small).toFixed(1)} |`,
    );
  };
  console.log(
    "\n| Narrow graph | 5,000 vertices (CPU ms) | 50,000 (CPU ms) | Ratio |\n|---|--:|--:|--:|",
  );
  for (const to of ["dimacs", "edgelist", "graphml", "dot", "json"])
    await row(`Read ${to}`, as(to), read);
  for (const notation of notations.filter(({ name }) => /^(CSV|Sage|calls|METIS)$/.test(name))) {
    const write = async ({ labels, arcs }) => notation.write(viewOf({ labels, edges: arcs }));
    await row(`Read ${notation.name}`, write, read);
  }
  for (const method of ["auto", "natural"] as const) {
    await row(`Read, decompose and solve (${method})`, as("dimacs"), async (text) => {
      const [graph = text] = (await read(text)).graphs;
      const { bags } = await decompose(graph, { time: 60 });
      const { verdict, reason } = await solve(graph, {
        k: 3,
        method,
        decomposition: { bags },
        workers: 1,
      });
      if (verdict !== "colorable") throw new Error(reason);
    });
  }
}

export async function run(): Promise<void> {
  refusals();
  await growth();
}
