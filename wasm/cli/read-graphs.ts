// Reads a command's file, and words the other ways to read it as flags.
import { basename } from "node:path";
import { inputError } from "../errors.ts";
import { givenAway } from "../library/load-graph.ts";
import { preferThread } from "../library/pool.ts";
import { type Alternative, type ReadOptions, type ReadResult, read } from "../library/read.ts";
import { ownThread } from "../platform/own-thread.ts";
import { readBytes } from "./files.ts";
import type { Values } from "./flags.ts";
import { printable } from "./terminal-text.ts";

export function hint({ description, options }: Alternative): string {
  const quoted = (value: string): string => (/^[\w,.-]+$/.test(value) ? value : `"${value}"`);
  const flags = Object.entries(options).map(([name, value]) => `--${name} ${quoted(`${value}`)}`);
  return printable(`  ${description}: ${flags.join(" ")}`);
}

export async function readGraphs(path: string, values: Values): Promise<ReadResult> {
  preferThread(ownThread);
  const filename = path === "-" ? undefined : basename(path);
  const bytes = await readBytes(path);
  givenAway.add(bytes);
  const file = await read(bytes, { ...(values as ReadOptions), filename });
  if (values.graph === undefined) return file;
  const chosen = file.graphs[Number(values.graph) - 1];
  if (chosen) return { ...file, graphs: [chosen] };
  throw inputError(`--graph must be from 1 to ${file.graphs.length}, but it is ${values.graph}.`);
}
