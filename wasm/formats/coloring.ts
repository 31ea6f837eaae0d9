import { inputError } from "../errors.ts";
import { checkPartial } from "./check-graph.ts";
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

/** The notes get a last column, where no reader takes them for rows. */
function table(rows: readonly (readonly string[])[], notes: readonly string[] = []): string {
  const beside = notes.length > 0 ? ["note", ...notes] : [];
  const lines = Array.from({ length: Math.max(rows.length, beside.length) }, (_, i) => {
    const cells = rows[i] ?? rows[0]?.map(() => "") ?? [];
    const all = beside.length > 0 ? [...cells, beside[i] ?? ""] : cells;
    return `${all.map((cell) => cell && csvCell(cell)).join(",")}\n`;
  });
  const text = lines.join("");
  // Without a byte-order mark, Excel takes UTF-8 for the local code page.
  return /[^\n -~]/.test(text) ? `\ufeff${text}` : text;
}

/** What a coloring is about. */
export interface ColoringNotes {
  caption?: string | undefined;
  assumed?: readonly string[] | undefined;
}

export const notesOf = ({ caption, assumed = [] }: ColoringNotes): string[] => [
  ...(caption ? [caption] : []),
  ...assumed.map((premise) => `It was assumed that ${premise}.`),
];

/** The order within a timetable's column. */
export const byName = () => new Intl.Collator("en", { numeric: true }).compare;

export type ColoringFormat = "csv" | "json" | "timetable";

/** `items` are labels, or edges as pairs of labels. */
export function writeColoring(
  items: { labels: readonly string[] } | { edges: readonly (readonly string[])[] },
  coloring: readonly number[],
  format: ColoringFormat,
  colors: ColorNames | undefined,
  { caption, assumed }: ColoringNotes = {},
): string {
  if (format === "json") {
    const about = { caption: caption || undefined, assumed: assumed?.length ? assumed : undefined };
    const numbers = coloring.map((color) => (color < 0 ? null : color));
    return `${printableJson({ ...items, coloring: numbers, colors, ...about })}\n`;
  }
  const notes = notesOf({ caption, assumed });
  const cells = "edges" in items ? items.edges : items.labels.map((label) => [label]);
  const nameOf = (color: number, none = ""): string =>
    color < 0 ? none : colorName(color, colors);
  if (format === "csv") {
    const head = "edges" in items ? ["from", "to", "color"] : ["vertex", "color"];
    return table(
      [head, ...coloring.map((color, i) => [...(cells[i] ?? []), nameOf(color)])],
      notes,
    );
  }
  if (format !== "timetable")
    throw inputError("A coloring is written as csv or json, or as a timetable.");
  const used = [...new Set([...(colors?.keys() ?? []), ...coloring])];
  const order = used.sort((a, b) => (a < 0 ? 1 : b < 0 ? -1 : a - b));
  const columns = new Map(order.map((color): [number, string[]] => [color, []]));
  for (const [i, color] of coloring.entries()) columns.get(color)?.push(cells[i]?.join("–") ?? "");
  const all = [...columns].map(([color, names]) => [
    nameOf(color, "No color"),
    ...names.sort(byName()),
  ]);
  const length = all.reduce((most, column) => Math.max(most, column.length), 0);
  const rows = Array.from({ length }, (_, row) => all.map((column) => column[row] ?? ""));
  return table(rows, notes);
}

/**
 * A coloring as a file: CSV with the columns vertex and color, JSON with labels and coloring, or a
 * timetable, which is CSV with a column for each color. Null or −1 is no color. Names stand for the
 * numbers in CSV, and beside them in JSON.
 */
export function formatColoring(
  labels: readonly string[],
  coloring: ArrayLike<number | null>,
  format: ColoringFormat,
  names?: ColorNames | null,
): string {
  const numbers = checkPartial(coloring, labels.length);
  return writeColoring(
    { labels },
    numbers,
    format,
    namesCovering(names && parseColors(names), numbers),
  );
}
