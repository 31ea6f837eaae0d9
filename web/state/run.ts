// The one piece of work that has the progress bar and Stop, and the answer that a run gave.
import { batch, computed, effect, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Method, Progress, SolveResult, Verdict } from "../../wasm/index.ts";
import { askedK, askedLists } from "./asked.ts";
import { assumed } from "./assumed.ts";
import type { Oriented } from "./highlight.ts";
import { arcs, comingEdits, method, question, seed, settings, vertexCount } from "./store.ts";
import { seen, whenSeen } from "./ui.ts";

export interface Running extends Progress {
  /** Estimated from the pace of this phase, once there is one. */
  secondsLeft?: number;
}

export type RunResult = SolveResult & { seconds: number };

/** What the page says to any of its questions. */
export interface Shown {
  headline: string;
  certainty?: string;
  /** "if …". */
  premises?: string;
  /** Sets the tone. "answered" is for a question that is not one of yes or no. */
  verdict: Verdict | "answered";
  /** 0 when it is certain, and null when no bound is known. */
  errorBound: number | null;
  /** The evidence, which unfolds on request. */
  reason: string;
  /** What the reader needs beside the headline. */
  meaning?: string;
  /** Set while the run goes on. */
  partial?: boolean;
  /** Unfolds with the reason, as do the method and the time. */
  aside?: string;
  method?: string;
  took?: string;
  /** The run's own, of the vertices or the edges. The drawing's may differ. */
  coloring?: readonly number[] | null | undefined;
  /** The least number of colors, once that is settled. */
  fewest?: number;
  /** What the paper's sampler did, if it ran to its end. */
  sampled?: { trials: number; hit: boolean };
  oriented?: Oriented;
  /** Figures, and what to do next. */
  More?(): ComponentChildren;
  /** The library's result as plain data, for the `answer` event of an embed. */
  detail?: object;
}

// These are always about the current graph and settings: an edit that outdates them clears them.
export const answer = signal<Shown | null>(null);
/** The last result of `solve`. */
export const result = signal<RunResult | null>(null);
/** The method that the run under way or shown was started with. */
export const askedMethod = signal<Method | null>(null);
export const running = signal<Running | null>(null);
/** Whether that run has yet to fill in the drawing. */
export const willFill = signal(false);
/** Whether an edit ended the last run before it had its answer. */
export const interrupted = signal(false);

export const busy = computed(() => running.value !== null);

let current: AbortController | undefined;

/** Ends the work under way, of which nothing more is then shown. */
export function abandonWork(): void {
  current?.abort();
  current = undefined;
  running.value = null;
}

export function abandon(): void {
  batch(() => {
    abandonWork();
    answer.value = result.value = askedMethod.value = null;
    interrupted.value = false;
  });
}

effect(() => {
  for (const part of [arcs, vertexCount, assumed, askedLists, askedK]) part.value;
  for (const part of [question, method, settings, seed]) part.value;
  const wasRunning = current !== undefined;
  abandon();
  interrupted.value = wasRunning;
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

/** Its fields suit the options of every function of the library. */
export interface Control {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/**
 * Does work under the progress bar and Stop, in place of any that is under way. The work must show
 * nothing once `isCurrent` is false: an edit or other work has overtaken it.
 */
export async function perform(
  work: (control: Control, isCurrent: () => boolean) => Promise<void>,
  prepare?: () => void,
): Promise<void> {
  while (comingEdits.size > 0) await Promise.allSettled(comingEdits);
  const controller = new AbortController();
  batch(() => {
    prepare?.();
    current?.abort();
    current = controller;
    interrupted.value = false;
    running.value = { phase: "starting", done: 0, total: 0 };
  });
  if (!seen.peek()) await whenSeen();
  const isCurrent = (): boolean => current === controller;
  const pace = pacer();
  const onProgress = (progress: Progress): void => {
    if (isCurrent()) running.value = pace(progress);
  };
  try {
    await work({ signal: controller.signal, onProgress }, isCurrent);
  } finally {
    if (isCurrent()) {
      current = undefined;
      running.value = null;
    }
  }
}
