// The formats that the core parses: hands it the text, and unpacks what comes back.
import type { FormatTasks, PackedStrings, TableChoices, TableSyntax } from "../engine/formats.ts";
import type { ReadChoices } from "../types.ts";
import { findBlocks } from "./blocks.ts";
import { checkLists } from "./check-graph.ts";
import { toRecords } from "./csv.ts";
import { edgeListMark } from "./detect.ts";
import { voiceDoubts } from "./doubts.ts";
import { type GraphFile, loopWarning, type Notes, numbered } from "./graph-file.ts";
import { checkGraphCount } from "./limits.ts";
import { describeNodes } from "./node-formats.ts";
import { inStandardNotation } from "./notations/index.ts";
import { mergeSpellings } from "./spellings.ts";
import { findSyntax } from "./table-syntax.ts";
import { lineAt, plainSpaces } from "./text.ts";

type Parsed = ReturnType<FormatTasks["parseLines"]>;

const parsers = {
  dimacs: "dimacs",
  pace: "dimacs",
  graph6: "graph6",
  sparse6: "graph6",
  dot: "dot",
  gml: "gml",
  mtx: "mtx",
} as const;
const syntaxes = ["words", "records", "brackets", "pairs"];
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
  return Array.from(ends, (end, i) => {
    const start = ends[i - 1] ?? 0;
    return start === end ? "" : decoder.decode(bytes.subarray(start, end));
  });
}

function warnOfLoops({ loops, firstNumber }: Parsed, labels: string[], notes: Notes): void {
  if (loops.length === 0) return;
  notes.warnings.push(loopWarning(Array.from(loops, (v) => labels[v] ?? String(v + firstNumber))));
}

function unpackLists(packed: Int32Array, vertices: number): (number[] | null)[] {
  const lists = new Array<number[] | null>(vertices).fill(null);
  for (let at = 0; at < packed.length; ) {
    const [vertex = 0, length = 0] = packed.subarray(at, at + 2);
    at += 2 + length;
    lists[vertex] = Array.from(packed.subarray(at - length, at));
  }
  return checkLists(lists, vertices);
}

const isMarked = (text: string): boolean => text.trimStart().startsWith(edgeListMark);

export const tableChoices = ({ header, columns }: ReadChoices, format = ""): TableChoices => ({
  body: bodies[format],
  header: header && headers.indexOf(header),
  columns: columns?.map((column) => column - 1),
});

function tableRequest(
  source: string,
  format: string,
  choices: ReadChoices,
  notes: Notes,
  core: FormatTasks,
): TableSyntax & TableChoices & { text: string } {
  const table = tableChoices(isMarked(source) ? { header: "none", ...choices } : choices, format);
  const delimiter = delimiterNames.get(choices.delimiter ?? "") ?? choices.delimiter;
  const standard = isMarked(source) ? source : inStandardNotation(source, choices, notes);
  const syntax = findSyntax(standard, delimiter, notes);
  const twoSided = /^% *bip\b/.test(source);
  if (twoSided)
    notes.warnings.push("The file numbers two sides apart, so their labels begin with a and b.");
  const { text, delimiter: mark } =
    syntax.kind === "records"
      ? toRecords(syntax, notes.warnings, (request) => core.skim({ ...request, ...table }))
      : { ...syntax, delimiter: " " };
  return {
    ...syntax,
    ...table,
    twoSided,
    text,
    syntax: syntaxes.indexOf(syntax.kind),
    delimiter: mark.charCodeAt(0),
  };
}

function readBlocks(source: string, notes: Notes, core: FormatTasks): GraphFile | undefined {
  const { format, blocks } = findBlocks(source, notes.warnings) ?? {};
  if (!format || !blocks) return undefined;
  const parse = (text: string) =>
    core.parseLines({
      ...tableChoices({ header: "none" }, format),
      text,
      parser: "table",
      syntax: syntaxes.indexOf("words"),
      delimiter: 0,
      commas: true,
    });
  let elements = 0;
  const graphs = blocks.map(({ text, offset }) => {
    let parsed: Parsed;
    try {
      parsed = parse(text);
    } catch {
      // Again in its place, for the error to name its line.
      parsed = parse("\n".repeat(lineAt(source, offset) - 1) + text);
    }
    const labels = unpack(parsed.labels);
    warnOfLoops(parsed, labels, notes);
    elements += labels.length + parsed.ends.length / 2;
    checkGraphCount(blocks.length, elements);
    return { labels, ends: parsed.ends };
  });
  return { format, graphs };
}

export function readLines(
  source: string,
  format: string,
  choices: ReadChoices & { firstOnly?: boolean },
  notes: Notes,
  core: FormatTasks,
): GraphFile {
  const parser = parsers[format as keyof typeof parsers] ?? "table";
  const isTable = !Object.hasOwn(parsers, format);
  const open = isTable && format !== "edgelist" && !choices.delimiter && !choices.header;
  const several = open && readBlocks(source, notes, core);
  if (several) return several;
  const request = isTable
    ? tableRequest(source, format, choices, notes, core)
    : { text: parser === "dot" ? source : plainSpaces(source) };
  const parsed = core.parseLines({ ...request, parser, firstOnly: choices.firstOnly ?? false });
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
  if (parser === "dot" || parser === "gml") {
    const texts = { ids: labels, nodeTexts: unpack(parsed.nodeTexts), names: unpack(parsed.names) };
    return { format, graphs: describeNodes({ ...parsed, ...texts }, notes.warnings) };
  }
  warnOfLoops(parsed, labels, notes);
  let graphs: GraphFile["graphs"] = { firstNumber, vertexCounts, arcCounts, ends };
  if (parsed.lists.length > 0) {
    const [n = 0] = vertexCounts;
    graphs = [{ labels: numbered(n, firstNumber), ends, lists: unpackLists(parsed.lists, n) }];
  } else if (labels.length > 0 && isMarked(source)) graphs = [{ labels, ends }];
  else if (labels.length > 0) {
    graphs = [mergeSpellings({ labels, ends }, notes.warnings)];
    if (!choices.header && !choices.delimiter && parsed.format !== "matrix")
      voiceDoubts(source, { labels, ends }, notes);
  }
  return { format: parsed.format, graphs, skippedGraphs };
}
