import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterAll, expect, test } from "vitest";
import { cli } from "../cli.ts";
import { complete, cone, isProper, toDimacs } from "../graphs.ts";

const triangle = "a-b, b-c, c-a";
const folder = mkdtempSync(join(tmpdir(), "pathcolor-"));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ["info -", { vertices: 3, edges: 3, labels: ["a", "b", "c"], maxDegree: 2, components: 1 }],
  ["decompose -", { width: 2, lowerBound: 2, optimal: true }],
  ["kappa - -k 3 --w 1,2,0", { kappa: "-1" }],
  ["sample - -k 2 --trials 50 --first-trial 7", { trials: 50, hits: 0 }],
  ["census - -k 3", { total: 27, attainable: 7, good: 6, sumOfSquares: "6" }],
  ["alon-tarsi -", { difference: "0", maxOutdegree: 1 }],
  ["count - -k 4", { colorings: "24" }],
  ["chromatic -", { lower: 3, upper: 3, errorBound: 0 }],
  ["solve - -k 2", { verdict: "not-colorable", coloring: null, errorBound: 0 }],
  ["solve - -k 2 --method sampler --error 0.01", { verdict: "none-or-many", errorBound: 0.01 }],
])("%s answers in one line of JSON", (command, fields) => {
  const { status, json } = cli([...command.split(" "), "--json"], triangle);
  expect(status).toBe(0);
  expect(json).toMatchObject([{ ...fields, warnings: [] }]);
});

test("solve tells people the verdict, its certainty and the color classes", () => {
  const { stdout } = cli(["solve", "-", "-k", "3", "--method", "sampler"], triangle);
  expect(stdout).toMatch(/^3-colorable \(certain; method: sampler\)\nTrial \d+ gave κ = −?1\./);
  expect(stdout).toContain("color 0: a\ncolor 1: b\ncolor 2: c\n");
});

test("each graph of a file gets its line, in order", () => {
  // K4, the 4-cycle and the empty graph on 4 vertices.
  const { json } = cli(["solve", "-", "-k", "3", "--json"], "C~\nCr\nC?\n");
  expect(json.map(({ verdict }) => verdict)).toEqual(["not-colorable", "colorable", "colorable"]);
});

test("a decomposition that it wrote can be supplied, and a wrong one is refused", () => {
  const graph = cone(5, 2);
  const file = join(folder, "graph.td");
  writeFileSync(file, cli(["decompose", "-"], toDimacs(graph)).stdout);
  const args = ["solve", "-", "-k", "4", "--method", "weighted", "--decomposition", file, "--json"];
  expect(isProper(graph, cli(args, toDimacs(graph)).json[0].coloring, 4)).toBe(true);
  expect(cli(args, toDimacs(complete(11))).status).toBe(2);
});

test("a limit gives status 1 and a reason", () => {
  const wide = toDimacs(complete(30));
  expect(cli(["solve", "-", "-k", "9", "--method", "sampler", "--json"], wide)).toMatchObject({
    status: 1,
    json: [{ verdict: "unknown", reason: expect.stringContaining("The tables would need") }],
  });
  expect(cli(["census", "-", "-k", "9"], wide)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("too many"),
  });
});

test("Ctrl-C ends a run with the verdict unknown", async () => {
  const args = "solve - -k 3 --method sampler --max-colorings 1e12 --json".split(" ");
  const child = spawn(process.execPath, ["dist/cli.js", ...args]);
  // The warning about the loop shows that the graph has been read.
  child.stdin.end(`${toDimacs(cone(7, 3))}e 1 1\n`);
  await once(child.stderr, "data");
  await setTimeout(500);
  child.kill("SIGINT");
  const [[output], [status]] = await Promise.all([once(child.stdout, "data"), once(child, "exit")]);
  expect(JSON.parse(output)).toMatchObject({ verdict: "unknown", limit: "stopped" });
  expect(status).toBe(1);
});

test.each([
  ["", /A command is missing/],
  ["colour -", /no command "colour"/],
  ["solve -", /needs -k K/],
  ["solve -k 3", /needs a file/],
  ["solve - -k three", /-k needs a whole number/],
  ["solve - -k 1001", /from 1 to 1000/],
  ["solve - -k --json", /-k needs a value/],
  ["solve - -k 3 --method magic", /one of auto, sampler/],
  ["solve - -k 3 --trials 5", /no option --trials/],
  ["solve missing.col -k 3", /no such file/],
  ["kappa - -k 3 --w 0,1", /each of the 3 vertices/],
])("pathcolor %s is refused with status 2", (command, message) => {
  const { status, stdout, stderr } = cli(command.split(" ").filter(Boolean), triangle);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
});

test("bad input is refused with its line", () => {
  expect(cli(["info", "-"], "p edge 3 1\ne 1 7\n").stderr).toMatch(/line 2.*7/);
});

test("help lists the commands and a command's flags", () => {
  expect(cli(["--help"]).stdout).toMatch(/solve[\s\S]*alon-tarsi/);
  expect(cli(["sample", "--help"]).stdout).toContain("pathcolor sample FILE -k K --trials N");
});
