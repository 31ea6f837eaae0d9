// The colors on the drawing: its own coloring, unless a step of an algorithm or argument covers that.
import { computed, effect } from "@preact/signals";
import { chosenStep } from "./arguing.ts";
import { coloring } from "./coloring.ts";
import { onEdges } from "./edge-paint.ts";
import { remarked, spotlight, stage } from "./highlight.ts";
import { handColoring, painted, pins } from "./paint.ts";
import { askedMethod } from "./run.ts";
import { colorNames, k, problem } from "./store.ts";
import { hasTask } from "./task.ts";
import { tool, view } from "./ui.ts";

effect(() => {
  for (const part of [coloring, problem, colorNames, askedMethod, chosenStep, view, k]) part.value;
  // An exercise looks after its own light.
  if (!hasTask.value) remarked.value = null;
});

/** Whether the drawing shows the colors of its vertices, with their conflicts. */
export const showsPaint = computed(
  () =>
    !onEdges.value &&
    !spotlight.value?.coloring &&
    (stage.value ? tool.value === "color" && !stage.value.coloring : true),
);

/** −1 for a vertex without a color; undefined if none has one. */
export const shownColoring = computed((): readonly number[] | undefined => {
  if (!showsPaint.value) return spotlight.value?.coloring ?? stage.value?.coloring;
  return painted.value || pins.value.length > 0 ? handColoring.value : undefined;
});
