// Takes off what consoles, word processors and typesetters put around a graph. Lines keep their
// numbers.
import type { Traits } from "./tables/table.ts";
import { firstLines, replaceEach } from "./text.ts";

/** Of a chat or a Markdown page, what stands in its code fences. */
export function fenced(text: string): string {
  if (!/^[ \t]*```[\w+-]{0,12}[ \t]*\n/m.test(text)) return text;
  let isInside = false;
  return replaceEach(text, /.+/g, ([line]) => {
    const isFence = /^\s*```[\w+-]{0,12}\s*$/.test(line);
    isInside = isInside !== isFence;
    return isInside && !isFence ? line : "";
  });
}

const prompt = String.raw`(?:>>>?|sage:|gap>|julia>|In ?\[\d*\]:=?|>)`;
const continued = String.raw` *\.{3,4}:?`;

/** What was typed into a console and what it answered, if the text is a transcript. */
export function splitTranscript(text: string): [typed: string, printed: string] | undefined {
  if (!new RegExp(String.raw`^${prompt} +[\w.]+(\(|\[| ?(:?=|<-)| \w+ as |$)`, "m").test(text))
    return undefined;
  const typedLine = new RegExp(`^(?:${prompt}|${continued})(?: |$)(.*)|.+`, "gm");
  return [
    replaceEach(text, typedLine, ([, typed = ""]) => typed),
    replaceEach(text, typedLine, ([line, typed]) => (typed === undefined ? line : "")),
  ];
}

const printedAround = [
  // IPython and Mathematica
  /^Out\[\d+\][=:]/,
  // Rules under the headers of SQL, MATLAB and Markdown
  /^ *\+?-{2,}\+[-+]*$|^ *_{4}[ _]*$|^[ :]*\|[ |:]*-{3}[-|: ]*$|^[ :]*-{3,}[ :]*\|[-|: ]*$|^\(\d+ rows\)$/,
  // R's types of columns, and its numbers of rows and columns
  /^(?: +<[a-z]{3,4}>){2,} *$|^(?: +\[,\d+\])+ *$|^ *\[\d+,\] /,
  // igraph
  /^IGRAPH .*|^\+ (?:attr|edges|\d+\/\d+ edges).*|^ *\[\d+\] (?=\S+ ?-[->] ?\S)/,
  // showg
  /^Graph \d+, order \d+\. *$/,
];
const printed = new RegExp(printedAround.map(({ source }) => source).join("|"), "gm");

/** What may begin every line of a list. A number in it counts the lines. */
const bullets = [
  /^[ \t]*(?:[-*•]|(\d+)[.)])[ \t]+(?=\S)(?!\d+\.(?:\s|$))/,
  /^[ \t]*(?:e_?\d+ ?[:=] ?(?=[({]|\w+ ?[-–—→])|Edge (?=\d+ =>)|edge \d+: )/i,
  /^[ \t]*(?:adjacency list of )?(?:vertex|node) (?=\w+ ?(?::|-+>)(?:[^\p{L}]|\b(?:\p{L}\d*|none|null)\b)*$)/iu,
];

function withoutBullets(text: string): string {
  const lines = firstLines(text);
  for (const bullet of bullets) {
    const items = lines.map((line) => bullet.exec(line));
    // A title may come first. The "-" of a matrix's diagonal is on its first row alone.
    if (!items[0]) items.shift();
    if (
      items.length > 1 &&
      items.every((item, i) => item && (!item[1] || Number(item[1]) === i + 1))
    )
      return replaceEach(
        text,
        new RegExp(bullet.source.replace("[^\\p{L}]", "[^\\p{L}\\n]"), `${bullet.flags}gm`),
        () => "",
      );
  }
  return text;
}

const wideMarks: Record<string, string> = { "，": ", ", "、": ", ", "；": "; ", "：": ": " };

export function undressed(source: string): string {
  let text = replaceEach(source, printed, () => "");
  if (!text.includes('"'))
    text = replaceEach(text, /[“„]([^“”„\n]*)[”“]/g, ([, label]) => `"${label}"`);
  if (!/[,;\t"]/.test(text) && firstLines(text).every((line) => /[，、：]/.test(line)))
    text = replaceEach(text, /[，、；：]/g, ([mark]) => wideMarks[mark] ?? mark);
  // The map strings of aima-python stand in code.
  const map = /^[^:;]*?[=(,]\s*("""|'''|["'])(\s*\w+:[\w\s]*;\s*\w+:[\w\s:;]*)\1\)?\s*$/.exec(text);
  if (map?.[2]) return map[2];
  // TeX's \{ and v_{1}
  if (/^[^"]*\\\{/.test(text.slice(0, 2000)))
    text = replaceEach(text, /_\{(\w+)\}|\$|\\left|\\right|\\(?=[{}])/g, ([, index]) =>
      index ? `_${index}` : "",
    );
  return withoutBullets(text);
}

const countOf = (noun: string, letters: string): string =>
  String.raw`(?:(?:number of |num_?|n)(?:${noun}) *[=:]|(?:${noun}|${letters}) *=) *(\d+)[ ,;]*`;
const declared = new RegExp(
  String.raw`^((?:[ \t]*(?:(?:#|%|//).*)?\n){0,50}(?:[a-z][^=\n]{0,80}\n+)??)((?:\s{0,20}(?:${countOf("vertices|nodes", String.raw`n|v|\|v\|`)}|${countOf("edges|arcs", String.raw`m|e|\|e\|`)})){1,2})(?=\n\s*\S)`,
  "i",
);

/** Takes off "VERTICES = 7" and "EDGES = 10", or "N=6", above a list, with a title above them. */
export function withoutCounts(text: string): { text: string; counts?: Traits } {
  const [all = "", above = "", lines = ""] = declared.exec(text) ?? [];
  const numbers = [...lines.matchAll(/(\D+)(\d+)/g)];
  const [count, edges] = [false, true].map(
    (isEdges) =>
      numbers.find(([, name = ""]) => /edges|arcs|\b[me]\b/i.test(name) === isEdges)?.[2],
  );
  if (!all) return { text };
  return {
    text: (above + lines).replace(/.+/g, "") + text.slice(all.length),
    counts: {
      firstNumber: 1,
      ...(count && { count: Number(count) }),
      ...(edges && { edges: Number(edges) }),
    },
  };
}
