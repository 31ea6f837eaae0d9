// What the question is asked of. One that finds the number of colors owes nothing to the palette.
import { computed } from "@preact/signals";
import type { Graph } from "../../wasm/index.ts";
import { onPage } from "../../wasm/questions/table.ts";
import { graph, instance, k, lists, question } from "./store.ts";

export const findsK = computed(() => onPage[question.value].page.findsK === true);

export const askedK = computed(() => (findsK.value ? null : k.value));

const givenLists = computed(() => instance.value.lists);

export const askedLists = computed(() => (findsK.value ? givenLists.value : lists.value));

export const askedProblem = computed(
  (): Graph => (askedLists.value ? { ...graph.value, lists: askedLists.value } : graph.value),
);
