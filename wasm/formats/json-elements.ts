// Nodes and edges in JSON: Cytoscape's elements, and node-link data as NetworkX, D3, vis.js and
// Graphology write it. Whatever else in them may hold edges is read too, or refused by its key.
import { inputError } from "../errors.ts";
import { assume, type Notes } from "./graph-file.ts";
import { type Fields, isFields } from "./json-frames.ts";
import { checkMentionCount, checkVertexCount } from "./limits.ts";
import { coordinate, type Node, NodeTable } from "./node-table.ts";
import { excerpt } from "./text.ts";

const edgeKey = /^(edges|links|arcs|connections|edge_?list)$/i;
const neighborKey =
  /^(adj|adjacent|adjacenc(y|ies)_?(list|matrix)?|neighbou?rs|matrix|borders|conflicts)$/i;
const placeKey = /pos|coord|layout|colou?r|size|weight|label|^(id|key|name|xy)$/i;

const none: Fields = {};
export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : none);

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

const unread = (key: string): Error =>
  inputError(
    `The JSON has ${excerpt(key)}, which may hold edges and is not read. Put all edges into "edges", each with one source and one target.`,
  );

/** The neighbors in a list, or in a dictionary of weights or attributes. */
const neighborsIn = (value: unknown): unknown[] =>
  isFields(value)
    ? Object.keys(value).filter((key) => value[key])
    : [value ?? []]
        .flat()
        .map(
          (item) =>
            endOf(fieldsOf(item), 1) ?? fieldsOf(item).node ?? fieldsOf(item).nodeTo ?? item,
        );

/** Reads the lists of neighbors beside the nodes and within them, and refuses other such lists. */
function addNeighbors(
  table: NodeTable,
  nodes: unknown[],
  added: Node[],
  rest: Fields,
  hasEdges: boolean,
  notes: Notes,
): void {
  const isNode = (end: unknown): boolean => table.find(idOf(end) ?? "") !== undefined;
  const addList = (key: string, tail: Node | undefined, list: unknown): void => {
    const heads = neighborsIn(list);
    const arePlaces = !heads.every(isNode);
    table.mentions = "neighbors";
    for (const head of heads) {
      const node =
        typeof head === "number" && arePlaces
          ? added[head]
          : typeof head === "string" || isNode(head)
            ? table.node(idOf(head) ?? "")
            : undefined;
      if (!tail || !node) throw unread(key);
      table.addArc(tail, node);
    }
  };
  const isTie = (item: unknown): boolean =>
    Array.isArray(item)
      ? item.length === 0 || item.some(isNode)
      : isFields(item) && (isEdge(item) || Object.values(item).flat().filter(isNode).length > 1);
  const isRow = (row: unknown): row is unknown[] =>
    Array.isArray(row) && row.length === added.length;
  for (const [key, value] of Object.entries(rest)) {
    const items = typeof value === "object" && value ? Object.values(value) : [];
    if (items.flat().length === 0) continue;
    const entries = neighborKey.test(key) ? items.flatMap((row) => Object.values(row ?? {})) : [];
    const isFull = isFields(items[0])
      ? entries.length >= added.length * (added.length - 1)
      : items.every(isRow);
    if (isFull && entries.some((entry) => typeof entry === "number" && entry !== 0 && entry !== 1))
      assume(notes, `every entry of ${excerpt(key)} but 0 is an edge`);
    if (!neighborKey.test(key)) {
      const isByNode = Array.isArray(value) || Object.keys(value ?? {}).every(isNode);
      if (
        /edges|links|relations/i.test(key) ||
        (!placeKey.test(key) && isByNode && items.every(isTie))
      )
        throw unread(key);
    } else if (isFields(value)) {
      for (const id in value) addList(key, table.node(id), value[id]);
    } else {
      const isMatrix = items.every(isRow);
      if (!isRow(items) || key === "conflicts") throw unread(key);
      const marked = (row: unknown[]) => added.filter((_, c) => Number(row[c])).map(({ id }) => id);
      for (const [r, row] of items.entries())
        addList(key, added[r], isMatrix ? marked(row as unknown[]) : row);
    }
  }
  nodes.forEach((element, i) => {
    for (const [key, value] of Object.entries(dataOf(fieldsOf(element)))) {
      if (typeof value !== "object" || placeKey.test(key)) continue;
      const heads = neighborsIn(value);
      if (neighborKey.test(key) || (edgeKey.test(key) && !hasEdges)) addList(key, added[i], value);
      else if (heads.every(isNode) && heads.some((head) => !hasEdges || typeof head === "string"))
        throw unread(key);
    }
  });
}

