// The one reader: decodes a file, and hands it to the parser of the format that it announces, or
// else to the readers of literals and of lines.
import type { Core } from "../engine/core.ts";
import type { Host } from "../engine/protocol.ts";
import { causeOf, inputError, PathcolorError, question } from "../errors.ts";
import type { Alternative, ReadChoices, TablePreview } from "../types.ts";
import { decide, isRefusal } from "./arbiter.ts";
import { findFormat, readableFormats } from "./catalog.ts";
import { fromCore } from "./core-formats.ts";
import { decode } from "./decode.ts";
import { detectFormat, edgeListMark, unquotedGraph6 } from "./detect.ts";
import { readDot } from "./dot.ts";
import { readGml } from "./gml.ts";
import { addNotes, assume, type GraphFile, type Notes, newNotes } from "./graph-file.ts";
import { readGraphml } from "./graphml.ts";
import { readDocument } from "./json.ts";
import { parseJson } from "./json-syntax.ts";
import { isOverLimit } from "./limits.ts";
import { readLiterals } from "./literals/read.ts";
import { readMermaid } from "./mermaid.ts";
import { readLgl, readPajek, readTgf } from "./sections.ts";
import { readSudoku } from "./sudoku.ts";
import { lineReadings } from "./tables/punctuation.ts";
import { addRows } from "./tables/rows.ts";
import { splitWords } from "./tables/words.ts";
import { firstLines, plainSpaces } from "./text.ts";
import { readTikz } from "./tikz.ts";
import { fenced, splitTranscript, undressed, withoutCounts } from "./undress.ts";
import { isSheet, readCells, type Sheet } from "./workbook.ts";

export interface ReadRequest {
  source: string | Uint8Array | Sheet;
  /** Already checked. */
  choices: ReadChoices;
  /** Allows the graphs after the first to be counted only. */
  firstOnly: boolean;
}

type Reader = (notes: Notes) => GraphFile;

const inCore = {
  dimacs: "dimacs",
  pace: "dimacs",
  graph6: "graph6",
  sparse6: "graph6",
  mtx: "mtx",
} as const;
const inScript = {
  dot: readDot,
  gml: readGml,
  tikz: readTikz,
  pajek: readPajek,
  tgf: readTgf,
  lgl: readLgl,
  mermaid: readMermaid,
};

/** The file of the first reader that does not decline. If all do, the first one's cause stands. */
function firstOf(readers: Reader[], notes: Notes): GraphFile {
  let refusal: unknown;
  for (const read of readers) {
    const own = newNotes();
    try {
      const file = read(own);
      addNotes(notes, own);
      return file;
    } catch (error) {
      if (!isRefusal(error) || isOverLimit(error)) throw error;
      refusal ??= error;
    } finally {
      notes.preview ??= own.preview;
    }
  }
  throw refusal;
}

