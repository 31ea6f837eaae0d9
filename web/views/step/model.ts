// Which w is swept, and how far.
import { computed, effect, signal } from "@preact/signals";
import { alonTarsi, drawTrial, sample, trace } from "../../../wasm/index.ts";
import { common, hasGraph } from "../../state/facts.ts";
import { notifyError } from "../../state/notices.ts";
import { query } from "../../state/query.ts";
import { result } from "../../state/run.ts";
import { arcs, chosenW, drawing, graph, update } from "../../state/store.ts";
import { view } from "../../state/ui.ts";

export const mode = signal<"sweep" | "growth">("sweep");
export const position = signal(0);
export const step = computed(() => Math.min(position.value, arcs.value.length));
export const hit = computed(() => result.value?.hit ?? null);

effect(() => {
  drawing.value;
  position.value = 0;
});

effect(() => {
  if (!result.value?.growth) mode.value = "sweep";
});

// Nearly every uniform w has an empty window from the first arc on, and shows nothing. The w of a
// random set of arcs always has something to count.
const draw = "subgraph";

export const firstDraw = query(
  () =>
    hasGraph.value && !chosenW.value && !hit.value ? { graph: graph.value, ...common.value } : null,
  async ({ graph, ...options }, signal) => {
    // A sweep that ends in a hit makes the better first lesson, if one is quickly found.
    const quick = { ...options, draw, trials: 16, time: 0.5, memory: 16, signal } as const;
    const trial = await sample(graph, quick).then(
      ({ firstHit }) => firstHit ?? 0,
      () => 0,
    );
    return drawTrial(graph, { ...options, draw, trial, signal });
  },
);

export const w = computed(() => chosenW.value ?? hit.value?.w ?? firstDraw.value.value?.w);
export const isZero = computed(() => w.value?.every((residue) => residue === 0) ?? false);

/** A run that ends while this view is open shows its coloring, until the next step. */
export const showingResult = signal(false);

effect(() => {
  position.value;
  chosenW.value;
  view.value;
  showingResult.value = false;
});

effect(() => {
  showingResult.value = Boolean(result.value?.coloring) && view.peek() === "step";
});

let trial = 0;

export async function redraw(): Promise<void> {
  const [input, { k, seed }] = [graph.peek(), common.peek()];
  try {
    const drawn = await drawTrial(input, { k, seed, draw, trial: ++trial });
    if (input === graph.peek() && k === common.peek().k) update({ w: drawn.w });
  } catch (error) {
    notifyError("No w was drawn.", error);
  }
}

export function showHit(): void {
  if (chosenW.peek()) update({ w: null });
  mode.value = "sweep";
  position.value = 0;
  showingResult.value = false;
  view.value = "step";
}

const fetchedRows = 1024;
// Stepping should answer at once or say why not, so it gets less than a run does.
const limits = { time: 10, memory: 256 };

export const moment = query(
  () => {
    if (!hasGraph.value) return null;
    return w.value && { graph: graph.value, ...common.value, w: w.value, step: step.value };
  },
  ({ graph, ...options }, signal) =>
    trace(graph, { ...options, ...limits, rows: fetchedRows, signal }),
);

export const orientation = query(
  () => (hasGraph.value && isZero.value ? graph.value : null),
  (input, signal) => alonTarsi(input, { ...limits, signal }),
);
