import { computed } from "@preact/signals";
import { check } from "../../wasm/index.ts";
import { handColoring, showsOpenColors } from "../state/paint.ts";
import { query } from "../state/query.ts";
import { showsPaint } from "../state/shown.ts";
import { k, problem } from "../state/store.ts";

const open = query(
  () =>
    showsOpenColors.value && showsPaint.value
      ? { problem: problem.value, k: k.value, coloring: handColoring.value }
      : null,
  async ({ problem, ...options }, signal) => (await check(problem, { ...options, signal })).open,
);

/** For each vertex, the colors still open to it, if the user has asked for them. */
export const openColors = computed(() => {
  const { last } = open.value;
  return last?.input.problem === problem.value ? last.value : undefined;
});
