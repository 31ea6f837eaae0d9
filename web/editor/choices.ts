import { computed } from "@preact/signals";
import { check } from "../../wasm/index.ts";
import { handColoring, pins, showsOpenColors } from "../state/paint.ts";
import { query } from "../state/query.ts";
import { showsPaint } from "../state/shown.ts";
import { k, lists, problem } from "../state/store.ts";

const open = query(
  () =>
    showsOpenColors.value && showsPaint.value
      ? { problem: problem.value, k: k.value, coloring: handColoring.value }
      : null,
  async ({ problem, ...options }, signal) => (await check(problem, { ...options, signal })).open,
);

/** The colors to write beside each vertex: on request those still open, and else its list. */
export const shownChoices = computed(() => {
  const { last } = open.value;
  const found = last?.input.problem === problem.value ? last.value : undefined;
  return handColoring.value.map((color, v) => {
    if (found && color < 0) return found[v];
    return pins.value[v] === undefined ? lists.value?.[v] : null;
  });
});
