import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const path = resolve(process.argv[2]);
const request = readFileSync(0, "utf8");
const before = process.memoryUsage.rss();
const probe = await createRequire(import.meta.url)(`${path}.cjs`)({
  wasmBinary: readFileSync(`${path}.wasm`),
});
const result = JSON.parse(probe.measure(request));
const peakBytes = 1024 * process.resourceUsage().maxRSS - before;
console.log(JSON.stringify({ ...result, peakBytes }));
