import { chmodSync, copyFileSync } from "node:fs";
import { build } from "esbuild";
import { browserOptions, nodeOptions, wasmFile, workerOptions } from "./bundle.ts";
import { run } from "./run.ts";

export async function buildLibrary(): Promise<void> {
  const entryPoints = ["wasm/index.ts"];
  await Promise.all([
    build({ ...nodeOptions, entryPoints, outfile: "dist/node.js" }),
    build({ ...nodeOptions, entryPoints: ["wasm/cli/main.ts"], outfile: "dist/cli.js" }),
    build({
      ...workerOptions,
      platform: "node",
      entryPoints: ["wasm/platform/node-worker.ts"],
      outfile: "dist/worker.cjs",
    }),
    build({ ...browserOptions, entryPoints, format: "esm", outfile: "dist/browser.js" }),
  ]);
  copyFileSync(wasmFile, "dist/core.wasm");
  chmodSync("dist/cli.js", 0o755);
  run("tsc", ["-p", "wasm/tsconfig.types.json"]);
}
