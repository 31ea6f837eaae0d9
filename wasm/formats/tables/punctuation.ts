// Finds the punctuation of a list or table from its first and last lines. The layouts then have to
// account for all rows that it gives.
import { inputError } from "../../errors.ts";
import type { ReadChoices } from "../../types.ts";
import { type Reading, ranks, variant } from "../arbiter.ts";
import { type Notes, newNotes } from "../graph-file.ts";
import { firstLines, lineAt } from "../text.ts";
import { withoutCounts } from "../undress.ts";
import { splitChart, splitColumns } from "./aligned.ts";
import { splitCsv } from "./csv.ts";
import { tableReadings } from "./layouts.ts";
import { nones, withLettersApart, withoutFillers } from "./neighbors.ts";
import { readRows } from "./rows.ts";
import { Cells, isTerse, kinds, numberOf, type Table } from "./table.ts";
import { Masks, type Punctuation, splitWords, strongLink, weight } from "./words.ts";

const delimiterNames: Record<string, string> = {
  tab: "\t",
  "\\t": "\t",
  space: " ",
  comma: ",",
  semicolon: ";",
};

const link = new RegExp(strongLink);
const isNumber = (text = ""): boolean => !Number.isNaN(numberOf(text));
const isDashed = (field = ""): boolean =>
  /\S\s?[-–—−]\s?\S|\w-$/.test(field) &&
  !isNumber(field) &&
  !/^\d{4}-\d\d-\d\d|^\d+:\d\d/.test(field);

const count = <T>(items: T[], test: (item: T) => unknown): number => items.filter(test).length;
const most = <T>(items: T[], test: (item: T) => unknown): boolean =>
  2 * count(items, test) >= Math.max(1, items.length);

