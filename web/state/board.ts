import { computed } from "@preact/signals";
import { stage } from "./highlight.ts";
import { arcs, drawn, positions, vertexCount } from "./store.ts";
import { cellPlace, sudokuBox } from "./sudoku.ts";
import { tool } from "./ui.ts";

const boxInPlace = computed(() => {
  const box = drawn.value && sudokuBox(vertexCount.value, arcs.value);
  if (!box) return undefined;
  const inPlace = positions.value.every(({ x, y }, cell) => {
    const place = cellPlace(box, cell);
    return x === place.x && y === place.y;
  });
  return inPlace ? box : undefined;
});

/** The side of a box, while a Sudoku is drawn as a board: not while its edges are edited or swept. */
export const board = computed(() =>
  (tool.value === "color" || tool.value === "look") && !stage.value?.done
    ? boxInPlace.value
    : undefined,
);
