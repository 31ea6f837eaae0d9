import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import type { BuildOptions } from "esbuild";
import { browserOptions, bundleText, nodeOptions, wasmFile, workerOptions } from "./bundle.ts";
import { noticesComment } from "./notices.ts";
import { run } from "./run.ts";

const library = ["wasm/index.ts"];

const bundles: Record<string, BuildOptions> = {
  "node.js": { ...nodeOptions, entryPoints: library },
  // Node quotes the line of an error that nobody catches, so lines stay short.
  "cli.js": { ...nodeOptions, entryPoints: ["wasm/cli/main.ts"], minify: true, lineLimit: 100 },
  "worker.cjs": {
    ...workerOptions,
    platform: "node",
    entryPoints: ["wasm/runtime/platform/node-worker.ts"],
  },
  "browser.js": { ...browserOptions, entryPoints: library, format: "esm" },
  "pathcolor.js": {
    ...browserOptions,
    entryPoints: library,
    format: "iife",
    globalName: "pathcolor",
  },
};

/** Returns the packages that it bundled. */
export async function buildLibrary(): Promise<string[]> {
  mkdirSync("dist", { recursive: true });
  const bundled = await Promise.all(
    Object.entries(bundles).map(async ([name, options]) => {
      const { text, packages } = await bundleText(options);
      // A browser's bundle gets copied away from the package, so it carries its notices itself.
      const banner = options.platform === "node" ? "" : noticesComment(packages);
      writeFileSync(`dist/${name}`, banner + text);
      return packages;
    }),
  );
  copyFileSync(wasmFile, "dist/core.wasm");
  chmodSync("dist/cli.js", 0o755);
  run("tsc", ["-p", "wasm/tsconfig.types.json"]);
  return bundled.flat();
}
