// What the questions about edges and orientations put on the drawing.
import { computed, effect } from "@preact/signals";
import { handEdgeColoring, hasEdgePaint, onEdges } from "./edge-paint.ts";
import { spotlight, stage } from "./highlight.ts";
import { answer } from "./run.ts";
import { showingResult } from "./stepping.ts";
import { arcs } from "./store.ts";
import { tool, view } from "./ui.ts";

effect(() => {
  if ((onEdges.peek() && answer.value?.coloring) || answer.value?.oriented)
    showingResult.value = view.peek() === "step";
});

export const showsEdgePaint = computed(
  () => onEdges.value && (!stage.value || tool.value === "color"),
);

/** By arc; −1 for one without a color. */
export const shownEdgeColoring = computed((): readonly number[] | undefined =>
  showsEdgePaint.value && hasEdgePaint.value ? handEdgeColoring.value : undefined,
);

export const shownOrientation = computed(
  () => spotlight.value?.oriented ?? (stage.value ? undefined : answer.value?.oriented),
);
export const shownArcs = computed(() => shownOrientation.value?.arcs ?? arcs.value);
