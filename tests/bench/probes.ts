// Runs probe.cpp natively, in Node and in Chromium, each time in a fresh process or page.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { compile } from "../../scripts/cmake.ts";
import { launch } from "../browser/harness.ts";
import { withOwnPeak } from "../own-process.ts";

const requestFor = (part, k, graph) =>
  typeof graph === "number"
    ? `${part} 0 ${graph}`
    : `${part} ${k} ${graph.labels.length} ${graph.arcs.flat().join(" ")}`;

const inProcess = (command, args) => (request) =>
  JSON.parse(
    execFileSync(...withOwnPeak(command, ...args), {
      input: request,
      encoding: "utf8",
    }),
  );

export async function startProbes() {
  const native = `${compile("native", "probe")}/tests/probe`;
  const wasm = `${compile("wasm", "probe")}/wasm/probe`;
  const browser = await launch();
  const inChromium = async (request) => {
    const page = await browser.newPage();
    await page.addScriptTag({ content: readFileSync(`${wasm}.cjs`, "utf8") });
    const result = await page.evaluate(
      async ([bytes, text]) => {
        const wasmBinary = Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0));
        const probe = await globalThis.Module({ wasmBinary });
        return { ...JSON.parse(probe.measure(text)), peakBytes: probe.heapBytes() };
      },
      [readFileSync(`${wasm}.wasm`, "base64"), request],
    );
    await page.close();
    return result;
  };
  const runners = {
    Node: inProcess(process.execPath, ["--import", "tsx", "tests/bench/probe-in-node.ts", wasm]),
    Chromium: inChromium,
    native: inProcess(native, []),
  };
  return {
    platforms: Object.keys(runners),
    /** For the part "bare", `graph` is the number of cells. */
    measure: async (platform, part, k, graph) => runners[platform](requestFor(part, k, graph)),
    close: () => browser.close(),
  };
}
