// What was assumed in reading the graph. It holds for as long as the edges are those that were read.
import { computed } from "@preact/signals";
import { arcs } from "./store.ts";

export const assumedFor = new WeakMap<object, readonly string[]>();

export const assumed = computed(() => assumedFor.get(arcs.value) ?? []);
