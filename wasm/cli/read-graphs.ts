// Reads a command's file, and words the other ways to read it as flags.
import { inputError } from "../errors.ts";
import { type ReadOptions, type ReadResult, read } from "../library/read.ts";
import { spelledPlace } from "../options/kinds.ts";
import { givenAway } from "../runtime/load-graph.ts";
import type { Alternative, Graph } from "../types.ts";
import type { Part } from "./answer.ts";
import type { Values } from "./flags.ts";
import type { Input } from "./input.ts";
import { printable } from "./terminal-text.ts";

/** As one word of a shell. Double quotes, where they do, also serve on Windows. */
function quoted(value: unknown): string {
  const text = String(value);
  if (/^[\p{L}\p{N}_,.-]+$/u.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

export function hint({ description, options, graph }: Alternative): string {
  const { columns, sheet, delimiter } = options;
  const typed = {
    ...options,
    ...(columns && { columns: columns.map(spelledPlace) }),
    ...(sheet && { sheet: spelledPlace(sheet) }),
    ...(delimiter === "\t" && { delimiter: "tab" }),
  };
  const flags = Object.entries(typed).flatMap(([name, value]) =>
    value === undefined ? [] : `--${name} ${quoted(value)}`,
  );
  const size = graph ? ` (${graph.vertices} vertices, ${graph.edges} edges)` : "";
  return printable(`  ${description}${size}: ${flags.join(" ")}`);
}

/** The graphs of the whole input that are asked about. */
export async function readGraphs(
  input: Input,
  values: Values,
): Promise<Part & { file: ReadResult }> {
  const filename = input.filename;
  const bytes = await input.bytes();
  givenAway.add(bytes);
  const file = await read(bytes, { ...(values as ReadOptions), filename });
  const count = file.graphs.length;
  const colorings = coloringLines(values.coloring, count);
  if (values.graph === undefined) {
    const graphAt = (index: number) => file.graphs[index] as Graph;
    return { file, count, graphAt, first: 1, several: count > 1, colorings };
  }
  const first = Number(values.graph);
  const graph = file.graphs[first - 1];
  if (!graph) throw inputError(`--graph must be from 1 to ${count}, but it is ${first}.`);
  const own = colorings?.slice(first - 1);
  return { file, count: 1, graphAt: () => graph, first, several: false, colorings: own };
}

/** What `solve --json` prints for a file of several graphs has a line for each. */
function coloringLines(text: unknown, graphs: number): string[] | undefined {
  const lines = typeof text === "string" ? text.trim().split(/\s*\n/) : [];
  if (lines.length < 2 || !lines.every((line) => /^\{.*\}$/.test(line))) return undefined;
  if (lines.length === graphs) return lines;
  throw inputError(`There are ${lines.length} colorings, but the file holds ${graphs} graphs.`);
}
