import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { packagesIn } from "./notices.ts";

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

export interface Bundled {
  text: string;
  /** The folders of the npm packages in it. */
  packages: string[];
}

export async function bundleText(options: BuildOptions): Promise<Bundled> {
  const { outputFiles, metafile } = await build({ ...options, write: false, metafile: true });
  const inWorker = "embedded:#embedded" in metafile.inputs ? (await browserWorker()).packages : [];
  return {
    text: outputFiles.map((file) => file.text).join(""),
    packages: [...packagesIn(metafile), ...inWorker],
  };
}

let worker: Promise<Bundled> | undefined;

function browserWorker(): Promise<Bundled> {
  const entryPoints = ["wasm/runtime/platform/browser-worker.ts"];
  worker ??= bundleText({ ...workerOptions, entryPoints, format: "iife" });
  return worker;
}

// In browsers the worker and the core travel inside the script. Nothing is fetched, so origins,
// MIME types and file:// cannot get in the way. The core is gzipped first because base64 text
// compresses badly.
function embedded(): Plugin {
  const contents = async (): Promise<string> => {
    const core = gzipSync(readFileSync(wasmFile)).toString("base64");
    return JSON.stringify({ worker: (await browserWorker()).text, core });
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
  alias: { "#platform": "./wasm/runtime/platform/browser.ts" },
  plugins: [embedded()],
} satisfies BuildOptions;

export const nodeOptions = {
  ...common,
  platform: "node",
  format: "esm",
  alias: { ...workerOptions.alias, "#platform": "./wasm/runtime/platform/node.ts" },
} satisfies BuildOptions;
