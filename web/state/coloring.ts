// The drawing's one coloring: of its vertices, or under a question about edges of those. Each color
// is the user's own, filled in, or a pin. In these arrays −1 is no color.
import { computed } from "@preact/signals";
import { byName } from "../../wasm/formats/coloring.ts";
import { counted, whole } from "../../wasm/words/numbers.ts";
import { pinOf } from "./colors.ts";
import { clashingEdges, edgeEntries, ends, handEdgeColoring, onEdges } from "./edge-paint.ts";
import { type Selection, unlessEmpty } from "./edits.ts";
import type { EdgePaint, Instance } from "./instance.ts";
import { conflicts, handColoring, offList, pins } from "./paint.ts";
import { arcs, instance, labels } from "./store.ts";

export const coloring = computed(() => (onEdges.value ? handEdgeColoring : handColoring).value);

/** The names of what is colored. */
export const itemNames = computed(() =>
  onEdges.value ? ends.value.map((edge) => edge.join("–")) : labels.value,
);

export const selectionOf = (items: readonly number[]): Selection =>
  onEdges.value ? { vertices: [], arcs: items } : { vertices: items, arcs: [] };

export const itemsOf = ({ vertices, arcs }: Selection) => (onEdges.value ? arcs : vertices);

export const isPinned = (item: number): boolean => !onEdges.value && pins.value[item] !== undefined;

const filledVertices = computed(() => instance.value.filled);

const isFilled = (item: number): boolean =>
  Boolean(onEdges.value ? edgeEntries.value[item]?.[3] : filledVertices.value?.[item]);

export const ownColors = computed(() =>
  coloring.value.map((color, item) => (isFilled(item) || isPinned(item) ? -1 : color)),
);

export const hasOwnColors = computed(() => ownColors.value.some((color) => color >= 0));

/** Whether any color is no pin. */
export const hasPaint = computed(() =>
  coloring.value.some((color, item) => color >= 0 && !isPinned(item)),
);

/** Those in a conflict, or off their list. */
export const faulty = computed(() => {
  if (onEdges.value) return new Set(clashingEdges.value);
  return new Set([...conflicts.value.flatMap((arc) => arcs.value[arc] ?? []), ...offList.value]);
});

export const uncolored = computed(() => coloring.value.filter((color) => color < 0).length);

export const hasColors = computed(() => uncolored.value < coloring.value.length);

/** Complete, without a conflict, and true to the lists. */
export const isProper = computed(
  () => coloring.value.length > 0 && uncolored.value + faulty.value.size === 0,
);

/** How far the coloring is. */
export const standing = computed(() => {
  const who = onEdges.value ? "edges that meet" : "neighbors";
  if (isProper.value) return `Done: no two ${who} share a color.`;
  const strays = onEdges.value ? 0 : offList.value.length;
  const clashes = (onEdges.value ? clashingEdges : conflicts).value.length;
  return [
    uncolored.value > 0 && `${whole(uncolored.value)} left to color`,
    clashes > 0 && (onEdges.value ? `${whole(clashes)} in conflict` : counted(clashes, "conflict")),
    strays > 0 && `${whole(strays)} not allowed`,
  ]
    .filter(Boolean)
    .join(" · ");
});

/** The instance with these colors. Those that equal `own` are the user's, and the rest filled in. */
export function recolored(from: Instance, colors: readonly number[], own: readonly number[]) {
  const now = coloring.peek();
  const isSame = (color: number, item: number): boolean =>
    isPinned(item) ||
    (color === now[item] && (color === own[item]) === (color === ownColors.peek()[item]));
  if (colors.every(isSame)) return from;
  if (onEdges.peek()) {
    const paint: EdgePaint = ends.peek().flatMap((edge, arc): EdgePaint => {
      const color = colors[arc] ?? -1;
      return color < 0 ? [] : [color === own[arc] ? [...edge, color] : [...edge, color, true]];
    });
    return { ...from, paintedEdges: paint.length > 0 ? paint : undefined };
  }
  const painted = colors.map((color, v) =>
    color < 0 || pinOf(from.lists?.[v]) !== undefined ? null : color,
  );
  const filled = painted.map((color, v) => (color !== null && color !== own[v]) || null);
  return { ...from, painted: unlessEmpty(painted), filled: unlessEmpty(filled) };
}

const inOrder = computed(() => {
  const [names, compare] = [itemNames.value, byName()];
  return [...names.keys()].sort((a, b) => compare(names[a] ?? "", names[b] ?? ""));
});

/** The items of each color in use, by rising color. Those without one are under −1. */
export const classes = computed(() => {
  const found = new Map<number, number[]>();
  for (const item of inOrder.value) {
    const color = coloring.value[item] ?? -1;
    if (!found.get(color)?.push(item)) found.set(color, [item]);
  }
  return new Map([...found].sort(([a], [b]) => a - b));
});
