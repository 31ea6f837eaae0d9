// Under a question about edges, the Color tool paints those. The vertices' paint waits unseen.
import { computed } from "@preact/signals";
import { onPage } from "../../wasm/questions/table.ts";
import { arcs, instance, k, labels, question } from "./store.ts";
import { hasTask } from "./task.ts";

export const onEdges = computed(() => !hasTask.value && onPage[question.value].ofEdges === true);

const givenEdgePaint = computed(() => instance.value.paintedEdges);
export const ends = computed(() =>
  arcs.value.map(([u, v]) => [labels.value[u] ?? "", labels.value[v] ?? ""] as const),
);
const keyOf = (u: string, v: string): string => JSON.stringify([u, v].sort());

/** For each arc, its entry in the paint. */
export const edgeEntries = computed(() => {
  const entries = new Map(givenEdgePaint.value?.map((entry) => [keyOf(entry[0], entry[1]), entry]));
  const entryOf = (edge: readonly [string, string]) => entries.get(keyOf(...edge));
  return ends.value.map(entryOf).map((entry) => (entry && entry[2] < k.value ? entry : undefined));
});

/** Each arc's color, and −1 for none. */
export const handEdgeColoring = computed(() => edgeEntries.value.map((entry) => entry?.[2] ?? -1));

export const hasEdgePaint = computed(
  () => givenEdgePaint.value !== undefined && edgeEntries.value.some(Boolean),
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
