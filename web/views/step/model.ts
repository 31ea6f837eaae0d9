// Which w is swept, and what the sweep holds.
import { computed } from "@preact/signals";
import { alonTarsi, drawTrial, sample, type TraceResult, trace } from "../../../wasm/index.ts";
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
    let drawn = w.peek();
    // A tiny graph has few w, and the same one again would look like a dead button.
    for (let tries = 0; tries < 8 && String(drawn) === String(w.peek()); tries++) {
      drawn = (await drawTrial(input, { k, seed, draw, trial: ++trial })).w;
    }
    if (drawn && input === graph.peek() && k === common.peek().k) update({ w: drawn });
  } catch (error) {
    notifyError("No w was drawn.", error);
  }
}

// Stepping should answer at once or say why not, so it gets less than a run does.
export const limits = { time: 10, memory: 256 };

/** What is swept. Null without a graph, and undefined until there is a w. */
export const swept = computed(() =>
  hasGraph.value ? w.value && { graph: graph.value, ...common.value, w: w.value } : null,
);

const fetched = { rows: 1024, around: 64 };
/** The latest sweep. It has the steps around its own, so most steps need no other. */
let latest: { input: unknown; result: TraceResult } | undefined;

export const moment = query(
  () => swept.value && { sweep: swept.value, step: step.value },
  async ({ sweep, step }, signal): Promise<TraceResult> => {
    if (latest?.input === sweep) {
      const { result } = latest;
      const known = [result, ...result.around].find((each) => each.step === step);
      if (known) return { ...result, ...known };
    }
    const { graph, ...options } = sweep;
    const result = await trace(graph, { ...options, ...limits, ...fetched, step, signal });
    latest = { input: sweep, result };
    return result;
  },
);

export const orientation = query(
  () => (hasGraph.value && isZero.value ? graph.value : null),
  (input, signal) => alonTarsi(input, { ...limits, signal }),
);
