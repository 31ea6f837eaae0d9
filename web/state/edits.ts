// Edits as functions from an instance to the next. Each keeps the user's decomposition valid and
// w in step, and leaves the arrays that it does not change identical, which is how results and
// views know that they still hold.
import type { Graph, Point } from "../../wasm/index.ts";
import { type Arc, type Instance, nothingAssumed, type OwnDecomposition } from "./instance.ts";

export interface Selection {
  readonly vertices: readonly number[];
  readonly arcs: readonly number[];
}

/** a to z, then a2 to z2, and so on. */
export const letter = (index: number): string =>
  String.fromCharCode(97 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26) + 1);

function freshLabel(labels: readonly string[]): string {
  const taken = new Set(labels);
  const numbered = labels.length > 0 && labels.every((label) => /^\d+$/.test(label));
  for (let i = 0; ; i++) {
    const label = numbered ? String(i + 1) : letter(i);
    if (!taken.has(label)) return label;
  }
}

function mapLists(
  own: OwnDecomposition | null,
  change: (labels: readonly string[]) => string[],
): OwnDecomposition | null {
  if (!own) return null;
  return "order" in own ? { order: change(own.order) } : { bags: own.bags.map(change) };
}

/** An instance has one way to say that no vertex has an entry. */
export const unlessEmpty = <T>(entries: readonly (T | null)[] | null | undefined) =>
  entries?.some((entry) => entry !== null) ? entries : null;

/** The lists and the coloring for other vertices, given each one's old index or −1. */
function carriedOver({ lists, painted, filled }: Instance, sources: readonly number[]) {
  const carry = <T>(old: readonly (T | null)[] | null) =>
    unlessEmpty(old && sources.map((v) => old[v] ?? null));
  return { lists: carry(lists), painted: carry(painted), filled: carry(filled) };
}

/** Bags that miss an edge give way to their vertex order, which suits any edges. */
function covering(own: OwnDecomposition | null, edges: readonly (readonly string[])[]) {
  if (!own || "order" in own) return own;
  const isCovered = (ends: readonly string[]): boolean =>
    own.bags.some((bag) => ends.every((end) => bag.includes(end)));
  return edges.every(isCovered) ? own : { order: [...new Set(own.bags.flat())] };
}

/** Other vertices. Those that keep their label keep all else too. The caller sets the arcs. */
function withLabels(from: Instance, labels: readonly string[]): Instance {
  const known = new Map(from.labels.map((label, v) => [label, v]));
  const sources = labels.map((label) => known.get(label) ?? -1);
  const [staying, added] = [new Set(labels), labels.filter((label) => !known.has(label))];
  const own = mapLists(from.decomposition, (list) => list.filter((label) => staying.has(label)));
  const grown = (own: OwnDecomposition): OwnDecomposition =>
    "order" in own
      ? { order: [...own.order, ...added] }
      : { bags: [...own.bags, ...added.map((label) => [label])] };
  const isEmpty = added.length === labels.length;
  return {
    ...from,
    ...carriedOver(from, sources),
    labels,
    decomposition: own && !isEmpty ? grown(own) : null,
    w: from.w && !isEmpty ? sources.map((v) => from.w?.[v] ?? 0) : null,
    example: null,
  };
}

/** Another graph in the same instance, as when its text is edited. The caller sets the positions. */
export function withGraph(from: Instance, { labels, arcs }: Graph): Instance {
  const next = withLabels(from, labels);
  const edges = arcs.map((arc) => arc.map((v) => labels[v] ?? ""));
  return { ...next, arcs, decomposition: covering(next.decomposition, edges) };
}

export const addVertex = (from: Instance, at: Point): Instance => ({
  ...withLabels(from, [...from.labels, freshLabel(from.labels)]),
  positions: [...from.positions, { x: Math.round(at.x), y: Math.round(at.y) }],
});

export const findArc = (arcs: readonly Arc[], u: number, v: number): number =>
  arcs.findIndex(([tail, head]) => (tail === u && head === v) || (tail === v && head === u));

export function addArc(from: Instance, tail: number, head: number): Instance {
  if (tail === head || findArc(from.arcs, tail, head) >= 0) return from;
  const ends = [from.labels[tail] ?? "", from.labels[head] ?? ""];
  const decomposition = covering(from.decomposition, [ends]);
  const paintedEdges = from.paintedEdges?.filter(
    ([u, v]) => !ends.includes(u) || !ends.includes(v),
  );
  const arcs: Arc[] = [...from.arcs, [tail, head]];
  return { ...from, arcs, paintedEdges, decomposition, ...nothingAssumed, example: null };
}

export function remove(from: Instance, selection: Selection): Instance {
  if (selection.vertices.length + selection.arcs.length === 0) return from;
  const goneVertices = new Set(selection.vertices);
  const goneArcs = new Set(selection.arcs);
  const stays = (_: unknown, v: number): boolean => !goneVertices.has(v);
  let count = 0;
  const renumbered = from.labels.map((_, v) => (goneVertices.has(v) ? -1 : count++));
  return {
    ...withLabels(from, from.labels.filter(stays)),
    positions: from.positions.filter(stays),
    arcs: from.arcs
      .map(([tail, head]): Arc => [renumbered[tail] ?? -1, renumbered[head] ?? -1])
      .filter((arc, index) => !goneArcs.has(index) && !arc.includes(-1)),
    ...nothingAssumed,
  };
}

export function reverse(from: Instance, indices: readonly number[]): Instance {
  if (indices.length === 0) return from;
  const chosen = new Set(indices);
  const arcs = from.arcs.map((arc, index): Arc => (chosen.has(index) ? [arc[1], arc[0]] : arc));
  return { ...from, arcs, example: null };
}

export function shifted(
  positions: readonly Point[],
  vertices: readonly number[],
  by: Point,
): Point[] {
  const chosen = new Set(vertices);
  return positions.map((at, v) =>
    chosen.has(v) ? { x: Math.round(at.x + by.x), y: Math.round(at.y + by.y) } : at,
  );
}

export function rename(from: Instance, vertex: number, label: string): Instance {
  const old = from.labels[vertex];
  if (label === old) return from;
  const renamed = (each: string) => (each === old ? label : each);
  const swap = (list: readonly string[]) => list.map(renamed);
  return {
    ...from,
    labels: swap(from.labels),
    paintedEdges: from.paintedEdges?.map(([u, v, ...rest]) => [renamed(u), renamed(v), ...rest]),
    decomposition: mapLists(from.decomposition, swap),
  };
}

export const withColors = (from: Instance, k: number): Instance =>
  k === from.k ? from : { ...from, k, w: from.w?.map((residue) => residue % k) ?? null };

/** Sets the vertex's list, or with null frees it. */
export function withList(from: Instance, vertex: number, list: readonly number[] | null): Instance {
  const lists = from.labels.map((_, v) => (v === vertex ? list : (from.lists?.[v] ?? null)));
  return { ...from, lists: unlessEmpty(lists), example: null };
}

/** Only the user's own colors of the vertices stay. */
export const withoutFilled = (from: Instance): Instance => ({
  ...from,
  painted: unlessEmpty(from.painted?.map((color, v) => (from.filled?.[v] ? null : color))),
  filled: null,
});

/** At least k, and enough for every color that is listed or painted. */
export function colorsNeeded(given: Partial<Pick<Instance, "k" | "lists" | "painted">>): number {
  const colors = [given.lists ?? [], given.painted ?? []].flat(2);
  return colors.reduce((most: number, color) => Math.max(most, (color ?? 0) + 1), given.k ?? 1);
}
