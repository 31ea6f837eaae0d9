import { computed } from "@preact/signals";
import { instance } from "./store.ts";

export const assumed = computed(() => instance.value.assumed);
