// A link where a file is expected. It reads like our JSON: a graph, and its other fields as `saved`.
import { inputError } from "../errors.ts";
import { checkGraph } from "../formats/check-graph.ts";
import { decode } from "../formats/decode.ts";
import { type GraphFile, type Notes, newNotes } from "../formats/graph-file.ts";
import { excerpt } from "../formats/text.ts";
import type { ReadChoices } from "../types.ts";
import type { ReadGraph6 } from "./fragment.ts";
import { fragmentIn } from "./in-text.ts";
import { toSaved } from "./saved.ts";

// Its compressor builds tables as it loads, which every other command would wait for.
export const fragments = () => import("./fragment.ts");

/** The fragment, if the file is a link, alone or in a sentence. One that only cites a link is none. */
export function linkIn(source: string | Uint8Array, { format, encoding }: ReadChoices) {
  if (format !== undefined && format !== "link") return undefined;
  const start = source.slice(0, 8192);
  const head = typeof start === "string" ? start : String.fromCharCode(...start);
  const isLikely = /[#&;](v\d+|edges|g6|example)=/i.test(head.replaceAll("\0", ""));
  const text = isLikely ? decode(source, encoding).trim() : "";
  const lines = text.split(/\s+/, 2);
  if (lines[1] && lines.every((line) => line.includes("://") && fragmentIn(line)))
    throw inputError("The file holds several links. Give one of them.");
  const around = text.replace(/\b(https?|file):\S+/, "");
  const isCited = !text.startsWith("#") && /[{%#]|\/\/|=["']/.test(around.split("\n")[0] ?? "");
  const isComment = /^#\S*\s/.test(text) || text.split("://", 3).length > 2;
  const fragment = !format && (isCited || isComment) ? undefined : fragmentIn(text);
  if (format && !fragment) throw inputError("The file is no link to a graph.");
  return fragment;
}

export async function readAsFile(link: string, read: ReadGraph6): Promise<GraphFile & Notes> {
  const content = await (await fragments()).readFragment(link, read);
  const { labels, arcs, positions, lists, assumed, assumedOfEdges, warnings, ...rest } = content;
  if (!labels) {
    throw inputError(
      `The link holds no graph: it only names the page's example ${excerpt(rest.example?.id ?? "")}. Open it in the page, and export the graph.`,
    );
  }
  const notes = { ...newNotes(), warnings };
  const saved = Object.keys(rest).length > 0 ? toSaved(rest) : undefined;
  return { format: "link", graphs: [checkGraph({ ...content, saved }, notes)], ...notes };
}
