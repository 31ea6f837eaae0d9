import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter } from "node:path";
import { run } from "./run.ts";

const configurations = {
  wasm: ["emcmake", "cmake"],
  native: ["cmake", "-DPATHCOLOR_TESTS=ON"],
  sanitized: [
    "cmake",
    "-DPATHCOLOR_TESTS=ON",
    "-DPATHCOLOR_SANITIZE=ON",
    "-DCMAKE_BUILD_TYPE=None",
  ],
  fuzz: [
    "cmake",
    "-DCMAKE_CXX_COMPILER=clang++",
    "-DPATHCOLOR_FUZZ=ON",
    "-DPATHCOLOR_SANITIZE=ON",
    "-DCMAKE_BUILD_TYPE=None",
  ],
} as const;

export type Configuration = keyof typeof configurations;

// Debian's Emscripten keeps its JavaScript tools where Node does not look for them.
const env = {
  NODE_PATH: [process.env.NODE_PATH ?? [], "/usr/share/nodejs"].flat().join(delimiter),
};

/** Configures build/NAME if that has not been done, and returns that folder. */
export function configure(name: Configuration): string {
  const folder = `build/${name}`;
  if (!existsSync(`${folder}/build.ninja`)) {
    const [command, ...args] = configurations[name];
    run(command, [...args, "-S", ".", "-B", folder, "-G", "Ninja", "--log-level=WARNING"], env);
  }
  return folder;
}

export function compile(name: Configuration, target: string): string {
  const folder = configure(name);
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  run("cmake", ["--build", folder, "--target", target, "--parallel", jobs], env);
  return folder;
}
