// GML: keys with values, or with lists of further keys in brackets.
import { inputError } from "../errors.ts";
import type { LabeledGraph, Notes } from "./graph-file.ts";
import { checkNesting } from "./limits.ts";
import { coordinate, GraphList, type Node, NodeTable } from "./node-table.ts";
import { decodeEntities, excerpt, Tokens } from "./text.ts";

// Some writers escape a quote with a backslash, where GML has &quot;.
const token = /"[^"]*(?:(?<=\\)"(?! *(?:\n|\]|$))[^"]*)*"|[^\s[\]"]+|\S/y;

type Visit = (key: string, value: string) => void;

export function readGml(text: string, notes: Notes): LabeledGraph[] {
  const tokens = new Tokens(text, /\s+|#.*/y, token);
  /** Reads a list up to its end. `open` may read an inner list, and then says so. */
  const readList = (depth: number, set?: Visit, open?: (key: string) => unknown): true => {
    checkNesting(depth);
    while (tokens.token !== (depth > 0 ? "]" : "")) {
      if (tokens.token === "") throw tokens.fault("The file ends before a bracket is closed.");
      if (!/^[a-z_]/i.test(tokens.token))
        throw tokens.fault(`A key was expected, but there is ${excerpt(tokens.token)}.`);
      const key = tokens.next().toLowerCase();
      if (tokens.token === '"') throw tokens.fault("A quotation mark is never closed.");
      if (/^\]?$/.test(tokens.token)) throw tokens.fault(`${excerpt(key)} has no value.`);
      const value = tokens.next();
      if (value !== "[") set?.(key, value[0] === '"' ? value.slice(1, -1) : value);
      else if (!open?.(key)) readList(depth + 1);
    }
    tokens.next();
    return true;
  };
  const readFields = (): Map<string, string> => {
    const fields = new Map<string, string>();
    const graphics =
      (kind: string): Visit =>
      (key, value) => {
        if (key === "text" ? !fields.has(key) : kind === "graphics" && /^[xy]$/.test(key))
          fields.set(key, value);
      };
    readList(
      2,
      (key, value) => fields.set(key, value),
      (key) => /graphics$/.test(key) && readList(3, graphics(key)),
    );
    return fields;
  };
  const readGraph = (): NodeTable => {
    const table = new NodeTable();
    // An edge may come before its nodes.
    const early = new Map<Node, number>();
    const readItem = (kind: string): true => {
      const [at, fields] = [tokens.start, readFields()];
      if (kind === "edge") {
        const [tail, head] = ["source", "target"].map((key) => {
          const id = fields.get(key);
          if (id === undefined) throw tokens.fault("An edge needs a source and a target.", at);
          const node = table.node(id);
          if (node.rank < 0 && !early.has(node)) early.set(node, at);
          return node;
        });
        if (tail && head) table.addArc(tail, head);
        return true;
      }
      const label = fields.get("label") || fields.get("name") || fields.get("text");
      const id = fields.get("id") ?? label;
      if (id === undefined) throw tokens.fault("A node has no id.", at);
      if (table.node(id).rank >= 0) throw tokens.fault(`Two nodes have the id ${excerpt(id)}.`, at);
      const node = table.declare(id);
      node.caption = decodeEntities(label?.replaceAll('\\"', '"') ?? "").trim() || undefined;
      [node.x, node.y] = [coordinate(fields.get("x")), coordinate(fields.get("y"))];
      if (fields.get("isgroup") === "1") table.markGroup(node);
      return true;
    };
    const setName: Visit = (key, value) => {
      if (key === "label" || key === "name") table.name = decodeEntities(value);
      if (key === "directed" && value === "1") table.mentions = "arcs";
    };
    readList(1, setName, (key) => (key === "node" || key === "edge") && readItem(key));
    for (const [{ rank, id }, at] of early)
      if (rank < 0) throw tokens.fault(`No node has the id ${excerpt(id)}.`, at);
    return table;
  };
  const list = new GraphList(notes);
  readList(0, undefined, (key) => key === "graph" && list.add(readGraph()));
  if (list.graphs.length === 0) throw inputError('The file has no "graph [ ... ]".');
  return list.graphs;
}
