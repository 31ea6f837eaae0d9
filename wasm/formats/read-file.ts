// The one reader: decodes a file, tells its format, and hands it to that format's parser.
import type { Core } from "../engine/core.ts";
import type { Host } from "../engine/protocol.ts";
import type { ReadChoices } from "../types.ts";
import { decode } from "./decode.ts";
import { detectFormat } from "./detect.ts";
import { readDot } from "./dot.ts";
import type { GraphFile, Notes } from "./graph-file.ts";
import { readGraphml } from "./graphml.ts";
import { readJson } from "./json.ts";
import { type ParseLines, readLines } from "./line-formats.ts";

export interface ReadRequest {
  source: string | Uint8Array;
  /** Already checked. */
  choices: ReadChoices;
  /** Allows the graphs after the first to be counted only. */
  firstOnly: boolean;
}

export function readFile(request: ReadRequest, core: Core, host: Host): GraphFile & Notes {
  const { source, choices, firstOnly } = request;
  const notes: Notes = { warnings: [], alternatives: [] };
  const text = decode(source, choices.encoding, notes);
  const format = choices.format ?? detectFormat(text, choices.filename);
  const parse: ParseLines = (lines) => core.call("parseLines", lines, host);
  const lines = (text: string, format: string): GraphFile =>
    readLines(text, format, { ...choices, firstOnly }, notes, parse);
  const parsers: Record<string, () => GraphFile> = {
    dot: () => ({ format, graphs: readDot(text, notes.warnings) }),
    graphml: () => ({ format, graphs: readGraphml(text, notes.warnings) }),
    json: () => ({ ...readJson(text, notes.warnings, (list) => lines(list, "table")), format }),
  };
  const file = parsers[format]?.() ?? lines(text, format);
  const { filename: _, ...made } = choices;
  return {
    ...file,
    warnings: [...new Set(notes.warnings)].slice(0, 20),
    alternatives: notes.alternatives.map(({ description, options }) => ({
      description,
      options: { ...made, ...options },
    })),
  };
}
