// Writes the header that converts the core's results, from their lists of fields in wasm/engine.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { tasks } from "../wasm/engine/tasks.ts";
import { definitions, snakeCase } from "../wasm/engine/wire.ts";

const rows = Object.entries(tasks).map(
  ([name, { result }]) => `constexpr auto ${snakeCase(name)} = task("${name}", ${result});`,
);
const header = `#pragma once
#include "wasm/bindings/convert.hpp"
namespace pathcolor::bindings::wire {
${definitions.join("\n")}
namespace tasks {
${rows.join("\n")}
}
}
`;

const [path = ""] = process.argv.slice(2);
mkdirSync(dirname(path), { recursive: true });
writeFileSync(path, header);
