// How the command line starts, and how it reads and writes without Node's streams.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { cli } from "../cli.ts";
import { grid, toDimacs } from "../graphs.ts";

const triangle = "a-b, b-c, c-a";
const node = (args, input = "") => spawnSync(process.execPath, args, { input, encoding: "utf8" });

/** Runs the command line after `before`, in one process. */
function after(before: string, args: string[]): string[] {
  const code = `process.argv = ["node", "cli", ...${JSON.stringify(args)}]; ${before};
    const { script } = await import("./dist/cli.js");`;
  return ["--input-type=module", "-e", code];
}

test("a small run takes its bytecode, and loads no streams and no threads", () => {
  const report = `process.on("exit", () => process._rawDebug(JSON.stringify(
    [script.cachedDataRejected, process.moduleLoadList.filter((it) => / (net|worker_threads)$/.test(it))])))`;
  const { stdout, stderr } = node(after(report, ["solve", "-", "-k", "3"]), triangle);
  expect(stdout).toMatch(/^3-colorable/);
  expect(JSON.parse(stderr)).toEqual([false, []]);
});

test("a Node that has no bytecode gives the same answer", () => {
  const folder = mkdtempSync(join(tmpdir(), "pathcolor-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["cli.js", "cli.cjs", "core.wasm"]) cpSync(`dist/${name}`, join(folder, name));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const args = ["solve", "-", "-k", "3"];
  const text = "α → β, β – γ, γ — α";
  expect(node([join(folder, "cli.js"), ...args], text).stdout).toBe(cli(args, text).stdout);
  expect(cli(args, text).stdout).toContain("color 2: ");
});

test("pipes that do not block lose nothing to a late writer and a late reader", async () => {
  const args = ["convert", "-", "--to", "dimacs"];
  const text = toDimacs(grid(200, 200));
  // Node makes a pipe non-blocking when it opens a stream on it.
  const child = spawn(process.execPath, after("process.stdin; process.stdout", args));
  const closed = once(child, "close");
  await setTimeout(500);
  child.stdin.end(text);
  await once(child.stdout, "readable");
  await setTimeout(200);
  const output = Buffer.concat(await child.stdout.toArray()).toString();
  expect([output === cli(args, text).stdout, await closed]).toEqual([true, [0, null]]);
  expect(output.length).toBeGreaterThan(text.length / 2);
});

test.runIf(process.platform === "linux")("a full disk is named", () => {
  const line = `"${process.execPath}" dist/cli.js solve - -k 3 > /dev/full`;
  const { status, stderr } = spawnSync("sh", ["-c", line], { input: triangle, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot be written")]);
});
