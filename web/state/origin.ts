// The file that the graph came from, and the question of how to read one.
import { computed, signal } from "@preact/signals";
import type { Alternative, ReadChoices, TablePreview } from "../../wasm/index.ts";
import { arcs } from "./store.ts";

export interface Source {
  name: string;
  source: string | Uint8Array;
  choices: ReadChoices;
}

/** A file about which the user is being asked. */
export interface Asked extends Source {
  /** Why, unless the user has opened the question. */
  cause?: string;
  readings: Alternative[];
  /** With it, the question is the import step. */
  table: TablePreview | null;
  accept(choices: ReadChoices): void;
}

export const asking = signal<Asked | null>(null);

export interface Origin extends Source {
  /** Reopens the import step, if the file is a table. */
  reread?: { label: string; run(): void };
}

// An instance holds no bytes. By its arcs, an origin lasts through paint and moves, ends with an
// edit of the graph, and comes back with Undo.
const origins = signal({ byArcs: new WeakMap<object, Origin>() });

export const origin = computed(() => origins.value.byArcs.get(arcs.value));

export function setOrigin(of: Origin): void {
  origins.value = { byArcs: origins.peek().byArcs.set(arcs.peek(), of) };
}
