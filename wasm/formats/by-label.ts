// A file that says something of each vertex, such as its color or its list: typed lines, a
// spreadsheet's rows, or a dictionary. The graph's labels tell how it is punctuated.
import Papa from "papaparse";
import { inputError } from "../errors.ts";
import { cellText } from "./coloring.ts";
import { surveyJson } from "./json-syntax.ts";
import { isGroup, isMarked, Parser, textOf, toPlain, type Value } from "./literals/parse.ts";
import { excerpt, firstLines, unquoted } from "./text.ts";

export interface Row {
  label: string;
  /** None if nothing follows the label, not even a mark. */
  cells: string[];
  line: number;
}

export interface Rows {
  /** `isGuess` unless it has the words that we write there. */
  header?: Row & { isGuess: boolean };
  rows: Row[];
  /** Whether the rows are CSV, and no typed lines. */
  isTable: boolean;
}

const anyMark = /[:\t;,= ]/g;
const vertexHeading = /^\s*"?(vertex|node|label)"?\s*$/i;

const asTuple = (text: string): string => `(${text.replace(/[\s()[\]'"]/g, "")})`;

/** Finds the labels of a graph, however a file spells them. */
export class Labels {
  readonly #known = new Map<string, string>();
  /** No spelling of a label is longer, even with escapes and padding. */
  readonly #longest: number;

  constructor(labels: readonly string[]) {
    for (const label of labels) if (label.includes(",")) this.#known.set(asTuple(label), label);
    for (const label of labels) this.#known.set(cellText(label), label);
    for (const label of labels) this.#known.set(label, label);
    this.#longest = 6 * labels.reduce((most, { length }) => Math.max(most, length), 50);
  }

