// Small things that the readers and writers do with text.
import { inputError } from "../errors.ts";

/** The user's text in quotation marks, shortened if it is long. */
export function excerpt(text: string): string {
  return text.length > 40 ? `"${[...text.slice(0, 40)].slice(0, -1).join("")}…"` : `"${text}"`;
}

/** Without the quotation marks of JSON or CSV, if it has them. */
export const unquoted = (text: string): string =>
  /^"([^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*"$/iu.test(text)
    ? JSON.parse(text)
    : text.replace(/^"(.*)"$/s, (_, inner) => inner.replaceAll('""', '"'));

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let i = 0; i < offset; i++) {
    const code = text.charCodeAt(i);
    if (code === 10 || (code === 13 && text.charCodeAt(i + 1) !== 10)) line++;
  }
  return line;
}

/** Control codes, line and paragraph separators, and the marks that reorder text on a screen. */
export const unprintable = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]/gu;

export const capitalized = (clause: string): string =>
  clause.charAt(0).toUpperCase() + clause.slice(1);

/** Web pages and word processors put these where the user sees a space. */
export const plainSpaces = (text: string): string =>
  text.replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ");

/**
 * Like `replace` with a function, which holds all matches at once: for the largest files that is
 * hundreds of megabytes. The pattern must be global.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string,
): string {
  const chunks: string[] = [];
  let parts: string[] = [];
  let copied = 0;
  for (const match of text.matchAll(pattern)) {
    const replaced = replacement(match);
    if (replaced === match[0]) continue;
    parts.push(text.slice(copied, match.index), replaced);
    copied = match.index + match[0].length;
    if (parts.length < 10_000) continue;
    chunks.push(parts.join(""));
    parts = [];
  }
  return copied === 0 ? text : [...chunks, ...parts, text.slice(copied)].join("");
}

/** For long texts. The garbage collector would copy shorter pieces, and leaves these in place. */
export const pieceLength = 2 ** 18;

/** Calls `visit` with each line that is not blank, trimmed, and its number. */
export function eachLine(text: string, visit: (content: string, line: number) => void): void {
  for (let at = 0, line = 1; at < text.length; line++) {
    const end = text.indexOf("\n", at) + 1 || text.length;
    const content = text.slice(at, end).trim();
    if (content) visit(content, line);
    at = end;
  }
}

/** The tokens of a text, one at a time. Both patterns must be sticky. */
export class Tokens {
  /** Empty at the end. */
  token = "";
  start = 0;
  end = 0;

  constructor(
    protected readonly text: string,
    private readonly blank: RegExp,
    private readonly pattern: RegExp,
  ) {
    this.next();
  }

  /** Returns the token that it passes. */
  next(): string {
    const { text, blank, pattern, token } = this;
    let start = this.end;
    for (blank.lastIndex = start; blank.test(text); ) start = blank.lastIndex;
    pattern.lastIndex = start;
    if (pattern.test(text)) [this.start, this.end] = [start, pattern.lastIndex];
    this.token = text.slice(start, this.end);
    return token;
  }

  fault(cause: string, at = this.start): Error {
    return inputError(cause, lineAt(this.text, at));
  }
}

/** The first 200 lines that are neither blank nor comments, each cut to 2,000 characters. */
export function firstLines(text: string, comment = /^\s*(#|%|\/\/)/): string[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    if (line.trim() === "" || comment.test(line)) continue;
    if (lines.push(line.slice(0, 2000)) === 200) break;
  }
  return lines;
}

export const unicodeEscape = (char: string): string =>
  `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** JSON on one line in which nothing is unprintable. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value).replace(unprintable, unicodeEscape);

const markup: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
// The names that HTML and GML have for U+00C0 to U+00FF.
const latin1 = `Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave
  Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml
  Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml
  igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute
  ucirc uuml yacute thorn yuml`.split(/\s+/);

/** Replaces &amp;, &uuml; and &#252;. Others stay as they are. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,6});/gi, (whole, name: string) => {
    if (Object.hasOwn(markup, name)) return markup[name] ?? whole;
    if (name === "nbsp") return " ";
    if (latin1.includes(name)) return String.fromCharCode(0xc0 + latin1.indexOf(name));
    const code = name.startsWith("#") ? Number(`0${name.slice(1)}`) : Number.NaN;
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export const numericEntity = (char: string): string => `&#${char.codePointAt(0)};`;
