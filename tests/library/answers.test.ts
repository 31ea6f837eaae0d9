// What holds for every question of the table, and for the words of any answer.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import * as library from "pathcolor";
import { expect, test } from "vitest";
import { commands } from "../../wasm/cli/commands.ts";
import { questions } from "../../wasm/questions/table.ts";
import { doubt } from "../../wasm/words/certainty.ts";
import { cli } from "../cli.ts";
import { scratchFolder } from "../package.ts";

const coloring = join(scratchFolder(), "coloring.csv");
writeFileSync(coloring, "a,0\nb,1\n");
const needed = { k: "-k 3", w: "--w 0,0", trials: "--trials 9", to: "--to dot" };
const withLoop = "a-a, a-b";
const premise = "if the loop at a is ignored";

const lines = Object.entries(commands)
  .filter(([, command]) => "ask" in command)
  .flatMap(([name, { required = [], accepts }]) => {
    const flags = required.map((flag) => needed[flag] ?? `--${flag} ${coloring}`);
    const line = [name, "-", ...flags].join(" ");
    return accepts?.edges ? [line, `${line} --edges`] : [line];
  });

test.each([...lines, "count - -k 3 --show 2", "orient - -k 2", "solve - -k 1"])(
  "%s states its premises, and is not called certain",
  (line) => {
    const args = line.split(" ");
    const { status, stdout, stderr } = cli(args, withLoop);
    // Output that is a file for other programs has no room for them.
    const said = commands[args[0]].command.writesFile ? stderr : stdout;
    expect([status, said]).toEqual([0, expect.stringContaining(premise)]);
    expect(stdout).not.toMatch(/certain/i);
    expect(cli([...args, "--json"], withLoop).json[0].assumed).toHaveLength(1);
  },
);

test.each([
  ["polynomial - --latex", /^k\(k - 1\)\n% This holds if the loop/],
  ["decompose -", /^c This holds if the loop/],
])("%s keeps its premises out of what other programs read", (line, expected) => {
  expect(cli(line.split(" "), withLoop).stdout).toMatch(expected);
});

test("the library has a function for each question", () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(Object.keys(questions)));
});

test("an error bound is never printed lower than it is, nor a tenth higher", () => {
  const bounds = fc.double({ min: -16, max: -0.01, noNaN: true }).map((power) => 10 ** power);
  const property = fc.property(bounds, (bound) => {
    const printed = Number(doubt(bound, "terminal").split(" ").at(-1));
    return printed >= bound && printed <= 1.1 * bound;
  });
  fc.assert(property, { seed: 1, numRuns: 2000, examples: [[1.04e-6], [0.0991], [1e-6]] });
  expect(doubt(1.04e-6, "page")).toBe("Wrong with probability ≤ 1.1 × 10⁻⁶");
});
