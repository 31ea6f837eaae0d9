// Adjacency matrices, with or without the names of their rows and columns.
import { inputError } from "../../errors.ts";
import type { ReadChoices } from "../../types.ts";
import { type Graphs, type Reading, ranks } from "../arbiter.ts";
import { Builder } from "../builder.ts";
import { assume, type Notes, numbered } from "../graph-file.ts";
import { excerpt } from "../text.ts";
import { conflictReadings } from "./memberships.ts";
import { readRows } from "./rows.ts";
import { Cells, kinds, type Table } from "./table.ts";

interface Matrix {
  body: Table;
  /** The column of the first entries. */
  left: number;
  /** The column with the names of the rows. */
  named?: number | undefined;
  /** Of the columns. */
  names?: string[] | undefined;
  /** Rows are matched to columns by their names rather than by their order. */
  byName?: boolean;
  /** Further cells on the right. */
  extra?: number;
  /** Unless it is certain. */
  rank?: number;
}

const maxTitles = 4;
const absent = /^([-–—]*|\.|inf|infinity|∞|na|nan|null|none|false|no)$/i;
const tick = /^(x|y|yes|true|[✓✔])$/i;

const isAbsent = (table: Table, r: number, c: number): boolean =>
  table.isNumber(r, c) ? table.value(r, c) === 0 : absent.test(table.cell(r, c));

const isEntry = (table: Table, r: number, c: number): boolean =>
  table.isNumber(r, c) || absent.test(table.cell(r, c)) || /^true$/i.test(table.cell(r, c));

const isMark = (table: Table, r: number, c: number): boolean =>
  isEntry(table, r, c) || tick.test(table.cell(r, c));

const isBit = (table: Table, r: number, c: number): boolean =>
  isMark(table, r, c) && (!table.isNumber(r, c) || table.value(r, c) === 1 || !table.value(r, c));

/** Textbooks cross out the diagonal of a matrix of numbers. */
const isCrossedOut = (body: Table, left: number): boolean =>
  body.isNumber(0, left + 1) && body.every((r) => /^[x×*\\/]$/i.test(body.cell(r, left + r)));

function survey(body: Table, left: number, right = 0) {
  const width = body.width(0) - left - right;
  const crossed = isCrossedOut(body, left);
  const all = (test: typeof isEntry): boolean =>
    body.everyCell(
      (r, c) => (crossed && c === left + r) || test(body, r, c),
      left,
      right > 0 ? left + width : Infinity,
    );
  const square = body.size === width && body.every((r) => body.width(r) === body.width(0));
  const mirrors = (r: number, c: number): boolean => body.id(r, c) === body.id(c - left, r + left);
  return {
    width,
    square,
    numeric: width > 0 && body.every((r) => body.kind(r) === kinds.plain) && all(isEntry),
    binary: all(isBit),
    hollow: square && (crossed || body.every((r) => isAbsent(body, r, left + r))),
    symmetric: square && body.everyCell(mirrors, left, left + width),
  };
}

/** Columns on the right that no row is named after, and that hold remarks or totals. */
function extraColumns(table: Table): number {
  const [body, width] = [table.slice(1), table.width(0)];
  const extra = width - table.size;
  if (table.id(0, 0) > 0 || extra < 1 || extra > 20 || table.size < 4) return 0;
  const isExtra = (name: string, i: number): boolean =>
    !body.holds(table.id(0, table.size + i), 1) &&
    (/^(total|sum|degree)$/i.test(name) ||
      body.every((r) => isAbsent(body, r, table.size + i) || !isMark(body, r, table.size + i)));
  return table.row(0, Infinity).slice(table.size).every(isExtra) ? extra : 0;
}

