// Runs the three draws side by side in growing batches, for as long as they are shown.

import { computed, signal } from "@preact/signals";
import { type Draw, sample } from "../../../wasm/index.ts";
import { typeset } from "../../../wasm/words/numbers.ts";
import { common, hasGraph } from "../../state/facts.ts";
import { excuse } from "../../state/limits.ts";
import { busy } from "../../state/run.ts";
import { reducedMotion, seen } from "../../state/ui.ts";
import { sampled } from "./model.ts";

export const draws = ["uniform", "zero-sum", "subgraph"] as const satisfies Draw[];

export interface Tally {
  trials: number;
  hits: number;
}

interface Experiment {
  input: typeof input.value;
  /** Totals after each batch. */
  tallies: Record<Draw, Tally[]>;
  goal: number;
  paused: boolean;
  error?: string | undefined;
}

const input = computed(() => ({ graph: sampled.value, ...common.value }));
const saved = signal<Experiment | null>(null);

export const experiment = computed((): Experiment => {
  if (saved.value?.input === input.value) return saved.value;
  const tallies = { uniform: [], "zero-sum": [], subgraph: [] };
  return { input: input.value, tallies, goal: 100_000, paused: false };
});

export const total = (draw: Draw): Tally =>
  experiment.value.tallies[draw].at(-1) ?? { trials: 0, hits: 0 };
const finished = computed(() => draws.every((draw) => total(draw).trials >= experiment.value.goal));
export const wanted = computed(() => !experiment.value.paused && !finished.value);
// A run gets the processors to itself.
const active = computed(() => wanted.value && hasGraph.value && seen.value && !busy.value);

function change(fields: Partial<Experiment>): void {
  saved.value = { ...experiment.peek(), ...fields };
}

export function toggle(): void {
  const { goal } = experiment.peek();
  change({ paused: wanted.peek(), goal: finished.peek() ? 10 * goal : goal, error: undefined });
}

const growth = 1.3;
const batchSeconds = 0.5;
const frameMs = 45;
// Left alone, a slow graph would keep a laptop's fan going.
const unattendedMs = 20_000;

async function sampleOn(
  { graph, ...options }: typeof input.value,
  signal: AbortSignal,
): Promise<void> {
  const most = { uniform: Infinity, "zero-sum": Infinity, subgraph: Infinity };
  const started = performance.now();
  while (!signal.aborted) {
    const frame = new Promise((resolve) => setTimeout(resolve, reducedMotion.peek() ? 0 : frameMs));
    for (const draw of draws) {
      const before = total(draw);
      const size = Math.max(
        before.trials ? 4 : 10,
        Math.min(most[draw], before.trials * (growth - 1)),
      );
      const trials = Math.min(Math.round(size), experiment.peek().goal - before.trials);
      if (trials <= 0) continue;
      const start = performance.now();
      const batch = await sample(graph, {
        ...options,
        draw,
        trials,
        firstTrial: before.trials,
        time: 20,
        memory: 256,
        signal,
      });
      if (signal.aborted) return;
      if (batch.trials === 0) throw new Error("A single trial takes too long to show here.");
      // Part of a batch's time is planning, so the next may always be a little larger.
      most[draw] =
        batch.trials * Math.max(1.1, (1000 * batchSeconds) / (performance.now() - start));
      const after = { trials: before.trials + batch.trials, hits: before.hits + batch.hits };
      const { tallies } = experiment.peek();
      change({ tallies: { ...tallies, [draw]: [...tallies[draw], after] } });
    }
    if (performance.now() - started > unattendedMs) change({ paused: true });
    await frame;
  }
}

/** An effect. */
export function keepSampling(): (() => void) | undefined {
  if (!active.value) return undefined;
  const controller = new AbortController();
  const asked = input.value;
  Promise.resolve()
    .then(() => sampleOn(asked, controller.signal))
    .catch(
      (error) =>
        controller.signal.aborted || change({ paused: true, error: typeset(excuse(error)) }),
    );
  return () => controller.abort();
}

/** Wilson's 95% interval for the rate. */
export function interval({ trials, hits }: Tally): [low: number, high: number] {
  const z = 1.96;
  const middle = hits + z ** 2 / 2;
  const half = z * Math.sqrt((hits * (trials - hits)) / trials + z ** 2 / 4);
  return [
    hits === 0 ? 0 : (middle - half) / (trials + z ** 2),
    (middle + half) / (trials + z ** 2),
  ];
}
