// What links the views to the drawing.
import { computed, effect, signal } from "@preact/signals";
import type { Selection } from "./edits.ts";
import type { Arc } from "./instance.ts";
import { view } from "./ui.ts";

export const nothing: Selection = { vertices: [], arcs: [] };

/** What a view is pointing at; the drawing lights it. */
export const pointed = signal<Selection>(nothing);
/** What the pointer or the keyboard's cursor is on in the drawing; the views light it. */
export const hovered = signal<Selection>(nothing);

export interface Stage {
  bag?: readonly number[];
  /** The arcs swept so far. Where given, the others are faint. */
  done?: readonly number[];
  current?: number | undefined;
  /** A number beside each vertex. */
  w?: readonly number[];
  /** Shown instead of the result's coloring; −1 for a vertex without a color. */
  coloring?: readonly number[];
}

/** A moment of the algorithm that the open view has put on the drawing. */
export const stage = signal<Stage | null>(null);

/** Drawn in place of the graph's own directions, arc by arc. */
export interface Oriented {
  arcs: readonly Arc[];
  outdegrees: readonly number[];
}

export interface Spotlight {
  oriented?: Oriented;
  /** What a sentence is about. */
  subject?: Selection;
  /** What it gives as the reason. */
  because?: Selection;
  /** Where given, the rest of the graph is faint. */
  within?: Selection;
  /** Shown instead of any other coloring. */
  coloring?: readonly number[];
}

/** What a hint or an exercise has put on the drawing. */
export const remarked = signal<Spotlight | null>(null);
/** What the argument of Why not? has. */
export const argued = signal<Spotlight | null>(null);
export const spotlight = computed(() => remarked.value ?? argued.value);

export function point(vertices: readonly number[] = [], arcs: readonly number[] = []): void {
  pointed.value = { vertices, arcs };
}

// A view that closes gets no chance to let go.
effect(() => {
  view.value;
  point();
});

/** Handlers that light part of the drawing while an element has the pointer or the focus. */
export function pointing(vertices: readonly number[], arcs: readonly number[] = []) {
  const enter = () => point(vertices, arcs);
  const leave = () => point();
  return { onPointerEnter: enter, onPointerLeave: leave, onFocusIn: enter, onFocusOut: leave };
}
