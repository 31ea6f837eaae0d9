// Splits code into statements, and finds the loop, condition or function in which each stands.
import { checkNesting, checkPartCount } from "../limits.ts";
import { replaceEach } from "../text.ts";
import { comment, string } from "./parse.ts";

export interface Block {
  head: string;
  at: number;
  outer?: Block;
  /** Of a function. */
  name?: string;
  parameters?: string[];
  /** The function that it is or stands in. */
  owner?: Block | undefined;
  /** Of a loop over a list, as long as it has done nothing but add to a graph. */
  loop?: { items: string[]; list: string } | undefined;
}

export interface Statement {
  at: number;
  code: string;
  /** The place in `code` of the sign that assigns, or else -1. */
  sign: number;
  block: Block;
  opens?: Block;
}

const typed = String.raw`(?:new \w+(?:\[\])+|(?:\[\d?\]){1,3}\w+) ?(?=\{)|\bvec!|\bas const\b`;
const quoted = String.raw`${string('"')}|(?<![\p{L}\d)\]]{2}|[^\P{L}bfru]|[\d)\]])${string("'")}|\x60[^\x60]*\x60`;
const hidden = new RegExp(`${comment.source}|${typed}|(?<text>${quoted})`, "gmu");

/** With spaces for comments and for what strings hold. Everything keeps its place. */
export const masked = (text: string): string =>
  replaceEach(text, hidden, ({ 0: all, groups }) =>
    groups?.text ? `"${" ".repeat(all.length - 2)}"` : all.replace(/./g, " "),
  );

export const control =
  /^(for|foreach|while|if|elif|else|elseif|switch|case|do|repeat|except|catch)\b/;
const definition = /^((async )?def|class|function|try|with|finally)\b/;
const signs = /:=|<-(?!>)|(?<![-+*/|&^%=!<>])=(?![=>])|(?<=> \w+ ?)\{/y;
const goesOn = /(?<=(?:[,=+\\&|]|:-?|<-|%>%)\s{0,80})\n|\n(?=\s{0,80}(?:\.\w|[+|&{]))/y;
const listGoesOn = /\n(?=\s{0,80}[-([<⟨])/y;
const parts = /;|(?<=\))\.(?=\s|[a-z]+\([^()]*\)\.)/y;
const nextAssignment = /,(?=\s*[\w()]+ ?=[^=])/y;

const nextClause = /[)\]}] (and|with|where) \w+ ?=/y;
const loopHead = /^for\s*\(?(?:const |let |var |auto&? |int(?:\[\])? )*(.*?)(?: in | of | : )(.*)/s;

function blockOf(whole: string, at: number, outer: Block): Block {
  const head = whole.slice(0, 400);
  // These run whatever happens.
  if (/^(if __name__|try|with|finally)/.test(head)) return outer;
  const block: Block = { head, at, outer, owner: outer.owner };
  const [, items, list = ""] = loopHead.exec(head) ?? [];
  if (items)
    block.loop = { items: items.match(/\w+/g) ?? [], list: list.replace(/(?<!\()\)$/, "") };
  const [, name, all = ""] =
    /(\w+)\s*(?:(?:=|<-)\s*(?:async|function)?\s*)?\((.*)\)/s.exec(head) ?? [];
  if (!name || control.test(head) || head.startsWith("class")) return block;
  const parameters = all
    .replace(/<[^()]*?>+|\[[^\]]*\]+|^self,/g, " ")
    .split(",")
    .map((each) => /(\w+)\s*($|[=:])/.exec(each)?.[1] ?? "");
  return Object.assign(block, { name, parameters, owner: block });
}