const code =
  /^\s*(import \w|from \S+ import |def \w|#include|#!\/|using \w|library\(|(public|function|const|let|var) \w)/m;
/** What is code even without a call or an assignment. */
const module =
  /^[ \t]*(\/\*\*|"""[^",]*$|["']use strict|(import|export) (type )?([{*"']|\w+(, \{.*)? from )|export (default|declare|interface|enum|type|class|const|function) \S|declare \w+ \S|from [\w.]+ import )/m;
const literal =
  /^\s*([[({<⟨]|[\w.]+!?[([])|(?<![-<=])=(?![>=])| <- [\w.]+\(|[[({]\s*[[({]|^(edges|arcs) ?:\s*(- )?[[({]|^(vertices|nodes) ?:.*\nedges ?:( *\w\w,)/im;

/** For a text that announces no format. */
function readersOf(source: string, choices: ReadChoices, hint: string | undefined): Reader[] {
  const text = undressed(source);
  const asLines: Reader = (notes) =>
    decide(lineReadings(source, text, choices, hint, notes), notes);
  const asLiterals: Reader = (notes) => readLiterals(text, choices, notes);
  const head = firstLines(withoutCounts(text).text)
    .join("\n")
    .replace(/"[^"\n]*"/g, '""');
  if (!choices.delimiter && !choices.format && module.test(text.slice(0, 2 ** 16)))
    return [asLiterals];
  if (choices.delimiter || !/[[({<⟨=:]/.test(head)) return [asLines];
  if (code.test(text.slice(0, 2 ** 16)) && /[(=]/.test(head)) return [asLiterals];
  return literal.test(head) ? [asLiterals, asLines] : [asLines, asLiterals];
}

function readJson(text: string, choices: ReadChoices, notes: Notes): GraphFile {
  const document = readDocument(parseJson(text), choices, notes);
  if (document) return document;
  try {
    return { ...readLiterals(text, choices, notes), format: "json" };
  } catch (error) {
    if (!isRefusal(error) || isOverLimit(error) || error.readings[0]) throw error;
    throw inputError(
      "The JSON holds no graph. It needs labels and arcs, nodes and edges, or elements.",
    );
  }
}

function readText(
  text: string,
  request: ReadRequest,
  core: Core,
  host: Host,
  notes: Notes,
): GraphFile {
  const { filename = "", format: chosen, ...choices } = request.choices;
  const hint = findFormat(readableFormats, /\.(\w+)$/.exec(filename)?.[1] ?? "");
  if (text.trimStart().startsWith(edgeListMark) && (chosen ?? "edgelist") === "edgelist") {
    const graph = addRows(splitWords(text, {}), { verbatim: true }, notes).finish(notes);
    return { format: "edgelist", graphs: [graph] };
  }
  const sudoku = (chosen ?? "sudoku") === "sudoku" && readSudoku(text, request.choices, notes);
  if (sudoku) return sudoku;
  const transcript = splitTranscript(text);
  if (transcript) {
    const [typed, printed] = transcript;
    // What was printed before the statement that is refused may no longer hold.
    let stale = 0;
    const asTyped: Reader = (own) => {
      try {
        return readLiterals(typed, request.choices, own);
      } catch (error) {
        if (error instanceof PathcolorError) stale = error.line;
        throw error;
      }
    };
    const asPrinted: Reader = (own) => {
      const later = printed.split("\n").map((line, i) => (i < stale ? "" : line));
      return readText(unquotedGraph6(undressed(later.join("\n"))), request, core, host, own);
    };
    return firstOf([asTyped, asPrinted], notes);
  }
  // The layout of a table may be chosen for one that stands in JSON, too.
  const isLayout = /^(csv|edgelist|adjlist|matrix|groups|memberships|intervals|events)$/.test(
    chosen ?? "",
  );
  const format =
    chosen && !(isLayout && /^\s*(\[\s*)?\{\s*"/.test(text)) ? chosen : detectFormat(text, hint);
  if (format === "json") return readJson(text, isLayout ? request.choices : choices, notes);
  if (format === "graphml" || format === "gexf") return readGraphml(text, notes);
  if (format && format in inScript)
    return { format, graphs: inScript[format as keyof typeof inScript](text, notes) };
  if (format && format in inCore) {
    const parser = inCore[format as keyof typeof inCore];
    const lines = {
      text: plainSpaces(text),
      parser,
      firstOnly: request.firstOnly,
    };
    return fromCore(core.call("parseLines", lines, host), notes);
  }
  return firstOf(readersOf(text, format ? { ...choices, format } : choices, hint), notes);
}

// A chat says a sentence or two about the graph that it fences.
const mostAround = 300;

function readSource(request: ReadRequest, core: Core, host: Host, notes: Notes): GraphFile {
  const { source, choices } = request;
  if (isSheet(source)) return readCells(source, choices, notes);
  if (choices.format === "xlsx") throw inputError("The file is no workbook (.xlsx).");
  const text = decode(source, choices.encoding, notes).replace(/\r\n?/g, "\n");
  // A fence may also stand within a quoted label.
  const isMarkup = /^\s*(?:[<{"]|(?:strict |di)?graph\b)|^[^`]*,"/.test(text.slice(0, 2 ** 16));
  const inside = isMarkup ? text : fenced(text);
  const file = readText(unquotedGraph6(inside), request, core, host, notes);
  const isGuessed = !choices.format && /^(edgelist|adjlist|csv|matrix)$/.test(file.format);
  if (isGuessed && text.length - inside.length > mostAround) {
    if (notes.assumed.length > 0)
      throw inputError("This is a page of text, and its code blocks are not plainly a graph.");
    assume(notes, "the code blocks of the text are the graph");
  }
  return file;
}

/** Each keeps the choices that were made, but for those of another meaning. */
function completed(others: Alternative[], choices: ReadChoices): Alternative[] {
  const { filename: _, ...made } = choices;
  const { columns, vertices, within, ...general } = made;
  return others.slice(0, 20).map(({ options, ...other }) => {
    const isSame = !options.format || options.format === (made.format ?? options.format);
    return { ...other, options: { ...(isSame ? made : general), ...options } };
  });
}

export function readFile(request: ReadRequest, core: Core, host: Host): GraphFile & Notes {
  const notes = newNotes();
  try {
    const file = readSource(request, core, host, notes);
    const few = (sentences: string[]): string[] => [...new Set(sentences)].slice(0, 20);
    return {
      ...file,
      warnings: few(notes.warnings),
      assumed: few(notes.assumed),
      assumedOfEdges: few(notes.assumedOfEdges),
      alternatives: completed(notes.alternatives, request.choices),
      columns: notes.columns,
    };
  } catch (error) {
    // The engine's own bounds on patterns and strings.
    if (error instanceof RangeError) throw inputError("A label or a line of the file is too long.");
    if (!(error instanceof PathcolorError) || error.readings.length === 0) throw error;
    throw question(causeOf(error), completed(error.readings, request.choices), error.line);
  }
}

export function previewTable(request: ReadRequest, core: Core, host: Host): TablePreview | null {
  const { format, columns, vertices, within, ...general } = request.choices;
  const notes = newNotes();
  try {
    readSource({ ...request, choices: general }, core, host, notes);
  } catch (error) {
    if (!(error instanceof PathcolorError && error.code === "input")) throw error;
  }
  const preview = notes.preview?.();
  if (preview && isSheet(request.source)) preview.sheets = request.source.sheets;
  return preview ? { ...preview, meanings: completed(preview.meanings, general) } : null;
}
