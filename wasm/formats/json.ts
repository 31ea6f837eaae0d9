// Graphs in JSON: ours, Cytoscape's elements, and node-link data as NetworkX, D3, vis.js and
// Graphology write it.
import { inputError } from "../errors.ts";
import type { ReadChoices } from "../types.ts";
import { decide, type Graphs } from "./arbiter.ts";
import { checkGraph } from "./check-graph.ts";
import { assume, type LabeledGraph, type Notes } from "./graph-file.ts";
import { type Fields, frameOf, isFields } from "./json-frames.ts";
import { checkMentionCount, checkVertexCount } from "./limits.ts";
import { coordinate, GraphList, type Node, NodeTable } from "./node-table.ts";
import { tableReadings } from "./tables/layouts.ts";

// Version 2 adds lists.
const jsonVersion = 2;

/** What the page writes beside the graph. links/saved.ts checks them where they are used. */
const savedKeys = `coloring colors k spareColors filled paintedEdges filledEdges caption pixels
  question method seed settings decomposition w`.split(/\s+/);

const none: Fields = {};
const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : none);

/** The value of the first of these keys that is there, in any letter case. */
function pick(fields: Fields, ...keys: string[]): unknown {
  for (const key of keys) if (fields[key] != null) return fields[key];
  for (const key in fields) if (keys.includes(key.toLowerCase())) return fields[key] ?? undefined;
  return undefined;
}

/** 1 and "1" are one id. NetworkX writes a tuple as an array, and D3 a whole node for its id. */
function idOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return `(${value.map(idOf).join(", ")})`;
  if (isFields(value)) return idOf(pick(value, "id", "key", "name"));
  return value == null ? undefined : String(value);
}

const textOf = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number"
    ? String(value).trim() || undefined
    : undefined;

const dataOf = (element: Fields): Fields =>
  isFields(element.data) && !("id" in element || "source" in element) ? element.data : element;

function endOf(edge: unknown, side: 0 | 1): unknown {
  if (Array.isArray(edge)) return edge[side];
  const data = dataOf(fieldsOf(edge));
  return side === 0
    ? (data.source ?? pick(data, "source", "from"))
    : (data.target ?? pick(data, "target", "to"));
}

function isEdge(element: unknown): boolean {
  if (!isFields(element)) return Array.isArray(element);
  if (element.group === "edges" || element.group === "nodes") return element.group === "edges";
  return endOf(element, 0) !== undefined && endOf(element, 1) !== undefined;
}

function addNode(table: NodeTable, element: unknown, index: number, byPlace: boolean): Node {
  if (!isFields(element)) return table.declareOnce(idOf(element) ?? String(index));
  const data = dataOf(element);
  const node = table.declareOnce((byPlace ? undefined : idOf(data)) ?? String(index));
  const more = fieldsOf(element.attributes);
  node.caption = textOf(pick(data, "label", "name") ?? more.label);
  if (node.caption === node.id.trim()) node.caption = undefined;
  const place = element.position ?? data.pos ?? (data.x === undefined ? more : data);
  const [x, y] = Array.isArray(place) ? place : [fieldsOf(place).x, fieldsOf(place).y];
  node.x = coordinate(x);
  node.y = coordinate(y);
  return node;
}

function build(nodes: unknown[], edges: unknown[], adjacency: unknown[] = []): NodeTable {
  checkMentionCount(edges.length);
  const table = new NodeTable();
  const parentOf = (element: unknown) => idOf(fieldsOf(fieldsOf(element).data).parent);
  const parents = new Set(nodes.map(parentOf));
  // Groups come first, since they do not count toward the limit.
  for (const element of nodes) {
    const id = idOf(isFields(element) ? dataOf(element) : element);
    if (id !== undefined && parents.has(id)) table.markGroup(table.node(id));
  }
  const ids = new Set(
    nodes.map((node, i) => idOf(isFields(node) ? dataOf(node) : node) ?? String(i)),
  );
  // D3 and early NetworkX name a node by its place in the list.
  const isPlace = (end: unknown): boolean => typeof end === "number" && end in nodes;
  const everyEnd = (test: (end: unknown) => boolean): boolean =>
    edges.every((edge) => test(endOf(edge, 0)) && test(endOf(edge, 1)));
  const byPlace = everyEnd(isPlace) && !everyEnd((end) => ids.has(String(end)));
  // Then names are only labels, which nodes may share.
  const added = nodes.map((element, i) =>
    addNode(table, element, i, byPlace && ids.size < nodes.length),
  );
  const nodeOf = (end: unknown): Node =>
    (byPlace ? added[end as number] : undefined) ?? table.node(idOf(end) ?? "");
  edges.forEach((edge, i) => {
    const tail = endOf(edge, 0);
    const head = endOf(edge, 1);
    if (tail == null || head == null)
      throw inputError(`Edge ${i + 1} of the JSON needs a source and a target.`);
    table.addArc(nodeOf(tail), nodeOf(head));
  });
  added.forEach((tail, i) => {
    const neighbors = adjacency[i];
    if (Array.isArray(neighbors)) for (const head of neighbors) table.addArc(tail, nodeOf(head));
  });
  return table;
}

