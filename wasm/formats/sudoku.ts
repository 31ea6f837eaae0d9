// A Sudoku on one line or as a grid. Its digits become pins.
import { inputError } from "../errors.ts";
import { cellsClash, pinsOf, sudokuGraph } from "../pictures/sudoku.ts";
import type { ReadChoices } from "../types.ts";
import type { Graphs } from "./arbiter.ts";
import { assume, type Notes } from "./graph-file.ts";
import { checkGraphCount } from "./limits.ts";
import { firstLines } from "./text.ts";

const isRule = (line: string): boolean =>
  /^[-=+|:*.\s\u2500-\u257f]*$/.test(line) && /--|==|[─━═]/.test(line);
const skipped = /^(#|%|\/\/|(grid|puzzle|sudoku)\b[ \w#]{0,12}:?$)/i;

/** A character for each cell. A spreadsheet leaves blank cells empty. */
function cellsOf(line: string): string {
  const fields = line.split(/[,;\t]/);
  const isSheet = fields.length === 9 && fields.every((field) => field.trim().length < 2);
  if (isSheet) return fields.map((field) => field.trim() || ".").join("");
  return line.replace(/\s#.*|^\w+ ?= ?(?=\[)|[\s,;|[\]"'\u2500-\u257f]/g, "");
}

/** Undefined unless the whole text has the shape of puzzles of one size. */
function puzzlesIn(text: string): { box: number; puzzles: string[] } | undefined {
  const isRow = (line: string): boolean => !skipped.test(line.trim()) && !isRule(line);
  const rowsIn = (lines: string[]): string[] => lines.filter(isRow).map(cellsOf).filter(Boolean);
  const isCells = (row: string): boolean => /^[\d._x]+$/i.test(row);
  const sample = rowsIn(firstLines(text));
  const width = sample[0]?.length ?? 0;
  const box = [3, 2].find((box) => width === box ** 2 || width === box ** 4);
  const fits = (rows: string[]) => rows.every((row) => row.length === width && isCells(row));
  // A long list of numbers is no stack of small grids.
  if (!box || !fits(sample) || (box === 2 && sample.length > 4)) return undefined;
  const rows = rowsIn(text.split("\n"));
  const cells = rows.join("");
  if (!fits(rows) || cells.length % box ** 4 > 0 || (box === 2 && /[5-9]/.test(cells)))
    return undefined;
  return { box, puzzles: cells.match(new RegExp(`.{${box ** 4}}`, "g")) ?? [] };
}

const digitsOf = (puzzle: string): number[] => Array.from(puzzle, (cell) => Number(cell) || 0);

/** Whether the grid is a Sudoku, and whether it could be a matrix of weights as well. */
function weigh(text: string, box: number, puzzle: string): "no" | "open" | "yes" {
  const [digits, side] = [digitsOf(puzzle), box * box];
  const at = (row: number, column: number): number => digits[side * row + column] ?? 0;
  const givens = digits.filter(Boolean).length;
  const isDrawn = firstLines(text).slice(2, -2).some(isRule);
  const isPacked = new RegExp(`[\\d._x]{${side}}`, "i").test(text.slice(0, 2000));
  if (givens === 0)
    return box === 3 && /^[._]+$/.test(puzzle) && (isPacked || isDrawn) ? "yes" : "no";
  const isSymmetric = digits.every((digit, i) => digit === at(i % side, Math.floor(i / side)));
  const isMarked = /\D/.test(puzzle);
  if ((isSymmetric && !(isMarked && isPacked)) || digits.every((digit) => digit < 2)) return "no";
  const clashes = digits.filter(
    (digit, v) =>
      digit && digits.some((other, u) => u < v && other === digit && cellsClash(box, u, v)),
  ).length;
  const isHollow = digits.every((digit, i) => i % (side + 1) > 0 || digit === 0);
  if (box === 2)
    return clashes === 0 && (isDrawn || isPacked || (isMarked && !isHollow)) ? "yes" : "no";
  if (isDrawn || (isMarked && isPacked)) return "yes";
  // A mistyped puzzle has a clash or two, and other numbers have many.
  if (clashes > 2 || (givens < 17 && (isHollow || clashes > 0))) return "no";
  return isHollow && !isPacked ? "open" : "yes";
}

export function readSudoku(text: string, choices: ReadChoices, notes: Notes): Graphs | undefined {
  const isChosen = choices.format === "sudoku";
  if (!isChosen && (choices.columns || choices.vertices || choices.within !== undefined))
    return undefined;
  const { box = 3, puzzles: [first, ...more] = [] } = puzzlesIn(text) ?? {};
  if (!first && isChosen)
    throw inputError(
      "A Sudoku has 81 cells, on one line or in nine rows, with . or 0 for a blank.",
    );
  const verdict = !first || isChosen ? "yes" : weigh(text, box, first);
  if (!first || verdict === "no") return undefined;
  if (verdict === "open") {
    assume(notes, "the grid is a Sudoku");
    notes.alternatives.push({
      description: "It is an adjacency matrix",
      options: { format: "matrix" },
    });
  }
  const { arcs, labels, positions, k, colors } = sudokuGraph(box);
  checkGraphCount(more.length + 1, (more.length + 1) * (labels.length + arcs.length));
  const shared = { labels, ends: Int32Array.from(arcs.flat()), positions, saved: { k, colors } };
  const graphs = [first, ...more].map((puzzle) => {
    const lists = pinsOf(digitsOf(puzzle));
    return lists ? { ...shared, lists } : shared;
  });
  return { format: "sudoku", graphs };
}
