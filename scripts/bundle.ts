import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BuildOptions, build, type Plugin } from "esbuild";

export const wasmFile = "build/wasm/wasm/core.wasm";

export const common = {
  bundle: true,
  target: "es2022",
  logLevel: "warning",
} satisfies BuildOptions;

export const workerOptions = {
  ...common,
  minify: true,
  alias: { "#core": "./build/wasm/wasm/core.cjs" },
} satisfies BuildOptions;

// In browsers the worker and the core travel inside the script. Nothing is fetched, so origins,
// MIME types and file:// cannot get in the way. The core is gzipped first because base64 text
// compresses badly.
function embedded(): Plugin {
  const contents = async (): Promise<string> => {
    const { outputFiles } = await build({
      ...workerOptions,
      entryPoints: ["wasm/platform/browser-worker.ts"],
      format: "iife",
      write: false,
    });
    const core = gzipSync(readFileSync(wasmFile), { level: 9 }).toString("base64");
    return JSON.stringify({ worker: outputFiles[0]?.text, core });
  };
  return {
    name: "embedded",
    setup(plugin) {
      plugin.onResolve({ filter: /^#embedded$/ }, ({ path }) => ({ path, namespace: "embedded" }));
      plugin.onLoad({ filter: /./, namespace: "embedded" }, async () => ({
        contents: await contents(),
        loader: "json",
      }));
    },
  };
}

/** Options for any browser bundle that imports wasm/index.ts. */
export const browserOptions = {
  ...common,
  minify: true,
  alias: { "#platform": "./wasm/platform/browser.ts" },
  plugins: [embedded()],
} satisfies BuildOptions;

export const nodeOptions = {
  ...common,
  platform: "node",
  format: "esm",
  alias: { "#platform": "./wasm/platform/node.ts" },
} satisfies BuildOptions;
