// Tells the formats that announce themselves. Any other text is left to the readers of lists,
// tables and literals.
import { inputError } from "../errors.ts";
import { firstLines } from "./text.ts";

/** A first line that makes a file an edge list in which nothing is guessed. */
export const edgeListMark = "# pathcolor edge list";

const sampledLength = 2000;

// Formats that would otherwise pass for a list of odd labels, by their first lines.
const foreign: [RegExp, string, advice?: string][] = [
  [/^nodedef>/i, "GDF"],
  [/^LEDA\.GRAPH/, "LEDA"],
  [/^dl\b,?\s+n[rc]?\s*=/i, "UCINET DL"],
  [/^\*node (data|properties)\n/i, "NetDraw's VNA"],
  [/^\(tlp /, "Tulip"],
  [/^graph [\d.]+ [\d.]+ [\d.]+(\n|$)/, "Graphviz's plain output"],
  [/^@nodes\n/, "LEMON's LGF"],
  [/^t # \d+\nv \d/, "the format of gSpan"],
  [
    /^>>(?!(di)?graph6|sparse6)[\w ]+<</i,
    "planar code or another code of plantri",
    "Let plantri write graph6, with -g",
  ],
  [
    /^\d+:? b[c-z]*(?=,[b-z]*a)(,[a-z]+){2,}(\n\d+:? [a-z,]+)*$/,
    "plantri's ASCII code",
    "Let plantri write graph6, with -g",
  ],
  [
    /^((>>sparse6<<)?:[?-~]+\n)+;[?-~]*(\n|$)|^;[?-~]+(\n;[?-~]+)*$/,
    "incremental sparse6",
    "Convert it with nauty's copyg -s",
  ],
  [
    /^(\$=\d+ +)?n ?= ?\d+ +(\$=\d+ +)?g\b/,
    "input for dreadnaut",
    "Convert it with nauty's dretog",
  ],
  [
    /^\[Exams:\d+\]/,
    "an exam file of the timetabling competition ITC 2007",
    "List each exam with its students, as memberships",
  ],
  [/^Name: .*\nCourses: \d+\nRooms: /, "a course file of the timetabling competition ITC 2007"],
  [/^((NAME|COMMENT|TYPE) *:.*\n)+(DIMENSION|EDGE_\w+) *:/, "TSPLIB"],
  [/^33D32945 |^SECTION (Comment|Graph)\n/i, "SteinLib's STP"],
  [/^@relation /i, "Weka's ARFF", "Save the table as CSV"],
  [/^@(prefix|base) |^(<\w+:[^<>\s]+> ){2}/, "RDF"],
  [/^BEGIN:V(CALENDAR|CARD)\n/, "a calendar or an address card", "Save it as CSV"],
  [/^(NAME\b.*\n)?ROWS\n[NLGE] |^(Minimize|Maximize)\n.*\nSubject To\n/is, "a linear program"],
  [/^(OFF\n\d+ \d+ \d+|ply\nformat .*)\n|^(v( +-?[\d.]+){3}\n){3}.*^f \d/ms, "a mesh"],
  [/\n.* V[23]000\n/, "a molecule's MOL file"],
  [
    /^(sequenceDiagram|classDiagram|stateDiagram(-v2)?|erDiagram|mindmap|gantt|@startuml)\n/,
    "a diagram other than a flowchart",
  ],
  [
    /^(<[?!][^<>]*>\s*)*<(mxfile|mxGraphModel)\b/,
    "a drawing of draw.io",
    "Write its edges as a list",
  ],
  [
    /^(<!doctype html|<(html|head|body|div|p|h\d|table|span|center|pre|a|ul|script|meta|link)[\s>])/i,
    "HTML",
  ],
  [/^(HTTP\/\S+ )?[45]\d\d:? [A-Z][a-z]+ [A-Z][a-z]+(\n|$)|^Traceback \(/, "an error message"],
  [/^\\(documentclass|begin|tikz|usepackage)/, "TeX"],
  [/^\{\\rtf/, "rich text"],
  [/^version https:\/\/git-lfs/, "a pointer of Git LFS"],
  [
    /^(;.*\n|[\w.-]+ ?=.*\n)*\[\[?[a-z][\w. ":/-]*\]\]?\n(;.*\n)*(?!(edges|E|V|n) ?=)[\w."-]+ ?=/i,
    "a file of settings (INI or TOML)",
  ],
  [
    /:\n(.*\n)*- (- |(from|source|id|name|uses|run): )|^---\n[\w-]+:.*\n(?!(.*\n)*---)(?!(.*\n)*- )[\w-]+: [^[]|^(.*\n)*[a-z_]{4,}: [^[].*\n(.*\n)*[a-z_]{4,}:\n- /,
    "YAML",
  ],
  [
    /^"?id"?[,;\t]"?label\b(?!.*(source|from))/i,
    "a table of nodes",
    "Open the table of edges instead",
  ],
  [/^vertex,color(,note)?(\n|$)/, "a coloring without its graph", "Open the JSON that holds both"],
];

/** Throws if the text is in a format that is known and not read. */
function refuseForeign(lines: string[]): void {
  const head = lines.slice(0, 40).join("\n");
  const [, name, advice = "Save the graph as GraphML, or as an edge list"] =
    foreign.find(([pattern]) => pattern.test(head)) ?? [];
  if (name) throw inputError(`This is ${name}, which is not read. ${advice}.`);
}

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

  const isXml =
    /^<(\?xml|!--|!doctype|[a-z][\w:.-]*(\s+[\w:.-]+=[^<>]*)?\s*\/?>)|^<(\w+:)?(graphml|graph|gexf|svg)\s/i.test(
      head,
    );
  if (isXml) refuseForeign(lines.slice(0, 3));
  if (isXml) return "graphml";
  if (/^(strict\s+)?(di)?graph(\s*"(\\.|[^"\\])*"|\s+[^\s{=]+)?\s*(\/\/.*\s+)?\{/i.test(code))
    return "dot";
  if (/^(\w+\s+("[^"]*"|[^\s"]+)\s+){0,20}graph\s*\[\s*([a-z#\]]|$)/i.test(code)) return "gml";
  if (/^(\[\s*)?\{\s*("(\\.|[^"\\])*"\s*:|'(source|nodes|directed|data)':)/.test(code))
    return "json";
  if (/^\*(vertices|network)\b|^(.*\n){1,8}\*vertices\s+\d/i.test(code)) return "pajek";
  const chart =
    /^(---\n[\s\S]*?\n---\n)?(graph|flowchart(-elk)?)( +(TD|TB|BT|LR|RL) *(;|\n|$)|\n.*\w ?(--|==|-\.))|^flowchart\n/;
  if (chart.test(code)) return "mermaid";
  if (looksLikeDimacs(text)) return "dimacs";
  refuseForeign(lines);
  if (looksLikeGraph6(lines, hint === "graph6" || hint === "sparse6")) return "graph6";
  if (looksLikeTgf(text)) return "tgf";
  if (code === "" || /^(strict\s+)?(di)?graph\b(?! ?[=(:])[^[\n]*\n?\{/i.test(code.slice(0, 200)))
    return "dot";
  if (hint === "gml" && /\bgraph\s*\[/i.test(head)) return "gml";
  if (hint === "mtx" && /^(\d+)\s+\d+\s+\d+$/.test(first) && /^\d/.test(lines[1] ?? "0"))
    return "mtx";
  return hint === "adjlist" || hint === "matrix" ? hint : undefined;
}
