// The colors of the vertices. They are part of the instance, so they are undone and shared like any edit.
import { computed, signal } from "@preact/signals";
import { colorName } from "../../wasm/formats/color-names.ts";
import { markOf } from "../../wasm/pictures/palette.ts";
import { paintFor, pinOf } from "./colors.ts";
import { arcs, colorNames, instance, k, lists, vertexCount } from "./store.ts";

const givenPaint = computed(() => instance.value.painted);
/** Painted by the user or filled in; null if no vertex is. */
export const painted = computed(() => paintFor(givenPaint.value, k.value));

export const pins = computed(() => lists.value?.map(pinOf) ?? []);

/** Each vertex's pin or else its paint, and −1 for neither. */
export const handColoring = computed(() =>
  Array.from({ length: vertexCount.value }, (_, v) => pins.value[v] ?? painted.value?.[v] ?? -1),
);

/** The indices of the arcs between equal colors. */
export const conflicts = computed(() => {
  const colors = handColoring.value;
  return arcs.value.flatMap(([u, v], index) =>
    colors[u] !== -1 && colors[u] === colors[v] ? [index] : [],
  );
});

/** The vertices whose paint is not on their list, as when the list came later. */
export const offList = computed(() =>
  handColoring.value.flatMap((color, v) =>
    color >= 0 && lists.value?.[v]?.includes(color) === false ? [v] : [],
  ),
);

export const chosenBrush = signal<number | null>(0);
/** The color that a tap paints; null for the eraser. */
export const brush = computed(() =>
  chosenBrush.value === null ? null : Math.min(chosenBrush.value, k.value - 1),
);

export const showsOpenColors = signal(false);

export const nameOfColor = (color: number): string => colorName(color, colorNames.value);

export const markOfColor = (color: number): string => markOf(color, colorNames.value);