/** The first row names the columns, with or without a corner, and the rows have the same names. */
function withNames(table: Table, corner: number): Matrix | undefined {
  const body = table.slice(1);
  const blank = table.id(0, 0) === 0;
  const extra = corner === 1 ? extraColumns(table) : 0;
  const n = table.width(0) - corner - extra;
  if (n < 2 || body.size < 2 || (body.size !== n && !blank)) return undefined;
  const names = table.row(0, Infinity).slice(corner, corner + n);
  const known = new Set(names);
  if (known.size < n || known.has("false") || names[0] === "") return undefined;
  const byName = { body, left: 1, named: 0, names, byName: true, extra };
  if (blank && corner === 1) {
    let found = 0;
    for (let r = 0; r < body.size; r++) found += Number(known.has(body.cell(r, 0)));
    // pandas writes ",0,1" above a list whose rows it numbers. A faulty matrix is still one.
    if (2 * found > body.size && !(n < 4 && names[0] === "0")) return byName;
  }
  if (body.size !== n) return undefined;
  const isRow = (r: number): boolean =>
    body.width(r) <= n + 1 && known.has(body.cell(r, 0)) && body.kind(r) < kinds.path;
  // Cells that name vertices are a list's, unless they are numbers.
  const isCell = (r: number, c: number): boolean =>
    isEntry(body, r, c) || (!known.has(body.cell(r, c)) && isMark(body, r, c));
  // Numbers as names must be plainer: no number in the corner, and full rows in order.
  const isPlain = (r: number): boolean => body.width(r) === n + 1 && body.cell(r, 0) === names[r];
  const numeric = table.isNumber(0, corner) && !blank;
  const plain = !numeric || (n > 2 && (!corner || !table.isNumber(0, 0)) && body.every(isPlain));
  if (plain && body.every(isRow) && (body.everyCell(isCell, 1) || isCrossedOut(body, 1)))
    return byName;
  if (corner === 1 || numeric) return undefined;
  if (body.every((r) => body.width(r) === n + 1 && known.has(body.cell(r, n))))
    return survey(body, 0, 1).numeric ? { ...byName, left: 0, named: n, extra: 1 } : undefined;
  const block = survey(body, 0);
  return block.numeric && block.square && (n > 3 || block.hollow)
    ? { body, left: 0, names }
    : undefined;
}

/** A header that the rows do not repeat: R's V1, V2, or pandas's 0, 1. */
function withOtherNames(table: Table): Matrix | undefined {
  const [body, left] = [table.slice(1), Number(table.id(0, 0) === 0)];
  if (body.size !== table.width(0) - left || body.size < 3) return undefined;
  const names = table.row(0, Infinity).slice(left);
  const counted = left ? body.isNumber(0, 0) : names.every((name, c) => name === String(c));
  if (!counted || new Set(names).size < names.length) return undefined;
  const { numeric, hollow, binary, symmetric } = survey(body, left);
  if (!numeric || !hollow || !(binary || symmetric)) return undefined;
  return { body, left, names, rank: ranks.stronger };
}

/** Rows written without spaces: 0110. */
const isPacked = (body: Table): boolean =>
  body.size > 1 &&
  body.every((r) => body.width(r) === 1 && body.cell(r, 0).length === body.size) &&
  body.every((r) => /^[01]+$/.test(body.cell(r, 0)));

