// A list size for each vertex, as `orient` takes them.
import { inputError, type PathcolorError } from "../errors.ts";
import { Labels, literalIn, rowsIn } from "./by-label.ts";
import { printableJson, unquoted } from "./text.ts";

/** Lines such as `a: 3`, sizes by label, or a size for each vertex in the order of the labels. */
export type SizesInput = string | Readonly<Record<string, number>> | readonly number[];

type Entry = { label: string; size: unknown; line: number };

const maxSize = 1000;
const named = (label: string): string => printableJson(label.slice(0, 60));

function fail(cause: string, line: number): PathcolorError {
  return inputError(`The sizes${line > 0 ? `, line ${line}` : ""}: ${cause}`);
}

function entriesOf(input: SizesInput, labels: readonly string[]): Entry[] {
  if (typeof input === "string") {
    const known = new Labels(labels);
    const literal = literalIn(input, known);
    if (literal) return entriesOf(literal as SizesInput, labels);
    return rowsIn(input, known, /^(list ?)?size$/i).rows.map(({ label, cells, line }) => {
      if (cells.length === 0) throw fail("a line needs a label and a size, such as a: 3.", line);
      // Spreadsheets pad rows with empty cells.
      const size = unquoted(cells.join(",").replace(/[,;]{1,99}$/, ""));
      return { label, size: /^\d+(\.0+)?$/.test(size) ? Number(size) : size, line };
    });
  }
  if (typeof input !== "object") throw fail("they must be text, an object or an array.", 0);
  if (!Array.isArray(input)) {
    return Object.entries(input).map(([label, size]) => ({ label, size, line: 0 }));
  }
  if (input.length !== labels.length) {
    throw fail(`there are ${input.length} for ${labels.length} vertices.`, 0);
  }
  return labels.map((label, v) => ({ label, size: input[v], line: 0 }));
}

/** A vertex that is not named has the size `otherwise`. */
export function readSizes(
  input: SizesInput,
  labels: readonly string[],
  otherwise: number | undefined,
): number[] {
  const known = new Set(labels);
  const sizes = new Map<string, number>();
  for (const { label, size, line } of entriesOf(input, labels)) {
    if (!known.has(label)) throw fail(`${named(label)} is not a vertex.`, line);
    if (typeof size !== "number" || !Number.isInteger(size) || size < 1 || size > maxSize) {
      throw fail(`the size of ${named(label)} must be a whole number from 1 to ${maxSize}.`, line);
    }
    if ((sizes.get(label) ?? size) !== size) throw fail(`${named(label)} has two sizes.`, line);
    sizes.set(label, size);
  }
  return labels.map((label) => {
    const size = sizes.get(label) ?? otherwise;
    if (size !== undefined) return size;
    throw fail(`${named(label)} has none. Add it, or give k as the size of all others.`, 0);
  });
}
