// The tokens of the DOT language (graphviz.org/doc/info/lang.html).
import { inputError } from "../errors.ts";
import { excerpt, lineAt } from "./text.ts";

const bareId = /[A-Za-z_\xa1-\uffff][\w\xa1-\uffff]*|-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]\d+|\w*)/y;
const keyword = /^(strict|graph|digraph|subgraph|node|edge)$/i;
const lineEnd = /[\r\n]|$/g;

export class DotTokens {
  /** "id", "html", a keyword in lowercase, "--" for either edge operator, a mark, or "" at the end. */
  kind = "";
  /** Of an id: its text, without the quotes. */
  value = "";
  private start = 0;
  private end = 0;

  constructor(private readonly text: string) {
    this.advance();
  }

  line(): number {
    return lineAt(this.text, Math.min(this.start, this.text.trimEnd().length));
  }

  /** Passes the token if it is of this kind. */
  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: string): void {
    if (!this.accept(kind)) throw this.unexpected(`"${kind}"`);
  }

  isId(): boolean {
    return this.kind === "id" || this.kind === "html";
  }

  id(): string {
    if (!this.isId()) throw this.unexpected("A name");
    const { value } = this;
    this.advance();
    return value;
  }

  unexpected(wanted: string): Error {
    const found = this.kind
      ? `there is ${excerpt(this.text.slice(this.start, this.end))}`
      : "the file ends";
    return inputError(`${wanted} was expected, but ${found}.`, this.line());
  }

  private advance(): void {
    const { text } = this;
    this.skipBlanks();
    this.start = this.end;
    const char = text.charAt(this.start);
    const next = text.charAt(this.start + 1);
    bareId.lastIndex = this.start;
    if (char === "-" && (next === "-" || next === ">")) {
      this.kind = "--";
      this.end += 2;
    } else if (char === '"') {
      this.kind = "id";
      this.value = this.quoted();
    } else if (char === "<") {
      this.kind = "html";
      this.value = this.html();
    } else if (bareId.test(text)) {
      this.end = bareId.lastIndex;
      this.value = text.slice(this.start, this.end);
      this.kind = char > "9" && keyword.test(this.value) ? this.value.toLowerCase() : "id";
    } else {
      this.kind = char;
      this.end += char.length;
    }
  }

  private skipBlanks(): void {
    const { text } = this;
    for (;;) {
      const code = text.charCodeAt(this.end);
      if (code <= 32 || code === 0xa0) {
        this.end++;
      } else if (code === 35 || (code === 47 && text[this.end + 1] === "/")) {
        lineEnd.lastIndex = this.end;
        this.end = lineEnd.exec(text)?.index ?? text.length;
      } else if (code === 47 && text[this.end + 1] === "*") {
        this.start = this.end;
        this.end = text.indexOf("*/", this.end + 2) + 2;
        if (this.end === 1) throw inputError("A comment is never closed.", this.line());
      } else {
        return;
      }
    }
  }

  /** Only \" and a backslash before a line end are escapes. A plus sign joins two strings. */
  private quoted(): string {
    const { text } = this;
    let value = "";
    for (;;) {
      const from = this.end + 1;
      let at = from;
      while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
      if (at >= text.length) throw inputError("A quotation mark is never closed.", this.line());
      const raw = text.slice(from, at);
      value += raw.includes("\\") ? raw.replace(/\\(?:(")|\r\n?|\n)|(\\\\)/g, "$1$2") : raw;
      this.end = at + 1;
      const { start } = this;
      this.skipBlanks();
      const joined = text[this.end] === "+";
      if (joined) {
        this.end++;
        this.skipBlanks();
      }
      this.start = start;
      if (!joined) {
        this.end = at + 1;
        return value;
      }
      if (text[this.end] !== '"')
        throw inputError("A plus sign must join two strings.", this.line());
    }
  }

  private html(): string {
    const { text } = this;
    let depth = 0;
    do {
      const char = text[this.end++];
      if (char === undefined) throw inputError('A "<" is never closed.', this.line());
      depth += Number(char === "<") - Number(char === ">");
    } while (depth > 0);
    return text.slice(this.start + 1, this.end - 1);
  }
}