  find(text = ""): string | undefined {
    const [known, bare] = [this.#known, unquoted(text.trim())];
    const label = known.get(text) ?? known.get(text.trim()) ?? known.get(bare);
    return label ?? known.get(bare.startsWith("(") ? asTuple(bare) : bare.normalize());
  }

  /** Labels and values may hold a mark too, so it parts at the last one that follows a label. */
  split(
    text: string,
    marks: RegExp,
  ): { label: string; isKnown: boolean; rest: string } | undefined {
    let parts: ReturnType<Labels["split"]>;
    for (const { index } of text.matchAll(marks)) {
      if (parts && index > this.#longest) break;
      const [left, rest] = [text.slice(0, index), text.slice(index + 1).trim()];
      const label = this.find(left);
      if (label !== undefined) parts = { label, isKnown: true, rest };
      else if (left.trim()) parts ??= { label: unquoted(left.trim()), isKnown: false, rest };
    }
    return parts;
  }
}

function plain(value: Value | undefined, labels: Labels): unknown {
  if (!isGroup(value)) return /^(true|false)$/i.test(value ?? "") ? value : toPlain(value);
  const { name, mark, items } = value;
  if (/^(np|numpy)\.(u?int|float|str|bool)/.test(name)) return plain(items[0], labels);
  if (/^(set|frozenset|array)$/.test(name)) return items[0] ? plain(items[0], labels) : [];
  if (name || !"([{".includes(mark))
    throw inputError("The dictionary holds code, where only its values can be read. Print it.");
  if (!items.some((item) => isMarked(item, "="))) return items.map((item) => plain(item, labels));
  const spelled = (key: Value = ""): string => {
    if (!isGroup(key)) return textOf(key);
    const parts = key.items.map(spelled).join(key.mark === " " ? " " : ", ");
    return key.name || key.mark === " " ? parts : `(${parts})`;
  };
  return Object.fromEntries(
    items.map((item) => {
      if (!isMarked(item, "=")) throw inputError("An entry of the dictionary has no value.");
      const key = spelled(item.items[0]);
      return [labels.find(key) ?? key, plain(item.items[1], labels)];
    }),
  );
}

/** The value of JSON, or of a dictionary or list as Python prints it. Undefined for other text. */
export function literalIn(text: string, labels: Labels): object | undefined {
  const wrapped = /^(?:\w+ ?= ?)?(?:\w+\((?:<[^>]*>, )?(?=\{))?([{[].*?)\)?$/s;
  const literal = wrapped.exec(text.trim())?.[1];
  const isRow = labels.split(firstLines(text)[0] ?? "", anyMark)?.isKnown;
  if (!literal || !(/^\{\s*["'}]/.test(literal) || (!isRow && /[}\]]$/.test(literal)))) return;
  surveyJson(literal);
  try {
    return JSON.parse(literal);
  } catch {
    const [value, more] = new Parser(literal, true).parse();
    if (more === undefined) return plain(value, labels) as object;
    throw inputError("There is more text after the dictionary's closing bracket.");
  }
}

/** The mark that leaves the most of the lines' starts to labels, or else the first that comes. */
function markOf(text: string, labels: Labels): string {
  const lines = firstLines(text);
  const scores = [...":\t;,= "].map((mark) => {
    const isHeaded = lines[0]?.split(mark).some((cell) => vertexHeading.test(cell));
    const found = lines.map((line) => labels.split(line, new RegExp(mark, "g")));
    const score = found.reduce((sum, row) => sum + (row?.isKnown ? row.label.length + 1 : 0), 0);
    return { mark, score: isHeaded && /[\t;,]/.test(mark) && found[0] ? Infinity : score };
  });
  const best = scores.reduce((a, b) => (b.score > a.score ? b : a));
  return best.score ? best.mark : (/[:\t;,=]/.exec(lines[0] ?? "")?.[0] ?? " ");
}

/** `heading` names the columns of values. `marks` may follow the label in a typed line. */
export function rowsIn(source: string, labels: Labels, heading: RegExp, marks = anyMark): Rows {
  const lines = source.replace(/^\ufeff?(sep=.$)?/m, "").split(/\r\n?|\n/);
  // Whatever stands above a header in our own words is a title.
  const isOurs = (line: string) => /^[,;\t"]*vertex[,;\t" ]+colou?rs?[,;\t" ]*$/i.test(line);
  const start = labels.find("vertex") === undefined ? lines.findIndex(isOurs) : 0;
  const isComment = (line: string) => /^\s*#/.test(line) && !labels.split(line, anyMark)?.isKnown;
  const kept = lines.map((line, i) => (i < start || isComment(line) ? "" : line));
  const delimiter = markOf(kept.join("\n"), labels);
  const isTable = "\t;,".includes(delimiter);
  const { data, errors } = isTable
    ? Papa.parse<string[]>(kept.join("\n"), { delimiter, newline: "\n" })
    : { data: kept.map((line) => [line]), errors: [] };
  if (errors[0]) throw inputError(`This is not valid CSV: ${errors[0].message}.`);
  const records = data.flatMap((cells, i) => {
    const [only = ""] = cells;
    if (/^[\s,;]*$/.test(cells.join("")) && !(only && labels.find(only))) return [];
    if (cells.length > 1 || (isTable && labels.find(only))) return { cells, line: i + 1 };
    const marked = labels.split(only, marks);
    const parts = marked?.isKnown ? marked : (labels.split(only, RegExp(delimiter, "g")) ?? marked);
    return { cells: parts ? [parts.label, parts.rest] : cells, line: i + 1 };
  });

  const top = records[0]?.cells.map((cell) => unquoted(cell.trim())) ?? [];
  const headed = top.findIndex((cell) => vertexHeading.test(cell));
  const vertex = Math.max(0, headed);
  const mayBeHeader = headed >= 0 || labels.find(top[0]) === undefined;
  const named = top.findIndex((cell, i) => mayBeHeader && i !== vertex && heading.test(cell));
  const isValue = (_: string, i: number): boolean =>
    i !== vertex && (named < 0 || (i >= named && (!top[i] || heading.test(top[i]))));
  const rows = records.flatMap(({ cells, line }) => {
    const label = labels.find(cells[vertex]) ?? cells[vertex]?.trim() ?? "";
    const values = cells.filter(isValue).map((cell) => cell.trim());
    // Our notes may take more rows than the vertices do.
    return label || values.some(Boolean) ? { label, cells: values, line } : [];
  });
  const [first, ...rest] = rows;
  // Under words that we do not know, a header has no vertex, and values that do not recur.
  const isForeign = (row: Row): boolean =>
    labels.find(row.label) === undefined &&
    (headed >= 0 ||
      row.label === "" ||
      (rest.length > 0 &&
        !top.some((cell) => /^\d+$/.test(cell)) &&
        rest.every(({ cells }) => cells[0] !== row.cells[0])));
  if (!first || (named < 0 && !isForeign(first))) return { rows, isTable };
  return { header: { ...first, isGuess: named < 0 }, rows: rest, isTable };
}

export const rowText = ({ label, cells }: Row): string => excerpt([label, ...cells].join(","));
