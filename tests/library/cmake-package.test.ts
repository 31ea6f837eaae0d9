import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { compile } from "../../scripts/cmake.ts";
import { graphOf, isProper } from "../graphs.ts";
import { output, scratchFolder } from "../package.ts";

const scratch = scratchFolder();
const prefix = join(scratch, "prefix");
const headers = readFileSync("tests/data/calls/headers.txt", "utf8").trimEnd().split("\n");

// Under `npm test` the core is already built. Alone, these tests have to wait for that.
beforeAll(() => {
  output(".", ["cmake", "--install", compile("native", "pathcolor"), "--prefix", prefix]);
  cpSync("tests/consumers/cmake", scratch, { recursive: true });
  const includes = headers.map((path) => `#include <pathcolor/${path}>\n`);
  writeFileSync(join(scratch, "all_headers.cpp"), includes.join(""));
  output(scratch, ["cmake", "-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`]);
}, 900_000);

const build = (target: string) => output(scratch, ["cmake", "--build", "build", "-t", target]);

test("a CMake project finds and links the installed core", () => {
  build("consumer");
  const coloring = output(scratch, ["build/consumer"]).trim().split(" ").map(Number);
  const cycle = graphOf(
    [0, 1, 2, 3, 4].map((v) => [v, (v + 1) % 5]),
    5,
  );
  expect(isProper(cycle, coloring, 3)).toBe(true);
});

test("a program for the released headers still compiles, and gets the known values", () => {
  build("released");
  expect(output(scratch, ["build/released"])).toMatch(/^\d+ held, 0 failed\n$/);
});

test("the released headers are still installed, and compile together", () => {
  const folder = join(prefix, "include/pathcolor");
  expect(headers.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
  build("all_headers");
});
