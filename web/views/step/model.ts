// Which w is swept, and what the sweep holds.
import { computed } from "@preact/signals";
import { alonTarsi, drawTrial, sample, trace } from "../../../wasm/index.ts";
import { common, hasGraph } from "../../state/facts.ts";
import { query } from "../../state/query.ts";
import { hit, step } from "../../state/stepping.ts";
import { chosenW, graph, update } from "../../state/store.ts";
import { notifyError } from "../../ui/notices.ts";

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
