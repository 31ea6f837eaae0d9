// The methods one after the other on the same question.

import { computed, effect, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { type Method, solve } from "../../../wasm/index.ts";
import { duration } from "../../../wasm/words/numbers.ts";
import { methodNames } from "../../run/names.ts";
import { solveOptions } from "../../state/facts.ts";
import { warmWorker } from "../../state/query.ts";
import type { RunResult } from "../../state/run.ts";
import { graph } from "../../state/store.ts";
import { Button } from "../../ui/button.tsx";
import { notifyError } from "../../ui/notices.ts";

const entrants = ["sampler", "weighted", "natural", "search"] as const satisfies Method[];
const secondsEach = 5;

const finishes = signal<Partial<Record<Method, RunResult>>>({});
const racing = signal<AbortController | null>(null);
const onTrack = computed(() => racing.value && entrants.find((method) => !finishes.value[method]));

function halt(): void {
  racing.peek()?.abort();
  racing.value = null;
}

effect(() => {
  graph.value;
  solveOptions.value;
  halt();
  finishes.value = {};
});

async function race(): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  racing.value = controller;
  finishes.value = {};
  try {
    for (const method of entrants) {
      await warmWorker();
      const start = performance.now();
      const outcome = await solve(graph.peek(), {
        ...solveOptions.peek(),
        method,
        time: secondsEach,
        signal,
      });
      if (signal.aborted) return;
      finishes.value = {
        ...finishes.peek(),
        [method]: { ...outcome, seconds: (performance.now() - start) / 1000 },
      };
    }
  } catch (error) {
    if (signal.aborted) return;
    notifyError("The race ended early.", error);
  }
  halt();
}

function answer(finish: RunResult): string {
  return (
    { colorable: "Yes", "not-colorable": "No", "none-or-many": "Still open" }[
      finish.verdict as string
    ] ??
    { "memory-limit": "Too wide", "time-limit": "Out of time" }[finish.limit as string] ??
    "No answer"
  );
}

export function Race() {
  useEffect(() => halt, []);
  const slowest = Math.max(...Object.values(finishes.value).map(({ seconds }) => seconds));
  return (
    <div aria-busy={racing.value !== null}>
      <div class="row foot">
        <p>On this device, up to {secondsEach} s each</p>
        <Button onClick={racing.value ? halt : race}>
          {racing.value ? "End the race" : "Start the race"}
        </Button>
      </div>
      <table class="grid race" aria-label="Race">
        <tbody>
          {entrants.map((method) => {
            const finish = finishes.value[method];
            return (
              <tr key={method}>
                <th scope="row">{methodNames[method]}</th>
                <td title={finish?.limit === "time-limit" ? undefined : finish?.reason}>
                  {finish ? (
                    answer(finish)
                  ) : (
                    <span class="muted">{onTrack.value === method ? "Running…" : "–"}</span>
                  )}
                </td>
                <td class="value lap">
                  {finish && finish.verdict !== "unknown" && (
                    <>
                      <i style={{ width: `${(100 * finish.seconds) / slowest}%` }} />
                      <span>{duration(finish.seconds)}</span>
                    </>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
