// Reads a command's file, and words the other ways to read it as flags.
import { basename } from "node:path";
import { inputError } from "../errors.ts";
import { givenAway } from "../library/load-graph.ts";
import { preferThread } from "../library/pool.ts";
import { type ReadOptions, type ReadResult, read } from "../library/read.ts";
import { ownThread } from "../platform/own-thread.ts";
import type { Alternative } from "../types.ts";
import { readBytes } from "./files.ts";
import type { Values } from "./flags.ts";
import { printable } from "./terminal-text.ts";

export function hint({ description, options, graph }: Alternative): string {
  const quoted = (value: string): string => (/^[\w,.-]+$/.test(value) ? value : `"${value}"`);
  const flags = Object.entries(options).map(([name, value]) => `--${name} ${quoted(`${value}`)}`);
  const size = graph ? ` (${graph.vertices} vertices, ${graph.edges} edges)` : "";
  return printable(`  ${description}${size}: ${flags.join(" ")}`);
}

/** The file, and the places of the graphs that are asked about. */
export async function readGraphs(
  path: string,
  values: Values,
): Promise<ReadResult & { places: number[] }> {
  preferThread(ownThread);
  const filename = path === "-" ? undefined : basename(path);
  const bytes = await readBytes(path);
  givenAway.add(bytes);
  const file = await read(bytes, { ...(values as ReadOptions), filename });
  if (values.graph === undefined) return { ...file, places: [...file.graphs.keys()] };
  const place = Number(values.graph) - 1;
  if (file.graphs[place]) return { ...file, places: [place] };
  throw inputError(`--graph must be from 1 to ${file.graphs.length}, but it is ${values.graph}.`);
}

/** What `solve --json` prints for a file of several graphs has a line for each. */
export function coloringLines(text: unknown, graphs: number): string[] | undefined {
  const lines = typeof text === "string" ? text.trim().split(/\s*\n/) : [];
  if (lines.length < 2 || !lines.every((line) => /^\{.*\}$/.test(line))) return undefined;
  if (lines.length === graphs) return lines;
  throw inputError(`There are ${lines.length} colorings, but the file holds ${graphs} graphs.`);
}
