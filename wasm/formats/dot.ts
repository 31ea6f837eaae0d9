// The DOT language (graphviz.org/doc/info/lang.html).
import { inputError } from "../errors.ts";
import type { LabeledGraph, Notes } from "./graph-file.ts";
import { checkMentionCount, checkNesting, limits } from "./limits.ts";
import { coordinate, GraphList, type Node, NodeTable } from "./node-table.ts";
import { decodeEntities, excerpt, Tokens } from "./text.ts";

const blank = /[\0- \xa0]+|(?:#|\/\/).*|\/\*[\s\S]*?\*\//y;
// Letters right after a number belong to it, as people mean them to in "3a".
const token =
  /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|[a-z_\x80-\x9f\xa1-\uffff][\w\x80-\x9f\xa1-\uffff]*|-[->]|-?(?:\d+\.?\d*|\.\d+)(?:e[-+]\d+|\w*)|\/\*|[\s\S]/iy;
const keyword = /^(strict|graph|digraph|subgraph|node|edge)$/i;

function captionOf(label: string, html: boolean, id: string): string | undefined {
  if (html && /<table/i.test(label)) return undefined;
  // A node's name stands for \N only once, so that a label cannot multiply it.
  const escapes: Record<string, string> = { N: id, n: " ", l: " ", r: " " };
  const plain = html
    ? label.replace(/<br[^<>]*>/gi, " ").replace(/<[^<>]*>/g, "")
    : label.replace(/\\(.)/gs, (_, char: string) => {
        const meant = escapes[char] ?? char;
        if (char === "N") escapes.N = "";
        return meant;
      });
  return decodeEntities(plain.trim()) || undefined;
}

/** A name means one subgraph only among the children of one parent. */
interface Subgraph {
  nodes: Set<Node>;
  children?: Map<string, Subgraph>;
}

class Parser extends Tokens {
  private table = new NodeTable();
  private hasRecords = false;
  private memberships = 0;

  private expected(wanted: string): Error {
    if (this.token === '"') return this.fault("A quotation mark is never closed.");
    if (this.token === "/*") return this.fault("A comment is never closed.");
    const found = this.token ? `there is ${excerpt(this.token)}` : "the file ends";
    return this.fault(`${wanted} was expected, but ${found}.`);
  }

  private accept(...words: string[]): boolean {
    const found = this.token.length < 9 && words.includes(this.token.toLowerCase());
    if (found) this.next();
    return found;
  }

  private get isId(): boolean {
    return /^(".|[\w<\x80-\uffff]|[-.][\d.])/s.test(this.token) && !keyword.test(this.token);
  }

  private id(): string {
    if (!this.isId) throw this.expected("A name");
    const start = this.end;
    if (this.token === "<") {
      for (let depth = 1; depth > 0; this.end++) {
        const char = this.text[this.end];
        if (char === undefined) throw this.fault('A "<" is never closed.');
        depth += Number(char === "<") - Number(char === ">");
      }
      const markup = this.text.slice(start, this.end - 1);
      this.next();
      return markup;
    }
    if (this.token[0] !== '"') return this.next();
    let text = "";
    do {
      if (!/^"./s.test(this.token)) throw this.fault("A plus sign must join two strings.");
      // Only \" and a backslash before a line end are escapes.
      text += this.next()
        .slice(1, -1)
        .replace(/\\(?:(")|\n|(\\))/g, "$1$2$2");
    } while (this.accept("+"));
    return text;
  }

  graph(): NodeTable {
    [this.table, this.hasRecords] = [new NodeTable(), false];
    this.accept("strict");
    if (this.accept("digraph")) this.table.mentions = "arcs";
    else if (!this.accept("graph")) throw this.expected('"graph" or "digraph"');
    if (this.isId) this.table.name = this.id();
    this.body({ nodes: new Set() }, 0);
    this.accept(";");
    return this.table;
  }

  private body(scope: Subgraph, depth: number): void {
    checkNesting(depth);
    if (!this.accept("{")) throw this.expected('"{"');
    while (!this.accept("}")) {
      if (this.accept("graph", "node", "edge")) {
        if (this.token !== "[") throw this.expected('"["');
        this.attributes();
      } else if (this.token === "") throw this.expected('"}"');
      else if (!this.accept(";")) this.statement(scope, depth);
    }
  }

  private statement(scope: Subgraph, depth: number): void {
    const name = this.isId ? this.id() : undefined;
    if (name !== undefined && this.accept("=")) {
      this.id();
      return;
    }
    let tails = this.side(name, scope, depth);
    // A label for several nodes names none of them.
    let [described] = name !== undefined && tails.size === 1 ? tails : [];
    while (this.accept("--", "->")) {
      const heads = this.side(this.isId ? this.id() : undefined, scope, depth);
      checkMentionCount(tails.size * heads.size);
      for (const tail of heads.size > 0 ? tails : [])
        for (const head of heads) this.table.addArc(tail, head);
      [tails, described] = [heads, undefined];
    }
    this.attributes(described);
  }

  /** Nodes with commas between them and perhaps with ports, or else a subgraph. */
  private side(first: string | undefined, scope: Subgraph, depth: number): Set<Node> {
    let own: Subgraph = { nodes: new Set() };
    for (let name = first; name !== undefined; name = this.accept(",") ? this.id() : undefined) {
      own.nodes.add(this.table.declare(name));
      while (this.accept(":")) this.id();
    }
    if (first === undefined) {
      const isNamed = this.accept("subgraph") ? this.isId : undefined;
      if (isNamed === undefined && this.token !== "{") throw this.expected("A name");
      if (isNamed) {
        const name = this.id();
        scope.children ??= new Map();
        own = scope.children.get(name) ?? own;
        scope.children.set(name, own);
      }
      if (!isNamed || this.token === "{") this.body(own, depth + 1);
    }
    if (depth > 0) for (const node of own.nodes) scope.nodes.add(node);
    this.memberships += depth > 0 ? own.nodes.size : 0;
    if (this.memberships > 10 * limits.edges)
      throw inputError("The subgraphs are over the limit of 10,000,000 mentions of nodes.");
    return own.nodes;
  }

  private attributes(node?: Node): void {
    let label: [text: string, html: boolean] | undefined;
    while (this.accept("[")) {
      while (!this.accept("]")) {
        const key = this.id().toLowerCase();
        const [valued, html] = [this.accept("="), this.token === "<"];
        const value = valued ? this.id() : "";
        if (key === "label") label = [value, html];
        if (key === "shape") this.hasRecords ||= /^m?record$/i.test(value);
        if (key === "pos" && node) {
          const [x, y] = value.split(/[,!]/, 2);
          // In DOT, y points up.
          [node.x, node.y] = [coordinate(x), coordinate(y ? -Number(y) : y)];
        }
        this.accept(",", ";");
      }
    }
    // A record's label is a layout of fields.
    if (node && label && !(this.hasRecords && /[|{<]/.test(label[0])))
      node.caption = captionOf(...label, node.id);
  }
}

export function readDot(text: string, notes: Notes): LabeledGraph[] {
  const [parser, list] = [new Parser(text, blank, token), new GraphList(notes)];
  do list.add(parser.graph());
  while (parser.token !== "");
  return list.graphs;
}