function withoutHeader(body: Table, forced: boolean): Matrix | undefined {
  if (isPacked(body)) return { body, left: 0 };
  const n = body.size;
  if (!forced && (body.width(0) < 3 || n < 2)) return undefined;
  if (n > 2 && body.width(0) === n + 1 && body.every((r) => !isMark(body, r, n))) {
    const { numeric, hollow } = survey(body, 0, 1);
    if (numeric && hollow) return { body, left: 0, named: n, extra: 1, rank: ranks.stronger };
  }
  const left = Number(!isEntry(body, 0, 0) && !isCrossedOut(body, 0));
  const matrix = { body, left, named: left ? 0 : undefined };
  const { width, numeric, square, binary, hollow, symmetric } = survey(body, left);
  if (!numeric) {
    // A square of 0 and 1 but for one slip is better reported than read as a list.
    let slips = 0;
    const isNear = (r: number, c: number): boolean => isBit(body, r, c) || ++slips < 2;
    return n > 3 && body.width(0) === n && body.everyCell(isNear) && slips === 1
      ? { body, left: 0 }
      : undefined;
  }
  // No list is so wide with only 0 and 1 in it: if that is not square, the matrix has a fault.
  if (forced || (width > 2 && binary && (square || (left === 0 && width + n > 5)))) return matrix;
  if (!square || width < 3) return undefined;
  if (hollow || symmetric) return { ...matrix, rank: n > 3 ? ranks.certain : ranks.stronger };
  return left ? undefined : { ...matrix, rank: n > 3 ? ranks.possible : ranks.remote };
}

function readMatrix(matrix: Matrix, { within }: ReadChoices, notes: Notes): Graphs {
  const { body, left, named, byName, extra = 0 } = matrix;
  const names =
    matrix.names ??
    numbered(body.size, 1).map((number, r) => (named === undefined ? number : body.cell(r, named)));
  const builder = new Builder(true);
  names.forEach((name, v) => {
    if (builder.vertex(name) < v)
      throw inputError("Two rows of the matrix have the same name.", body.line(v));
  });
  const n = names.length;
  const crossed = isCrossedOut(body, left);
  const notSquare = (how: string, line = 0): Error =>
    inputError(`The matrix is not square: it has ${how}.`, line);
  let triangle = true;
  const values = new Set<number>();
  for (let r = 0; r < body.size; r++) {
    const line = body.line(r);
    const packed = named === undefined && n > 1 && body.width(r) === 1 ? body.cell(r, 0) : "";
    let width = packed.length || body.width(r) - left;
    if (width > n) width = Math.max(n, width - extra);
    // A spreadsheet leaves out blank cells at the end, and a lower triangle ends at the diagonal.
    triangle &&= width === r + 1;
    if (r === n) throw notSquare("more rows than columns", line);
    if (width > n || (width < n && !triangle && !(body.traits.delimited && left > 0)))
      throw notSquare(`${n} rows, but this one has ${width} entries`, line);
    const name = body.cell(r, named ?? 0);
    if (byName && !builder.has(name))
      throw inputError(`No column is named ${excerpt(name)}.`, line);
    const tail = byName ? builder.vertex(name) : r;
    for (let c = 0; c < width; c++) {
      const value = packed ? Number(packed[c]) : body.value(r, left + c);
      const isFar = within === undefined ? value === 0 : value > within || c === tail;
      if (
        isFar ||
        (crossed && c === r) ||
        (!packed && Number.isNaN(value) && isAbsent(body, r, left + c))
      )
        continue;
      if (values.size < 1000 && !Number.isNaN(value)) values.add(value);
      if (!packed && !isMark(body, r, left + c))
        throw inputError(`${excerpt(body.cell(r, left + c))} in the matrix is not a number.`, line);
      builder.arc(tail, c);
    }
  }
  if (body.size < n) throw notSquare(`${body.size} rows and ${n} columns`);
  if (extra > 0 && left > 0) notes.warnings.push(`The columns after the first ${n} were ignored.`);
  const graph = builder.finish(notes);
  const sizes = [...values].sort((a, b) => a - b);
  if (within === undefined && sizes.some((value) => value !== 1)) {
    // Distances join every pair.
    const isFull = graph.ends.length >= 0.9 * n * (n - 1) && n > 2 && sizes.length > 1;
    const typical = sizes[(sizes.length - 1) >> 1] ?? 0;
    if (!isFull) notes.assumedOfEdges.push("each number in the matrix is one edge");
    else assume(notes, "every number in the matrix is an edge, however large");
    if (isFull && typical >= 0) {
      const description = `The numbers are distances, and two conflict if theirs is at most ${typical}`;
      notes.alternatives.push({ description, options: { format: "matrix", within: typical } });
    }
  }
  return { format: "matrix", graphs: [graph] };
}

