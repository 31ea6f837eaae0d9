import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import type { BuildOptions } from "esbuild";
import { unicodeEscape } from "../wasm/formats/text.ts";
import { browserOptions, bundleText, nodeOptions, wasmFile, workerOptions } from "./bundle.ts";
import { noticesComment } from "./notices.ts";
import { run } from "./run.ts";
import { saveBytecode } from "./save-bytecode.ts";

const library = ["wasm/index.ts"];

const bundles: Record<string, BuildOptions> = {
  "node.js": { ...nodeOptions, entryPoints: library },
  "cli.js": { ...nodeOptions, entryPoints: ["wasm/cli/launch.ts"] },
  // The launcher runs it as a plain script, which has neither `import()` nor `import.meta`.
  "cli.cjs": {
    ...nodeOptions,
    entryPoints: ["wasm/cli/main.ts"],
    format: "cjs",
    minify: true,
    banner: { js: "(function (require, scriptUrl) {" },
    footer: { js: "})" },
    define: { "import.meta.url": "scriptUrl" },
    supported: { "dynamic-import": false, "template-literal": false },
  },
  "worker.cjs": {
    ...workerOptions,
    platform: "node",
    entryPoints: ["wasm/platform/node-worker.ts"],
  },
  "browser.js": { ...browserOptions, entryPoints: library, format: "esm" },
  "pathcolor.js": {
    ...browserOptions,
    entryPoints: library,
    format: "iife",
    globalName: "pathcolor",
  },
};

// Text of one byte a character loads faster. Without template literals, esbuild leaves other
// characters only in regular expressions, where an escape means the same.
const inAscii = (code: string): string => code.replace(/[\u0080-\uffff]/g, unicodeEscape);

/** Returns the packages that it bundled. */
export async function buildLibrary(): Promise<string[]> {
  mkdirSync("dist", { recursive: true });
  const bundled = await Promise.all(
    Object.entries(bundles).map(async ([name, options]) => {
      const { text, packages } = await bundleText(options);
      // A browser's bundle gets copied away from the package, so it carries its notices itself.
      const banner = options.platform === "node" ? "" : noticesComment(packages);
      writeFileSync(`dist/${name}`, banner + (name === "cli.cjs" ? inAscii(text) : text));
      return packages;
    }),
  );
  copyFileSync(wasmFile, "dist/core.wasm");
  chmodSync("dist/cli.js", 0o755);
  saveBytecode();
  run("tsc", ["-p", "wasm/tsconfig.types.json"]);
  return bundled.flat();
}
