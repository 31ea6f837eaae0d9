// The formats that the core parses: hands it the text, and unpacks what comes back.
import type { FormatTasks, PackedStrings, TableRequest } from "../engine/formats.ts";
import type { ReadChoices } from "../types.ts";
import { toRecords } from "./csv.ts";
import { edgeListMark } from "./detect.ts";
import { type GraphFile, type LabeledGraph, loopWarning, type Notes } from "./graph-file.ts";
import { coordinate, GraphList, NodeTable } from "./node-table.ts";
import { mergeSpellings } from "./spellings.ts";
import { findSyntax } from "./table-syntax.ts";
import { decodeEntities, plainSpaces } from "./text.ts";

export type ParseLines = FormatTasks["parseLines"];
type Parsed = ReturnType<ParseLines>;

const syntaxes = ["words", "records", "brackets"];
const headers = ["none", "names", "counts"];
const bodies: Record<string, number> = { edgelist: 0, adjlist: 1, matrix: 2 };
const delimiterNames = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
  ["comma", ","],
  ["semicolon", ";"],
]);

function unpack({ bytes, ends }: PackedStrings): string[] {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return Array.from(ends, (end, i) => decoder.decode(bytes.subarray(ends[i - 1] ?? 0, end)));
}

const isMarked = (text: string): boolean => text.trimStart().startsWith(edgeListMark);

function tableRequest(
  source: string,
  format: string,
  choices: ReadChoices,
  notes: Notes,
): [string, TableRequest] {
  const { delimiter, header = isMarked(source) ? "none" : undefined, columns } = choices;
  const syntax = findSyntax(source, delimiterNames.get(delimiter ?? "") ?? delimiter, notes);
  const { text, delimiter: mark } =
    syntax.kind === "records"
      ? toRecords(syntax.text, syntax.delimiter, notes.warnings)
      : { ...syntax, delimiter: " " };
  const request = {
    ...syntax,
    syntax: syntaxes.indexOf(syntax.kind),
    delimiter: mark.charCodeAt(0),
    body: bodies[format],
    header: header && headers.indexOf(header),
    columns: columns?.map((column) => column - 1),
  };
  return [text, request];
}

function gmlGraphs(parsed: Parsed, ids: string[], warnings: string[]): LabeledGraph[] {
  const texts = unpack(parsed.nodeTexts);
  const list = new GraphList(warnings);
  let vertex = 0;
  let end = 0;
  unpack(parsed.names).forEach((name, g) => {
    const table = new NodeTable();
    table.name = decodeEntities(name);
    const nodes = Array.from({ length: parsed.vertexCounts[g] ?? 0 }, () => {
      const [label = "", x, y, group] = texts.slice(4 * vertex, 4 * vertex + 4);
      const node = table.declare(ids[vertex++] ?? "");
      node.caption = decodeEntities(label.replaceAll('\\"', '"')).trim() || undefined;
      node.x = coordinate(x);
      node.y = coordinate(y);
      if (group) table.markGroup(node);
      return node;
    });
    for (const stop = end + 2 * (parsed.arcCounts[g] ?? 0); end < stop; end += 2) {
      const tail = nodes[parsed.ends[end] ?? 0];
      const head = nodes[parsed.ends[end + 1] ?? 0];
      if (tail && head) table.addArc(tail, head);
    }
    list.add(table);
  });
  return list.graphs;
}

export function readLines(
  source: string,
  format: string,
  choices: ReadChoices & { firstOnly?: boolean },
  notes: Notes,
  parse: ParseLines,
): GraphFile {
  const parsers = {
    dimacs: "dimacs",
    pace: "dimacs",
    graph6: "graph6",
    sparse6: "graph6",
    gml: "gml",
    mtx: "mtx",
  } as const;
  const parser = parsers[format as keyof typeof parsers] ?? "table";
  const [text, table] = Object.hasOwn(parsers, format)
    ? [plainSpaces(source), {}]
    : tableRequest(source, format, choices, notes);
  const parsed = parse({
    ...table,
    text: new TextEncoder().encode(text),
    parser,
    firstOnly: choices.firstOnly ?? false,
  });
  notes.warnings.push(...parsed.warnings);
  for (const { description, options } of parsed.alternatives) {
    const [first = 1, second = 2] = options.columns?.split(",").map(Number) ?? [];
    notes.alternatives.push({
      description,
      options: options.columns ? { columns: [first, second] } : options,
    });
  }
  const { firstNumber, vertexCounts, arcCounts, ends, skippedGraphs } = parsed;
  const labels = unpack(parsed.labels);
  if (parsed.loops.length > 0) {
    notes.warnings.push(
      loopWarning(Array.from(parsed.loops, (v) => labels[v] ?? String(v + firstNumber))),
    );
  }
  let graphs: GraphFile["graphs"] = { firstNumber, vertexCounts, arcCounts, ends };
  if (parser === "gml") graphs = gmlGraphs(parsed, labels, notes.warnings);
  else if (labels.length > 0 && isMarked(source)) graphs = [{ labels, ends }];
  else if (labels.length > 0) graphs = [mergeSpellings({ labels, ends }, notes.warnings)];
  return { format: parsed.format, graphs, skippedGraphs };
}
