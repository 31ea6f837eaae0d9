import { readFileSync } from "node:fs";
import { read } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { testExpectedSizes } from "../expected-sizes.ts";

const folder = "tests/data/everyday";

testExpectedSizes(folder);

test.each([
  ["unicode-text.txt", ["Zürich", "Köln", "New York"]],
  ["windows-1252.csv", ["Zürich", "Köln", "Liège"]],
  ["labels.csv", ["__proto__", "constructor", "<b>x</b>", "=1+1", 'a "q", b']],
])("%s keeps its labels", async (file, labels) => {
  expect((await read(readFileSync(`${folder}/${file}`))).graphs[0].labels).toEqual(labels);
});

test("the command line names the flags that read a file the other way", () => {
  const { stdout, stderr } = cli(["convert", `${folder}/contest.txt`, "--to", "pace"]);
  expect(stdout).toBe("p tw 5 3\n1 2\n2 3\n3 1\n");
  const flags = /: (--.*)$/m.exec(stderr)[1].split(" ");
  expect(cli(["info", `${folder}/contest.txt`, "--json", ...flags]).json).toMatchObject([
    { vertices: 4, edges: 4 },
  ]);
});

test("convert takes one graph of several, and warns if their files would run together", () => {
  expect(cli(["convert", "-", "--to", "dimacs", "--graph", "2"], "Bw\nA_\n").stdout).toBe(
    "p edge 2 1\ne 1 2\n",
  );
  expect(cli(["convert", "-", "--to", "dimacs"], "Bw\nA_\n").stderr).toMatch(/--graph N/);
  expect(cli(["convert", "-", "--to", "g6"], "Bw\nA_\n")).toMatchObject({
    stdout: "Bw\nA_\n",
    stderr: "",
  });
});

test("convert matches a coloring to the vertices by their labels", () => {
  const coloring = JSON.stringify({ labels: ["z", "y", "x"], coloring: [2, 1, 0] });
  const { json } = cli(
    ["convert", `${folder}/tight.dot`, "--to", "json", "--coloring", "-", "--json"],
    coloring,
  );
  expect(JSON.parse(json[0].text)).toMatchObject({ labels: ["x", "y", "z"], coloring: [0, 1, 2] });
});
