// GraphML and GEXF, streamed through saxes, which expands no entities that a file declares. Labels
// and positions are taken from keys with the usual names, and from yEd's and Gephi's graphics.
import { SaxesParser } from "saxes";
import { inputError } from "../errors.ts";
import type { Graphs } from "./arbiter.ts";
import { assume, type Notes } from "./graph-file.ts";
import { checkNesting } from "./limits.ts";
import { coordinate, GraphList, type Node, NodeTable } from "./node-table.ts";
import { excerpt, lineAt } from "./text.ts";

type Attributes = Record<string, string>;
type Field = "label" | "name" | "x" | "y";

const fields = new Set(["label", "name", "x", "y"]);
const known =
  /^(desc|port|hyperedge|endpoint|default|edges|att(ribute|value)?s?|options|color|size|shape|parents?|spells?|graphics)$/;

class GraphmlReader {
  readonly list: GraphList;
  format = "graphml";
  private readonly keys = new Map<string, string>();
  private readonly open: string[] = [];
  private readonly nodes: Node[] = [];
  private table: NodeTable | undefined;
  private tableDepth = 0;
  /** Inside <data>, where elements belong to other schemas. */
  private dataDepth = 0;
  private capture: { field: Field; depth: number; text: string } | undefined;
  private endpoints: Node[] = [];
  /** The first element of the graph that neither format has. */
  private stranger: string | undefined;
  private hasEdges = false;

  constructor(private readonly notes: Notes) {
    this.list = new GraphList(notes);
  }

  start(qualified: string, attributes: Attributes, line: number): void {
    const name = qualified.slice(qualified.indexOf(":") + 1).toLowerCase();
    const parent = this.open.at(-1);
    const depth = this.open.push(name);
    checkNesting(depth, line);
    const need = (key: string): string => {
      const value =
        attributes[key] ?? Object.entries(attributes).find(([k]) => k.toLowerCase() === key)?.[1];
      if (value !== undefined) return value;
      throw inputError(`<${name}> needs the attribute ${key}.`, line);
    };
    const { table } = this;
    const node = this.nodes.at(-1);
    if (depth === 1 && name === "gexf") {
      this.format = name;
    } else if (depth === 1 && name !== "graphml" && name !== "graph") {
      throw inputError(`This XML is not GraphML or GEXF: its root is ${excerpt(qualified)}.`, line);
    } else if (this.dataDepth > 0) {
      if (node && this.open[this.dataDepth - 2] === "node") this.graphics(node, name, attributes);
    } else if (name === "key") {
      this.keys.set(need("id"), attributes["attr.name"] ?? need("id"));
    } else if (name === "data") {
      this.dataDepth = depth;
      const field = (this.keys.get(attributes.key ?? "") ?? attributes.key ?? "").toLowerCase();
      const wanted = parent === "node" || depth === this.tableDepth + 1;
      if (wanted && fields.has(field)) this.capture = { field: field as Field, depth, text: "" };
    } else if (name === "graph" && !table) {
      this.table = new NodeTable();
      this.table.name = attributes.id ?? attributes.name;
      if ((attributes.edgedefault ?? attributes.defaultedgetype) === "directed")
        this.table.mentions = "arcs";
      [this.tableDepth, this.stranger, this.hasEdges] = [depth, undefined, false];
    } else if (!table) {
      if (name === "node" || name === "edge")
        throw inputError(`<${name}> is outside <graph>.`, line);
    } else if (name === "graph" || name === "nodes") {
      if (node && parent === "node") table.markGroup(node);
    } else if (name === "position" && node) {
      // In GEXF, y points up.
      [node.x, node.y] = [coordinate(attributes.x), coordinate(-Number(attributes.y))];
    } else if (name === "node") {
      const added = table.declareOnce(need("id"), line);
      // The others are Graph Online's.
      added.caption = attributes.label ?? attributes.mainText;
      added.x = coordinate(attributes.positionX);
      added.y = coordinate(attributes.positionY);
      this.nodes.push(added);
    } else if (name === "edge") {
      this.hasEdges = true;
      table.addArc(table.node(need("source"), line), table.node(need("target"), line), line);
    } else if (name === "endpoint" && this.endpoints.length < 3) {
      this.endpoints.push(table.node(need("node"), line));
    } else if (!known.test(name)) {
      this.stranger ??= qualified;
    }
  }

  private graphics(node: Node, name: string, attributes: Attributes): void {
    if ((name === "geometry" || name === "rectd") && node.x === undefined) {
      const center = (corner?: string, size?: string): number | undefined =>
        coordinate(Number(corner) + Number(size ?? 0) / 2);
      node.x = center(attributes.x ?? attributes.X, attributes.width ?? attributes.Width);
      node.y = center(attributes.y ?? attributes.Y, attributes.height ?? attributes.Height);
    } else if (name === "label") {
      node.caption ??= attributes.Text?.trim() || undefined;
    } else if (name === "nodelabel" || name === "label.text") {
      this.capture = { field: "name", depth: this.open.length, text: "" };
    }
  }

  text(text: string): void {
    if (this.capture?.depth === this.open.length) this.capture.text += text;
  }

  end(): void {
    const depth = this.open.length;
    const name = this.open.pop();
    if (this.capture?.depth === depth) this.assign(this.capture.field, this.capture.text);
    if (this.dataDepth > 0) {
      if (depth === this.dataDepth) this.dataDepth = 0;
    } else if (name === "node") {
      this.nodes.pop();
    } else if (name === "hyperedge") {
      const [tail, head, third] = this.endpoints.splice(0);
      if (tail && head && !third) this.table?.addArc(tail, head);
      else
        assume(
          this.notes,
          "the hyperedges are ignored",
          "Hyperedges were ignored, unless they have two ends.",
        );
    } else if (this.table && depth === this.tableDepth) {
      if (this.stranger && !this.hasEdges)
        throw inputError(
          `The graph has no <edge>, and ${excerpt(`<${this.stranger}>`)} is not read.`,
        );
      this.list.add(this.table);
      this.table = undefined;
    }
  }

  private assign(field: Field, text: string): void {
    this.capture = undefined;
    const node = this.nodes.at(-1);
    const caption = text === node?.id ? text : text.trim().replace(/\s+/g, " ") || undefined;
    if (field === "x" || field === "y") {
      if (node) node[field] = coordinate(text);
    } else if (node) {
      node.caption = field === "label" ? (caption ?? node.caption) : (node.caption ?? caption);
    } else if (this.table) {
      this.table.name = caption ?? this.table.name;
    }
  }
}

export function readGraphml(text: string, notes: Notes): Graphs {
  // XML allows nothing before its declaration, but pasted text often has a blank line there.
  const body = text.trimStart();
  const offset = lineAt(text, text.length - body.length) - 1;
  const parser = new SaxesParser();
  const reader = new GraphmlReader(notes);
  parser.on("opentag", (tag) => reader.start(tag.name, tag.attributes, parser.line + offset));
  parser.on("closetag", () => reader.end());
  parser.on("text", (text) => reader.text(text));
  parser.on("cdata", (text) => reader.text(text));
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) {
      throw inputError("XML that declares its own entities is not read.", parser.line + offset);
    }
  });
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 100);
    throw inputError(`The XML is not well formed: ${cause}.`, parser.line + offset);
  });
  parser.write(body).close();
  if (reader.list.graphs.length === 0) throw inputError("The file has no <graph>.");
  return { format: reader.format, graphs: reader.list.graphs };
}
