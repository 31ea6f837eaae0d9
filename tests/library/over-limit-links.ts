// Links that must be refused, as [name, make, part of the message].
import { spawnSync } from "node:child_process";
import { deflateRawSync, deflateSync } from "node:zlib";
import { fragmentOf, v1 } from "../links.ts";
import { withOwnPeak } from "../own-process.ts";

export const megabytes = (count) => count * 2 ** 20;

/** A few gigabytes of spaces: one flushed block of a megabyte, over and over. */
function bomb() {
  const block = deflateRawSync(Buffer.alloc(megabytes(1), " "), { finishFlush: 3 });
  return fragmentOf(Buffer.concat([Buffer.of(0x78, 0x9c), ...Array(4096).fill(block)]));
}

const names = (count) => Array.from({ length: count }, (_, v) => v.toString(36));
const text = (json) => fragmentOf(deflateSync(json));

export const overLimitLinks = [
  ["4 GB of spaces", bomb, "8 MB"],
  ["an overlong address", () => `#v1=${"A".repeat(megabytes(12))}`, "8 MB"],
  [
    "junk after the data",
    () => v1({ labels: ["a"], arcs: [] }) + "A".repeat(megabytes(10)),
    "damaged",
  ],
  ["too many labels", () => v1({ labels: names(100_001), arcs: [] }), "100,000 vertices"],
  ["deep nesting", () => text(`{"labels":${"[".repeat(megabytes(7))}`), "200 deep"],
  ["millions of arrays", () => text(`{"arcs":[${"[],".repeat(2_700_000)}[]]}`), "needs the arrays"],
  ["too many names", () => `#edges=${names(100_001)}`, "100,000 vertices"],
  ["too many edges", () => `#edges=${"a-b-".repeat(1_000_001)}a`, "1,000,000 edges"],
  ["a huge declared size", () => "#g6=~~~~~~~~", "100,000 vertices"],
];

/** In a process of its own. */
export function readLinkAlone(link: string) {
  const script = `
    import { readFileSync } from "node:fs";
    import { readLink } from "pathcolor";
    const link = readFileSync(0, "utf8");
    const start = performance.now();
    const { message } = await readLink(link).catch((error) => error);
    const seconds = (performance.now() - start) / 1000;
    console.log(JSON.stringify({ message, seconds, peakMegabytes: process.resourceUsage().maxRSS / 1024 }));`;
  const node = [process.execPath, "--max-old-space-size=512", "--input-type=module", "-e", script];
  return JSON.parse(spawnSync(...withOwnPeak(...node), { input: link, encoding: "utf8" }).stdout);
}
