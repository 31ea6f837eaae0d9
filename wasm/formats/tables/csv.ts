// Splits delimited text with Papa Parse.
import Papa from "papaparse";
import { inputError } from "../../errors.ts";
import { assume, type Notes } from "../graph-file.ts";
import { lineAt, replaceEach } from "../text.ts";
import { Cells, kinds, type Table } from "./table.ts";

/** Single quotes count as quotes only if they enclose whole cells. */
function quoteOf(text: string, delimiter: string): string {
  const cells = text
    .slice(0, 2000)
    .split("\n")
    .flatMap((line) => line.split(delimiter));
  return !text.includes('"') && cells.some((cell) => /^'.*'$/.test(cell.trim())) ? "'" : '"';
}

const escaped = (mark: string): string => mark.replace(/[\^$\\.*+?()[\]{}|]/, "\\$&");
const commentMark = /^[ \t]*(#|%|\/\/)/m;

/** The cells of the lines that are no comments, roughly. */
function plainCells(text: string, delimiter: string): Set<string> {
  const cells = new Set<string>();
  for (const [line] of text.matchAll(/.+/g)) {
    const first = Number(commentMark.test(line));
    for (const cell of line.split(delimiter, 3).slice(first)) {
      if (cells.size < 1e6 && (!first || commentMark.test(cell)))
        cells.add(cell.replaceAll('"', "").trim());
    }
  }
  return cells;
}

/** Takes the spaces off around quoted cells, and blanks comments, keeping every line. */
function tidy(text: string, delimiter: string, quote: string, notes: Notes): string {
  const quoted = `${quote}[^${quote}]*(?:${quote}${quote}[^${quote}]*){0,1000}${quote}`;
  const pattern = new RegExp(
    `(^|${escaped(delimiter)}) *(${quoted}) *|^[ \t]*((?:#|%|//).*)`,
    "gm",
  );
  const firstData = text.search(/^(?![ \t]*(#|%|\/\/|$))/m);
  const hashtags = new RegExp(`${escaped(delimiter)}#\\w`).test(text);
  let cells: Set<string> | undefined;
  let doubted = false;
  return replaceEach(text, pattern, ({ 0: all, 1: before, 2: cell, 3: comment, index }) => {
    if (comment === undefined) return `${before}${cell}`;
    const [first = "", second] = comment.split(delimiter, 2).map((part) => part.trim());
    if (second === undefined || comment.split(quote).length % 2 === 0) return " ";
    // A label may begin with the mark. Then it recurs or has a neighbor, and is no edge put aside.
    cells ??= plainCells(text, delimiter);
    const isPutAside = cells.has(first.replace(commentMark, "").trim());
    const isRow = cells.has(second) || (index > firstData && first.startsWith("%"));
    if (cells.has(first) || (hashtags && /^#\w/.test(first)) || (isRow && !isPutAside)) return all;
    if (!doubted && (isPutAside || /^.[\p{L}\d]/u.test(comment))) {
      const line = lineAt(text, index);
      const warning = `Line ${line} was skipped as a comment. If it is an edge, quote its first cell.`;
      assume(notes, `line ${line} is a comment`, warning);
      doubted = true;
    }
    return " ";
  });
}

/** Calls `visit` with the trimmed cells of each record, its line, and whether it has quotes. */
export function eachRecord(
  text: string,
  delimiter: string,
  visit: (cells: string[], line: number, quoted: boolean) => void,
  quote = '"',
): void {
  let [start, line] = [0, 1];
  Papa.parse<string[]>(text, {
    delimiter,
    quoteChar: quote,
    escapeChar: quote,
    newline: "\n",
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        const cause = errors.some(({ code }) => code === "InvalidQuotes")
          ? "A quoted cell goes on after its closing quotation mark. Write a quotation mark in a cell as two."
          : "A quotation mark is never closed.";
        throw inputError(cause, line);
      }
      const record = text.slice(start, meta.cursor);
      const quoted = record.includes(quote);
      visit(
        data.map((cell) => cell.trim()),
        line,
        quoted,
      );
      line += quoted ? lineAt(record, record.length) - 1 : 1;
      start = meta.cursor;
    },
  });
}

export function splitCsv(source: string, delimiter: string, notes: Notes): Table {
  const quote = quoteOf(source, delimiter);
  const isUntidy =
    commentMark.test(source) || source.includes(` ${quote}`) || source.includes(`${quote} `);
  const text = isUntidy ? tidy(source, delimiter, quote, notes) : source;
  const cells = new Cells({ delimited: true });
  let gap = 0;
  const visit = (record: string[], line: number, quoted: boolean): void => {
    while (record.at(-1) === "") record.pop();
    if (record.length > 0) cells.row(kinds.plain, line, gap);
    gap = record.length > 0 ? 0 : gap + 1;
    for (const cell of record) cells.add(cell || undefined, quoted);
  };
  eachRecord(text, delimiter, visit, quote);
  // A last row that has only numbers after a word such as "Total", which names no vertex above.
  const table = cells.table();
  const last = table.size - 1;
  const isTotal = /^((grand )?totals?|sum|summe|gesamt)\b\P{L}*$/iu.test(table.row(last).join(" "));
  if (last < 1 || !isTotal || table.slice(0, last).holds(table.id(last, 0))) return table;
  notes.warnings.push(`Line ${table.line(last)} was skipped as a row of totals.`);
  return table.slice(0, last);
}
