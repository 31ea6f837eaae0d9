// The run and its result.
import { batch, computed, effect, signal } from "@preact/signals";
import { type Method, type Progress, type SolveResult, solve } from "../../wasm/index.ts";
import { sentence } from "../ui/notices.ts";
import { solveOptions } from "./facts.ts";
import { arcs, comingEdits, graph, k, method, seed, settings, vertexCount } from "./store.ts";
import { seen, whenSeen } from "./ui.ts";

export interface Running extends Progress {
  /** Estimated from the pace of this phase, once there is one. */
  secondsLeft?: number;
}

export type RunResult = SolveResult & { seconds: number };

/** Always about the current graph and settings: an edit that outdates it clears it. */
export const result = signal<RunResult | null>(null);
export const running = signal<Running | null>(null);
/** The method that the last run was started with. */
export const askedMethod = signal<Method | null>(null);

export const busy = computed(() => running.value !== null);

let current: AbortController | undefined;

function abandon(): void {
  current?.abort();
  current = undefined;
  result.value = running.value = null;
}

effect(() => {
  for (const part of [arcs, vertexCount, k, method, settings, seed]) part.value;
  abandon();
});

/** Ends the run, whose verdict is then "unknown" unless it had already found its proof. */
export const stop = (): void => current?.abort();

function pacer(): (progress: Progress) => Running {
  let first: (Progress & { at: number }) | undefined;
  return (progress) => {
    const { phase, done, total } = progress;
    const at = performance.now();
    if (first?.phase !== phase || first.total !== total || done < first.done) {
      first = { ...progress, at };
    }
    if (total === 0 || done === first.done || at - first.at < 400) return progress;
    const secondsLeft = ((at - first.at) / 1000) * ((total - done) / (done - first.done));
    return { ...progress, secondsLeft };
  };
}

/** Runs the instance's method, or another. Never rejects: a failure is a verdict of "unknown". */
export async function run(chosen: Method = method.peek()): Promise<void> {
  while (comingEdits.size > 0) await Promise.allSettled(comingEdits);
  const controller = new AbortController();
  batch(() => {
    abandon();
    current = controller;
    askedMethod.value = chosen;
    running.value = { phase: "starting", done: 0, total: 0 };
  });
  if (!seen.peek()) await whenSeen();
  const started = performance.now();
  const pace = pacer();
  const onProgress = (progress: Progress): void => {
    if (current === controller) running.value = pace(progress);
  };
  const options = { ...solveOptions.peek(), method: chosen, signal: controller.signal, onProgress };
  const outcome = await solve(graph.peek(), options).catch(
    (error): SolveResult => ({
      verdict: "unknown",
      method: chosen,
      labels: [...graph.peek().labels],
      coloring: null,
      errorBound: null,
      reason: sentence(error),
      limit: null,
      warnings: [],
    }),
  );
  if (current !== controller) return;
  batch(() => {
    current = undefined;
    running.value = null;
    result.value = { ...outcome, seconds: (performance.now() - started) / 1000 };
  });
}
