import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../scripts/cmake.ts";
import { graphOf, isProper } from "../graphs.ts";
import { output, scratchFolder } from "../package.ts";

const scratch = scratchFolder();

// Under `npm test` the core is already built. Alone, this test has to wait for that.
test("a CMake project finds and links the installed core", { timeout: 900_000 }, () => {
  const prefix = join(scratch, "prefix");
  output(".", ["cmake", "--install", compile("native", "pathcolor"), "--prefix", prefix]);
  cpSync("tests/consumers/cmake", scratch, { recursive: true });
  output(scratch, ["cmake", "-B", "build", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`]);
  output(scratch, ["cmake", "--build", "build"]);
  const coloring = output(scratch, ["build/consumer"]).trim().split(" ").map(Number);
  const cycle = graphOf(
    [0, 1, 2, 3, 4].map((v) => [v, (v + 1) % 5]),
    5,
  );
  expect(isProper(cycle, coloring, 3)).toBe(true);
});
