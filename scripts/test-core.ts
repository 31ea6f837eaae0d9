// Runs the GoogleTest suite, optimized and then under the sanitizers.
import { compile } from "./cmake.ts";
import { run } from "./run.ts";

for (const name of ["native", "sanitized"] as const) {
  run(`${compile(name, "core_tests")}/tests/core_tests`, ["--gtest_brief=1"]);
}
