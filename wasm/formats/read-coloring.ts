// A coloring as a file: JSON, or a table of vertices and colors. The colors stay as they are written.
import Papa from "papaparse";
import { inputError } from "../errors.ts";
import { cellText } from "./coloring.ts";
import { parseJson } from "./json-syntax.ts";
import { excerpt } from "./text.ts";

export interface WrittenColoring {
  /** Labels with their colors. */
  entries: [string, unknown][];
  /** The names that our JSON gives to its numbers. */
  names?: unknown;
  warnings: string[];
}

function fromJson(saved: unknown, known: readonly string[]): WrittenColoring {
  const fields = (Array.isArray(saved) ? { coloring: saved } : saved) as Record<string, unknown>;
  const { labels = known, coloring, colors } = fields;
  const wrapped = Array.isArray(fields.labels) || (coloring && typeof coloring === "object");
  if (!wrapped) return { entries: Object.entries(fields), warnings: [] };
  if (Array.isArray(fields.edges) && Array.isArray(coloring)) {
    throw inputError("This is a coloring of the edges, and one of the vertices is needed.");
  }
  if (!coloring) throw inputError("The JSON holds no coloring: the run that wrote it found none.");
  if (!Array.isArray(coloring)) return { entries: Object.entries(coloring), warnings: [] };
  if (!Array.isArray(labels) || labels.length !== coloring.length) {
    throw inputError("A coloring in JSON needs as many colors as it has labels.");
  }
  const entries = labels.map((label, v): [string, unknown] => [String(label), coloring[v]]);
  return { entries, names: colors, warnings: [] };
}

function rowsOf(text: string): string[][] {
  const first = /.*/.exec(text.trimStart().replace(/"[^"]*"/g, ""))?.[0] ?? "";
  const delimiter = ["\t", ";", ",", ":", "="].find((mark) => first.includes(mark)) ?? " ";
  const lines = text.replace(/\r\n?/g, "\n");
  const spaced = delimiter === " " ? lines.replace(/("[^"]*")|^ +| +(?= |$)/gm, "$1") : lines;
  const { data, errors } = Papa.parse<string[]>(spaced, { delimiter, skipEmptyLines: "greedy" });
  if (errors[0]) throw inputError(`The coloring is not valid CSV: ${errors[0].message}.`);
  return data;
}

function fromTable(text: string, labels: readonly string[]): WrittenColoring {
  const known = new Map([
    ...labels.map((label) => [cellText(label), label] as const),
    ...labels.map((label) => [label, label] as const),
  ]);
  const labelIn = (cell = ""): string | undefined =>
    known.get(cell) ?? known.get(cell.trim()) ?? known.get(cell.trim().normalize());
  // Whatever stands above a header in our own words is a title.
  const header = Math.max(0, text.search(/^[,;\t"]*vertex[,;\t" ]+colou?r[,;\t" ]*$/im));
  const table = labelIn("vertex") === undefined ? text.slice(header) : text;
  const rows = rowsOf(table.replace(/^#.*/gm, (line) => (/^#\s/.test(line) ? "" : line)));
  const [top = [], ...rest] = rows;
  const column = (pattern: RegExp): number => top.findIndex((cell) => pattern.test(cell.trim()));
  const vertex = Math.max(0, column(/^(vertex|node|label)$/i));
  const named = column(/^colou?r$/i);
  const color = named >= 0 && named !== vertex ? named : Number(vertex === 0);
  const warnings: string[] = [];
  // A first line with no vertex and a color of its own is a header in words that we do not know.
  const foreign =
    labelIn(top[vertex]) === undefined &&
    rest.length > 0 &&
    !top.some((cell) => /^\s*\d+\s*$/.test(cell)) &&
    rest.every((row) => row[color] !== top[color]);
  if (foreign && named < 0) {
    warnings.push(`The coloring's first line, ${excerpt(top.join(","))}, was taken for a header.`);
  }
  // Our notes may take more rows than the vertices do.
  const filled = rest.filter((row) => `${row[vertex]}${row[color]}` !== "");
  const entries = (foreign || named >= 0 ? filled : rows).map((row): [string, unknown] => {
    if (row.length > Math.max(2, foreign || named >= 0 ? top.length : 0)) {
      throw inputError(`The coloring has ${excerpt(row.join(","))} where a vertex and a color go.`);
    }
    return [labelIn(row[vertex]) ?? row[vertex]?.trim() ?? "", row[color]?.trim().normalize()];
  });
  return { entries, warnings };
}

export function readColoring({ text, labels }: { text: string; labels: string[] }) {
  const content = text.replace(/^\ufeff/, "");
  if (content.trim() === "") throw inputError("The coloring is empty.");
  const isJson = /^\s*(\{\s*["}]|\[.*\]\s*$)/s.test(content);
  return isJson ? fromJson(parseJson(content), labels) : fromTable(content, labels);
}
