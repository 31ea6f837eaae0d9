// The command line's output, where it is very long or cannot be written.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { grid, range, toDimacs } from "../graphs.ts";
import { scratchFolder } from "../package.ts";

const scratch = scratchFolder();
const pathcolor = `"${process.execPath}" dist/cli.js`;
const shell = (line, input) => spawnSync("sh", ["-c", line], { input, encoding: "utf8" });
const onLinux = test.runIf(process.platform === "linux");
const unwritten = { status: 1, stderr: expect.stringContaining("cannot be written") };

test("a late writer and a late reader lose nothing", async () => {
  const args = ["convert", "-", "--to", "dimacs"];
  const text = toDimacs(grid(200, 200));
  const child = spawn(process.execPath, ["dist/cli.js", ...args]);
  const closed = once(child, "close");
  await setTimeout(500);
  child.stdin.end(text);
  await once(child.stdout, "readable");
  await setTimeout(200);
  const output = Buffer.concat(await child.stdout.toArray()).toString();
  expect([output === cli(args, text).stdout, await closed]).toEqual([true, [0, null]]);
  expect(output.length).toBeGreaterThan(text.length / 2);
});

onLinux("a full disk is named", () => {
  expect(shell(`${pathcolor} solve - -k 3 > /dev/full`, "a-b")).toMatchObject(unwritten);
});

onLinux.each([20, 100])("a file that is cut short is named (a grid of side %i)", (side) => {
  const line = `ulimit -f 8; ${pathcolor} convert - --to dimacs > "${join(scratch, "cut")}"`;
  expect(shell(line, toDimacs(grid(side, side)))).toMatchObject(unwritten);
});

onLinux("a warning that cannot be written does not cost the answer", () => {
  const { status, stdout } = shell(`${pathcolor} solve - -k 3 2> /dev/full`, "a-a, a-b");
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^3-colorable if/)]);
});

function listColorings(graph, ...flags) {
  const args = ["--max-old-space-size=200", "dist/cli.js", "count", "-", "-k", "3", ...flags];
  const child = spawn(process.execPath, args);
  child.stdin.end(JSON.stringify(graph));
  return { child, errors: child.stderr.toArray(), closed: once(child, "close") };
}

test("colorings are written as they come, also if no string could hold them all", async () => {
  // Without renamings, a path on n vertices has 2^(n − 2) colorings with 3 colors.
  const labels = range(17).map((v) => `${v}`.padStart(1000, "x"));
  const { child, errors, closed } = listColorings({ ...grid(1, 17), labels }, "--show", "100000");
  const seen = { bytes: 0, colorings: 0, last: "" };
  for await (const line of createInterface({ input: child.stdout })) {
    seen.bytes += line.length;
    seen.colorings += Number(line.startsWith("coloring "));
    seen.last = line;
  }
  expect([await closed, await errors]).toEqual([[0, null], []]);
  expect(seen.bytes).toBeGreaterThan(2 ** 29);
  expect(seen).toMatchObject({ colorings: 2 ** 15, last: expect.stringContaining("Every other") });
});

test("a long list of colorings ends at the memory limit, as whole JSON", async () => {
  const flags = ["--show", "100000", "--memory", "16", "--json"];
  const { child, closed } = listColorings(grid(1, 10_000), ...flags);
  const { shown, more, limit } = JSON.parse(Buffer.concat(await child.stdout.toArray()).toString());
  expect([await closed, more, limit]).toEqual([[1, null], null, "memory-limit"]);
  expect(new Set(shown.map(String)).size).toBe(shown.length);
  expect(shown.length).toBeGreaterThan(50);
});

test("an unforeseen failure is one line, without our source", () => {
  const sabotage = "data:text/javascript,process.stdout.write=()=>{throw new RangeError('no')}";
  const args = ["--import", sabotage, "dist/cli.js", "info", "-"];
  expect(spawnSync(process.execPath, args, { input: "a-b", encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: "pathcolor: It failed unexpectedly (RangeError: no).\n",
  });
});
