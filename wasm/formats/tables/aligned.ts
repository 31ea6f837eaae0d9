// Text whose cells are told by where they stand: a chart of X marks, and columns that are parted by
// two or more spaces.
import { inputError } from "../../errors.ts";
import { assume, type Notes } from "../graph-file.ts";
import { firstLines, plainSpaces } from "../text.ts";
import { Cells, isTerse, kinds, type Table } from "./table.ts";

interface Span {
  text: string;
  start: number;
  end: number;
}

const [word, phrase] = [/\S+/g, /\S+(?: \S+)*/g];

const spansOf = (line: string, pattern: RegExp): Span[] =>
  Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));

/** For each column, the cell that stands under it. Undefined if a cell has no column of its own. */
function placed(cells: Span[], columns: Span[]): (string | undefined)[] | undefined {
  if (cells.length === columns.length) return cells.map(({ text }) => text);
  const row: (string | undefined)[] = [];
  for (const { text, start, end } of cells) {
    const gapTo = (c: number): number =>
      Math.max((columns[c]?.start ?? Infinity) - end, start - (columns[c]?.end ?? 0));
    let c = row.length;
    while (gapTo(c + 1) < gapTo(c)) c++;
    if (gapTo(c) > 1 || gapTo(c) === gapTo(c + 1)) return undefined;
    row[c] = text;
  }
  return Array.from(row);
}

const tick = /^[xX×✓✔✗*•●1]$/;
const blank = /^[-–—.·\\0oO]$/;
const rule = /^[-=_+|─┼ ]*$/;

const astray = (line: number): Error =>
  inputError("The marks of this chart do not stand under the names of its columns.", line);

