// Where Step through stands.
import { computed, effect, signal } from "@preact/signals";
import { result } from "./run.ts";
import { arcs, chosenW, drawing, update } from "./store.ts";
import { view } from "./ui.ts";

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

export function showHit(): void {
  if (chosenW.peek()) update({ w: null });
  mode.value = "sweep";
  position.value = 0;
  showingResult.value = false;
  view.value = "step";
}
