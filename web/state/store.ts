// The current instance and its history.
import { batch, computed, signal } from "@preact/signals";
import { namesFor } from "../../wasm/formats/color-names.ts";
import { layOut } from "../../wasm/library/lay-out.ts";
import { onCircle } from "../../wasm/pictures/places.ts";
import { sudokuPlaces } from "../../wasm/pictures/sudoku.ts";
import { listsFor } from "./colors.ts";
import {
  type Arc,
  blank,
  complete,
  type Draft,
  fitsEditor,
  type Instance,
  isDrawn,
} from "./instance.ts";
import { readonly, whenSeen } from "./ui.ts";

interface Entry {
  instance: Instance;
  /** Changes when the drawing is replaced rather than edited. */
  drawing: number;
}

type Stack = { top: Entry; rest: Stack } | null;

const present = signal<Entry>({ instance: blank, drawing: 0 });
const past = signal<Stack>(null);
const future = signal<Stack>(null);
let lastGesture: string | undefined;
let drawings = 0;
let loading: AbortController | undefined;

export const instance = computed(() => present.value.instance);
export const drawing = computed(() => present.value.drawing);

/** While the graph is locked, only paint and settings can be taken back. */
const leadsOn = (stack: Stack): boolean =>
  stack !== null &&
  (!readonly.value ||
    (["labels", "arcs", "positions", "lists"] as const).every(
      (part) => stack.top.instance[part] === instance.value[part],
    ));

export const canUndo = computed(() => leadsOn(past.value));
export const canRedo = computed(() => leadsOn(future.value));
/** The graph that is waiting for its layout, and will then replace the present one. */
export const unplaced = signal<Instance | null>(null);
export const layingOut = computed(() => unplaced.value !== null);
/** Counts the loads that brought another graph, as a new layout or a typed edit does not. */
export const graphsOpened = signal(0);

const field = <Name extends keyof Instance>(name: Name) => computed(() => instance.value[name]);
export const labels = field("labels");
export const arcs = field("arcs");
export const positions = field("positions");
export const k = field("k");
export const question = field("question");
export const method = field("method");
export const settings = field("settings");
export const seed = field("seed");
export const ownDecomposition = field("decomposition");
export const chosenW = field("w");
export const example = field("example");
export const vertexCount = computed(() => labels.value.length);
export const drawn = computed(() => isDrawn(instance.value));
/** What the library takes, without lists. Moving a vertex does not change it. */
export const graph = computed(() => ({ labels: labels.value, arcs: arcs.value }));

const [givenNames, givenLists] = [field("colors"), field("lists")];
export const colorNames = computed(() => namesFor(givenNames.value, k.value));
export const lists = computed(() => listsFor(givenLists.value, k.value));
/** The graph with its lists: what a run must color. */
export const problem = computed(() =>
  lists.value ? { ...graph.value, lists: lists.value } : graph.value,
);

/** Finds an arc that the library names by its ends. */
export const arcIndex = computed(() => {
  const indices = new Map(arcs.value.map((arc, index) => [String(arc), index]));
  return (arc: Arc): number => indices.get(String(arc)) ?? -1;
});

/** Edits that are on their way, such as a file being read. A run waits for them. */
export const comingEdits = new Set<Promise<unknown>>();

export function expectEdit<T>(work: Promise<T>): Promise<T> {
  comingEdits.add(work);
  return work.finally(() => comingEdits.delete(work));
}

function cancelLoad(): void {
  loading?.abort();
  unplaced.value = null;
}

function push(entry: Entry, gesture?: string): void {
  batch(() => {
    cancelLoad();
    if (gesture === undefined || gesture !== lastGesture) {
      past.value = { top: present.value, rest: past.value };
    }
    lastGesture = gesture;
    future.value = null;
    present.value = entry;
  });
}

/** Makes an edit. Consecutive edits that name the same gesture are undone together. */
export function edit(change: (from: Instance) => Instance, gesture?: string): void {
  const next = change(instance.peek());
  if (next !== instance.peek()) push({ instance: next, drawing: drawing.peek() }, gesture);
}

export const update = (fields: Partial<Instance>, gesture?: string): void =>
  edit((from) => ({ ...from, ...fields }), gesture);

function travel(from: typeof past, to: typeof past): void {
  const stack = from.peek();
  if (!stack || !leadsOn(stack)) return;
  batch(() => {
    cancelLoad();
    lastGesture = undefined;
    to.value = { top: present.value, rest: to.value };
    from.value = stack.rest;
    present.value = stack.top;
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

// Without a worker the graph is still shown, and Run will say what is wrong.
const layOutWhenSeen = (next: Instance, signal: AbortSignal) =>
  whenSeen()
    .then(() => layOut(next, signal))
    .catch(() => onCircle(next.labels.length));

export interface LoadOptions {
  /** Forgets the history, as when the page opens. */
  fresh?: boolean;
  gesture?: string;
}

/**
 * Replaces the instance, as one step of the history. A draft without positions is laid out first;
 * one with them takes effect at once. Resolves to false if a later load or edit overtook this one.
 */
export const load = (draft: Draft, options: LoadOptions = {}): Promise<boolean> =>
  expectEdit(replace(draft, options));

async function replace(draft: Draft, options: LoadOptions): Promise<boolean> {
  cancelLoad();
  let next = complete(draft);
  if (!fitsEditor(next)) next = { ...next, positions: [] };
  else if (!isDrawn(next)) {
    loading = new AbortController();
    const { signal } = loading;
    unplaced.value = next;
    const placed = sudokuPlaces(next) ?? (await layOutWhenSeen(next, signal));
    if (signal.aborted) return false;
    next = { ...next, positions: placed };
  }
  batch(() => {
    if (!options.gesture && next.labels !== labels.peek()) graphsOpened.value++;
    push({ instance: next, drawing: ++drawings }, options.gesture);
    if (options.fresh) past.value = null;
  });
  return true;
}
