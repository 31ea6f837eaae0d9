// The weighted sweep against the bare loop and the natural DP, on each platform.
import { readGraphSet } from "../graph-sets.ts";
import { startProbes } from "./probes.ts";
import { figure, printTable } from "./report.ts";

const mib = (bytes) => figure(bytes / 2 ** 20);

export async function run(): Promise<void> {
  const probes = await startProbes();
  const narrow = await readGraphSet("tests/data/narrow");
  for (const platform of probes.platforms) {
    const rows = [];
    for (const { file, graph, k } of narrow) {
      const sweep = await probes.measure(platform, "weighted", k, graph);
      const natural = await probes.measure(platform, "natural", k, graph);
      const large = sweep.seconds && sweep.peakCells >= 1e6;
      const bare = large ? await probes.measure(platform, "bare", 0, sweep.peakCells) : {};
      const perCell = sweep.seconds / sweep.totalCells;
      rows.push([
        file.replace(".col", ""),
        ...[sweep.peakCells, sweep.orderSeconds, sweep.seconds, 1e9 * perCell].map(figure),
        ...[1e9 * bare.secondsPerCell, perCell / bare.secondsPerCell].map(figure),
        mib(sweep.seconds && sweep.peakBytes),
        mib(2.2 * 4 * sweep.peakCells + 32e6),
        figure(natural.seconds),
        mib(natural.seconds && natural.peakBytes),
      ]);
    }
    console.log(`## Weighted sweep and natural DP: ${platform}\n`);
    const sweep = ["Peak cells", "Order s", "Sweep s", "ns a cell", "Bare ns", "Ratio"];
    printTable(["Graph", ...sweep, "MiB", "Target MiB", "Natural s", "Natural MiB"], rows);
  }
  await probes.close();
}
