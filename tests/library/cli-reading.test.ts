import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hint } from "../../wasm/cli/read-graphs.ts";
import { cli } from "../cli.ts";
import { scratchFolder } from "../package.ts";

const folder = scratchFolder();
const saved = (name: string, text: string): string => {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
};
const inShell = (line: string) => spawnSync("sh", ["-c", line], { encoding: "utf8" });
const pathcolor = `"${process.execPath}" dist/cli.js`;

const lectures = (names: string[]): string =>
  `${names.map((name) => `"${name.replaceAll('"', '""')}"`)}\nArt,9:00,11:00\nBio,10:00,12:00\nLaw,12:00,13:00\n`;

test.each([
  [["the $lecture", "it's `on`", 'ends "at" \\ !']],
  [["--name", "start, local", "2024"]],
  [["Vorlesung für", "a\u202eb;*", "(end) #1"]],
])("the flags for the columns %j can be pasted into a shell", (names) => {
  const path = saved("lectures.csv", lectures(names));
  const asked = cli(["info", path, "--header", "names"]);
  const offered = /: (--.*format intervals .*)/.exec(asked.stderr)?.[1];
  const named = hint({ description: "", options: { format: "intervals", columns: names } });
  expect(asked.status).toBe(2);
  for (const flags of [offered, named.replace(/^ *: /, "")]) {
    const { stdout, stderr } = inShell(`${pathcolor} info "${path}" --json ${flags}`);
    expect(stdout && JSON.parse(stdout), stderr).toMatchObject({ vertices: 3, edges: 1 });
  }
});

test("a number that is a column's name is explained", () => {
  const flags = ["--format", "intervals", "--columns", "name,start,2024"];
  const { stderr } = cli(["info", "-", ...flags], lectures(["name", "start", "2024"]));
  expect(stderr).toContain("quotation marks");
});

test("only a terminal is told what was read, and not on standard output", () => {
  const path = saved("talks.csv", lectures(["talk", "start", "end"]));
  const flags = "--format intervals --columns talk,start,end --json";
  const output = join(folder, "output");
  const onTerminal = (args: string): string =>
    spawnSync("python3", [
      ...["-c", "import pty, sys; pty.spawn(sys.argv[1:])", "sh", "-c"],
      `${pathcolor} ${args} > "${output}"`,
    ]).stdout.toString();
  expect(onTerminal(`info "${path}" ${flags}`)).toBe(
    'Read talks.csv (Intervals): 3 vertices, 1 edge, from columns "talk", "start" and "end".\r\n',
  );
  const piped = inShell(`${pathcolor} info "${path}" ${flags}`);
  expect([piped.stderr, piped.stdout]).toEqual(["", inShell(`cat "${output}"`).stdout]);

  const stream = saved("two.g6", "Bw\nC~\n");
  expect(onTerminal(`solve "${stream}" -k 3 --keep colorable`)).toMatch(
    /^Reading two\.g6 \(graph6/,
  );
  expect(inShell(`cat "${output}"`).stdout).toBe("Bw\n");
  expect(onTerminal(`info "${stream}" --graph 2`)).toContain(
    "graph 2 of 2 in two.g6 (graph6): 4 v",
  );
});
