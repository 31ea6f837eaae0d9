// The calls that make a graph or add to one. Each gives undefined unless its arguments are literals.
import { kinds } from "../tables/table.ts";
import { isGraphName, names } from "./names.ts";
import { entryOf, isNest, itemsOf, labelOf, labelsOf, sequence, wordOf, wordsOf } from "./nests.ts";
import { isGroup, isMarked, isQuoted, type Value } from "./parse.ts";
import type { Part } from "./scope.ts";
import type { Block } from "./statements.ts";

type Resolve = (value: Value | undefined) => Value | undefined;

interface Call {
  verb: string;
  items: Value[];
}

export interface Added {
  parts: Part[];
  count?: number | undefined;
}

export const countOf = (value: Value | undefined): number | undefined =>
  typeof value === "string" && /^\d+$/.test(value) ? Number(value) : undefined;

export const zipped = (tails: string[], heads: string[]): Part[] =>
  tails.map((tail, i) => ({ kind: kinds.path, labels: [tail, heads[i] ?? ""] }));

/** `Graph(5, edges)`, `Graph([V, E])`, `graph(s, t)` and `graph_from_literal(a-b, b-c)`. */
export function made(name: string, items: Value[], resolve: Resolve): Added | undefined {
  if (isMarked(items[0], "-") && /literal|formula/i.test(name))
    return { parts: [{ nest: sequence(items.filter((item) => !entryOf(item))), name }] };
  const isOption = (item: Value): boolean =>
    isMarked(item, "-") ||
    /^(?!n$|.*(edges|vertices|nodes|data|adj))./.test(wordOf(entryOf(item)?.[0]) ?? "");
  const data = items.filter((item) => !isOption(item));
  const inner = data.length === 1 ? itemsOf(data[0]) : undefined;
  const [listed, linked] = inner?.length === 2 ? inner.map((item) => resolve(item)) : [];
  const given = (wordsOf(listed) && isNest(linked) ? inner : undefined) ?? data;
  const values = given.map((item) => resolve(entryOf(item)?.at(-1) ?? item));
  const isKnown = (value: Value | undefined): boolean =>
    labelsOf(value) !== undefined ||
    isNest(value) ||
    /^(\d+|["'].*|true|false|(un)?directed)$/i.test(`${value}`);
  if (!values.every(isKnown)) return undefined;
  const count = countOf(values[0]) ?? countOf(values.find((_, i) => entryOf(given[i])));
  const at = values.findIndex(isNest);
  const [nest, [tails, heads, , labels]] = [values[at], values.map(wordsOf)];
  if (isGroup(nest)) {
    const labels = labelsOf(values[at > 0 ? 0 : 1]);
    const own = wordOf(entryOf(given[at])?.[0] ?? given[at]) ?? "";
    const edges = { nest, name: /^Digraph$|edge/i.test(name) ? name : own };
    return { count, parts: labels ? [{ kind: kinds.vertices, labels }, edges] : [edges] };
  }
  if (tails && tails.length === heads?.length && !labels && countOf(values[3]) === undefined)
    return { parts: zipped(tails, heads) };
  if (tails && isGroup(values[0]) && values[0].name === "c" && tails.length % 2 === 0) {
    const [odd = [], even = []] = [0, 1].map((side) => tails.filter((_, i) => i % 2 === side));
    return { count, parts: zipped(odd, even) };
  }
  const isEmpty = (value: Value | undefined): boolean =>
    countOf(value) !== undefined ||
    itemsOf(value)?.length === 0 ||
    /^(true|false)$/i.test(`${value}`);
  return values.every(isEmpty) ? { count, parts: [] } : undefined;
}

/** `add_edge(1, 2)`, `add_node("a")` and `add_edges_from(edges)`, without the graph. */
export function added(verb: string, items: Value[], resolve: Resolve): Added | undefined {
  // ASP pools arguments: edge(1,2; 2,3) and edge(1, (2;3)).
  if (isMarked(items[0], ";")) {
    const rows = items.map((row) => added(verb, itemsOf(row) ?? [], resolve)?.parts);
    return rows.includes(undefined) ? undefined : { parts: rows.flatMap((row) => row ?? []) };
  }
  const given = items.filter((item) => !entryOf(item));
  // What is neither a word nor a group is an operator.
  if (given.some((item) => !isGroup(item) && wordOf(item) === undefined)) return undefined;
  const end = (item: Value | undefined): string | undefined =>
    resolve(item) === item && !isMarked(item, "-") && !isMarked(item, "[")
      ? labelOf(item)
      : undefined;
  const part = (kind: number, labels: (string | undefined)[] | undefined): Added | undefined =>
    labels?.every((label) => label !== undefined) ? { parts: [{ kind, labels }] } : undefined;
  const value = resolve(given[0]);
  if (names.addMany.test(verb)) {
    if (!/edges/i.test(verb) && countOf(value)) return { parts: [], count: countOf(value) };
    if (!/edges/i.test(verb))
      return part(
        kinds.vertices,
        labelsOf(value, (item) => labelOf(item) ?? labelOf(itemsOf(item)?.[0])),
      );
    if (itemsOf(value)?.length === 0) return { parts: [] };
    return isGroup(value) && isNest(value)
      ? { parts: [{ nest: value, name: "edges" }] }
      : undefined;
  }
  if (names.addVertex.test(verb) || names.vertexFact.test(verb))
    return part(kinds.vertices, isMarked(value, "..") ? labelsOf(value) : [end(given[0])]);
  const args = given.length === 1 ? (itemsOf(given[0]) ?? []) : given;
  const pool = itemsOf(args[1])?.filter((row) => isMarked(row, ";"));
  if (pool?.length)
    return part(kinds.list, [args[0], ...pool.map(({ items }) => items[0])].map(end));
  // The first of three may be the edge's name, as in addEdge("AB", "A", "B").
  const [first, second, third] = args.map(end);
  const isNamed = isQuoted(args[2]) && first?.includes(second ?? "") && first.includes(third ?? "");
  return part(kinds.path, isNamed ? [second, third] : [first, second]);
}

/** The calls that add to a graph, if the values are nothing else. `graph` may be "". */
export function callsOf(values: Value[]): (Call & { graph: string; isFact?: boolean })[] {
  if (!values.every(isGroup)) return [];
  const [first, second, third] = values;
  // adj[0].push_back(1)
  const list = first?.name.replace(/\.get$/, "") ?? "";
  if (first && second && !third && names.append.test(second.name) && isGraphName(list)) {
    const [head = "", ...more] = second.items;
    const items = [...first.items, itemsOf(head)?.[0] ?? head, ...more];
    return [{ graph: list, verb: "addEdge", items }];
  }
  let graph = "";
  const calls = values.flatMap((call) => {
    const [, holder, verb = ""] = /^(?:(.*)\.|\w+::)?(.*)$/.exec(call.name) ?? [];
    const items = call.items.filter((item) => item !== "&");
    const isFact = names.edgeFact.test(verb) || names.vertexFact.test(verb);
    // The graph may also be the first or the last argument.
    const isGraph = (i: number): boolean =>
      !isFact &&
      items.length > (names.addEdge.test(verb) ? 2 : 1) &&
      /^\p{L}\w*$/u.test(`${items.at(i)}`);
    if (holder !== "")
      graph = holder ?? `${isGraph(0) ? items.shift() : isGraph(-1) ? items.pop() : ""}`;
    const adds = [names.addEdge, names.addVertex, names.addMany].some((name) => name.test(verb));
    return adds || isFact ? [{ graph, verb, items, isFact }] : [];
  });
  return calls.length === values.length ? calls : [];
}

/** Loops that hand each item of a list to a call are one call with the list, outside the loops. */
export function walked({ verb, items }: Call, block: Block): Call & { block: Block } {
  const { loop, outer } = block;
  if (!loop || !outer) return { verb, items, block };
  const spelled = (item: Value): string => (isGroup(item) ? `${item.name}[${item.items}]` : item);
  const args = `${items.filter((item) => !entryOf(item)).map(spelled)}`;
  const many = names.addVertex.test(verb) ? "add_nodes" : "add_edges";
  const [e, v] = loop.items;
  const ends = `${loop.items} ${e},${v} ${v},${e} *,${e} ...,${e} ${e}[0],${e}[1] ${e}.first,${e}.second`;
  if (ends.split(" ").includes(args) && /^\w+$/.test(loop.list))
    return { verb: many, items: [loop.list], block: outer };
  const [key, value] = outer.loop?.items ?? [];
  const whole = outer.loop?.list.replace(/\.(items|keys)\(\)$/, "") ?? "";
  const isNested = args === `${key},${e}` && [value, `${whole}[${key}]`].includes(loop.list);
  return isNested && outer.outer
    ? { verb: many, items: [whole], block: outer.outer }
    : { verb, items, block };
}
