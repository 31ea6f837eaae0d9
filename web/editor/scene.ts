// What is on the drawing, as one description for the screen, for files and for paper.
import { computed } from "@preact/signals";
import { arrange, type Picture } from "../../wasm/pictures/looks.ts";
import { inks, shortened } from "../../wasm/pictures/palette.ts";
import type { Scene } from "../../wasm/pictures/scene.ts";
import { board } from "../state/board.ts";
import { clashingEdges } from "../state/edge-paint.ts";
import { spotlight, stage } from "../state/highlight.ts";
import { conflicts, offList } from "../state/paint.ts";
import { shownColoring, showsPaint } from "../state/shown.ts";
import { shownEdgeColoring, shownOrientation, showsEdgePaint } from "../state/shown-edges.ts";
import { arcs, colorNames, drawn, labels, lists, positions } from "../state/store.ts";
import { dark } from "../state/ui.ts";
import { openColors } from "./choices.ts";

const scene = computed((): Scene => {
  const { bag, done, current, w } = stage.value ?? {};
  const { within, subject, because } = spotlight.value ?? {};
  return {
    labels: labels.value,
    arcs: arcs.value,
    positions: positions.value,
    board: board.value,
    coloring: shownColoring.value,
    edgeColoring: shownEdgeColoring.value,
    colors: colorNames.value,
    // The views leave lists out, and so does their drawing.
    lists: stage.value && !showsPaint.value ? null : lists.value,
    open: openColors.value,
    ...(showsPaint.value && { conflicts: conflicts.value, offList: offList.value }),
    ...(showsEdgePaint.value && { conflicts: clashingEdges.value }),
    ...{ bag, done, current, within, subject, because },
    w: spotlight.value ? undefined : w,
    // Directions matter only to κ and to orientations.
    arrows: w !== undefined || shownOrientation.value !== undefined,
    ...shownOrientation.value,
  };
});

export const shownScene = (): Scene => scene.value;

export const screenNames = computed(() =>
  drawn.value ? labels.value.map((label) => shortened(label)) : [],
);
export const ink = computed(() => (dark.value ? inks.dark : inks.light));

// Apart from the scene, so that painting and stepping place nothing again.
export const places = computed(() =>
  arrange({
    labels: screenNames.value,
    arcs: arcs.value,
    positions: positions.value,
    board: board.value,
  }),
);

export const picture = computed(
  (): Picture => ({
    ...(drawn.value ? scene.value : { arcs: [] }),
    ...places.value,
    labels: screenNames.value,
    ink: ink.value,
  }),
);

/** Where each edge has its mark, among the vertices' own positions. */
export const edgePlaces = computed(() => {
  const { middles, spread } = places.value;
  return middles().map(({ x, y }) => ({ x: x / spread, y: y / spread }));
});
