import { computed } from "@preact/signals";
import { premisesOf } from "../../wasm/questions/ask.ts";
import { onPage } from "../../wasm/questions/table.ts";
import { instance, question } from "./store.ts";

const always = computed(() => instance.value.assumed);
const ofEdges = computed(() => instance.value.assumedOfEdges);

/** The premises of the present question. */
export const assumed = computed(() =>
  premisesOf(onPage[question.value], { assumed: always.value, assumedOfEdges: ofEdges.value }),
);
