// What a literal says about a graph: its items become the rows of a table.

import { numbered } from "../graph-file.ts";
import { checkVertexCount } from "../limits.ts";
import { Cells, kinds, type Traits } from "../tables/table.ts";
import { type Group, isGroup, isMarked, isQuoted, textOf, type Value } from "./parse.ts";

const wrapper =
  /(^|\.)((frozen)?set|list|tuple|(default|ordered)?dict|(as)?array|matrix|tensor|\w*view|c|cbind|rbind|of|asList|\w*Of|\w*List|\w*Map|Dict|(make_)?pair|\w*edge|int|Seq|Vector|Data(Set|Frame))$/i;

export const sequence = (items: Value[], at = 0, end = 0): Group => ({
  mark: "[",
  name: "",
  items,
  at,
  end,
});

/** The items of a container, also from within a call such as set([1, 2]) or array(…, dtype=int). */
export function itemsOf(value: Value | undefined): Value[] | undefined {
  if (value === "∅") return [];
  if (!isGroup(value) || !"([{;".includes(value.mark)) return undefined;
  if (!value.name) return value.items;
  if (value.name === "array2d") {
    // MiniZinc gives the ranges of the rows and the columns, and then all entries.
    const [width = 2, all = []] = [labelsOf(value.items[1])?.length, itemsOf(value.items[2])];
    const row = (_: unknown, r: number): Group => ({
      ...value,
      name: "",
      items: all.slice(r * width, (r + 1) * width),
    });
    return Array.from({ length: Math.ceil(all.length / Math.max(width, 1)) }, row);
  }
  if (!wrapper.test(value.name)) return undefined;
  const inner = value.items.filter((item) => isGroup(item) && "([{".includes(item.mark));
  const isWrapped = inner.length === 1 && !/edge$|pair$/i.test(value.name);
  return isWrapped ? itemsOf(inner[0]) : value.items.filter((item) => item !== "new");
}

/** A word, a phrase, or a number as NumPy prints it. */
export function wordOf(value: Value | undefined): string | undefined {
  if (typeof value === "string")
    return isQuoted(value) || /^[-+]?\.?[\p{L}\p{N}_]|^[-∞]$/u.test(value)
      ? textOf(value)
      : undefined;
  if (value?.items.length === 1 && /^(np|numpy)\.[a-z]+_?\d*$/.test(value.name))
    return wordOf(value.items[0]);
  if (value?.mark !== " ") return undefined;
  return value.items.some((word) => word === "for" || word === "in")
    ? undefined
    : value.items.join(" ");
}

/** A tuple is a vertex too. Where a link cannot be meant, a hyphen is part of a label. */
export function labelOf(value: Value | undefined): string | undefined {
  const word = wordOf(value);
  if (word !== undefined || !isGroup(value) || value.name) return word;
  const parts = "([{-".includes(value.mark) ? value.items.map(labelOf) : [];
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  return value.mark === "-" ? parts.join("-") : `(${parts.join(", ")})`;
}

