// Latin squares and Sudokus, beside CaDiCaL on two encodings.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { convert, solve } from "pathcolor";
import { cadicalOn } from "../cadical.ts";
import { readGraphSet } from "../graph-sets.ts";
import { latinPuzzle, readSudokus, sudokuPuzzle } from "../puzzles.ts";
import { figure, geometricMean, printTable } from "./report.ts";

const ourCap = 30;
const theirCap = 10;

/** Adds what a SAT user would: each row, column and box shows every color. */
function withFullLines(cnf: string, order: number, box: number): string {
  const all = Array.from({ length: order }, (_, i) => i);
  const inBox = (b, i) =>
    (b - (b % box) + Math.floor(i / box)) * order + (b % box) * box + (i % box);
  const kinds = [(row, i) => row * order + i, (column, i) => i * order + column, inBox];
  const clauses = kinds
    .slice(0, box > 1 ? 3 : 2)
    .flatMap((cell) => all.map((line) => all.map((i) => cell(line, i))))
    .flatMap((cells) =>
      all.map((color) => `${cells.map((v) => v * order + color + 1).join(" ")} 0\n`),
    );
  const recount = (_, variables, count) => `p cnf ${variables} ${Number(count) + clauses.length}`;
  return cnf.replace(/^p cnf (\d+) (\d+)/m, recount) + clauses.join("");
}

/** Our seconds and CaDiCaL's two. A run that reaches its cap counts as that cap. */
async function race(graph, options, order: number, box: number): Promise<number[]> {
  const start = performance.now();
  const { verdict } = await solve(graph, { ...options, time: ourCap });
  const seconds = (performance.now() - start) / 1000;
  const { text } = await convert(graph, { ...options, to: "cnf" });
  const theirs = [text, withFullLines(text, order, box)].map((cnf) => cadicalOn(cnf, theirCap));
  const verdicts = new Set([verdict, ...theirs.map((each) => each.verdict)]);
  if (verdicts.has("colorable") && verdicts.has("not-colorable")) throw new Error("They disagree.");
  return [Math.min(seconds, ourCap), ...theirs.map((each) => Math.min(each.seconds, theirCap))];
}

export async function run(data: string | undefined): Promise<void> {
  console.log("## Pins and lists\n");
  await solve("a-b", { k: 2 });
  const squares = data ? await readGraphSet(join(data, "lists")) : [];
  const puzzles = [
    ...squares.map(({ file, k, graph }) => [file, graph, Number(k), 1]),
    ...[30, 32, 34, 35].map((order) => {
      const holes = Math.round(order ** 2 / 3);
      return [`Latin ${order}, ${holes} empty`, latinPuzzle(order, holes, order), order, 1];
    }),
    ["Sudoku 16×16, 40% given", sudokuPuzzle(4, 154, 1), 16, 4],
    ["Sudoku 25×25, 45% given", sudokuPuzzle(5, 344, 1), 25, 5],
  ];
  const rows = [];
  for (const [name, graph, k, box] of puzzles) {
    rows.push({ name, large: k >= 25, seconds: await race(graph, { k }, k, box) });
  }
  if (data) {
    const sudokus = readSudokus(readFileSync(join(data, "lists/sudoku.txt"), "utf8"));
    let sums = [0, 0, 0];
    for (const { graph, options } of sudokus) {
      sums = (await race(graph, options, 9, 3)).map((seconds, i) => seconds + sums[i]);
    }
    rows.push({ name: `${sudokus.length} Sudokus 9×9, in all`, large: false, seconds: sums });
  }
  const cell = (seconds: number, i: number) =>
    `${seconds === (i === 0 ? ourCap : theirCap) ? "> " : ""}${figure(seconds)}`;
  printTable(
    ["Puzzle", "auto s", "CaDiCaL s", "CaDiCaL, full lines s"],
    rows.map(({ name, seconds }) => [name, ...seconds.map(cell)]),
  );
  const large = rows.filter((row) => row.large).map(({ seconds }) => seconds);
  const [plain, full] = [1, 2].map((i) => figure(geometricMean(large.map((s) => s[0] / s[i]))));
  console.log(
    `From order 25 on, in geometric mean, auto takes ${plain} times CaDiCaL's time on the CNF of convert, and ${full} times its time with a clause for each color in each row, column and box. A run at its cap counts as the cap.\n`,
  );
}
