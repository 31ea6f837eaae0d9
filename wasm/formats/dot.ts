// DOT, by recursive descent over its grammar, building the graph as it goes. A parser that returns
// a syntax tree could not refuse a huge graph before it has built the tree.
import { inputError, PathcolorError } from "../errors.ts";
import { DotTokens } from "./dot-tokens.ts";
import type { LabeledGraph } from "./graph-file.ts";
import { checkMentionCount, checkNesting, limits } from "./limits.ts";
import { coordinate, GraphList, type Node, NodeTable } from "./node-table.ts";
import { decodeEntities } from "./text.ts";

/** Stretches of the list of mentions, as start and end. A named subgraph may be opened again. */
type Spans = [number, number][];

// Listing a subgraph's nodes rereads its mentions, and so does listing each subgraph around it.
const maxRereads = 10 * limits.edges;

function captionOf(label: string, html: boolean, id: string): string | undefined {
  if (html) {
    if (/<table/i.test(label)) return undefined;
    return (
      decodeEntities(
        label
          .replace(/<br[^<>]*>/gi, " ")
          .replace(/<[^<>]*>/g, "")
          .trim(),
      ) || undefined
    );
  }
  // A node's name stands for \N only once, so that a label cannot multiply it.
  const escapes: Record<string, string> = { N: id, n: " ", l: " ", r: " " };
  const plain = label.replace(/\\(.)/gs, (_, char: string) => {
    const meant = escapes[char] ?? char;
    if (char === "N") escapes.N = "";
    return meant;
  });
  return decodeEntities(plain.trim()) || undefined;
}

class DotGraph {
  readonly table = new NodeTable();
  private readonly mentions: Node[] = [];
  private readonly subgraphs = new Map<string, Spans>();
  private rereads = 0;
  private hasRecords = false;

  constructor(private readonly tokens: DotTokens) {
    tokens.accept("strict");
    if (!tokens.accept("graph") && !tokens.accept("digraph"))
      throw tokens.unexpected('"graph" or "digraph"');
    if (tokens.isId()) this.table.name = tokens.id();
    this.body(0);
  }

  private body(depth: number): void {
    checkNesting(depth);
    const { tokens } = this;
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (tokens.accept("graph") || tokens.accept("node") || tokens.accept("edge")) {
        if (tokens.kind !== "[") throw tokens.unexpected('"["');
        this.attributes([]);
      } else if (!tokens.accept(";")) {
        if (tokens.kind === "") throw tokens.unexpected('"}"');
        this.statement(depth);
      }
    }
  }

  private statement(depth: number): void {
    const { tokens, table } = this;
    const first = tokens.isId() ? tokens.id() : undefined;
    if (first !== undefined && tokens.accept("=")) {
      tokens.id();
      return;
    }
    let tails = first === undefined ? this.subgraph(depth) : this.nodes(first);
    const described = first === undefined || tokens.kind === "--" ? [] : tails;
    while (tokens.accept("--")) {
      const heads =
        tokens.kind === "{" || tokens.kind === "subgraph"
          ? this.subgraph(depth, true)
          : this.nodes(tokens.id());
      checkMentionCount(tails.length * heads.length);
      for (const tail of tails) for (const head of heads) table.addArc(tail, head);
      tails = heads;
    }
    this.attributes(described);
  }

  /** Nodes parted by commas, each perhaps with a port. */
  private nodes(first: string): Node[] {
    const { tokens } = this;
    const nodes: Node[] = [];
    for (let id = first; ; id = tokens.id()) {
      const node = this.table.declare(id);
      nodes.push(node);
      this.mentions.push(node);
      while (tokens.accept(":")) tokens.id();
      if (!tokens.accept(",")) return nodes.length > 1 ? [...new Set(nodes)] : nodes;
    }
  }

  /** Returns its nodes if it is an end of an edge. */
  private subgraph(depth: number, isHead = false): Node[] {
    const { tokens, mentions } = this;
    const named = tokens.accept("subgraph");
    if (!named && tokens.kind !== "{") throw tokens.unexpected("A name");
    const name = named && tokens.isId() ? tokens.id() : undefined;
    const spans = (name !== undefined && this.subgraphs.get(name)) || [];
    if (name !== undefined) this.subgraphs.set(name, spans);
    const start = mentions.length;
    if (name === undefined || tokens.kind === "{") this.body(depth + 1);
    spans.push([start, mentions.length]);
    if (!isHead && tokens.kind !== "--") return [];
    const members = new Set<Node>();
    for (const [from, to] of spans) {
      this.rereads += 1 + to - from;
      if (this.rereads > maxRereads) {
        throw inputError(
          "The subgraphs in edges are over the limit of 10,000,000 mentions of nodes.",
        );
      }
      for (const node of mentions.slice(from, to)) members.add(node);
    }
    return [...members];
  }

  private attributes(nodes: Node[]): void {
    const { tokens } = this;
    let label: { text: string; html: boolean } | undefined;
    let position: string[] | undefined;
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        const key = tokens.id().toLowerCase();
        const valued = tokens.accept("=");
        const html = tokens.kind === "html";
        const value = valued ? tokens.id() : "";
        if (key === "label") label = { text: value, html };
        if (key === "pos") position = value.split(/[,!]/, 2);
        if (key === "shape" && /record$/i.test(value)) this.hasRecords = true;
        if (!tokens.accept(",")) tokens.accept(";");
      }
    }
    // A record's label is a layout of fields, and a label for several nodes names none of them.
    const [node] = nodes;
    if (!node || nodes.length > 1) return;
    if (label && !(this.hasRecords && /[|{<]/.test(label.text))) {
      node.caption = captionOf(label.text, label.html, node.id);
    }
    if (position) {
      node.x = coordinate(position[0]);
      node.y = coordinate(-Number(position[1]));
    }
  }
}

export function readDot(text: string, warnings: string[]): LabeledGraph[] {
  const tokens = new DotTokens(text);
  const list = new GraphList(warnings);
  try {
    do {
      list.add(new DotGraph(tokens).table);
      tokens.accept(";");
    } while (tokens.kind !== "");
  } catch (error) {
    // Lines are counted only when a limit needs one.
    if (!(error instanceof PathcolorError) || error.line > 0) throw error;
    throw inputError(error.message, tokens.line());
  }
  return list.graphs;
}