function all<T>(items: Value[], each: (item: Value) => T | undefined): T[] | undefined {
  const results: T[] = [];
  for (const item of items) {
    const result = each(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}

/** The labels of a list that holds nothing else, with ranges spelled out. */
export function labelsOf(value: Value | undefined, each = labelOf): string[] | undefined {
  const isRange = isGroup(value) && (value.mark === ".." || /^range$/i.test(value.name));
  if (isRange) {
    const [first = 0, last] = value.items.map((item) => Number(wordOf(item)));
    const from = last === undefined ? Number(value.name === "Range") : first;
    const count = (last ?? first) - from + Number(value.name !== "range");
    if (!Number.isInteger(count) || count < 0 || value.items.length > 2) return undefined;
    checkVertexCount(count);
    return numbered(count, from);
  }
  const items = itemsOf(value);
  if (items?.length === 1 && isMarked(items[0], "..")) return labelsOf(items[0]);
  return items && all(items, each);
}

export const wordsOf = (value: Value | undefined): string[] | undefined => labelsOf(value, wordOf);

export const entryOf = (item: Value | undefined): Value[] | undefined =>
  isMarked(item, "=") ? item.items : undefined;

/** Takes the rows that are found in a literal. */
export type Sink = (kind: number, labels: string[]) => void;

/** A neighbor may come with a weight, as a pair, as a key, or as a record. */
function neighborOf(item: Value, tuples: boolean): string | undefined {
  const key = entryOf(item)?.[0];
  const [first, ...rest] = key === undefined ? (itemsOf(item) ?? []) : [];
  if (first === undefined || wordOf(item) !== undefined) return labelOf(key ?? item);
  if (entryOf(first)) {
    const isEnd = (entry: Value): boolean =>
      /^(id|node|vertex|to|target|dest\w*|v)$/i.test(wordOf(entryOf(entry)?.[0]) ?? "");
    return labelOf(entryOf([first, ...rest].find(isEnd))?.[1]);
  }
  return labelOf(tuples && wordOf(first) !== undefined ? item : first);
}

/** {vertex: neighbors}, or {(u, v): weight}. */
function dictionaryRows(entries: Value[], sink: Sink): boolean {
  return entries.every((item) => {
    const [key, value] = [entryOf(item)?.[0], entryOf(item)?.at(-1)];
    const [head, single] = [labelOf(key), wordOf(value)];
    if (head === undefined) return false;
    const tuples = itemsOf(key) !== undefined && wordOf(key) === undefined;
    if (single !== undefined && tuples) return edgeRows([key ?? ""], kinds.path, sink);
    const items =
      single === undefined ? itemsOf(value) : /^(None|null)$/.test(`${value}`) ? [] : [value ?? ""];
    const neighbors = items && all(items, (each) => neighborOf(each, tuples));
    if (neighbors) sink(kinds.list, [head].concat(neighbors));
    return neighbors !== undefined;
  });
}

function edgeRows(items: Value[], kind: number, sink: Sink): boolean {
  return items.every((item) => {
    const parts = isMarked(item, "-") ? item.items : itemsOf(item);
    const isPath = isMarked(item, "-") || kind === kinds.path;
    if (!parts || (isPath && parts.length < 2)) return false;
    // A dictionary after the ends holds their attributes.
    const isCut =
      !isMarked(item, "-") &&
      (isPath || parts.some((part) => isMarked(part, "{") && parts.indexOf(part) > 1));
    const labels = all(isCut ? parts.slice(0, 2) : parts, labelOf);
    if (labels) sink(isPath || isCut ? kinds.path : kinds.plain, labels);
    return labels !== undefined;
  });
}

/**
 * Gives the rows of a literal to `sink`, or returns false on the way if it is no nest of labels.
 * With `asEdges` the code has said that it is a list of edges.
 */
export function nestRows(value: Value, asEdges: boolean, sink: Sink): boolean {
  const items = itemsOf(value);
  if (!items) return false;
  if (entryOf(items[0])) return dictionaryRows(items, sink);
  const widths = new Set(items.map((item) => itemsOf(item)?.length));
  const isWeighted = (item: Value): boolean =>
    itemsOf(item)?.every((each) => wordOf(each) === undefined && itemsOf(each)?.length === 2) ===
    true;
  if (!(widths.size === 1 && widths.has(2)) && !asEdges && items.every(isWeighted)) {
    // List i has the neighbors of vertex i, each with a weight.
    return edgeRows(
      items.map((item) => ({
        ...(item as Group),
        name: "",
        items: itemsOf(item)?.map((pair) => itemsOf(pair)?.[0] ?? "") ?? [],
      })),
      kinds.plain,
      sink,
    );
  }
  const areEdges =
    asEdges && !widths.has(0) && !widths.has(1) && ![...widths].some((width) => (width ?? 0) > 3);
  return edgeRows(items, areEdges ? kinds.path : kinds.plain, sink);
}

export const isNest = (value: Value | undefined): boolean =>
  isGroup(value) && (itemsOf(value)?.length ?? 0) > 0 && nestRows(value, false, () => {});

/** Brackets may be left out around the outermost list: `Edges: (a, b), (b, c)`. */
export function listOf(values: Value[], name: string): Value[] {
  const items = values.filter((value) => value !== "." && value !== "and");
  if (items[0] === "∅") return [sequence([])];
  const isCaptioned = /^(vertices|nodes|edges|arcs|V|E)$/i.test(name);
  const areLabels = items.length > 1 && items.every((item) => wordOf(item) !== undefined);
  if (isCaptioned && areLabels) return [sequence(items)];
  const isItem = (item: Value | undefined): item is Group =>
    isGroup(item) &&
    !item.name &&
    (item.mark === "-" ? isCaptioned : item.mark === "(" || wordsOf(item) !== undefined);
  const [start, end] = [items.findIndex(isItem), items.findLastIndex(isItem)];
  // SciPy and MATLAB print a sparse matrix as "(0, 1)  1.0".
  const between = items
    .slice(start, end + 2)
    .filter((item, i) => i <= end - start || !Number.isNaN(Number(item)));
  const run = between.filter((item, i) => isItem(item) && Number(between[i + 1]) !== 0);
  const [first, last] = [items[start], items[end]];
  const isPair =
    (!name || isCaptioned) &&
    name !== "V" &&
    wordsOf(first)?.length === 2 &&
    (!name || isMarked(first, "("));
  if (!isItem(first) || !isItem(last) || (start === end && !isPair)) return items;
  if (!between.every((item) => isItem(item) || !Number.isNaN(Number(item)))) return items;
  return [...items.slice(0, start), sequence(run, first.at, last.end), ...items.slice(end + 1)];
}

/** Rows that go into one table. */
export function collector(traits: Traits): { cells: Cells; sink: Sink } {
  const cells = new Cells({ ...traits, literal: true });
  const sink: Sink = (kind, labels) => {
    cells.row(kind, 0);
    for (const label of labels) cells.add(label, true);
  };
  return { cells, sink };
}
