// Builds a graph from nodes that have ids, as GraphML, GML, DOT and JSON describe them.
import { inputError } from "../errors.ts";
import type { Point } from "../types.ts";
import { Ints, type LabeledGraph, type Notes, simplify } from "./graph-file.ts";
import { checkGraphCount, checkMentionCount, checkVertexCount, limits } from "./limits.ts";
import { Balance } from "./tables/table.ts";
import { excerpt } from "./text.ts";

export interface Node {
  readonly id: string;
  readonly index: number;
  /** What the file shows for the node, where that is not its id. */
  caption?: string | undefined;
  x?: number | undefined;
  y?: number | undefined;
  /** A group is a vertex only if an edge names it. */
  group: boolean;
  linked: boolean;
  /** Its place among the nodes that the file declares; -1 if only edges name it. */
  rank: number;
}

/** A number, or the text of one. */
export function coordinate(value: unknown): number | undefined {
  const number = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number + 0 : undefined;
}

function distinctLabels(nodes: Node[], notes: Notes): string[] {
  const captions = nodes.map(({ caption, id }) => caption ?? id);
  const seen = new Set<string>();
  const repeated = new Set(captions.filter((text) => seen.size === seen.add(text).size));
  if (repeated.size === 0) return captions;
  const [example = ""] = repeated;
  notes.warnings.push(
    `Some vertices share a label, such as ${excerpt(example)}: ids tell them apart.`,
  );
  const labels = nodes.map(({ id, caption = id }) =>
    repeated.has(caption) && caption !== id ? `${caption} (${id})` : caption,
  );
  return new Set(labels).size === labels.length ? labels : nodes.map(({ id }) => id);
}

function positionsOf(nodes: Node[], notes: Notes): Point[] | undefined {
  const points: Point[] = [];
  for (const { x, y } of nodes) if (x !== undefined && y !== undefined) points.push({ x, y });
  const [first] = points;
  // Tools write one point for all nodes when there is no layout.
  if (!first || (points.length > 1 && points.every((p) => p.x === first.x && p.y === first.y))) {
    return undefined;
  }
  if (points.length === nodes.length) return points;
  notes.warnings.push("Positions were ignored, since only some vertices have one.");
  return undefined;
}

export class NodeTable {
  name: string | undefined;
  /** An edge may be named from both its ends. With "arcs" that holds if every arc has its reverse. */
  mentions: "edges" | "arcs" | "neighbors" = "edges";
  private readonly nodes = new Map<string, Node>();
  private readonly ends = new Ints();
  private readonly balance = new Balance();
  private declared = 0;
  private groups = 0;

  find(id: string): Node | undefined {
    return this.nodes.get(id);
  }

  /** Adds the node if it is new. */
  node(id: string, line = 0): Node {
    let node = this.nodes.get(id);
    if (!node) {
      // The exact count has to wait until it is known which groups are vertices.
      checkVertexCount(this.nodes.size - Math.min(this.groups, limits.vertices), line);
      node = { id, index: this.nodes.size, group: false, linked: false, rank: -1 };
      this.nodes.set(id, node);
    }
    return node;
  }

  declare(id: string, line = 0): Node {
    const node = this.node(id, line);
    if (node.rank < 0) node.rank = this.declared++;
    return node;
  }

  /** For formats in which a second node with one id is a fault. */
  declareOnce(id: string, line = 0): Node {
    if (this.node(id, line).rank < 0) return this.declare(id, line);
    throw inputError(`Two nodes have the id ${excerpt(id)}.`, line);
  }

  markGroup(node: Node): void {
    if (!node.group) this.groups++;
    node.group = true;
  }

  addArc(tail: Node, head: Node, line = 0): void {
    checkMentionCount(this.ends.length / 2 + 1, line);
    this.ends.push(tail.index).push(head.index);
    this.balance.add(tail.index, head.index);
    tail.linked = true;
    head.linked = true;
  }

  get size(): number {
    return this.nodes.size + this.ends.length / 2;
  }

  finish(notes: Notes): LabeledGraph {
    const all = [...this.nodes.values()];
    const kept = all.filter(({ group, linked }) => linked || !group);
    checkVertexCount(kept.length);
    if (kept.length < all.length) {
      notes.warnings.push(
        `Groups that no edge names are not vertices: ${all.length - kept.length} left out.`,
      );
    }
    const implied = kept.filter(({ rank }) => rank < 0);
    if (implied[0] && this.declared > 0) {
      notes.warnings.push(
        `Edges name nodes that are not declared, such as ${excerpt(implied[0].id)}. They were added.`,
      );
    }
    const nodes = kept
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .concat(implied);
    const image = new Int32Array(all.length);
    nodes.forEach(({ index }, v) => {
      image[index] = v;
    });
    const labels = distinctLabels(nodes, notes);
    const mentions = this.ends.view();
    for (let i = 0; i < mentions.length; i++) mentions[i] = image[mentions[i] ?? 0] ?? 0;
    const fromBothEnds =
      this.mentions === "neighbors" || (this.mentions === "arcs" && this.balance.isMutual);
    const graph: LabeledGraph = { labels, ends: simplify(mentions, labels, notes, fromBothEnds) };
    const positions = positionsOf(nodes, notes);
    if (positions) graph.positions = positions;
    if (this.name) graph.name = this.name;
    return graph;
  }
}

/** Finishes the graphs of one file, within limits for them all. */
export class GraphList {
  readonly graphs: LabeledGraph[] = [];
  private size = 0;

  constructor(private readonly notes: Notes) {}

  add(table: NodeTable): number {
    this.size += table.size;
    checkGraphCount(this.graphs.length + 1, this.size);
    return this.graphs.push(table.finish(this.notes));
  }
}
