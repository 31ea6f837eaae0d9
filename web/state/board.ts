import { computed } from "@preact/signals";
import { boxInPlace } from "../../wasm/pictures/sudoku.ts";
import { stage } from "./highlight.ts";
import { arcs, positions } from "./store.ts";
import { tool } from "./ui.ts";

const box = computed(() => boxInPlace(positions.value, arcs.value));

/** The side of a box, while a Sudoku is drawn as a board: not while its edges are edited or swept. */
export const board = computed(() =>
  (tool.value === "color" || tool.value === "look") && !stage.value?.done ? box.value : undefined,
);
