import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { chromatic, convert, read, solve } from "pathcolor";
import { expect, test } from "vitest";
import { connectedCounts } from "../chromatic-counts.ts";
import { cli } from "../cli.ts";
import { complete, cone, isProper, randomGraph } from "../graphs.ts";
import { geng, nautyName } from "../nauty.ts";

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
  expect(
    connectedCounts(8).map((_, i) => json.filter(({ upper }) => upper === i + 1).length),
  ).toEqual(connectedCounts(8));
  expect(json.every(({ coloring, lower }, i) => isProper(graphs[i], coloring, lower))).toBe(true);
});

test("a graph in a stream gets the answer that it gets alone", () => {
  const args = ["solve", "-", "-k", "3", "--json"];
  const alone = [k4, triangle].map((line) => cli(args, line).stdout).join("");
  expect(cli(args, `>>graph6<<${k4}\r\n\r\n${triangle}`).stdout).toBe(alone);
});

// Sizes from 0 up, colors of two digits, and a graph that is too hard to be answered in bulk.
async function mixedLines(): Promise<string[]> {
  const others = [complete(12), complete(12), randomGraph(40, 300, 1), cone(13, 12)];
  const written = await Promise.all(others.map((graph) => convert(graph, { to: "sparse6" })));
  const small = geng("5").trim().split("\n");
  return ["?", "@", ...small, ...written.map(({ text }) => text.trim()), ...small];
}

test.each([
  ["chromatic", chromatic, {}],
  ["chromatic --edges --error 1e-30", chromatic, { edges: true, error: 1e-30 }],
  ["solve -k 3 --seed 7", solve, { k: 3, seed: 7 }],
  ["solve -k 12 --method search", solve, { k: 12, method: "search" }],
  ["solve -k 2 --method weighted", solve, { k: 2, method: "weighted" }],
  ["solve -k 2 --method natural --edges", solve, { k: 2, method: "natural", edges: true }],
  ["solve --colors rot,grün,1 --edges", solve, { colors: "rot,grün,1", edges: true }],
])(
  "each graph in a stream gets from `%s` what the library gives it",
  async (line, ask, options) => {
    const isSlow = (text) => text.length > 40 && "edges" in options;
    const lines = (await mixedLines()).filter((text) => !isSlow(text));
    const expected = [];
    for (const text of lines) expected.push(await ask(text, { ...options, format: "graph6" }));
    const { stdout } = cli(
      [...line.split(" "), "-", "--format", "graph6", "--json"],
      lines.join("\n"),
    );
    expect(stdout).toBe(expected.map((each) => `${JSON.stringify(each)}\n`).join(""));
  },
);

test("a stream honors pins, and refuses bad options", () => {
  const text = [triangle, path, path].join("\n");
  const ask = (...flags) => cli(["solve", "-", "-k", "3", "--json", ...flags], text);
  expect(ask("--pin", "0=2").json.map(({ coloring }) => coloring[0])).toEqual([2, 2, 2]);
  for (const flag of ["--max-colorings", "--error", "--memory", "--time"]) {
    expect(ask(flag, "-1")).toMatchObject({ status: 2, stdout: "" });
  }
});

test("answers for people name each graph by its line", () => {
  const { stdout } = cli(["chromatic", "-"], [triangle, path, triangle, "", triangle].join("\n"));
  expect(
    stdout.match(/^graph \d: chromatic number \d/gm).map((line) => line.replace(/\D/g, "")),
  ).toEqual(["13", "22", "33", "53"]);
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
  const all = geng("-c", "7");
  const kept = cli(["chromatic", "-", "--keep", "2"], all).stdout;
  expect(kept).toBe(
    all
      .split(/(?<=\n)/)
      .filter((line) => kept.includes(line))
      .join(""),
  );
  const canonical = (graphs) =>
    execFileSync(nautyName("labelg"), ["-q"], { input: graphs, encoding: "utf8" })
      .split("\n")
      .sort();
  expect(canonical(kept)).toEqual(canonical(geng("-cb", "7")));
  expect(cli(["chromatic", "-", "--keep", "3"], "a-b, b-c, c-a").stdout).toBe("Bw\n");
  expect(cli(["solve", "-", "-k", "2", "--keep", "no"], text)).toMatchObject({ status: 2 });
});

const sparse6 = async (graph) => (await convert(graph, { to: "sparse6" })).text;

test("--keep names each graph that it drops for want of an answer", async () => {
  const text = `${triangle}\n${await sparse6(complete(30))}${path}\n`;
  const args = ["solve", "-", "-k", "9", "--method", "sampler", "--keep"];
  expect(cli([...args, "colorable"], text)).toMatchObject({
    status: 1,
    stdout: `${triangle}\n${path}\n`,
    stderr: expect.stringMatching(/^pathcolor: graph 2: no answer, so it was not kept. The tables/),
  });
  expect(cli([...args, "unknown"], text).stderr).toBe("");
});

test("Ctrl-C prints what is known of the graph in hand, and nothing of later ones", async () => {
  const open = randomGraph(200, 10_000, 3);
  const { child, nextAnswer, exit } = start("chromatic", "-", "--json");
  child.stdin.write(`${triangle}\n${await sparse6(open)}${k4}\n`);
  expect(await nextAnswer()).toMatchObject({ upper: 3 });
  await setTimeout(1500);
  child.kill("SIGINT");
  const { limit, coloring, upper } = await nextAnswer();
  expect([limit, isProper(open, coloring, upper)]).toEqual(["stopped", true]);
  await expect(nextAnswer()).rejects.toThrow("undefined");
  expect(await exit).toEqual([1, null]);
});
