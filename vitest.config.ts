import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

// The tests run against dist/, which is what users get.
const project = (name: string, seconds: number) => ({
  resolve: { alias: { "#platform": resolve("wasm/runtime/platform/node.ts") } },
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    testTimeout: seconds * 1000,
    hookTimeout: seconds * 1000,
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project("library", 120),
      project("browser", 120),
      project("corpus", 600),
      project("install", 1200),
    ],
  },
});
