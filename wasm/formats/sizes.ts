// A list size for each vertex, as `orient` takes them.
import { inputError, PathcolorError } from "../errors.ts";
import { printableJson } from "./text.ts";

/** Lines such as `a: 3`, sizes by label, or a size for each vertex in the order of the labels. */
export type SizesInput = string | Readonly<Record<string, number>> | readonly number[];

type Entry = { label: string; size: unknown; line: number };

const maxSize = 1000;
const named = (label: string): string => printableJson(label.slice(0, 60));

function fail(cause: string, line: number): PathcolorError {
  return inputError(`The sizes${line > 0 ? `, line ${line}` : ""}: ${cause}`);
}

function entriesOfLines(text: string, known: Map<string, number>): Entry[] {
  return text.split(/\r\n?|\n/).flatMap((typed, index) => {
    // Spreadsheets pad rows with empty cells.
    const row = typed.trim().replace(/[,;]{1,99}$/, "");
    const cut = Math.max(...[..." \t:=,;"].map((mark) => row.lastIndexOf(mark)));
    const before = row.slice(0, Math.max(cut + 1, 0)).trimEnd();
    const bare = /[:=,;]$/.test(before) ? before.slice(0, -1).trimEnd() : before;
    const label = known.has(bare) ? bare : bare.replace(/^"(.*)"$/s, "$1");
    const size = row.slice(cut + 1).replace(/^"(.*)"$/, "$1");
    const isHeading = index === 0 && /^(list)?size$/i.test(size);
    if (row === "" || isHeading || (row.startsWith("#") && !known.has(label))) return [];
    if (cut < 0) throw fail("a line needs a label and a size, such as a: 3.", index + 1);
    return { label, size: /^\d+(\.0+)?$/.test(size) ? Number(size) : size, line: index + 1 };
  });
}

function entriesOf(input: SizesInput, known: Map<string, number>): Entry[] {
  if (typeof input === "string") {
    if (!/^\s*(\{\s*["}]|\[[\d\s,]*\]\s*$)/.test(input)) return entriesOfLines(input, known);
    try {
      return entriesOf(JSON.parse(input), known);
    } catch (error) {
      throw error instanceof PathcolorError ? error : fail("this is not valid JSON.", 0);
    }
  }
  if (typeof input !== "object") throw fail("they must be text, an object or an array.", 0);
  if (!Array.isArray(input)) {
    return Object.entries(input).map(([label, size]) => ({ label, size, line: 0 }));
  }
  if (input.length !== known.size) {
    throw fail(`there are ${input.length} for ${known.size} vertices.`, 0);
  }
  return [...known].map(([label, v]) => ({ label, size: input[v], line: 0 }));
}

/** A vertex that is not named has the size `otherwise`. */
export function readSizes(
  input: SizesInput,
  labels: readonly string[],
  otherwise: number | undefined,
): number[] {
  const known = new Map(labels.map((label, v) => [label, v]));
  const sizes = new Map<string, number>();
  for (const { label, size, line } of entriesOf(input, known)) {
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
