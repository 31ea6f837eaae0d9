// Which coloring is on the drawing, of the several that the page may know.
import { computed, effect, signal } from "@preact/signals";
import { givenEdgePaint, onEdges } from "./edge-paint.ts";
import { spotlight, stage } from "./highlight.ts";
import { handColoring, painted, pins } from "./paint.ts";
import { answer, askedMethod } from "./run.ts";
import { colorNames, k, problem } from "./store.ts";
import { hasTask } from "./task.ts";
import { tool, view } from "./ui.ts";

/** The later of the two is shown: the answer's coloring, or the user's own. */
export const prefersAnswer = signal(false);
const answerColoring = computed(() => answer.value?.coloring ?? undefined);
export const answerEdgeColoring = computed(() => answer.value?.edgeColoring ?? undefined);

effect(() => {
  painted.value;
  prefersAnswer.value = false;
});

effect(() => {
  prefersAnswer.value = (answerColoring.value ?? answerEdgeColoring.value) !== undefined;
});

effect(() => {
  for (const part of [painted, givenEdgePaint, problem, colorNames, askedMethod, answer, view, k])
    part.value;
  // An exercise looks after its own light.
  if (!hasTask.value) spotlight.value = null;
});

/** Whether the drawing shows the pins and the user's paint, with their conflicts. */
export const showsPaint = computed(
  () =>
    !onEdges.value &&
    !spotlight.value?.coloring &&
    (stage.value ? tool.value === "color" && !stage.value.coloring : true) &&
    !prefersAnswer.value,
);

/** −1 for a vertex without a color; undefined if none has one. */
export const shownColoring = computed((): readonly number[] | undefined => {
  if (showsPaint.value) {
    return painted.value || pins.value.length > 0 ? handColoring.value : undefined;
  }
  return spotlight.value?.coloring ?? (stage.value ? stage.value.coloring : answerColoring.value);
});
