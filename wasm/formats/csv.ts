// Splits CSV with Papa Parse, into the records that the core's table reader takes.
import Papa from "papaparse";
import { inputError } from "../errors.ts";
import { lineAt } from "./text.ts";

const endOfCell = "\x1f";
const endOfRecord = "\x1e";
const chunkSize = 2 ** 16;

/** Single quotes count as quotes only if they enclose whole cells. */
function quoteOf(text: string, delimiter: string): string {
  const cells = text
    .slice(0, 2000)
    .split(/\n/)
    .flatMap((line) => line.split(delimiter));
  return !text.includes('"') && cells.some((cell) => /^'.*'$/.test(cell.trim())) ? "'" : '"';
}

/** Takes the spaces off around quoted cells, and empties comments, keeping every line. */
function tidy(text: string, delimiter: string, quote: string, warnings: string[]): string {
  const bar = delimiter.replace(/[\^$\\.*+?()[\]{}|]/, "\\$&");
  const quoted = `${quote}[^${quote}]*(?:${quote}${quote}[^${quote}]*){0,1000}${quote}`;
  const cellOrComment = new RegExp(`(^|${bar}) *(${quoted}) *|^[ \t]*((?:#|%|//)[^\n]*)`, "gm");
  const hasTags = new RegExp(`${bar}#\\w`).test(text);
  let warned = false;
  return text.replace(cellOrComment, (all, before, cell, comment: string | undefined, at) => {
    if (comment === undefined) return before + cell;
    if (!/^.[\p{L}\d]/u.test(comment) || !comment.includes(delimiter)) return "";
    if (hasTags && comment.startsWith("#")) return all;
    if (!warned)
      warnings.push(
        `Line ${lineAt(text, at)} was skipped as a comment. If it is an edge, quote its first cell.`,
      );
    warned = true;
    return "";
  });
}

/** A last row that has only numbers after a word such as "Total", which names no vertex above. */
function withoutTotals(text: string, warnings: string[]): string {
  const start = text.lastIndexOf("\n", text.trimEnd().length - 1) + 1;
  const word = /^"?((grand )?totals?|sum|summe|gesamt)\b[^\p{L}]*$/iu.exec(
    text.slice(start, start + 10_000),
  )?.[1];
  if (!word || start === 0 || text.indexOf(word) < start) return text;
  warnings.push(`Line ${lineAt(text, start)} was skipped as a row of totals.`);
  return text.slice(0, start);
}

export function toRecords(
  source: string,
  delimiter: string,
  warnings: string[],
): { text: string; delimiter: string } {
  let text = source.includes("\r") ? source.replace(/\r\n?/g, "\n") : source;
  text = withoutTotals(text, warnings);
  // The rule under the header of a Markdown table.
  if (delimiter === "|") text = text.replace(/^[ |:]*-{3}[-|: ]{0,1000}$/m, "");
  const quoteChar = quoteOf(text, delimiter);
  if (
    /^[ \t]*(#|%|\/\/)/m.test(text) ||
    text.includes(` ${quoteChar}`) ||
    text.includes(`${quoteChar} `)
  ) {
    text = tidy(text, delimiter, quoteChar, warnings);
  }
  // Without quotes or odd spaces there is nothing to parse, and the core splits far faster.
  if (delimiter < "\x80" && !text.includes(quoteChar) && !/[^\S \t\n]/.test(text))
    return { text, delimiter };
  return { text: split(text, delimiter, quoteChar), delimiter: endOfCell };
}

function split(text: string, delimiter: string, quoteChar: string): string {
  for (const mark of [endOfCell, endOfRecord]) {
    const at = text.indexOf(mark);
    if (at >= 0) throw inputError("The table holds a control code.", lineAt(text, at));
  }
  const parts: string[] = [];
  let part = "";
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    quoteChar,
    escapeChar: quoteChar,
    newline: "\n",
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        const cause = errors.some(({ code }) => code === "InvalidQuotes")
          ? "A quoted cell goes on after its closing quotation mark. Write a quotation mark in a cell as two."
          : "A quotation mark is never closed.";
        throw inputError(cause, lineAt(text, start));
      }
      start = meta.cursor;
      for (const cell of data) part += cell.trim() + endOfCell;
      part += endOfRecord;
      if (part.length < chunkSize) return;
      // Reading from the string flattens it, which frees its many small pieces.
      parts.push(part.charAt(0), part.slice(1));
      part = "";
    },
  });
  return parts.join("") + part;
}
