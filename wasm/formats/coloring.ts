import { inputError } from "../errors.ts";
import { checkColoring } from "./check-graph.ts";
import { type ColorNames, colorName, namesCovering, parseColors } from "./color-names.ts";
import { printableJson, unicodeEscape, unprintable } from "./text.ts";

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
export function cellText(label: string): string {
  const printable = label.replace(unprintable, unicodeEscape);
  const formula = /^\s*[=+\-@＝＋－＠]/.test(printable) && !/^-\d+$/.test(printable);
  return formula ? `'${printable}` : printable;
}

function csvCell(label: string): string {
  const text = cellText(label);
  const quoted = text[0] !== label[0] || /[",;]|^\s|\s$|^$/.test(text);
  return quoted ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * A coloring as a file: CSV with the columns vertex and color, or JSON with labels and coloring.
 * Names stand for the numbers in CSV, and beside them in JSON.
 */
export function formatColoring(
  labels: readonly string[],
  coloring: ArrayLike<number>,
  format: "csv" | "json",
  names?: ColorNames | null,
): string {
  const numbers = checkColoring(coloring, labels.length);
  const colors = namesCovering(names && parseColors(names), numbers);
  if (format === "json") return `${printableJson({ labels, coloring: numbers, colors })}\n`;
  if (format !== "csv") throw inputError("A coloring is written as csv or json.");
  const row = (color: number, v: number): string =>
    `${csvCell(labels[v] ?? "")},${csvCell(colorName(color, colors))}\n`;
  const text = `vertex,color\n${numbers.map(row).join("")}`;
  // Without a byte-order mark, Excel takes UTF-8 for the local code page.
  return /[^\n -~]/.test(text) ? `\ufeff${text}` : text;
}

/** Likewise for edges: CSV with the columns from, to and color, or JSON with edges and coloring. */
export function formatEdgeColoring(
  edges: readonly (readonly string[])[],
  coloring: readonly number[],
  format: "csv" | "json",
  colors?: ColorNames,
): string {
  if (format === "json")
    return `${printableJson({ edges, coloring, colors: namesCovering(colors, coloring) })}\n`;
  const row = (color: number, index: number): string =>
    `${[...(edges[index] ?? []), colorName(color, colors)].map(csvCell).join(",")}\n`;
  return `from,to,color\n${coloring.map(row).join("")}`;
}
