// Under a question about edges, the Color tool paints those. The vertices' paint waits unseen.
import { computed } from "@preact/signals";
import { onPage } from "../../wasm/questions/table.ts";
import type { EdgePaint } from "./instance.ts";
import { arcs, instance, k, labels, question, update } from "./store.ts";
import { hasTask } from "./task.ts";

export const onEdges = computed(() => !hasTask.value && onPage[question.value].ofEdges === true);

export const givenEdgePaint = computed(() => instance.value.paintedEdges);
const ends = computed(() =>
  arcs.value.map(([u, v]) => [labels.value[u] ?? "", labels.value[v] ?? ""] as const),
);
const keyOf = (u: string, v: string): string => JSON.stringify([u, v].sort());

/** Each arc's paint, and −1 for none. */
export const handEdgeColoring = computed(() => {
  const colors = new Map(givenEdgePaint.value?.map(([u, v, color]) => [keyOf(u, v), color]));
  return ends.value.map((edge) => {
    const color = colors.get(keyOf(...edge)) ?? -1;
    return color < k.value ? color : -1;
  });
});

export const hasEdgePaint = computed(
  () => givenEdgePaint.value !== undefined && handEdgeColoring.value.some((color) => color >= 0),
);

/** The arcs that meet another of their color. */
export const clashingEdges = computed(() => {
  const colors = handEdgeColoring.value;
  const meeting = new Map<string, number>();
  const places = (index: number) => arcs.value[index]?.map((v) => `${v} ${colors[index]}`) ?? [];
  const painted = [...colors.keys()].filter((index) => colors[index] !== -1);
  for (const place of painted.flatMap(places)) meeting.set(place, (meeting.get(place) ?? 0) + 1);
  return painted.filter((index) => places(index).some((place) => meeting.get(place) !== 1));
});

export function setEdgePaint(colors: readonly number[]): void {
  const paint: EdgePaint = ends.peek().flatMap((edge, index) => {
    const color = colors[index] ?? -1;
    return color < 0 ? [] : [[...edge, color] as const];
  });
  update({ paintedEdges: paint.length > 0 ? paint : undefined });
}
