// Rows of cells, whatever punctuation they came with. The splitters and the literals write them,
// and each layout tries to account for them. A cell is the number of its word, so that a file of
// millions of cells stays small and a layout can look at all of it.
import { isInteger } from "../builder.ts";
import { Ints } from "../graph-file.ts";
import { checkVertexCount } from "../limits.ts";

/**
 * The layout says what `plain` cells mean. Punctuation has settled the others: a vertex and its
 * neighbors, a walk along arcs, one arc written backwards, and vertices alone.
 */
export const kinds = { plain: 0, list: 1, path: 2, back: 3, vertices: 4 } as const;

/** Also with a decimal comma, or with Fortran's exponent. */
export const numberOf = (word: string): number =>
  /^[-+]?(\d+([.,]\d*)?|\.\d+)([ed][-+]?\d+)?$/i.test(word)
    ? Number(word) || Number(word.replace(",", ".").replace(/d/i, "e"))
    : Number.NaN;

/** Too short to be a word of a longer label. */
export const isTerse = (word: string): boolean => /^(\p{L}\d*|[-+.\d]+)$/u.test(word);

/** What the text's punctuation tells about its rows. */
export interface Traits {
  /** Cells stand between delimiters, as in CSV. */
  delimited?: boolean;
  /** The rows are the items of a literal, so that none is a title or a header. */
  literal?: boolean;
  /** Every line is one or two plain labels, as in the edge lists that we write. */
  bare?: boolean;
  /** Numbered vertices start here, unless their numbers say otherwise. */
  firstNumber?: number;
  /** The numbers of vertices and edges, where code or a caption declares them. */
  count?: number;
  edges?: number;
}

export class Cells {
  /** Word 0 is a blank, which differs from the empty label "". */
  readonly words = [""];
  readonly values = [Number.NaN];
  readonly integers = [Number.NaN];
  /** For each word, whether quotation marks showed that it is meant as it stands. */
  readonly quoted = [true];
  readonly ids = new Map<string, number>();
  readonly cells = new Ints();
  /** Four numbers for each row: its first cell, its kind, its line and the blank lines above it. */
  readonly rows = new Ints();

  private strangers = 0;
  private wordsBefore = 1;

  constructor(readonly traits: Traits = {}) {}

  row(kind: number, line: number, gap = 0): this {
    // In every layout, a row of just two new words has a new vertex, unless it is a title.
    const width = this.cells.length - (this.rows.data[this.rows.length - 4] ?? 0);
    if (width === 2 && this.words.length === this.wordsBefore + 2)
      checkVertexCount(++this.strangers - 10, line);
    this.wordsBefore = this.words.length;
    this.rows.push(this.cells.length).push(kind).push(line).push(gap);
    return this;
  }

  /** Adds a cell to the last row. Undefined is a blank. */
  add(word: string | undefined, quoted = false): this {
    let id = word === undefined ? 0 : this.ids.get(word);
    if (id === undefined) {
      const text = word ?? "";
      id = this.words.push(text) - 1;
      this.ids.set(text, id);
      const integer = isInteger(text);
      this.integers.push(integer ? Number(text) : Number.NaN);
      this.values.push(integer ? Number(text) : numberOf(text));
      this.quoted.push(quoted);
    }
    this.cells.push(id);
    return this;
  }

  /** Ends the rows, and gives them without the blank columns on their left. */
  table(): Table {
    const size = this.rows.length / 4;
    const whole = new Table(this.row(kinds.plain, 0), 0, size, 0);
    let margin = whole.size > 0 && this.traits.delimited ? whole.width(0) : 0;
    for (let r = 0; r < whole.size && margin > 0; r++) {
      for (let c = 0; c < margin; c++) if (whole.id(r, c) > 0) margin = c;
    }
    return new Table(this, 0, whole.size, margin);
  }
}

/** Some rows of `Cells`. Outside them, every cell is a blank. */
export class Table {
  readonly traits: Traits;
  private readonly rows: Int32Array;
  private readonly cells: Int32Array;

