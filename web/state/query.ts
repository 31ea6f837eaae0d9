// A value that a worker computes from the state. It is computed only while something shows it,
// and again whenever its input changes.

import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { info, PathcolorError } from "../../wasm/index.ts";
import { typeset } from "../../wasm/words/numbers.ts";
import { excuse } from "./limits.ts";
import { drawing } from "./store.ts";
import { seen } from "./ui.ts";

export interface Answer<Input, Value> {
  /**
   * The last value, with the input that it belongs to. It stays while the next is computed, unless
   * the drawing has been replaced.
   */
  last: { input: Input; value: Value } | null;
  /** The value for the present input. */
  value: Value | undefined;
  error: string | undefined;
  /** Whether the error is the size of the question, so that asking again cannot help. */
  tooLarge: boolean;
  pending: boolean;
}

export type Query<Input, Value> = ReadonlySignal<Answer<Input, Value>> & { retry(): void };

/** Leaves a started worker in the pool, so that starting one counts against nobody's time limit. */
export const warmWorker = (): Promise<unknown> => info({ labels: [], arcs: [] });

// Aborting costs a worker, and starting another takes longer than most answers do. So an outdated
// computation gets this long to finish by itself.
const graceMs = 80;

/**
 * `read` returns null when there is nothing to ask, and undefined while it awaits another query.
 * With `delayMs`, it asks only once the input has stood still for that long.
 */
export function query<Input, Value>(
  read: () => Input | null | undefined,
  ask: (input: Input, signal: AbortSignal) => Promise<Value>,
  { delayMs = 0 } = {},
): Query<Input, Value> {
  type Outcome =
    | { input: Input; value: Value; drawing: number }
    | { input: Input; error: string; tooLarge: boolean };
  const input = computed(read);
  const attempt = signal(0);
  let previous: Promise<unknown> = Promise.resolve();
  let stopWatching: (() => void) | undefined;

  function start(asked: Input): () => void {
    const controller = new AbortController();
    const askedOf = drawing.peek();
    let outdated = false;
    const pause = delayMs && new Promise((resolve) => setTimeout(resolve, delayMs));
    previous = Promise.all([previous, pause]).then(async () => {
      if (outdated) return;
      try {
        await warmWorker();
        if (outdated) return;
        const value = await ask(asked, controller.signal);
        if (!controller.signal.aborted) outcome.value = { input: asked, value, drawing: askedOf };
      } catch (error) {
        const tooLarge =
          error instanceof PathcolorError && ["memory-limit", "work-limit"].includes(error.code);
        if (!outdated) outcome.value = { input: asked, error: typeset(excuse(error)), tooLarge };
      }
    });
    return () => {
      outdated = true;
      setTimeout(() => controller.abort(), graceMs);
    };
  }

  const outcome = signal<Outcome | null>(null, {
    watched() {
      stopWatching = effect(() => {
        attempt.value;
        const asked = input.value;
        const known = untracked(() => outcome.value);
        if (asked === null || asked === undefined || !seen.value) return;
        if (known?.input === asked && "value" in known) return;
        return start(asked);
      });
    },
    unwatched: () => stopWatching?.(),
  });

  const answer = computed((): Answer<Input, Value> => {
    const known = outcome.value;
    const current = known !== null && known.input === input.value;
    const found = known && "value" in known && input.value !== null ? known : null;
    const last = current || found?.drawing === drawing.value ? found : null;
    return {
      last,
      value: current ? last?.value : undefined,
      error: current && "error" in known ? known.error : undefined,
      tooLarge: current && "error" in known && known.tooLarge,
      pending: !current && input.value !== null,
    };
  });
  return Object.assign(answer, {
    retry() {
      outcome.value = null;
      attempt.value++;
    },
  });
}