/** For pairs of integers without a list of nodes: as many as `count` says, in increasing order. */
function numberedNodes(edges: unknown[], count: unknown): number[] {
  const ends = new Set<number>();
  for (const edge of edges) {
    if (!Array.isArray(edge) || !Number.isInteger(edge[0]) || !Number.isInteger(edge[1])) return [];
    checkVertexCount(ends.add(edge[0]).add(edge[1]).size);
  }
  if (typeof count === "number") {
    checkVertexCount(count);
    const first = ends.has(count) && !ends.has(0) ? 1 : 0;
    for (let v = 0; v < count; v++) ends.add(first + v);
  }
  return [...ends].sort((a, b) => a - b);
}

/** JSON Graph Format keys its nodes by id. */
function listOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (!isFields(value) || !Object.values(value).every(isFields)) return undefined;
  return Object.entries(value).map(([id, fields]) => ({ ...fieldsOf(fields), id }));
}

/** pandas writes a table column by column. Neighbors by vertex differ in that they name keys. */
function edgesByColumns(fields: Fields): unknown[] | undefined {
  const [tails, heads] = ([0, 1] as const).map((side) => {
    const column = endOf(fields, side) ?? pick(fields, side === 0 ? "src" : "dst");
    return typeof column === "object" && column !== null ? Object.values(column) : undefined;
  });
  if (!tails || tails.length !== heads?.length) return undefined;
  const namesKey = (end: unknown): boolean =>
    typeof end === "object" || Object.hasOwn(fields, String(end));
  if (tails.some(namesKey) || heads.some(namesKey)) return undefined;
  return tails.map((tail, i) => [tail, heads[i]]);
}

function toTable(value: unknown, notes: Notes): NodeTable | undefined {
  if (Array.isArray(value)) {
    if (!value.every(isFields)) return undefined;
    const nodes = value.filter((element) => !isEdge(element));
    if (nodes.some((node) => idOf(dataOf(node)) === undefined)) {
      const at = value.findIndex((node) => !isEdge(node) && idOf(dataOf(node)) === undefined);
      throw inputError(`Element ${at + 1} of the JSON needs an id, or a source and a target.`);
    }
    return build(nodes, value.filter(isEdge));
  }
  const fields = fieldsOf(value);
  const nodes = listOf(pick(fields, "nodes", "vertices"));
  const given = pick(fields, "edges", "links", "arcs", "connections") ?? edgesByColumns(fields);
  const edges = listOf(given);
  const adjacency = listOf(fields.adjacency);
  if (nodes && !edges && !adjacency) {
    if (given !== undefined) throw inputError("The edges of the JSON must be a list.");
    assume(
      notes,
      "the graph has no edges",
      'The JSON has no list of "edges" or "links", so the graph has no edges.',
    );
  }
  const inner = fields.elements ?? fields.graph;
  let table: NodeTable | undefined;
  if (nodes || edges)
    table = build(
      nodes ?? numberedNodes(edges ?? [], pick(fields, "n", "nodes", "vertices")),
      edges ?? [],
      adjacency,
    );
  else if (isFields(fields.elements) && Object.keys(fields.elements).length === 0)
    table = new NodeTable();
  else if (inner) table = toTable(inner, notes);
  if (table)
    table.name ??= textOf(fieldsOf(fields.graph).name ?? fieldsOf(fields.data).name ?? fields.name);
  return table;
}

function isOurs(value: unknown): value is Fields {
  return (
    isFields(value) && (value.format === "pathcolor" || ("labels" in value && "arcs" in value))
  );
}

function readOurs(fields: Fields, notes: Notes): LabeledGraph {
  const { version = jsonVersion } = fields;
  if (typeof version !== "number") throw inputError("version must be a number.");
  if (version > jsonVersion) {
    throw inputError(
      `A newer pathcolor saved this file, in version ${version} of its format. This one reads up to version ${jsonVersion}: update it.`,
    );
  }
  const saved = Object.entries(fields).filter(([key]) => savedKeys.includes(key));
  const rest = saved.length > 0 ? Object.fromEntries(saved) : undefined;
  return checkGraph({ ...fields, saved: rest }, notes);
}

/** Whether the value names its nodes or its edges, and so is no mere table. */
function hasElements(value: unknown): boolean {
  if (Array.isArray(value))
    return value.some((item) => isFields(item) && (isEdge(item) || "id" in dataOf(item)));
  const fields = fieldsOf(value);
  return (
    pick(fields, "nodes", "vertices", "edges", "links") !== undefined ||
    edgesByColumns(fields) !== undefined
  );
}

/** Undefined for what is at most a nest of labels: pairs, a matrix, or neighbors by vertex. */
export function readDocument(
  value: unknown,
  choices: ReadChoices,
  notes: Notes,
): Graphs | undefined {
  const format = "json";
  const inner = fieldsOf(value).graphs ?? value;
  const isGraph = (item: unknown): boolean =>
    isOurs(item) ||
    ["nodes", "elements", "edges", "links"].some((key) => typeof fieldsOf(item)[key] === "object");
  const values: unknown[] =
    Array.isArray(inner) && inner.length > 0 && inner.every(isGraph) ? inner : [value];
  if (values.every(isOurs))
    return { format, graphs: values.map((fields) => readOurs(fields, notes)) };
  const frame = values[0] === value && !hasElements(value) && frameOf(value);
  if (frame) {
    const header = frame.named ? "names" : "none";
    return { ...decide(tableReadings(frame.table, { header, ...choices }), notes), format };
  }
  const list = new GraphList(notes);
  for (const item of values) {
    const table = toTable(item, notes);
    if (table) list.add(table);
  }
  return list.graphs.length > 0 ? { format, graphs: list.graphs } : undefined;
}
