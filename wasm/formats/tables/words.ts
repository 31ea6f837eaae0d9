// Splits typed lines into rows: a b, a-b, "a b" -> c, and a: b, c.
import { inputError } from "../../errors.ts";
import { isNone } from "./neighbors.ts";
import { Cells, isTerse, kinds, type Table } from "./table.ts";

/** Which marks are punctuation in a text. The others are part of its labels. */
export interface Punctuation {
  /** a-b is an edge. */
  hyphens?: boolean;
  /** a:b is a list. A colon before a space always is. */
  colons?: boolean;
  /** Commas part the cells, so that a label may hold spaces. */
  commas?: boolean;
  /** The source of a pattern for one more link, such as " is next to ". */
  link?: string | undefined;
  /** "1 2, 2 3" has several edges on a line. */
  pairs?: boolean;
  /** "a - b, c" is a list. */
  fans?: boolean;
  /** (0, 1) is a label. */
  tuples?: boolean;
  /** b(3) is b with a weight. */
  weights?: boolean;
  /** "Vertices:" and "Edges:" are no vertices. */
  captions?: boolean;
  /** "NULL" ends a list of arrows. */
  nones?: boolean;
  /** A data frame: the header has no cell above the row numbers. */
  frame?: boolean;
  /** Only spaces part the cells: a dash is an entry of a matrix, or part of a date. */
  entries?: boolean;
  firstNumber?: number;
}

export const strongLink = "<[-=]+>|<--?|--?>|=>|---?|[→←↔]";
const dash = "[-–—−]";
export const weight = / ?\(-?\d+(?:\.\d*)?\)(?=[-–—→,;\s]|$)/g;

const quotedLabel = String.raw`(?<![^\s,;:[({>=→←↔–—−-])(?:"[^"\\]*(?:(?:\\.|"")[^"\\]*)*"|'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'(?!\p{L}))`;
const plainLabel = String.raw`(?:[\p{L}\p{M}\p{N}_.]+|-\d+|\0\d+\0)`;
const bareLine = new RegExp(`^${plainLabel}(?: ${plainLabel})?$`, "u");
const escapes: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