/** With a stand-in for each quoted label, and without comments and attributes. */
function sampleOf(text: string, tuples: boolean): string[] {
  const lines = firstLines(text);
  if (lines.length >= 200) lines.push(...firstLines(text.slice(-500)).slice(1));
  const masks = new Masks(tuples);
  let quoted = 0;
  return lines.map((line) =>
    masks
      .apply(line)
      .replace(/\0\d+\0/g, () => `Q${quoted++}`)
      .replace(/(?<![=:])\s(\{Q\d+:|\{\}).*/, "")
      .replace(/[^\S\t]/g, " "),
  );
}

function findDelimiter(lines: string[]): string | undefined {
  // "a b 0,5" has a decimal comma, and "a b;" a terminator.
  const bare = lines.map((line) => line.replace(/^(\S+ +\S+ +-?\d+),(\d+)$/, "$1.$2"));
  const decimal = lines.every((line, i) => line !== bare[i] || !line.includes(","));
  const weights = decimal && most(lines, (line) => !/^\S+ \d+,\S+ \d+/.test(line));
  const uses = ["\t", ";", "|", ","].map((delimiter) => {
    const parts = (line: string): boolean =>
      line
        .split(delimiter)
        .slice(1)
        .some((cell) => cell.trim());
    return { delimiter, lines: count(weights ? bare : lines, parts) };
  });
  const best = Math.max(...uses.map((use) => use.lines));
  // Semicolons and bars also part the labels within a cell, but not in a header.
  const fits = uses.filter((use) => use.lines >= 0.8 * best).map((use) => use.delimiter);
  const delimiter =
    fits.find((mark) => lines[0]?.includes(mark) && (mark !== "|" || !/^[^|]*,/.test(lines[0]))) ??
    fits[0] ??
    "";
  const spaced = bare.filter((line) => !line.includes(delimiter) && /\S\s+\S/.test(line));
  const titles = count(spaced, (line) => /\p{L}{3}/u.test(line) && bare.indexOf(line) < 3);
  if (best === 0 || best <= spaced.length - titles) return undefined;
  if (delimiter !== "\t") return delimiter;
  // Tabs may also just be white space: to indent, to align, or mixed with spaces.
  const rows = lines.filter((line) => line.includes("\t")).map((line) => line.split("\t"));
  if (most(rows, (row) => /^\s*\d+ +\d/.test(row.join(" ")) && /\d +\d/.test(row[0] ?? "")))
    return undefined;
  if (rows.some((row) => row.some((cell) => /\S +\S/.test(cell)))) return delimiter;
  const aligned = rows.every((row) => count(row, (cell) => cell.trim()) <= 2);
  const padded = aligned && rows.some((row) => row.length > 2 && row[0] && !row[1] && row.at(-1));
  return spaced.length > titles || padded ? undefined : delimiter;
}

/** Whether a-b is an edge. Among labels, a hyphenated word recurs or stands beside plain ones. */
function weighHyphens(lines: string[], delimiter?: string): { edges: boolean; open?: boolean } {
  if (!lines.some((line) => /[-–—−]/.test(line))) return { edges: false };
  // In "New York-Boston", the end "New York" comes again.
  const ends = lines.flatMap((line) => line.split("-")).filter((end) => /\D \D/.test(end));
  const isTight = lines.every((line) => /^[^-,;\t|:]+(?<! )-(?! )[^-,;\t|:>]+$/.test(line));
  if (isTight && new Set(ends).size < ends.length) return { edges: true };
  const rows = lines
    .filter((line) => !link.test(line))
    .map((line) => line.replace(/ +([-–—−]) +/g, "$1").split(delimiter ?? /[\s,;]+/))
    .map((row) => row.map((field) => field.trim()).filter((field) => field))
    .map((row) => (!delimiter && isDashed(row[0]) && isNumber(row[1]) ? row.slice(0, 1) : row));
  const pairs = rows.filter((row) => row.length > 1);
  if (!pairs.some((row) => isDashed(row[0]) || isDashed(row[1]))) {
    const singles = count(rows, (row) => isDashed(row[0]));
    return { edges: singles > 0 && (!delimiter || singles >= pairs.length) };
  }
  const fields = rows.flatMap((row) => (row.length > 1 ? row.slice(0, 2) : row.filter(isDashed)));
  const dashed = fields.filter(isDashed);
  const repeats = dashed.length - new Set(dashed).size;
  const even =
    pairs.length === lines.length && pairs.every((row) => row.length === pairs[0]?.length);
  const headed = pairs.some((row) => !row.some(isDashed));
  const mostly = 2 * dashed.length > fields.length && !headed;
  // Commas on some lines alone part edges, as they do not part the ends on the others.
  const isSeries = (row: string[]): boolean =>
    row.every(isDashed) &&
    row.length > (!delimiter && lines.some((line) => line.includes(",")) ? 1 : 2);
  if (lines.length === 1 || (repeats === 0 && headed && pairs.some(isSeries)))
    return { edges: true };
  const edges = mostly && (even ? repeats === 0 : 4 * repeats < dashed.length);
  return { edges, open: even && dashed.length === fields.length };
}

/** "1 2, 2 3, 3 1" and "a,b b,c c,a" have several edges on a line. */
function hasPairs(lines: string[]): boolean {
  const term = String.raw`(?:\d+|\p{L}\d*)`;
  const whole = lines.map((line) =>
    line.length < 1000 ? line.trim() : line.slice(0, 1000).replace(/[,;][^,;]*$/, ""),
  );
  const spacings = [
    [" +", " *[,;] *"],
    [", ?", " *; *"],
    [",", " +"],
  ];
  return spacings.some(([inner, outer]) => {
    const pair = `${term}${inner}${term}`;
    const all = new RegExp(`^${pair}(?:${outer}${pair})*(?:[,;]|${outer}${term},?)?$`, "u");
    const several = new RegExp(`^${pair}${outer}${pair}`, "u");
    const isPairs = (line: string, i: number): boolean =>
      all.test(line) &&
      (line !== lines[i]?.trim() || line.split(/[ ,;]+/).filter(Boolean).length % 2 === 0);
    return whole.every(isPairs) && whole.some((line) => several.test(line));
  });
}

/** Dashes down the diagonal are entries of a matrix. */
function hasDashedDiagonal(lines: string[]): boolean {
  const rows = lines.slice(0, 8).map((line) => line.trim().split(/\s*[,;|]\s*|\s+/));
  const isDiagonal = (from: number, left: number): boolean =>
    [0, 1, 2].every((i) => /^[-–—]+$/.test(rows[from + i]?.[left + i] ?? ""));
  return rows.some((_, from) => isDiagonal(from, 0) || isDiagonal(from, 1));
}

/** pandas and R align their columns, and leave the one with the row numbers without a name. */
function isFrame(text: string, [header = "", ...lines]: string[]): boolean {
  const [first = "", second = ""] = firstLines(text.slice(0, 2 ** 16));
  const start = Number(/^"?([01])"?\s/.exec(second)?.[1]);
  const isNumbered = first.startsWith(" ")
    ? lines.every((line, i) => i > 150 || line.startsWith(`${start + i} `))
    : /^".*\n"1" /.test(`${first}\n${second}`);
  const width = header.trim().split(/\s+/).length + 1;
  const fits = lines.every((line) => line.split(/\s+/).length === width);
  return isNumbered && fits && width > 2 && lines.length > 1;
}

/** "B(3)" is B with a weight, if B is too short for a title or has a line of its own. */
function hasWeights(lines: string[]): boolean {
  const heads = new Set(lines.map((line) => /^\s*(.*?)\s*(:|[-–—→]|$)/.exec(line)?.[1] ?? ""));
  if ([...heads].some((head) => head.endsWith(")"))) return false;
  const weighted = new RegExp(`([\\p{L}\\d_]+)${weight.source}`, "gu");
  const labels = lines.flatMap((line) =>
    [...line.matchAll(weighted)].map(([, label = ""]) => label),
  );
  return labels.some((label) => heads.has(label)) || (labels.length > 0 && labels.every(isTerse));
}

/** "A is adjacent to B", "A>B" and "A-(4)-B". */
function unusualLink(lines: string[]): string | undefined {
  const words = /^\S+( (?:[a-z]+ ){2,4})\S+$/.exec(lines[0] ?? "")?.[1] ?? "";
  const isPhrase =
    / (is|are|to|with|of) /.test(words) && lines.every((line) => line.includes(words));
  if (isPhrase && lines.length > 1) return words;
  const mark = String.raw`-\(-?[\d.]+\)[->]|>`;
  const edge = new RegExp(String.raw`^[\p{L}\d_]+ ?(${mark}) ?[\p{L}\d_]+$`, "u");
  return lines.every((line) => edge.test(line)) ? mark : undefined;
}

/** What holds for the words of a text, whatever parts them. */
function marksOf(text: string, lines: string[]): Punctuation {
  const heads = lines.map((line) => line.split(/ [-–—] /));
  const captions = [/^ *(vertices|nodes) *:/im, /^ *(edges|arcs) *:/im].map((caption) =>
    caption.test(text),
  );
  const link = unusualLink(lines);
  const named = lines.flatMap((line) => /^\p{L}+( \p{L}{2,})+(?=:)/u.exec(line)?.[0] ?? []);
  return {
    commas: lines.some(
      (line) =>
        /,|;(?![^:;]+:|\s*$)/.test(line.replace(/^(\S+\s+\S+\s+-?\d+),(\d+)$/, "")) ||
        named.some((name) => line.indexOf(name, 1) > line.indexOf(":")),
    ),
    link,
    weights: !link && hasWeights(lines),
    nones: !new RegExp(`^ *${nones} *(:|-+>)`, "im").test(text),
    captions:
      captions[1] === true && (captions[0] || /^ *(edges|arcs) *: *\S+ ?[-–—→]/im.test(text)),
    fans:
      heads.length > 1 &&
      heads.every((parts) => parts.length < 3 && !parts[0]?.includes(",")) &&
      heads.some(([, rest]) => /,\s*\S/.test(rest ?? "")),
    ...(/^Graph \d+, order \d+\./m.test(text) && { firstNumber: 0 }),
  };
}

/** "AB, AC, BC" */
function gluedReading(line: string): Reading {
  const cells = new Cells();
  for (const [tail, head] of line.match(/\w\w/g) ?? [])
    cells.row(kinds.path, 1).add(tail).add(head);
  const build = (notes: Notes) => readRows(cells.table(), {}, notes);
  return { rank: ranks.likely, premise: "each pair of letters is an edge", options: {}, build };
}

/** `source` is the text as it came, and `dressless` the same without what stood around its lines. */
export function lineReadings(
  source: string,
  dressless: string,
  choices: ReadChoices,
  hint: string | undefined,
  notes: Notes,
): Reading[] {
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(dressless);
  const { text, counts } = withoutCounts(dressless.slice(declared?.[0].length));
  const again = counts ? text.search(/^(n|vertices) *= *\d+ *$/im) : -1;
  if (again >= 0)
    throw inputError(
      "Another graph begins here. Give each a file of its own.",
      lineAt(text, again),
    );
  const tuples =
    /^\s*\([^(),]+,/.test(firstLines(text.slice(0, 2 ** 16))[0] ?? "") &&
    !choices.delimiter &&
    !counts;
  const lines = sampleOf(text, tuples);
  const inTable = (split: Table): Reading[] => {
    const table = withLettersApart(withoutFillers(split, notes), notes, Boolean(choices.format));
    Object.assign(table.traits, counts);
    return tableReadings(table, choices, hint);
  };
  const inCells = (delimiter: string) => inTable(splitCsv(text, delimiter, notes));
  const inWords = (marks: Punctuation) => inTable(splitWords(text, marks));
  const otherwise = (premise: string, delimiter: string): Reading[] =>
    variant(ranks.possible, premise, { delimiter }, (options) =>
      lineReadings(source, dressless, { ...choices, ...options }, hint, newNotes()),
    );

  const given = delimiterNames[choices.delimiter ?? ""] ?? choices.delimiter ?? declared?.[1];
  if (given === "-" || given === " ")
    return inWords({ hyphens: given === "-", commas: given === "-" });
  if (given) return inCells(given);
  if (/^% *bip\b/.test(text)) {
    const table = splitWords(text, {});
    const build = (own: Notes) => readRows(table, { twoSided: true }, own);
    notes.warnings.push("The file numbers two sides apart, so their labels begin with a and b.");
    return [{ rank: ranks.certain, premise: "", options: {}, build }];
  }
  // In SIF, spaces belong to the names if there are tabs.
  const gap = lines.some((line) => line.includes("\t")) ? /\t/ : / +/;
  if ((choices.format ?? hint) === "sif" && most(lines, (line) => line.trim().split(gap)[2])) {
    const table = gap.test("\t")
      ? splitCsv(text, "\t", notes)
      : splitWords(text, { entries: true });
    return tableReadings(table, { ...choices, format: "sif" }, hint);
  }
  const [only = "", second] = lines;
  const isTimed = choices.format === "intervals" || choices.format === "events";
  const frame = isFrame(text, lines);
  const aligned = splitChart(text, notes) ?? (frame ? undefined : splitColumns(text, isTimed));
  if (aligned) return inTable(aligned);
  if (frame) return inWords({ frame });
  const delimiter = findDelimiter(lines);
  const isEdge = (line: string): boolean => link.test(line) || /^\S+$| [-–—] |: /.test(line);
  if (
    isTimed ||
    (choices.columns && (delimiter || !most(lines, isEdge))) ||
    hasDashedDiagonal(lines)
  )
    return delimiter ? inCells(delimiter) : inWords({ entries: true });
  if (!second && /^[A-Z]{2}((, ?| )[A-Z]{2}){2,}$/.test(only) && only === text.trim())
    return [
      gluedReading(only),
      ...otherwise("each pair of letters is a label", only.includes(",") ? "," : "space"),
    ];
  if (hasPairs(lines) && !tuples) return inWords({ pairs: true });

  const marks = { ...marksOf(source, lines), tuples };
  const heads = lines.map((line) => /^\s*([^:\s,;]+):(?![/ ])[^:]*$/.exec(line)?.[1]);
  const colons = !heads.includes(undefined) && new Set(heads).size === heads.length;
  // "a-b: 3" is an edge with its weight.
  const isList = (line: string): boolean =>
    /^[^:,;\t]+:(\s|$)|^\s*- /.test(line) && !/-.*: *[\d.]+$/.test(line);
  const isLists =
    colons || 2 * count(lines, isList) > lines.length || /^[^:,;]+: [^:]*; [^:,;]+:/.test(only);
  if (marks.captions) return inWords({ ...marks, hyphens: true });
  if (isLists && lines.some((line) => line.includes(":"))) return inWords({ ...marks, colons });
  const { edges, open } = weighHyphens(
    lines.map((line) => (marks.weights ? line.replace(weight, "") : line)),
    delimiter,
  );
  const isWords =
    !delimiter || edges || tuples || marks.fans || most(lines, (line) => link.test(line));
  const readings = isWords ? inWords({ ...marks, hyphens: edges }) : inCells(delimiter);
  if (!open) return readings;
  const [asEdge, asLabel] = ["a hyphen is an edge", "a hyphen is part of a label"];
  return [
    ...readings.map((reading) => ({ ...reading, premise: edges ? asEdge : asLabel })),
    ...(edges
      ? otherwise(asLabel, delimiter === "\t" ? "tab" : (delimiter ?? "space"))
      : otherwise(asEdge, "-")),
  ];
}
