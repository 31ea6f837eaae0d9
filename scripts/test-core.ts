// Runs the GoogleTest suite, optimized and then under the sanitizers.
import { availableParallelism } from "node:os";
import { compile } from "./cmake.ts";
import { run } from "./run.ts";

const options = ["--output-on-failure", "--no-tests=error", "-j", String(availableParallelism())];
for (const name of ["native", "sanitized"] as const) {
  run("ctest", ["--test-dir", compile(name, "core_tests"), ...options]);
}