/** The text between quotation marks. Escapes are those of JSON, and a doubled mark is one. */
export function unquoted(word: string): string {
  const inside = word.slice(1, -1);
  if (!/[\\"']/.test(inside)) return inside;
  return inside.replace(/\\u([\da-f]{4})|\\([\\"'/nrtbf])|""|''/gi, (all, code, char) => {
    if (code) return String.fromCharCode(Number.parseInt(code, 16));
    if (char) return escapes[char] ?? (/\w/.test(char) ? all : char);
    return all[0] === word[0] ? (all[0] ?? "") : all;
  });
}

/** Stands in for the quoted labels of a line, so that their punctuation is out of the way. */
export class Masks {
  private readonly pattern: RegExp;
  private labels: string[] = [];

  constructor(private readonly tuples = false) {
    this.pattern = new RegExp(quotedLabel + (tuples ? String.raw`|\([^(),]+,[^()]*\)` : ""), "gu");
  }

  /** Also takes off a comment. */
  apply(line: string): string {
    this.labels = [];
    const labelOf = (word: string): string =>
      word.startsWith("(") ? word.replace(/\s*,\s*/g, ", ") : unquoted(word);
    const masked =
      this.tuples || /["']/.test(line)
        ? line.replace(this.pattern, (word) => `\0${this.labels.push(labelOf(word)) - 1}\0`)
        : line;
    return masked.replace(/\s(#|\/\/)(\s.*|$)/, "").trimEnd();
  }

  restore(word: string): string {
    return word.replace(/\0(\d+)\0/g, (_, i) => this.labels[i] ?? "");
  }
}

class Splitter {
  readonly cells: Cells;
  private readonly masks: Masks;
  /** Each captures the link. */
  private readonly sureLink: RegExp;
  private readonly anyLink: RegExp;
  private line = 0;
  private gap = 0;
  /** The list that the next line may continue, and whether it does so without an indent. */
  private open: { expects: boolean; indent: number } | undefined;
  private spacedLabels = false;

  constructor(private readonly marks: Punctuation) {
    this.cells = new Cells({
      bare: true,
      ...("firstNumber" in marks && { firstNumber: marks.firstNumber }),
    });
    this.masks = new Masks(marks.tuples);
    const sure = [marks.link, strongLink, `(?<=\\s)${dash}(?=\\s|$)`].filter(Boolean).join("|");
    this.sureLink = new RegExp(`(${sure})`);
    this.anyLink = marks.hyphens
      ? new RegExp(`(${sure}|(?<=\\S)${dash}|(?<=.)${dash}(?!\\d))`)
      : this.sureLink;
  }

  private add(word: string): void {
    const masked = word.includes("\0");
    if (masked) this.cells.add(this.masks.restore(word), true);
    else this.cells.add(word.includes(" ") ? word.replace(/\s+/g, " ") : word);
  }

  private row(kind: number, words: string[]): void {
    if (words.length === 0) return;
    this.cells.row(kind, this.line, this.gap);
    this.gap = 0;
    for (const word of words) this.add(word);
  }

  /** Cells between commas or spaces. Where there are commas, words of some length belong together. */
  private items(text: string, join = this.marks.commas): string[] {
    const items: string[] = [];
    for (const part of text.split(/[,;]|-+>|→/)) {
      let joinable = false;
      for (const word of part.match(/\S+/g) ?? []) {
        const masked = word.includes("\0");
        items.push(joinable && !masked ? `${items.pop()} ${word}` : word);
        joinable = join === true && !masked && /^&$|^(?![-+.\d]+$)../.test(word);
      }
    }
    return items;
  }

  private neighbors(text: string): string[] {
    const inside = text
      .trim()
      .replace(/^[[{(](.*)[\]})][,;]?$/, (all, list) =>
        /[()]/.test(list) && all[0] === "(" ? all : list,
      );
    // A pair is a neighbor and its weight.
    return this.items(inside.replace(/\(([^(),]+), ?[-.\d]+\)/g, "$1"));
  }

  private list(head: string, rest: string): void {
    this.row(kinds.list, [head.trim()].concat(this.neighbors(rest)));
  }

  /** "a: b c", or several such with semicolons between them. False if the line is none. */
  private lists(line: string, indent: number): boolean {
    const colon = this.marks.colons ? /:/ : /:(?=\s|$)/;
    const { open } = this;
    const parts = line.split(/;(?=[^:;]+:)/);
    const [first = ""] = parts;
    const at = first.search(colon);
    const head = first.slice(0, Math.max(at, 0));
    const continues = at < 0 && open && (open.expects || indent > open.indent || /^- /.test(line));
    if (!continues && (at < 1 || /[,;]/.test(head) || this.anyLink.test(head))) return false;
    const caption = this.marks.captions && /^(?:(vertices|nodes)|edges|arcs)$/i.exec(head.trim());
    if (caption) {
      const rest = line.slice(at + 1).trim();
      const listed = caption[1] && !/^\d+$/.test(rest);
      if (listed) this.row(kinds.vertices, this.items(rest, /[,;]/.test(rest)));
      else if (rest) this.read(rest, indent);
      this.open = undefined;
      return true;
    }
    for (const part of parts) {
      const end = part.search(colon);
      if (end >= 0) this.list(part.slice(0, end), part.slice(end + 1));
      else if (/^- /.test(part)) this.add(part.slice(2).trim());
      else for (const word of this.neighbors(part)) this.add(word);
    }
    const expects = !line.endsWith(";") && (parts.length > 1 || (continues && open?.expects));
    this.open = {
      expects: expects === true && !/,$/.test(line),
      indent: continues ? (open?.indent ?? 0) : indent,
    };
    return true;
  }

  private path(text: string): void {
    const parts = text
      .split(this.sureLink.test(text) ? this.sureLink : this.anyLink)
      .map((part) => part.trim());
    const ends = parts.filter((_, i) => i % 2 === 0);
    const isArrow = /[>→]$/.test(parts.at(-2) ?? "");
    // Lists drawn with arrows end in nothing, or in NULL.
    const last = ends.at(-1) ?? "";
    const isList = isArrow && (last === "" || (this.marks.nones && isNone(last)));
    if (isList) ends.pop();
    if (ends.includes("") || (isList && last === "" && ends.length > 1))
      throw inputError("An edge needs two ends.", this.line);
    const [tail = "", head = ""] = ends;
    const words = head.split(/\s+/);
    if (isList) this.row(last ? kinds.list : kinds.path, ends);
    // In "1 -> 2 3" only the table's layout tells a neighbor from a weight.
    else if (
      ends.length === 2 &&
      words.length > 1 &&
      [tail, words[0] ?? ""].every((word) => word.length === 1 || /^[\d.]+$/.test(word))
    )
      this.row(kinds.plain, [tail].concat(words));
    else if (!/<-+(?![->])|←/.test(text)) this.row(kinds.path, ends);
    else {
      for (let i = 1; i < ends.length; i++)
        this.row(
          /^(<-+|←)$/.test(parts[2 * i - 1] ?? "") ? kinds.back : kinds.path,
          ends.slice(i - 1, i + 1),
        );
    }
    this.spacedLabels ||= !isTerse(tail) && ends.some((end) => end.includes(" "));
  }

  private paths(text: string): void {
    // Attributes as in a -- b [color=red], a weight as in "a-b: 5", and the end of a sentence.
    const line = text.replace(/\s[[{][^[\]{}]*[\]}]|:\s[^,;:]*/g, "");
    const [head = "", link = "", rest = "", more] = line.split(this.sureLink, 4);
    const fans =
      this.marks.fans || (/[>→]$/.test(link) && !link.startsWith("<") && rest.includes(","));
    if (fans && link && !more && !/[,;]/.test(head)) {
      this.list(head, rest);
      return;
    }
    const isPath = (chunk: string): boolean =>
      chunk.split(this.anyLink, 3).filter(Boolean).length === 3;
    const isSentence =
      this.marks.link !== undefined ||
      /[,;] ?\S+ and \S+$|^\S+ and \S+$/.test(line.slice(-200)) ||
      /[,;].*\w\.$/.test(line.slice(-200));
    for (const part of (isSentence ? line.replace(/\.$/, "") : line).split(/[,;]/)) {
      const chunks = (part.match(/\S+/g) ?? []).filter((chunk) => !isSentence || chunk !== "and");
      if (chunks.length > 0 && chunks.every(isPath)) for (const chunk of chunks) this.path(chunk);
      else if (chunks.length > 0) this.path(part);
    }
  }

  private read(line: string, indent: number): void {
    const { marks } = this;
    if (marks.pairs) {
      const words = this.items(line, false);
      for (let i = 0; i < words.length; i += 2) this.row(kinds.path, words.slice(i, i + 2));
      return;
    }
    // Attributes follow the ends, as NetworkX writes them.
    const plain = line.replace(
      /^([^\s:]+\s[^{:]*?[^\s:]|[^\s:]+\s+[^\s:]|[^\s:]+(?=\s+\{[^\w]))\s+[{[#].*/,
      (all, ends) => (this.anyLink.test(ends) ? all : ends),
    );
    if ((this.open || plain.includes(":")) && this.lists(plain, indent)) return;
    this.open = undefined;
    if (this.anyLink.test(plain)) this.paths(plain);
    else if (this.spacedLabels && !/[,;]/.test(plain)) this.row(kinds.path, [plain]);
    else if (/;$/.test(plain) || (marks.commas && /[,;]/.test(plain)))
      this.row(kinds.plain, this.items(plain));
    else this.row(kinds.plain, plain.split(/\s+/));
  }

  take(source: string): void {
    this.line++;
    const text = source.trim();
    if (text === "") this.gap++;
    if (text === "" || /^(#|%|\/\/)/.test(text)) return;
    const { traits } = this.cells;
    const { frame, pairs, weights, entries } = this.marks;
    if (
      !frame &&
      !pairs &&
      !this.open &&
      !this.spacedLabels &&
      !this.marks.link &&
      /^[\w. \t]+$/.test(text)
    ) {
      const words = text.match(/\S+/g) ?? [];
      traits.bare &&= words.length < 3 && source.length === text.length && !text.includes("\t");
      this.row(kinds.plain, words);
      return;
    }
    let line = this.masks.apply(text);
    traits.bare &&= bareLine.test(line);
    if (/(^|\s)"/.test(line)) throw inputError("A quotation mark is never closed.", this.line);
    if (weights) line = line.replace(weight, "");
    if (frame && this.cells.rows.length === 0) {
      this.cells.row(kinds.plain, this.line).add(undefined);
      for (const name of line.split(/\s+/)) this.add(name);
    } else if (entries || frame) this.row(kinds.plain, line.match(/\d+:\d\d [ap]m\b|\S+/gi) ?? []);
    else this.read(line, source.length - source.trimStart().length);
  }
}

export function splitWords(text: string, marks: Punctuation): Table {
  const splitter = new Splitter(marks);
  for (let at = 0, end = 0; at < text.length; at = end + 1) {
    end = text.indexOf("\n", at);
    if (end < 0) end = text.length;
    splitter.take(text.slice(at, end));
  }
  return splitter.cells.table();
}