  constructor(
    readonly source: Cells,
    private readonly first: number,
    readonly size: number,
    readonly margin: number,
  ) {
    this.traits = source.traits;
    this.rows = source.rows.data;
    this.cells = source.cells.data;
  }

  slice(from: number, to = this.size): Table {
    const size = Math.max(0, Math.min(to, this.size) - from);
    return new Table(this.source, this.first + from, size, this.margin);
  }

  /** Only these columns. */
  select(columns: readonly number[]): Table {
    const cells = new Cells(this.traits);
    for (let r = 0; r < this.size; r++) {
      cells.row(kinds.plain, this.line(r), this.gap(r));
      for (const c of columns) cells.add(this.id(r, c) ? this.cell(r, c) : undefined);
    }
    return cells.table();
  }

  private field(r: number, field: number): number {
    return this.rows[4 * (this.first + r) + field] ?? 0;
  }

  kind(r: number): number {
    return this.field(r, 1);
  }

  line(r: number): number {
    return this.field(r, 2);
  }

  gap(r: number): number {
    return this.field(r, 3);
  }

  /** The place of the row's first cell. The row after the last begins at the end of the cells. */
  private start(r: number): number {
    return this.rows[4 * (this.first + r)] ?? 0;
  }

  width(r: number): number {
    return r >= 0 && r < this.size ? this.start(r + 1) - this.start(r) - this.margin : 0;
  }

  id(r: number, c: number): number {
    const at = this.start(r) + this.margin + c;
    return r < this.size && at < this.start(r + 1) ? (this.cells[at] ?? 0) : 0;
  }

  cell(r: number, c: number): string {
    return this.source.words[this.id(r, c)] ?? "";
  }

  /** NaN unless the cell is a number. */
  value(r: number, c: number): number {
    return this.source.values[this.id(r, c)] ?? Number.NaN;
  }

  /** NaN unless the cell is written as an integer. */
  integer(r: number, c: number): number {
    return this.source.integers[this.id(r, c)] ?? Number.NaN;
  }

  isNumber(r: number, c: number): boolean {
    return !Number.isNaN(this.value(r, c));
  }

  row(r: number, most = 100): string[] {
    return Array.from({ length: Math.min(most, this.width(r)) }, (_, c) => this.cell(r, c));
  }

  every(test: (r: number) => boolean): boolean {
    for (let r = 0; r < this.size; r++) if (!test(r)) return false;
    return true;
  }

  some(test: (r: number) => boolean): boolean {
    for (let r = 0; r < this.size; r++) if (test(r)) return true;
    return false;
  }

  /** Of the cells in the columns `from` up to `to` that are not blank. */
  everyCell(test: (r: number, c: number) => boolean, from = 0, to = Infinity): boolean {
    for (let r = 0; r < this.size; r++) {
      const end = Math.min(to, this.width(r));
      for (let c = from; c < end; c++) if (this.id(r, c) > 0 && !test(r, c)) return false;
    }
    return true;
  }

  /** How often each word stands in the columns `from` up to `to`. */
  uses(from = 0, to = Infinity): Int32Array {
    const counts = new Int32Array(this.source.words.length);
    for (let r = 0; r < this.size; r++) {
      for (let c = from, end = Math.min(to, this.width(r)); c < end; c++) {
        const id = this.id(r, c);
        if (id > 0) counts[id] = (counts[id] ?? 0) + 1;
      }
    }
    return counts;
  }

  /** Whether the word stands in one of the first `columns` columns. */
  holds(id: number, columns = Infinity): boolean {
    return !this.everyCell((r, c) => this.id(r, c) !== id, 0, columns);
  }
}

/** Tells whether every pair comes with its reverse: the hashes of such pairs cancel. */
export class Balance {
  pairs = 0;
  private sum = 0;

  add(a: number, b: number): true {
    this.pairs++;
    this.sum = (this.sum + hash(a, b) - hash(b, a)) | 0;
    return true;
  }

  get isMutual(): boolean {
    return this.pairs > 0 && this.sum === 0;
  }
}

function hash(a: number, b: number): number {
  const mix = (x: number): number => Math.imul(x ^ (x >>> 15), 0x2c1b3c6d);
  return mix(mix(mix(mix(a + 1)) + b));
}
