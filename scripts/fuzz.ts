// Runs the libFuzzer targets of tests/fuzz under ASan and UBSan: npm run fuzz -- [SECONDS] [TARGET].
// The corpus grows in build/fuzz from run to run, and a failing input is left there.
import { mkdirSync, writeFileSync } from "node:fs";
import { compile } from "./cmake.ts";
import { run } from "./run.ts";

// For `readers`, two bytes come first: which reader, and its options.
const seeds = {
  readers: [
    "\x00\0c x\np edge 4 2\ne 1 2\nn 1 3\nf 2 1 3\ne 3 4\n",
    "\x00\0p tw 3 2\n1 2\n2 3\n",
    "\x01\0>>graph6<<DQc 3\n:Fa@x^\n&DI?AO?\n+D??FM?\n:~?@M__EC?GEA_wQD\n",
    "\x02\0%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1e3\n3 1 0\n",
    "\x02\0%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n2\n",
  ],
  td: ["c x\ns td 3 2 4\nb 1 1 2\nb 2 2 3\nb 3 3 4\n1 2\n2 3\n"],
};

const [seconds = "300", only] = process.argv.slice(2);
for (const [target, texts] of Object.entries(seeds)) {
  if (only && only !== target) continue;
  const folder = compile("fuzz", `fuzz_${target}`);
  const corpus = `${folder}/corpus/${target}`;
  mkdirSync(corpus, { recursive: true });
  for (const [i, text] of texts.entries()) writeFileSync(`${corpus}/seed-${i}`, text);
  const flags = [
    `-max_total_time=${seconds}`,
    "-max_len=400",
    "-timeout=20",
    `-artifact_prefix=${folder}/`,
  ];
  run(`${folder}/tests/fuzz/fuzz_${target}`, [...flags, corpus]);
}
