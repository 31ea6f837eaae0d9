// Checks that imports and includes follow the order of folders in docs/architecture.md, whose table
// is the only copy of that order.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";

const root = process.argv[2] ?? ".";
const read = (file: string): string => readFileSync(join(root, file), "utf8");

const order = [
  ...read("docs/architecture.md").matchAll(/^\| `((?:core|wasm|web)\b[^`]*)` \|/gm),
].map(([, place = ""]) => place);

/** Its own row, or that of its nearest folder. A top folder's row covers only its loose files. */
function placeOf(file: string): number {
  let place = file;
  do {
    if (order.includes(place)) return order.indexOf(place);
    place = dirname(place);
  } while (place.includes("/") || place === dirname(file));
  return -1;
}

function importsOf(file: string): string[] {
  const paths = read(file).matchAll(/(?:\bfrom|\bimport|^#include)\s*\(?"([^"]+\.(?:tsx?|hpp))"/gm);
  return [...paths].map(([, path = ""]) =>
    path.startsWith("core/") ? path : join(dirname(file), path),
  );
}

function faultsOf(file: string): string[] {
  if (placeOf(file) < 0) return [`${file} is in a folder that docs/architecture.md does not list.`];
  return importsOf(file)
    .filter((target) => placeOf(target) > placeOf(file))
    .map((target) => `${file} imports ${target}, which comes later in docs/architecture.md.`);
}

const faults = ["core", "wasm", "web"]
  .flatMap((top) =>
    readdirSync(join(root, top), { recursive: true, encoding: "utf8" }).map((name) =>
      join(top, name),
    ),
  )
  .filter((file) => /(?<!\.d)\.(tsx?|[ch]pp)$/.test(file))
  .flatMap(faultsOf);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