/** `code` is masked. */
export function statementsOf(code: string, isProgram: boolean): Statement[] {
  const statements: Statement[] = [];
  const hasEnds = /\bend[ \t;]*$/m.test(code);
  let block: Block = { head: "", at: -1 };
  /** The block around each open one, and what closes that: "}", "end", or its indentation. */
  const open: { outer: Block; closer: string | number }[] = [];
  const closer = () => open.at(-1)?.closer;
  let [start, sign, depth, indent] = [-1, -1, 0, 0];
  const leave = (): void => {
    block = open.pop()?.outer ?? block;
  };
  const finish = (end: number, until?: string | number): void => {
    const own = start < 0 ? "" : code.slice(start, end).trimEnd();
    const statement: Statement = { at: start, code: own, sign, block };
    if (own === "end" && closer() === "end") leave();
    else if (own) checkPartCount(statements.push(statement));
    if (until !== undefined) {
      checkNesting(open.push({ outer: block, closer: until }));
      block = statement.opens = blockOf(own, end, block);
    }
    [start, sign] = [-1, -1];
  };
  for (let i = 0, lineStart = 0; i < code.length; i++) {
    const char = code.charAt(i);
    const is = (pattern: RegExp): boolean => {
      pattern.lastIndex = i;
      return pattern.test(code);
    };
    if (char === "\n") lineStart = i + 1;
    if (start < 0) {
      if (/\s/.test(char)) continue;
      start = i;
      if (lineStart >= 0) indent = i - lineStart;
      const isLeft = (): boolean => Number(closer()) >= indent && !statements.at(-1)?.opens;
      while (lineStart >= 0 && isLeft()) leave();
      lineStart = -1;
    }
    if (depth === 0 && !/[\w ]/.test(char)) {
      const head = isProgram ? code.slice(start, Math.min(i, start + 400)).trimEnd() : "";
      const isHead = control.test(head) || definition.test(head);
      const isBody =
        isHead ||
        /(\)( const| throws \w+|(:| ->) [^=]+)?|=>)$|^[^=]*\b(class|struct|namespace) /.test(head);
      if (char === "{" && isBody) finish(i, "}");
      else if (char === ":" && isHead && !/^function/.test(head)) finish(i, indent);
      else if (char === "}" && isProgram) {
        finish(i);
        while (typeof closer() === "number") leave();
        leave();
      } else if (char === "\n" && (is(goesOn) || (!isProgram && is(listGoesOn)))) continue;
      else if (char === "\n" || is(parts) || (sign >= 0 && is(nextAssignment)))
        finish(
          i,
          !isHead || (hasEnds && /^(else|case)/.test(head)) ? undefined : hasEnds ? "end" : indent,
        );
      else if (sign < 0 && !isHead && is(signs)) sign = i - start;
      if (start < 0) continue;
    }
    if ("([{".includes(char)) depth++;
    else if (")]}".includes(char) && depth > 0 && --depth === 0) {
      if (isProgram && code.startsWith("for (", start) && is(/\) +(?!in )\w/y))
        finish(i + 1, indent);
      else if (!isProgram && is(nextClause)) finish(i + 1);
    }
  }
  finish(code.length);
  return statements;
}

const target = /^(.*?)([\p{L}_][\p{L}\d_.]*)((?:\[[^\]]*\]|\([^()]*\))*)\s*$/u;
const annotation = /(?<=\w): ([\w.]*[<[].*|int|list|dict|number|[\w.]*Graph) *$/;

interface Target {
  /** What the statement calls its code from `from` on: a variable, a caption or its function. */
  name: string;
  from: number;
  isLocal?: boolean;
  /** It sets only an item or a field. */
  isPart?: boolean;
  /** Variables that it computes. */
  others: string[];
}

export function targetOf({ code, sign, block: { owner } }: Statement): Target {
  if (/^return\b/.test(code)) return { name: owner?.name ?? "", from: 6, others: [] };
  const left = sign < 0 ? (/^[\p{L}\d' ]{1,80}(?=:)/u.exec(code)?.[0] ?? "") : code.slice(0, sign);
  const from = left.length + (/^(:=|<-|[=:])/.exec(code.slice(left.length))?.[0].length ?? 0);
  const [, lead = "", name = "", index] =
    target.exec(left.slice(-200).replace(annotation, "")) ?? [];
  if (/^[\w, ]+,\s*$|^[([]/.test(lead) || /^(const |let |var )?[[{]/.test(left))
    return { name: "", from, others: left.match(/\w+/g) ?? [] };
  const isDeclared = /[\w>&*\]] *$/.test(lead);
  const isItem = !!index && !isDeclared && !/^[VE]\([A-Z]\w?\)$/.test(name + index);
  return {
    ...{ name, from, isPart: isItem || /^(?!self\.|this\.|module\.|exports\.)\w+\./.test(name) },
    isLocal: !name.includes(".") && (isDeclared || /^(async )?def |<-/.test(owner?.head ?? "")),
    others: code.match(/^\w+(?= *([-+*/]=|\+\+|--))/g) ?? [],
  };
}