/** `rest` are the other fields beside the nodes and the edges. */
function build(nodes: unknown[], edges: unknown[], notes: Notes, rest = none): NodeTable {
  checkMentionCount(edges.length);
  const table = new NodeTable();
  table.mentions = "arcs";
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
  const hasPairs = edges.some((edge) => Array.isArray(edge) && edge.length === 2);
  const isList = (end: unknown): boolean => Array.isArray(end) && !ids.has(idOf(end) ?? "");
  const wide = edges.findIndex((edge) => {
    const [, , third, fourth] = Array.isArray(edge) ? edge : [];
    if (typeof third === "string" && table.find(third)) return true;
    const isUneven = Number.isInteger(third) && (hasPairs || Number.isInteger(fourth));
    return isUneven || isList(endOf(edge, 0)) !== isList(endOf(edge, 1));
  });
  if (wide >= 0)
    throw inputError(
      `Edge ${wide + 1} of the JSON has more than two ends. List its pairs instead.`,
    );
  addNeighbors(table, nodes, added, rest, edges.length > 0, notes);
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

export function toTable(value: unknown, notes: Notes): NodeTable | undefined {
  if (Array.isArray(value)) {
    if (!value.every(isFields)) return undefined;
    const nodes = value.filter((element) => !isEdge(element));
    if (nodes.some((node) => idOf(dataOf(node)) === undefined)) {
      const at = value.findIndex((node) => !isEdge(node) && idOf(dataOf(node)) === undefined);
      throw inputError(`Element ${at + 1} of the JSON needs an id, or a source and a target.`);
    }
    return build(nodes, value.filter(isEdge), notes);
  }
  const fields = fieldsOf(value);
  const keys = Object.keys(fields);
  const hasLists = keys.some((key) => neighborKey.test(key) && fields[key] instanceof Object);
  const named =
    pick(fields, "nodes", "vertices") ?? (hasLists ? pick(fields, "labels", "names") : undefined);
  const nodes = listOf(named);
  const rest: Fields = Object.create(null);
  let edges = pick(fields, "edges", "links") ? undefined : edgesByColumns(fields);
  for (const [key, each] of edges ? [] : Object.entries(fields)) {
    const isList =
      Array.isArray(each) ||
      (isFields(each) && Object.values(each).every((edge) => isFields(edge) && isEdge(edge)));
    if (edgeKey.test(key) && isList) edges = (edges ?? []).concat(listOf(each) ?? []);
    // Neighbors by vertex go by these names too.
    else if (each !== named) rest[edgeKey.test(key) && !hasLists ? "neighbors" : key] = each;
  }
  const inner = fields.elements ?? fields.graph;
  let table: NodeTable | undefined;
  if (
    nodes ||
    edges?.length ||
    (edges && keys.every((key) => typeof fields[key] === "number" || edgeKey.test(key)))
  ) {
    const count = pick(fields, "n", "nodes", "vertices");
    table = build(nodes ?? numberedNodes(edges ?? [], count), edges ?? [], notes, rest);
    // Cytoscape leaves out a list that is empty.
    const isCytoscape = nodes?.every((node) => isFields(fieldsOf(node).data));
    if (!edges && table.mentions !== "neighbors" && !hasLists) {
      const cause = 'The JSON has no list of "edges" or "links"';
      if (!isCytoscape) throw inputError(`${cause}. If the graph has none, add "edges": [].`);
      assume(notes, "the graph has no edges", `${cause}, so the graph has no edges.`);
    }
  } else if (isFields(fields.elements) && Object.keys(fields.elements).length === 0)
    table = new NodeTable();
  else if (inner) table = toTable(inner, notes);
  if (!table) return undefined;
  const stray = keys.find((key) => neighborKey.test(key) || /edges|links/i.test(key));
  if (stray && !nodes && !edges) throw unread(stray);
  if (fields.directed === false && table.mentions === "arcs") table.mentions = "edges";
  table.name ??= textOf(fieldsOf(fields.graph).name ?? fieldsOf(fields.data).name ?? fields.name);
  return table;
}

/** Whether the value names its nodes or its edges, and so is no mere table. */
export function hasElements(value: unknown): boolean {
  const isElement = (item: Fields): boolean =>
    isEdge(item) ||
    (dataOf(item) !== item && "id" in dataOf(item)) ||
    (idOf(item) !== undefined &&
      Object.keys(item).some((key) => neighborKey.test(key) && Array.isArray(item[key])));
  if (Array.isArray(value)) return value.some((item) => isFields(item) && isElement(item));
  const fields = fieldsOf(value);
  const edges = pick(fields, "edges", "links", "arcs", "connections");
  return (
    pick(fields, "nodes", "vertices", "elements") !== undefined ||
    (edges !== undefined && (!Array.isArray(edges) || edges.some(isEdge))) ||
    edgesByColumns(fields) !== undefined
  );
}
