// What the editor can do, whether asked by mouse, finger, key or button.

import { batch, computed, effect, signal } from "@preact/signals";
import type { Point } from "../../wasm/index.ts";
import { radius } from "../../wasm/pictures/palette.ts";
import { cellSize } from "../../wasm/pictures/sudoku.ts";
import { counted, whole } from "../../wasm/words/numbers.ts";
import { withKeptChoices } from "../examples/index.ts";
import { board } from "../state/board.ts";
import { itemsOf } from "../state/coloring.ts";
import * as edits from "../state/edits.ts";
import { hovered, nothing, pointed } from "../state/highlight.ts";
import { drawingLimits, fitsEditor, type Instance } from "../state/instance.ts";
import { chosenBrush, nameOfColor } from "../state/paint.ts";
import { shownColoring } from "../state/shown.ts";
import { shownEdgeColoring } from "../state/shown-edges.ts";
import {
  arcs,
  drawing,
  edit,
  instance,
  labels,
  load,
  positions,
  vertexCount,
} from "../state/store.ts";
import { onPick } from "../state/task.ts";
import { chosenTool, readonly, type Tool, tool, toolRests } from "../state/ui.ts";
import { announcement, notify } from "../ui/notices.ts";
import { dab, enter } from "./painting.ts";
import { places } from "./scene.ts";
import { fitToBox, holdStill, viewport } from "./viewport.ts";

/** A drag under way, in the drawing's coordinates. It enters the history when it ends. */
export interface Drag {
  kind: "edge" | "box" | "move";
  from: Point;
  to: Point;
}

export const selection = signal(nothing);
export const drag = signal<Drag | null>(null);
export const renaming = signal<number | null>(null);
/** The vertex whose list is being set. */
export const listing = signal<number | null>(null);
/** The keyboard's pointer. */
export const cursor = signal<Point | null>(null);

const moving = computed(() => (drag.value?.kind === "move" ? drag.value : null));
export const carried = computed(() => (moving.value ? selection.value.vertices : nothing.vertices));
export const shownPositions = computed(() => {
  if (!moving.value) return positions.value;
  const { from, to } = moving.value;
  const by = { x: to.x - from.x, y: to.y - from.y };
  return edits.shifted(positions.value, selection.value.vertices, by);
});

// Indices mean something else once the graph has changed.
effect(() => {
  arcs.value;
  vertexCount.value;
  selection.value = hovered.value = pointed.value = nothing;
  renaming.value = listing.value = drag.value = null;
});

effect(() => {
  drawing.value;
  cursor.value = null;
  fitToBox();
});

export const isEmpty = ({ vertices, arcs }: edits.Selection): boolean =>
  vertices.length + arcs.length === 0;

export function describe({ vertices, arcs: chosen }: edits.Selection): string {
  const name = (v = -1) => labels.value[v];
  const arc = arcs.value[chosen[0] ?? -1];
  if (vertices.length === 1 && !arc) return `Vertex ${name(vertices[0])}`;
  if (vertices.length === 0 && chosen.length === 1) {
    return `Edge ${name(arc?.[0])} → ${name(arc?.[1])}`;
  }
  const parts = [counted(vertices.length, "vertex", "vertices"), counted(chosen.length, "edge")];
  return parts.filter((part) => !part.startsWith("0")).join(", ") || "Empty space";
}

/** For a screen reader, which cannot see the color. */
export function describeWithColor(item: edits.Selection): string {
  const color =
    shownColoring.peek()?.[item.vertices[0] ?? -1] ??
    shownEdgeColoring.peek()?.[item.arcs[0] ?? -1] ??
    -1;
  return describe(item) + (color < 0 ? "" : `, color ${nameOfColor(color)}`);
}