/** The lines have their numbers. The first is the header. */
function chartOf([[top, header] = [0, ""], ...lines]: [number, string][]): Table | undefined {
  const ownNames = new Set(header.match(phrase));
  const rows = lines.map(([line, text]) => {
    const spans = spansOf(text, word);
    let from = spans.length;
    while (from > 1 && [tick, blank].some((mark) => mark.test(spans[from - 1]?.text ?? ""))) from--;
    // In "Team 1  x", the 1 belongs to the name.
    if (from < spans.length && ownNames.has(text.slice(0, spans[from]?.end).trim())) from++;
    const end = spans[from - 1]?.end ?? 0;
    return { line, name: text.slice(0, end).trim(), end, marks: spans.slice(from) };
  });
  const names = new Set(rows.map(({ name }) => name));
  const left = rows.reduce((least, { end }) => Math.min(least, end), Infinity);
  const [byPhrase = [], byWord = []] = [phrase, word].map((pattern) =>
    spansOf(header, pattern).filter(({ start }) => start >= left),
  );
  const named = (spans: Span[]): number => spans.filter(({ text }) => names.has(text)).length;
  const columns = byPhrase.length < 2 || named(byWord) > named(byPhrase) ? byWord : byPhrase;
  const isSquare = 2 * named(columns) >= columns.length;
  const marks = rows.flatMap(({ marks }) => marks);
  const isChart =
    columns.length > 1 &&
    columns.length < 2000 &&
    names.size === rows.length &&
    rows.length > 1 &&
    rows.every(({ name }) => !/ {2}|[,;:"]/.test(name)) &&
    rows.some(({ marks }) => marks.length < columns.length) &&
    marks.filter(({ text }) => tick.test(text) && (text !== "1" || (isSquare && /^ /.test(header))))
      .length > 1;
  if (!isChart) return undefined;
  // Pasting may take the indent off the first line.
  if (/^\S/.test(header) && header.startsWith(`${rows[0]?.name} `)) throw astray(top);

  const ticks = new Map<string, (string | undefined)[]>();
  for (const { name, marks, line } of rows) {
    const row = placed(marks, columns);
    if (!row && isSquare) throw astray(line);
    if (!row) return undefined;
    ticks.set(name, row);
  }
  // A triangle leaves out its first row and its last column, and may have its diagonal crossed out.
  const across = columns.map(({ text }) => text);
  const all = [...new Set([...across, ...names])];
  const isTicked = (name: string, c: number): boolean => tick.test(ticks.get(name)?.[c] ?? "");
  const isCrossed = across.every((name, c) => !names.has(name) || isTicked(name, c));
  const cells = new Cells({ delimited: true }).row(kinds.plain, top).add(undefined);
  for (const name of isSquare ? all : across) cells.add(name);
  const lineOf = new Map(rows.map(({ name, line }) => [name, line]));
  for (const name of isSquare ? all : names) {
    cells.row(kinds.plain, lineOf.get(name) ?? top).add(name);
    across.forEach((other, c) => {
      cells.add(isTicked(name, c) && !(isCrossed && other === name) ? "x" : undefined);
    });
  }
  return cells.table();
}

function* linesOf(text: string): Generator<[number, string]> {
  let line = 0;
  for (const [content] of text.matchAll(/^.*$/gm)) {
    line++;
    if (!rule.test(content) && !/^\s*(#|%|\/\/)/.test(content)) yield [line, plainSpaces(content)];
  }
}

export function splitChart(text: string, notes: Notes): Table | undefined {
  if (text.length > 2 ** 20 || text.includes("\t") || !/ {2}/.test(text)) return undefined;
  // One bar may part the names from the marks.
  const lines = [...linesOf(text.replace(/^([^|\n]*)\|(?!.*\|)/gm, "$1 "))];
  const isCaption = (content = ""): boolean =>
    /^(?!.*\S {2}).*\p{L}{3}/u.test(content.slice(0, 200));
  const top = lines.findIndex(
    ([, content], i) => /^ /.test(content) || !isCaption(content) || i > 1,
  );
  const [end = 0, last = ""] = lines.at(-1) ?? [];
  const hasLegend = isCaption(last) && /[:=]|^\S \S+ \S/.test(last);
  if (top < 0 || lines.length > 1000) return undefined;
  const chart = chartOf(lines.slice(top, hasLegend ? -1 : undefined));
  if (chart && top > 0)
    notes.warnings.push(`What stands above line ${lines[top]?.[0]} was skipped.`);
  if (chart && hasLegend) assume(notes, `line ${end} is a legend`);
  return chart;
}

/**
 * Whether the single spaces stand within names. Otherwise they part labels, and those then turn up
 * in other places of their cells.
 */
function holdsNames(rows: string[][]): boolean {
  const names = rows.flat().flatMap((cell) => cell.split(/[,;] /));
  const spaced = names.filter((cell) => cell.includes(" "));
  const places = new Map<string, Set<string>>();
  for (const words of names.map((cell) => cell.split(" "))) {
    words.forEach((one, i) => {
      places.set(one, (places.get(one) ?? new Set<string>()).add(`${i} of ${words.length}`));
    });
  }
  const isLoose = (cell: string): boolean =>
    cell.split(" ").every(isTerse) ||
    cell.split(" ").some((one) => !isTerse(one) && (places.get(one)?.size ?? 0) > 1);
  const counts = new Set(rows.map((row) => row.join(" ").split(" ").length));
  const isPaired = rows.every(([, second = "", third]) => !third && /^[-\d.,]*$/.test(second));
  return 2 * spaced.filter(isLoose).length < spaced.length && (counts.size > 1 || !isPaired);
}

/** `isTimed` if the user has said that the columns are those of a schedule. */
export function splitColumns(text: string, isTimed: boolean): Table | undefined {
  const sample = firstLines(text).filter((line) => !rule.test(line));
  const all = sample.map((line) => plainSpaces(line).match(phrase) ?? []);
  const titles = all.findIndex((row) => row.length > 1);
  const rows: string[][] = all.slice(titles);
  const isPunctuated = (cell: string): boolean =>
    /["|]|[,;:]$|: |\D[,;]\S|^[#{[(]|[-=]>|<-|--|[→↔]|^[-–—] | [-–—]$/.test(cell) ||
    (!isTimed && / [-–—] /.test(cell));
  if (titles < 0 || titles > 2 || rows.length < 2 || sample.some((line) => line.includes("\t")))
    return undefined;
  if (rows.flat().some(isPunctuated) || !(holdsNames(rows) || (isTimed && rows[0]?.[2])))
    return undefined;

  const cells = new Cells({ delimited: true });
  let columns: Span[] = [];
  for (const [line, content] of linesOf(text)) {
    const spans = spansOf(content, phrase);
    // A matrix has no name above the names of its rows.
    const isHeader = columns.length < 2;
    if (isHeader && spans.length > 1 && spans.length + 1 === rows[1]?.length && /^ /.test(content))
      spans.unshift({ text: "", start: 0, end: 0 });
    if (isHeader) columns = spans;
    const row = placed(spans, columns);
    // A line such as "a b" among them is an edge that was typed with less care.
    const isEdge =
      spans.length === 1 && spans[0]?.text.split(" ").some((one) => cells.ids.has(one));
    if (!row || (isEdge && /\S \S/.test(content))) return undefined;
    cells.row(kinds.plain, line);
    for (const cell of row) cells.add(cell || undefined);
  }
  return cells.table();
}
