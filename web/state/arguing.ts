// Whether the page argues that there is no coloring, and where the reader stands in that argument.
import { batch, computed, effect, signal } from "@preact/signals";
import { askedK, askedLists } from "./asked.ts";
import { coloring } from "./coloring.ts";
import { onEdges } from "./edge-paint.ts";
import { answer } from "./run.ts";
import { arcs, question, vertexCount } from "./store.ts";
import { openAnswer } from "./ui.ts";

/** By a button. The Answer view does not wait for that after a run's "no". */
export const askedWhy = signal(false);

/** Steps count from 1, and at 0 only the subgraph is lit. Null until the reader has chosen. */
export const chosenStep = signal<number | "off" | null>(null);

export const isRefuted = computed(
  () =>
    !onEdges.value &&
    (answer.value?.verdict === "not-colorable" || (askedWhy.value && !answer.value?.fewest)),
);

/** With the fewest colors, the argument is against one fewer. */
export const hasArgument = computed(() => isRefuted.value || (answer.value?.fewest ?? 0) > 1);
export const whyTitle = computed(() => (isRefuted.value ? "Why not?" : "Why not one fewer?"));

export const argumentStep = computed(() => chosenStep.value ?? (isRefuted.value ? 0 : "off"));

effect(() => {
  for (const part of [arcs, vertexCount, askedLists, askedK, question]) part.value;
  askedWhy.value = false;
  chosenStep.value = null;
});

// A step covers the coloring, and whoever paints wants to see that.
effect(() => {
  coloring.value;
  if (chosenStep.peek() !== "off") chosenStep.value = null;
});

export function whyNot(): void {
  batch(() => {
    openAnswer();
    askedWhy.value = true;
    chosenStep.value = 0;
  });
}