function distanceToSegment(at: Point, p: Point, q: Point): number {
  const [dx, dy] = [q.x - p.x, q.y - p.y];
  const along = ((at.x - p.x) * dx + (at.y - p.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(1, along));
  return Math.hypot(at.x - p.x - t * dx, at.y - p.y - t * dy);
}

function nearest(distances: number[], within: number): number[] {
  const least = Math.min(...distances);
  return least <= within ? [distances.indexOf(least)] : [];
}

/** The vertex at this point, or else the edge. `slack` is in pixels on the screen. */
export function itemAt(at: Point, slack = 5): edits.Selection {
  const points = positions.peek();
  const reach = slack / viewport.peek().zoom;
  const away = points.map((p) => Math.hypot(p.x - at.x, p.y - at.y));
  const vertices = nearest(
    away,
    board.peek() ? cellSize / Math.SQRT2 : radius / places.peek().spread + reach,
  );
  if (vertices.length > 0 || points.length === 0 || board.peek()) return { vertices, arcs: [] };
  const off = arcs.peek().map(([u, v]) => distanceToSegment(at, points[u] ?? at, points[v] ?? at));
  return { vertices, arcs: nearest(off, reach) };
}

export function hover(item: edits.Selection): void {
  const old = hovered.peek();
  if (old.vertices[0] !== item.vertices[0] || old.arcs[0] !== item.arcs[0]) hovered.value = item;
}

function change(make: (from: Instance) => Instance, said: string, gesture?: string): void {
  if (readonly.peek()) return;
  const next = make(instance.peek());
  if (!fitsEditor(next)) {
    const { vertices, edges } = drawingLimits;
    notify(`The editor holds ${whole(vertices)} vertices and ${whole(edges)} edges at most.`);
    return;
  }
  holdStill();
  edit(() => next, gesture);
  announcement.value = said;
}

export function select(items: edits.Selection): void {
  selection.value = items;
  announcement.value = isEmpty(items) ? "Nothing selected." : `${describe(items)} selected.`;
}

/** Joins a vertex to another, or to a new one at a point. */
export function connect(tail: number, head: number | Point): void {
  const from = labels.peek()[tail];
  if (typeof head !== "number") {
    const grow = (old: Instance) =>
      edits.addArc(edits.addVertex(old, head), tail, old.labels.length);
    change(grow, `Added a vertex joined to ${from}.`);
  } else if (edits.findArc(arcs.peek(), tail, head) >= 0) select({ vertices: [head], arcs: [] });
  else if (tail !== head) {
    change((old) => edits.addArc(old, tail, head), `Joined ${from} to ${labels.peek()[head]}.`);
  }
}

function toggled(list: readonly number[], [item]: readonly number[]): readonly number[] {
  if (item === undefined) return list;
  return list.includes(item) ? list.filter((each) => each !== item) : [...list, item];
}

/** A click, a tap, or Enter at the cursor. */
export function tap(at: Point, item: edits.Selection, extend: boolean): void {
  // With nothing to paint, a tap can only mean a first vertex.
  if (vertexCount.peek() === 0 && tool.peek() === "color") chooseTool("draw");
  const chosen = selection.peek();
  const [vertex] = item.vertices;
  const source = chosen.vertices.length === 1 ? chosen.vertices[0] : undefined;
  if (tool.peek() === "look" || tool.peek() === "color") {
    hover(item);
    onPick.peek()?.(item);
    const [index] = itemsOf(item);
    if (tool.peek() === "look" || index === undefined) return;
    if (board.peek()) cursor.value = positions.peek()[index] ?? null;
    else dab(index);
  } else if (extend) {
    const vertices = toggled(chosen.vertices, item.vertices);
    select({ vertices, arcs: toggled(chosen.arcs, item.arcs) });
  } else if (tool.peek() === "erase") erase(item);
  else if (vertex !== undefined && vertex === source) select(nothing);
  else if (tool.peek() === "move") select(item);
  else if (vertex !== undefined && source !== undefined) connect(source, vertex);
  else if (!isEmpty(item) || !isEmpty(chosen)) select(item);
  else {
    change((old) => edits.addVertex(old, at), "");
    announcement.value = `Added vertex ${labels.peek().at(-1)}.`;
  }
}

/** From the palette. On a board the color goes into the selected cell. */
export function pickColor(color: number | null): void {
  chosenBrush.value = color;
  const at = cursor.peek();
  const [cell] = board.peek() && at ? itemAt(at).vertices : [];
  if (cell !== undefined) enter(cell, color);
}

export function selectWhere(inside: (at: Point) => boolean): void {
  const within = positions.peek().map(inside);
  select({
    vertices: within.flatMap((yes, v) => (yes ? [v] : [])),
    arcs: arcs.peek().flatMap(([u, v], index) => (within[u] && within[v] ? [index] : [])),
  });
}

export function erase(items: edits.Selection): void {
  if (!isEmpty(items)) change((old) => edits.remove(old, items), `${describe(items)} deleted.`);
}

export function reverse(items: edits.Selection): void {
  if (items.arcs.length === 0) return;
  change((old) => edits.reverse(old, items.arcs), "");
  selection.value = items;
  announcement.value = `Reversed. ${describe(items)}.`;
}

export function move(vertices: readonly number[], by: Point, gesture?: string): void {
  const shift = (old: Instance) => ({
    ...old,
    positions: edits.shifted(old.positions, vertices, by),
  });
  if (vertices.length > 0) change(shift, "Moved.", gesture);
}

/** Returns why the name cannot be used, if it cannot. */
export function rename(vertex: number, text: string): string | undefined {
  const label = text.trim();
  if (label === "") return "A vertex needs a name.";
  if (labels.peek().some((each, v) => each === label && v !== vertex)) {
    return "Another vertex has this name.";
  }
  change((old) => edits.rename(old, vertex, label), `Renamed to ${label}.`);
  return undefined;
}

export function clear(): void {
  batch(() => {
    load(withKeptChoices({ labels: [], arcs: [] }));
    chooseTool("draw");
  });
  announcement.value = "Cleared.";
}

export function chooseTool(next: Tool): void {
  batch(() => {
    chosenTool.value = next;
    toolRests.value = false;
    selection.value = nothing;
  });
}

export const layOutAgain = (): Promise<boolean> => load({ ...instance.peek(), positions: [] });
