// Records what a build answers: npx tsx tests/library/released/record.ts DIST
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { commandLines } from "./command-lines.ts";
import { libraryCalls } from "./library-calls.ts";
import {
  observeCall,
  observeCommand,
  observeExport,
  recordings,
  titleOf,
  writeFiles,
} from "./observe.ts";

const [dist] = process.argv.slice(2);
if (!dist) throw new Error("Name the dist folder of the build to record.");
const library = await import(pathToFileURL(resolve(dist, "node.js")).href);

function save(path: string, rows: [string, unknown][]): void {
  writeFileSync(path, rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
  console.log(`${path}: ${rows.length} lines`);
}

save(
  recordings.exports,
  Object.keys(library).map((name) => [name, observeExport(library, name)]),
);

const calls: [string, unknown][] = [];
for (const call of libraryCalls) calls.push([titleOf(call), await observeCall(library, call)]);
save(recordings.library, calls);

const folder = mkdtempSync(join(tmpdir(), "pathcolor-"));
try {
  writeFiles(folder);
  save(
    recordings.cli,
    commandLines.map((line) => [line, observeCommand(dist, folder, line)]),
  );
} finally {
  rmSync(folder, { recursive: true });
}
