// The one parser of nested literals: lists, tuples, sets, dictionaries, calls and rules, as JSON,
// Python, Sage, Mathematica, Maple, GAP, ASP, MiniZinc, MATLAB, R, C and textbooks write them. It
// takes any code whose brackets balance, and leaves what is no literal as loose words.
import { inputError } from "../../errors.ts";
import { checkNesting, checkPartCount, limits } from "../limits.ts";
import { unquoted } from "../tables/words.ts";
import { excerpt, lineAt } from "../text.ts";

/** A word as it is written, with a quoted one still in its quotation marks, or a group. */
export type Value = string | Group;

export interface Group {
  /**
   * Its opening bracket; ";" for a row within brackets; or what stands between its items: "=" for
   * any assignment or key, "-" for any link, ".." for a range, and " " for the words of a phrase.
   */
  mark: string;
  /** Of a call. */
  name: string;
  items: Value[];
  /** Its place in the text. `end` is 0 unless it has brackets. */
  at: number;
  end: number;
}

const levels: Record<string, number> = { "=": 1, "-": 2, "..": 3, " ": 4 };
const closers: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">", "⟨": "⟩" };

const letters = String.raw`[\p{L}\p{M}\p{N}_$]+`;
export const string = (q: string): string => String.raw`${q}[^${q}\\\n]*(?:\\.[^${q}\\\n]*)*${q}`;
export const comment =
  /(?:#|(?<!\w ?)\/\/|%(?<=(?:^|[;.,])[ \t]*%)).*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|\(\* [\s\S]{0,2000}?\*\)|("""|''')[\s\S]*?(?:\1|$(?![\s\S]))|\\$/my;
const patterns = {
  quoted: new RegExp(`${string('"')}|u?${string("'")}`, "y"),
  word: new RegExp(
    String.raw`(?:(?<![\p{L}\p{N})\]}'"])[-+](?=[\d.]|inf))?\.?${letters}(?:(?:\.|::|'(?=\p{L})|(?<=\de)[-+](?=\d))${letters})*(?:(?<=\d)\.(?!\.)|(?<=\b[A-Z][a-z]?)\.(?= \p{L})|!(?=\()|'+)?`,
    "iuy",
  ),
  link: /<->|<=>|--?>|---?|[-–—→↔\uf3d4\uf3d5]|\\\[(?:Und|D)irectedEdge\]/y,
  key: /:=|<-(?!>)|=>|=(?!=)|:(?!-(?![\d.]))/y,
  other: /\.{2,3}|[=!<>]=|:-|[\s\S]/uy,
  angle: /(?<!\w)[<⟨]\w{1,40}, ?\w{1,40}[>⟩]/y,
};

export const isQuoted = (value: Value | undefined): boolean =>
  typeof value === "string" && value.length > 1 && (value[0] === '"' || value[0] === "'");

export const textOf = (word: string): string => (isQuoted(word) ? unquoted(word) : word);

export const isGroup = (value: Value | undefined): value is Group => typeof value === "object";

export const isMarked = <Mark extends string>(
  value: Value | undefined,
  mark: Mark,
): value is Group & { mark: Mark } => isGroup(value) && value.mark === mark;

/** The last word of a phrase or a key, which a further word may join. */
function lastWord(value: Value | undefined): Value | undefined {
  return isGroup(value) && value.mark in levels ? lastWord(value.items.at(-1)) : value;
}

export class Parser {
  private at = 0;
  private to = 0;
  private parts = 0;
  private readonly hasCommas: boolean;

  constructor(
    private readonly text: string,
    /** JSON needs a comma between any two items. */
    private readonly strict = false,
  ) {
    this.hasCommas = text.includes(",");
  }

  parse(from = 0, to = this.text.length): Value[] {
    [this.at, this.to] = [from, to];
    return this.items("", 0, false);
  }

  private fault(cause: string, at = this.at): Error {
    return inputError(cause, lineAt(this.text, Math.min(at, this.text.trimEnd().length)));
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return "";
    const token = this.text.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return token;
  }

  private group(mark: string, items: Value[], at = 0, name = ""): Group {
    checkPartCount(++this.parts);
    return { mark, name, items, at, end: name || closers[mark] ? this.at : 0 };
  }

  private joined(left: Value, mark: string, right: Value): Value {
    const level = isGroup(left) ? (levels[left.mark] ?? 9) : 9;
    if (!isGroup(left) || level > (levels[mark] ?? 0)) return this.group(mark, [left, right]);
    left.items.push(left.mark === mark ? right : this.joined(left.items.pop() ?? "", mark, right));
    return left;
  }

  /** A word, a group or a call, if one begins here. */
  private value(depth: number, inSquare: boolean): Value | undefined {
    const { text } = this;
    const start = this.at;
    const quoted = this.take(patterns.quoted);
    if (quoted) return quoted.startsWith("u") ? quoted.slice(1) : quoted;
    const name = this.take(patterns.word);
    const open = text.charAt(this.at);
    // Python computes an f-string.
    if (name === "f" && /["']/.test(open))
      return this.group("(", [this.take(patterns.quoted)], start, name);
    patterns.angle.lastIndex = this.at;
    const opens =
      open === "(" || open === "[" || (name === "" && (open === "{" || patterns.angle.test(text)));
    if (!opens) return name || undefined;
    if (depth >= limits.nesting) checkNesting(depth + 1, lineAt(text, start));
    this.at++;
    const items = this.items(closers[open] ?? "", depth + 1, open === "[" && !inSquare);
    return this.group(open === "<" || open === "⟨" ? "(" : open, items, start, name);
  }

  private items(closer: string, depth: number, isMatrix: boolean): Value[] {
    const { text } = this;
    let items: Value[] = [];
    const rows: Value[] = [];
    /** What came since the last item: nothing, a comma, a line's end, or an operator. */
    let between = ",";
    const endRow = (): void => {
      if (items.length > 0) rows.push(this.group(";", items.slice()));
      [items, between] = [[], ","];
    };
    for (;;) {
      const char = this.at < this.to ? text.charAt(this.at) : "";
      if (char === closer) break;
      if (char === "")
        throw this.fault(this.strict ? "The JSON is cut short." : "A bracket is never closed.");
      if (char === ")" || char === "]" || char === "}")
        throw this.fault("A bracket is closed that was never opened.");
      if (
        char === "," ||
        char === "\n" ||
        char === " " ||
        char === ";" ||
        char === "|" ||
        /\s/.test(char)
      ) {
        this.at++;
        if (char === ",") between = char;
        else if (char === "\n" && between === "") between = char;
        else if (char === ";" && closer === "}") between = ",";
        else if (char === ";" || char === "|") endRow();
        continue;
      }
      if (this.take(comment)) continue;
      const start = this.at;
      let value = this.value(depth, closer === "]");
      if (value === undefined) {
        const mark = this.take(patterns.key) ? "=" : this.take(patterns.link) ? "-" : "";
        value = mark ? text.slice(start, this.at) : this.take(patterns.other);
        if ((value === "..." || value === "…") && depth > 0 && between === "," && items.length > 0)
          throw this.fault('The list is cut short by "...".');
        if (value === '"' && this.strict)
          throw this.fault("The JSON is not valid: a string is never closed.");
        // A dash may also be the bullet of a line.
        if (mark === "-" && depth === 0 && between !== "") continue;
        if ((mark || value === "..") && (between === "" || between === "\n")) {
          between = mark || "..";
          continue;
        }
      }
      const last = lastWord(items.at(-1));
      const isPhrase =
        between === "" &&
        this.hasCommas &&
        typeof value === "string" &&
        typeof last === "string" &&
        /^\p{L}./u.test(last) &&
        /^[\p{L}\d]/u.test(value);
      if (this.strict && depth > 0 && (between === "" || between === "\n"))
        throw this.fault(
          `The JSON is not valid: ${excerpt(text.slice(start, start + 1))} cannot stand here.`,
          start,
        );
      if (isPhrase || between in levels) {
        value = this.joined(items.pop() ?? "", isPhrase ? " " : between, value);
      } else if (between === "\n" && isMatrix && typeof value === "string") endRow();
      items.push(value);
      between = "";
    }
    this.at++;
    if (rows.length === 0) return items.slice();
    endRow();
    return rows;
  }
}

const constants = new Map<string, unknown>([
  ["true", true],
  ["false", false],
]);

/** As JSON.parse would give it, but that an integer too long for a number stays text. */
export function toPlain(value: Value | undefined): unknown {
  if (isGroup(value)) {
    if (value.mark !== "{" || !value.items.every((item) => isMarked(item, "=")))
      return value.items.map(toPlain);
    return Object.fromEntries(
      value.items
        .map((item) => (item as Group).items)
        .map(([key, entry]) => [String(toPlain(key)), toPlain(entry)]),
    );
  }
  if (value === undefined || isQuoted(value)) return value && unquoted(value);
  if (/^(null|none|nan|-?inf(inity)?)$/i.test(value)) return null;
  const number = Number(value);
  const isExact = !Number.isNaN(number) && (Number.isSafeInteger(number) || !/^-?\d+$/.test(value));
  return isExact ? number : (constants.get(value.toLowerCase()) ?? value);
}
