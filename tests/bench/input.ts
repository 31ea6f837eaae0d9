// The cost of refusing input that is over a limit, and of growing input that is not.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { convert, decompose, read, solve } from "pathcolor";
import { cheapToMake, costlyToMake } from "../library/over-limit.ts";
import { overLimitLinks, readLinkAlone } from "../library/over-limit-links.ts";
import { median } from "./report.ts";

// A process of its own for each file, so that the peak memory is that file's. Linux lets a child
// inherit its parent's peak, which is why a shell stands between them.
const reader = `
  import { readFileSync } from "node:fs";
  import { read } from ${JSON.stringify(import.meta.resolve("pathcolor"))};
  const start = performance.now();
  const outcome = await read(readFileSync(process.argv[2])).then(() => "accepted", (e) => e.message);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  console.log(JSON.stringify([outcome, performance.now() - start, userCPUTime + systemCPUTime, maxRSS]));`;

function refusals(): void {
  const folder = mkdtempSync(join(tmpdir(), "pathcolor-"));
  const [file, script] = [join(folder, "input"), join(folder, "reader.mjs")];
  writeFileSync(script, reader);
  console.log(
    "| Over-limit input | Wall (s) | CPU of the process (s) | Peak memory (MB) |\n|---|--:|--:|--:|",
  );
  try {
    for (const [name, make, message] of [...cheapToMake, ...costlyToMake]) {
      writeFileSync(file, make());
      const command = [
        "-c",
        '"$@"; exit',
        "sh",
        process.execPath,
        "--max-old-space-size=512",
        script,
        file,
      ];
      const [outcome, ms, micros, kib] = JSON.parse(
        execFileSync("sh", command, { encoding: "utf8" }),
      );
      if (!message.test(outcome)) throw new Error(`${name}: ${outcome}`);
      console.log(
        `| ${name} | ${(ms / 1e3).toFixed(2)} | ${(micros / 1e6).toFixed(2)} | ${Math.round(kib / 1024)} |`,
      );
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const [name, make, cause] of overLimitLinks) {
    const { message, seconds, peakMegabytes } = readLinkAlone(make());
    if (!message.includes(cause)) throw new Error(`${name}: ${message}`);
    console.log(
      `| a link with ${name} | ${seconds.toFixed(2)} | – | ${Math.round(peakMegabytes)} |`,
    );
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

/** CPU time over all threads, in milliseconds for each of so many runs. */
async function cost(work: () => Promise<unknown>, runs: number): Promise<number> {
  const start = process.cpuUsage();
  for (let i = 0; i < runs; i++) await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / runs;
}

async function growth(): Promise<void> {
  // Ten small runs alternate with one large run, so that both sizes pay for their garbage and
  // meet the same load. The first round only warms up the compiler.
  const row = async (name: string, to: string, work: (text: string) => Promise<unknown>) => {
    const few = (await convert(strip(5000), { to })).text;
    const many = (await convert(strip(50_000), { to })).text;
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
    await row(`Read ${to}`, to, read);
  for (const method of ["auto", "natural"] as const) {
    await row(`Read, decompose and solve (${method})`, "dimacs", async (text) => {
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
