// The way in for every command: a file goes through the reader in a worker, an object is checked.
import type { PackedGraph } from "../engine/protocol.ts";
import { inputError } from "../errors.ts";
import { arcsOf } from "../formats/arcs.ts";
import { checkGraph } from "../formats/check-graph.ts";
import { type LabeledGraph, newNotes, numbered } from "../formats/graph-file.ts";
import { checkFileSize } from "../formats/limits.ts";
import { linkIn, readAsFile } from "../links/as-file.ts";
import type { ReadGraph6 } from "../links/fragment.ts";
import { givenOptions, inGroup } from "../options/index.ts";
import type { GraphInput, ReadChoices } from "../types.ts";
import { runTask } from "./pool.ts";

export interface LoadedGraph extends LabeledGraph {
  graph: PackedGraph;
  format: string;
  warnings: string[];
  /** What was assumed in reading it, and what else if the question is about its edges. */
  assumed: string[];
  assumedOfEdges: string[];
}

export interface ReadOptions extends ReadChoices {
  signal?: AbortSignal | undefined;
}

function checkChoices(options: ReadChoices): ReadChoices {
  const choices: ReadChoices = givenOptions(inGroup("reading"), options);
  if (choices.format === "auto") delete choices.format;
  if (options.filename != null) choices.filename = String(options.filename);
  return choices;
}

function utf8Length(text: string): number {
  let bytes = text.length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) bytes += code > 0x7ff && code >> 11 !== 27 ? 2 : 1;
  }
  return bytes;
}

// Bytes from another frame or context fail `instanceof`.
const isBytes = (input: unknown): input is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(input) || input instanceof ArrayBuffer;

/** Bytes that their owner no longer needs, so that they can move to a worker without a copy. */
export const givenAway = new WeakSet<object>();

function toSource(input: unknown): string | Uint8Array {
  if (typeof input === "string") {
    checkFileSize(input.length);
    if (input.length > 2 ** 23) checkFileSize(utf8Length(input));
    return input;
  }
  if (!isBytes(input)) throw inputError("A file must be given as a string or a Uint8Array.");
  checkFileSize(input.byteLength);
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  return givenAway.has(input) ? bytes : bytes.slice();
}

function requestFor(input: unknown, options: ReadOptions, firstOnly = false) {
  const source = toSource(input);
  const transfer = typeof source === "string" ? [] : [source.buffer as ArrayBuffer];
  const request = { source, choices: checkChoices(options), firstOnly };
  return [request, { signal: options.signal, transfer }] as const;
}

export function readSource(input: unknown, options: ReadOptions, firstOnly = false) {
  const [request, control] = requestFor(input, options, firstOnly);
  const link = linkIn(request.source, request.choices);
  return link ? readAsFile(link, readGraph6) : runTask("readFile", request, control);
}

export async function previewSource(input: unknown, options: ReadOptions) {
  const [request, control] = requestFor(input, options);
  return linkIn(request.source, request.choices) ? null : runTask("previewTable", request, control);
}

export const readGraph6: ReadGraph6 = async (text) => {
  const file = await readFirst(text, { format: "graph6" });
  return { ...file, arcs: arcsOf(file.ends) };
};

async function readFirst(input: unknown, options: ReadOptions) {
  const file = await readSource(input, options, true);
  const { graphs, skippedGraphs = 0, format, warnings, assumed, assumedOfEdges } = file;
  const own = Array.isArray(graphs) ? graphs.length : graphs.vertexCounts.length;
  const first = Array.isArray(graphs)
    ? graphs[0]
    : { labels: numbered(graphs.vertexCounts[0] ?? 0, graphs.firstNumber), ends: graphs.ends };
  if (!first || own === 0) throw inputError("The file holds no graph.");
  const count = own + skippedGraphs;
  if (count > 1) {
    warnings.push(`The file holds ${count} graphs. The first was used.`);
    assumed.unshift(`the first of the file's ${count} graphs is meant`);
  }
  return { ...first, format, warnings, assumed, assumedOfEdges };
}

export async function loadGraph(input: GraphInput, options: ReadOptions): Promise<LoadedGraph> {
  const notes = newNotes();
  const loaded =
    typeof input === "string" || isBytes(input)
      ? await readFirst(input, options)
      : { ...checkGraph(input, notes), format: "object", ...notes };
  return { ...loaded, graph: { vertices: loaded.labels.length, ends: loaded.ends } };
}
