import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { commands, flagsOf } from "../../wasm/cli/commands.ts";
import { spelled } from "../../wasm/cli/flags.ts";
import { attributes, defaultText, inLink, optionNames, rowOf } from "../../wasm/options/index.ts";

/** The rows of the tables whose first column has this heading. */
function rowsOf(page, heading) {
  const tables = readFileSync(`docs/${page}`, "utf8")
    .split("\n\n")
    .filter((block) => block.startsWith(`| ${heading} |`));
  const lines = tables.flatMap((table) => table.trim().split("\n").slice(2));
  return lines.map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
}

const plain = (text) => text.replaceAll("`", "").trim().toLowerCase();
const documented = (rows) =>
  Object.fromEntries(rows.map(([name, ...cells]) => [plain(name), cells.slice(0, 2).map(plain)]));
const described = (name) => [rowOf(name).kind.values, defaultText(name)].map(plain);

test("docs/cli.md has every flag, with its range and its default", () => {
  const isFlag = (name) => rowOf(name).value || "isSwitch" in rowOf(name).kind;
  const expected = optionNames
    .filter((name) => Object.values(commands).flatMap(flagsOf).includes(name) && isFlag(name))
    .map((name) => {
      const [values, fallback] = rowOf(name).value ? described(name) : ["", ""];
      // The formats have a page of their own.
      return [spelled(name), [["to", "format"].includes(name) ? "" : values, fallback]];
    });
  expect(documented(rowsOf("cli.md", "Option"))).toEqual(Object.fromEntries(expected));
});

test("docs/links.md has every parameter, with its range and its default", () => {
  const expected = inLink("field", "display").map((name) => [plain(name), described(name)]);
  expect(documented(rowsOf("links.md", "Parameter"))).toEqual(Object.fromEntries(expected));
});

test("docs/embedding.md has every attribute of the element", () => {
  const names = rowsOf("embedding.md", "Attribute").flatMap(([cell]) => cell.match(/\w+(?=`)/g));
  expect(names.sort()).toEqual([...attributes, "title"].sort());
});

test.each([
  ["wasm/library/a.ts", 'import { b } from "../formats/b.ts";', 0],
  ["wasm/formats/b.ts", 'import type { A } from "../library/a.ts";', 1],
  ["web/ui/deep/a.tsx", 'export { b } from "../../state/b.ts";', 1],
  ["wasm/cli/a.ts", 'await import("../../web/app.tsx");', 1],
  ["core/graph/a.cpp", '#include "../sweep/plan.hpp"', 1],
  ["core/paper/a.cpp", '#include "../solvers/steps.hpp"', 1],
  ["core/solvers/weighted/a.cpp", '#include "../auto/solve.hpp"', 1],
  ["core/questions/orient/a.cpp", '#include "../../solvers/auto/solve.hpp"', 0],
  ["wasm/runtime/worker/a.ts", 'import { ask } from "../../questions/ask.ts";', 1],
  ["web/unlisted/a.ts", "", 1],
])("lint holds %s to the order of folders", (file, line, status) => {
  const root = mkdtempSync(join(tmpdir(), "layers-"));
  for (const folder of ["core", "wasm", "web", "docs", dirname(file)]) {
    mkdirSync(join(root, folder), { recursive: true });
  }
  writeFileSync(join(root, "docs/architecture.md"), readFileSync("docs/architecture.md"));
  writeFileSync(join(root, file), line);
  const lint = spawnSync(process.execPath, ["--import", "tsx", "scripts/layers.ts", root]);
  rmSync(root, { recursive: true });
  expect([lint.status, String(lint.stderr).includes(file)]).toEqual([status, status === 1]);
});
