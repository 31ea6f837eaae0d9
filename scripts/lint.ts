// Checks format, lint rules and types. Given files, checks only the C++ among them, and all TypeScript.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { emscriptenRoot } from "./emscripten.ts";
import { run } from "./run.ts";

/** A folder in which the core's headers have the names that an install gives them. */
function installedHeaders(): string {
  run("cmake", [
    `-DPROJECT_BINARY_DIR=${resolve("build/lint")}`,
    "-P",
    "core/released-headers.cmake",
  ]);
  rmSync("build/include", { recursive: true, force: true });
  for (const folder of ["core", "build/lint/forwarding"])
    cpSync(folder, "build/include/pathcolor", { recursive: true });
  return "build/include";
}

const installed = installedHeaders();

function compilerFlags(file: string): string[] {
  const common = ["-std=c++20", "-I.", '-DTEST_DATA=""'];
  if (file.startsWith("build/lint/tests-consumers-")) return [...common, `-I${installed}`];
  if (!file.startsWith("build/lint/wasm-")) return common;
  const sysroot = join(emscriptenRoot(), "cache/sysroot");
  return [
    ...common,
    "-isystembuild/lint",
    "--target=wasm32-unknown-emscripten",
    `--sysroot=${sysroot}`,
    `-isystem${sysroot}/include/c++/v1`,
    `-isystem${sysroot}/include/compat`,
  ];
}

// Most of clang-tidy's time goes into the standard headers, so a folder is checked as one file.
// Programs stay apart, since they define the same entry points.
function byFolder(files: string[]): string[] {
  const groups = new Map<string, string>();
  for (const file of files) {
    const name = (/^tests\/(fuzz|consumers)\//.test(file) ? file : dirname(file)).replaceAll(
      "/",
      "-",
    );
    const path = `build/lint/${name}.cpp`;
    const line = `#include "${resolve(file)}"  // NOLINT(bugprone-suspicious-include)\n`;
    groups.set(path, (groups.get(path) ?? "") + line);
  }
  mkdirSync("build/lint", { recursive: true });
  for (const [path, text] of groups) writeFileSync(path, text);
  return [...groups.keys()];
}

async function tidy(queue: string[]): Promise<void> {
  for (let file = queue.pop(); file; file = queue.pop()) {
    try {
      await promisify(execFile)("clang-tidy", ["--quiet", file, "--", ...compilerFlags(file)]);
    } catch (error) {
      console.error((error as { stdout?: string }).stdout || error);
      process.exitCode = 1;
    }
  }
}

const everything = ["core", "wasm", "tests"].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
);
const named = process.argv.slice(2);
const cpp = (named.length > 0 ? named : everything).filter(
  (name) => /\.[ch]pp$/.test(name) && !name.startsWith("tests/data/"),
);

run("biome", ["check", "--error-on-warnings", "."]);
run("tsc", ["-p", "."]);
run("tsx", ["scripts/layers.ts"]);
if (cpp.length > 0) run("clang-format", ["--dry-run", "--Werror", ...cpp]);
run("tsx", ["scripts/write-fields.ts", "build/lint/fields.hpp"]);
const queue = byFolder(cpp.filter((name) => name.endsWith(".cpp")));
await Promise.all(Array.from({ length: availableParallelism() }, () => tidy(queue)));