/** Ticks that tie two kinds of thing, such as students and their courses. */
function incidenceReadings(table: Table, choices: ReadChoices): Reading[] {
  const body = table.slice(1);
  const [blank, n] = [table.id(0, 0) === 0, table.width(0) - 1];
  const isName = (_: number, c: number): boolean => blank || !table.isNumber(0, c);
  const isRow = (r: number): boolean =>
    !body.isNumber(r, 0) &&
    (body.traits.delimited ? body.width(r) <= n + 1 : body.width(r) === n + 1);
  if (n < (blank ? 2 : 3) || body.size < 2 || !table.slice(0, 1).everyCell(isName)) return [];
  if (!body.every(isRow) || !body.everyCell((r, c) => isBit(body, r, c), 1)) return [];
  if (body.everyCell((r, c) => isAbsent(body, r, c), 1)) return [];
  // Above a square, the header is only a title.
  if (survey(body, 1).hollow && n > 2) return [];
  const cells = new Cells().row(kinds.vertices, table.line(0));
  for (const name of table.row(0, Infinity).slice(1)) cells.add(name);
  for (let r = 0; r < body.size; r++) {
    cells.row(kinds.list, body.line(r)).add(body.cell(r, 0));
    for (let c = 1; c < body.width(r); c++) if (!isAbsent(body, r, c)) cells.add(table.cell(0, c));
  }
  const lists = cells.table();
  const asEdges: Reading = {
    rank: ranks.stronger,
    premise: "the rows and the columns are different vertices, and the entries their edges",
    options: { format: "matrix" },
    build: (notes) => ({ ...readRows(lists, { vouched: true }, notes), format: "matrix" }),
  };
  if (choices.format === "matrix") return [asEdges];
  const asked = n > 2 || choices.format === "memberships";
  const conflicts = conflictReadings(lists, asked ? ranks.stronger : ranks.possible, choices);
  return choices.format === "memberships" ? conflicts : [...conflicts, asEdges];
}

export function matrixReadings(table: Table, choices: ReadChoices): Reading[] {
  const forced = choices.format === "matrix";
  const mayHaveHead = choices.header !== "none";
  if (choices.format === "memberships") return incidenceReadings(table, choices);
  for (let r = 0; r <= (mayHaveHead ? Math.min(table.size - 1, maxTitles) : 0); r++) {
    const rest = table.slice(r);
    const width = rest.width(0);
    // Only a title or the matrix's size may stand above it.
    const isSize = rest.integer(0, 0) > 1 && width <= 2 && rest.width(1) > width;
    let matrix = mayHaveHead
      ? (withNames(rest, 1) ?? withNames(rest, 0) ?? withOtherNames(rest))
      : undefined;
    const incidences = mayHaveHead && !matrix ? incidenceReadings(rest, choices) : [];
    if (incidences.length > 0) return incidences;
    if (!isSize) matrix ??= withoutHeader(rest, forced);
    if (matrix) {
      const found = matrix;
      const build = (notes: Notes): Graphs => {
        if (r > 0) notes.warnings.push(`What stands above line ${rest.line(0)} was skipped.`);
        return readMatrix(found, choices, notes);
      };
      const premise = "the numbers are an adjacency matrix, in which 0 means no edge";
      return [{ rank: found.rank ?? ranks.certain, premise, options: { format: "matrix" }, build }];
    }
    const isData = (): boolean =>
      rest.slice(0, 1).everyCell((_, c) => isEntry(rest, 0, c), 1) ||
      rest.slice(1).holds(rest.id(0, 0), 1);
    if (!isSize && width > 1 && isData()) break;
  }
  if (forced) throw inputError("An adjacency matrix must consist of numbers.", table.line(0));
  return [];
}
