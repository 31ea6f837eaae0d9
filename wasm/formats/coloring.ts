import { inputError } from "../errors.ts";
import { checkColoring } from "./check-graph.ts";
import { printableJson, unicodeEscape, unprintable } from "./text.ts";

/** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
function csvCell(label: string): string {
  const printable = label.replace(unprintable, unicodeEscape);
  const formula = /^\s*[=+\-@＝＋－＠]/.test(printable) && !/^-\d+$/.test(printable);
  const text = formula ? `'${printable}` : printable;
  return formula || /[",;]|^\s|\s$|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A coloring as a file: CSV with the columns vertex and color, or JSON with labels and coloring. */
export function formatColoring(
  labels: readonly string[],
  coloring: ArrayLike<number>,
  format: "csv" | "json",
): string {
  const colors = checkColoring(coloring, labels.length);
  if (format === "json") return `${printableJson({ labels, coloring: colors })}\n`;
  if (format !== "csv") throw inputError("A coloring is written as csv or json.");
  return `vertex,color\n${labels.map((label, v) => `${csvCell(label)},${colors[v]}\n`).join("")}`;
}
