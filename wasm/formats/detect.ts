// Tells the formats that announce themselves. Any other text is left to the readers of lists,
// tables and literals.
import { inputError } from "../errors.ts";
import { firstLines } from "./text.ts";

/** A first line that makes a file an edge list in which nothing is guessed. */
export const edgeListMark = "# pathcolor edge list";

const sampledLength = 2000;

// Formats that would otherwise pass for a list of odd labels.
const foreign: [RegExp, string][] = [
  [/^nodedef>/i, "GDF"],
  [/^LEDA\.GRAPH/, "LEDA"],
  [/^dl,?\s+n\s*=/i, "UCINET DL"],
  [
    /^(sequenceDiagram|classDiagram|stateDiagram(-v2)?|erDiagram|@startuml)$/,
    "a diagram other than a flowchart",
  ],
  [/^<\/?[a-z][\w-]*(\s+[\w-]+=[^<>]*)?\/?>/i, "HTML"],
  [/^(HTTP\/\S+ )?[45]\d\d:? [A-Z][a-z]+ [A-Z][a-z]+$|^Traceback \(/, "an error message"],
  [/^\\(documentclass|begin|tikz|usepackage)/, "TeX"],
  [/^\{\\rtf/, "rich text"],
  [/^\(tlp /, "Tulip"],
  [/^graph [\d.]+ [\d.]+ [\d.]+$/, "Graphviz's plain output"],
  [/^version https:\/\/git-lfs/, "a pointer of Git LFS"],
];

/** Whether the word has the length and the padding that its first characters call for. */
function isGraph6(word: string): boolean {
  if (/^:[?-~]+$/.test(word)) return true;
  const [, directed, size = "", data = ""] = /^([&+]?)(~~.{6}|~.{3}|.)(.*)$/.exec(word) ?? [];
  if (!/^[?-~]+$/.test(size + data)) return false;
  const n = [...size.replace(/^~~?/, "")].reduce((sum, c) => 64 * sum + c.charCodeAt(0) - 63, 0);
  const bits = directed ? n * n : (n * (n - 1)) / 2;
  if (word.length >= sampledLength - 1) return bits / 6 > sampledLength - 10;
  const padding = 6 * data.length - bits;
  const last = (data.at(-1) ?? "?").charCodeAt(0) - 63;
  return padding >= 0 && padding < 6 && last % 2 ** padding === 0;
}

/** Python and Sage print 'IheA@GUAo', and people copy Graph("IheA@GUAo"). */
export function unquotedGraph6(text: string): string {
  const [, inside] =
    (text.length < 2 ** 16 &&
      /^\s*(?:(?:sage: )?(?:\w+ ?= ?)?Graph\(["']|b?')(\S+?)(?:\\n)?["']\)?\s*$/.exec(text)) ||
    [];
  const word = inside?.replace(">>graph6<<", "").replaceAll("\\\\", "\\");
  return word && word.length > 1 && isGraph6(word.slice(0, sampledLength)) ? word : text;
}

function looksLikeGraph6(lines: string[], hinted: boolean): boolean {
  if (/^>>(di)?(graph|sparse)6<</i.test(lines[0] ?? "")) return true;
  // Numbers may follow a graph on its line, as in files of graphs with their invariants.
  const words = lines.map((line) => /^(\S+)(\s[\s\d.,-]*)?$/.exec(line)?.[1] ?? " ");
  const valid = words.filter(isGraph6).length;
  if (valid === words.length || (hinted && /^[:;&+]?[?-~]+$/.test(words[0] ?? ""))) return true;
  // A damaged file is still best reported as graph6.
  const odd = /^(?=[?-~]+$)([^[{].*[?^`~]|[A-Z]\w*@\w*$|\w[^{}]*[{}][^{}]*$)/;
  if (words.length === 1) return odd.test(words[0] ?? "");
  return !words.includes(" ") && 2 * valid > words.length;
}

function looksLikeDimacs(text: string): boolean {
  const lines = firstLines(text, /^\s*(#|%|\/\/|c)/i).map((line) => line.trim());
  const problem = /^p\s+((edges?|col|tw|cnf|hs)\s+(-?\d|\S+\s+\S)|[a-z]+\s+\d+\s+\d+$)/i;
  const edge = /^e\s+\d+\s+\d+(\s+\S+)?$/i;
  if (/^s\s+td\s+\d/.test(lines[0] ?? "")) {
    throw inputError("This is a tree decomposition (.td), not a graph.");
  }
  if (lines.slice(0, 3).some((line) => problem.test(line))) return true;
  if (/^p\s+(edges?|col|tw)$/i.test(lines[0] ?? "") && /^e?\s*\d/.test(lines[1] ?? "")) return true;
  const edges = lines.filter((line) => edge.test(line)).length;
  return edges > 1 && edges >= lines.length - 2;
}

/** "# vertex" and its neighbors. A comment above a list of edges would not come again and again. */
function looksLikeLgl(text: string, hinted: boolean): boolean {
  const lines = firstLines(text, /^$/).map((line) => line.trim());
  const heads = lines.filter((line) => /^# ?\S+$/.test(line));
  const rows = lines.filter((line) => !line.startsWith("#")).map((line) => line.split(/\s+/));
  const isNeighbor = ([, weight = "0", more]: string[]): boolean =>
    !more && !Number.isNaN(Number(weight));
  if (heads[0] !== lines[0] || heads.length + rows.length < lines.length || !rows.every(isNeighbor))
    return false;
  if (hinted || rows.every((row) => row.length === 1)) return hinted || heads.length > 1;
  // With weights, numbered neighbors look like edges. Then their heads have to be vertices too.
  const named = new Set(rows.map(([label]) => label));
  return (
    heads.length > 1 &&
    (heads.some((head) => named.has(head.replace(/^# ?/, ""))) ||
      (lines.length === 200 && heads.length > 5))
  );
}

/** Nodes with different ids, a line "#", and edges between those ids. */
function looksLikeTgf(text: string): boolean {
  const at = text.search(/^#[ \t]*$/m);
  if (at <= 0 || /^\s*[#%]/m.test(text.slice(0, at))) return false;
  const ids =
    text
      .slice(0, at)
      .match(/^[ \t]*\S+/gm)
      ?.map((id) => id.trim()) ?? [];
  const known = new Set(ids);
  const edges = firstLines(text.slice(at)).map((line) => line.trim().split(/\s+/, 2));
  const areEdges = edges.every((ends) => ends.length === 2 && ends.every((id) => known.has(id)));
  return (
    ids.length > 0 && known.size === ids.length && areEdges && (edges.length > 0 || ids[0] === "1")
  );
}

/** The name of a readable format. `hint` is the one that the file's extension stands for. */
export function detectFormat(text: string, hint: string | undefined): string | undefined {
  const head = text.trimStart().slice(0, 2 ** 16);
  if (/^%+\s*MatrixMarket/im.test(head.slice(0, 2000))) return "mtx";
  if (/^[^%\n]{0,200}\\begin\{tikzpicture\}/m.test(head) && /^[%\\]/.test(head)) return "tikz";
  if (head.startsWith("#") && looksLikeLgl(text, hint === "lgl")) return "lgl";
  const lines = firstLines(text).map((line) => line.trim());
  const [first] = lines;
  if (first === undefined) throw inputError(`The file is empty${head && " but for comments"}.`);
  const code = lines
    .join("\n")
    .replace(/\/\*.*?(\*\/|$)/gs, " ")
    .trimStart();

  if (/^<(\?xml|!--|!doctype|(\w+:)?(graphml|graph|gexf|svg)[\s>])/i.test(head)) return "graphml";
  if (/^(strict\s+)?(di)?graph(\s*"(\\.|[^"\\])*"|\s+[^\s{=]+)?\s*(\/\/.*\s+)?\{/i.test(code))
    return "dot";
  if (/^(\w+\s+("[^"]*"|[^\s"]+)\s+){0,20}graph\s*\[\s*([a-z#\]]|$)/i.test(code)) return "gml";
  if (/^(\[\s*)?\{\s*("(\\.|[^"\\])*"\s*:|'(source|nodes|directed|data)':)/.test(code))
    return "json";
  if (/^\*(vertices|network)\b/i.test(first)) return "pajek";
  const chart =
    /^(---\n[\s\S]*?\n---\n)?(graph|flowchart(-elk)?)( +(TD|TB|BT|LR|RL) *(;|\n|$)|\n.*\w ?(--|==|-\.))|^flowchart\n/;
  if (chart.test(code)) return "mermaid";
  if (looksLikeDimacs(text)) return "dimacs";
  if (looksLikeGraph6(lines, hint === "graph6" || hint === "sparse6")) return "graph6";
  if (/^"?id"?[,;\t]"?label\b(?!.*(source|from))/i.test(first)) {
    throw inputError("This is a table of nodes. Open the table of edges instead.");
  }
  if (looksLikeTgf(text)) return "tgf";
  const isYaml = lines.some((line) => /^- (- |(from|source|id): )/.test(line)) && /:$/m.test(code);
  const name = isYaml ? "YAML" : foreign.find(([pattern]) => pattern.test(first))?.[1];
  if (name)
    throw inputError(
      `This is ${name}, which is not read. Save the graph as GraphML, or as an edge list.`,
    );

  if (code === "" || /^(strict\s+)?(di)?graph\b(?! ?[=(:])[^[\n]*\n?\{/i.test(code.slice(0, 200)))
    return "dot";
  if (hint === "gml" && /\bgraph\s*\[/i.test(head)) return "gml";
  if (hint === "mtx" && /^(\d+)\s+\d+\s+\d+$/.test(first) && /^\d/.test(lines[1] ?? "0"))
    return "mtx";
  return hint === "adjlist" || hint === "matrix" ? hint : undefined;
}
