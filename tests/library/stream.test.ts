import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { read } from "pathcolor";
import { expect, test } from "vitest";
import { cli } from "../cli.ts";
import { isProper } from "../graphs.ts";
import { geng } from "../nauty.ts";

function chromaticByBruteForce({ labels, arcs }) {
  const colors = [];
  const extend = (v, k) =>
    v === labels.length ||
    Array.from({ length: Math.min(k, v + 1) }).some((_, color) => {
      colors[v] = color;
      return arcs.every(([a, b]) => b !== v || colors[a] !== color) && extend(v + 1, k);
    });
  return labels.findIndex((_, i) => extend(0, i + 1)) + 1;
}

const [triangle, path, k4] = ["Bw", "Bg", "C~"];

function start(...args) {
  const child = spawn(process.execPath, ["dist/cli.js", ...args]);
  child.stdin.on("error", () => {});
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const nextAnswer = async () => JSON.parse((await lines.next()).value);
  return { child, nextAnswer, errors: child.stderr.toArray(), exit: once(child, "exit") };
}

test("all connected graphs on 8 vertices get their chromatic numbers, in order", async () => {
  const text = geng("-c", "8");
  const { graphs } = await read(text);
  const { status, json } = cli(["chromatic", "-", "--json"], text);
  expect([status, json.length]).toEqual([0, 11117]);
  expect(json.map(({ lower }) => lower)).toEqual(graphs.map(chromaticByBruteForce));
  expect(json.every(({ coloring, lower }, i) => isProper(graphs[i], coloring, lower))).toBe(true);
});

test("a graph in a stream gets the answer that it gets alone", () => {
  const args = ["solve", "-", "-k", "3", "--json"];
  const alone = [k4, triangle].map((line) => cli(args, line).stdout).join("");
  expect(cli(args, `>>graph6<<${k4}\r\n\r\n${triangle}`).stdout).toBe(alone);
});

test("each line is answered before the next arrives, and Ctrl-C ends the stream", async () => {
  const { child, nextAnswer, exit } = start("chromatic", "-", "--json");
  for (const [line, upper] of Object.entries({ [triangle]: 3, [path]: 2, [k4]: 4 })) {
    child.stdin.write(`${line}\n`);
    expect(await nextAnswer()).toMatchObject({ upper });
  }
  child.kill("SIGINT");
  expect(await exit).toEqual([1, null]);
});

test("an endless stream stops quietly when its reader has seen enough", async () => {
  const { child, nextAnswer, errors, exit } = start("chromatic", "-", "--json");
  const feed = () => child.stdin.write(`${k4}\n`.repeat(30_000));
  child.stdin.on("drain", feed);
  feed();
  await nextAnswer();
  child.stdout.destroy();
  expect([await exit, await errors]).toEqual([[0, null], []]);
});

test("a bad line is named, and the other answers stand", () => {
  const text = [triangle, path, k4, "not a graph", triangle].join("\n");
  const { status, json, stderr } = cli(["chromatic", "-", "--json"], text);
  expect([status, json.map(({ upper }) => upper)]).toEqual([2, [3, 2, 4, 3]]);
  expect(stderr).toMatch(/line 4: /);
});

test("names that happen to be valid graph6 do not make a stream", () => {
  const { json } = cli(["info", "-", "--json"], "Eric\nAnna Bob\nBob Cleo\n");
  expect(json.map(({ labels }) => labels)).toEqual([["Eric", "Anna", "Bob", "Cleo"]]);
});

test("--keep writes the graphs with a verdict as graph6", () => {
  const text = [triangle, path, k4, ""].join("\n");
  expect(cli(["solve", "-", "-k", "2", "--keep", "not-colorable"], text).stdout).toBe("Bw\nC~\n");
  expect(cli(["chromatic", "-", "--keep", "2,4"], text).stdout).toBe("Bg\nC~\n");
  expect(cli(["chromatic", "-", "--keep", "3"], "a-b, b-c, c-a").stdout).toBe("Bw\n");
  expect(cli(["solve", "-", "-k", "2", "--keep", "no"], text)).toMatchObject({ status: 2 });
});
