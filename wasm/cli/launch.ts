#!/usr/bin/env node
// Starts the command line from the bytecode that the build saved, which spares most of the time to
// compile it. Another Node than the builder's finds no bytecode, and compiles the source.
import { createRequire } from "node:module";

// An `import` would load every part of these modules, used or not.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import("node:fs") = require("node:fs");
const { Script }: typeof import("node:vm") = require("node:vm");

// One function, written in ASCII.
const source = new URL("./cli.cjs", import.meta.url);
const node = [process.version, process.platform, process.arch].join("-");
export const bytecode = new URL(`./cli-${node}.bin`, import.meta.url);

export const script = new Script(readFileSync(source, "latin1"), {
  filename: source.href,
  ...(existsSync(bytecode) && { cachedData: readFileSync(bytecode) }),
});
script.runInThisContext()(require, import.meta.url);
