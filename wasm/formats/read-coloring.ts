// A coloring as a file: JSON, a printed dictionary, or rows of vertices and colors. The colors stay
// as they are written.
import { inputError } from "../errors.ts";
import { Labels, literalIn, rowsIn, rowText } from "./by-label.ts";
import { unquoted } from "./text.ts";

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

function fromRows(text: string, labels: Labels): WrittenColoring {
  const { header, rows, isTable } = rowsIn(text, labels, /^colou?r$/i);
  const entries = rows.map((row): [string, unknown] => {
    if (row.cells.slice(header?.cells.length || 1).some(Boolean))
      throw inputError(`The coloring has ${rowText(row)} where a vertex and a color go.`);
    const [color = ""] = row.cells;
    return [row.label, (isTable ? color : unquoted(color)).normalize()];
  });
  const guess = header?.isGuess && `The coloring's first line, ${rowText(header)}, was taken`;
  return { entries, warnings: guess ? [`${guess} for a header.`] : [] };
}

export function readColoring({ text, labels }: { text: string; labels: string[] }) {
  if (text.trim() === "") throw inputError("The coloring is empty.");
  const known = new Labels(labels);
  const literal = literalIn(text, known);
  return literal ? fromJson(literal, labels) : fromRows(text, known);
}
