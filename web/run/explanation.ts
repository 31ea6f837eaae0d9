// What Why not? argues against: the page's colors, or one fewer than the fewest.
import { computed, signal } from "@preact/signals";
import { narrowed } from "../../wasm/library/exercise/problem.ts";
import { ask, resultOf } from "../../wasm/questions/ask.ts";
import { type ExplainResult, explain } from "../../wasm/questions/explain.ts";
import { reasonOf } from "../../wasm/questions/wording.ts";
import { named } from "../editor/advice.ts";
import { inUse } from "../editor/filling.ts";
import { isRefuted } from "../state/arguing.ts";
import { askedProblem, findsK } from "../state/asked.ts";
import { pinOf } from "../state/colors.ts";
import { colorsNeeded } from "../state/edits.ts";
import { solveOptions } from "../state/facts.ts";
import type { Spotlight } from "../state/highlight.ts";
import { nameOfColor } from "../state/paint.ts";
import { query } from "../state/query.ts";
import { answer } from "../state/run.ts";
import { arcs, colorNames, graph, k, labels, lists, problem } from "../state/store.ts";

const upTo = (count: number): number[] => [...Array(count).keys()];
const fewest = computed(() => answer.value?.fewest ?? 0);

/** The different colors that pins fix. */
export const pinnedColors = computed(() =>
  inUse(lists.value?.flatMap((list) => pinOf(list) ?? []) ?? []),
);

export const claim = computed(() => {
  if (findsK.value && answer.value?.verdict === "not-colorable") {
    // A vertex without a list can always take a color of its own.
    const { labels, arcs, lists } = askedProblem.value;
    const among = arcs.filter((arc) => arc.every((v) => lists?.[v]));
    return { graph: { labels, arcs: among, lists }, palette: upTo(colorsNeeded({ lists })) };
  }
  if (isRefuted.value) return { graph: problem.value, palette: upTo(k.value) };
  const [fewer, pinned] = [fewest.value - 1, pinnedColors.value];
  if (fewer < Math.max(1, pinned.length)) return null;
  // Beside the pinned colors, any others are as good as these. That is not so under longer lists,
  // which are therefore left out.
  const others = upTo(fewest.value).filter((color) => !pinned.includes(color));
  const pins = lists.value?.map((list) => (list?.length === 1 ? list : null));
  return {
    graph: { ...graph.value, ...(pins && { lists: pins }) },
    palette: inUse([...pinned, ...others].slice(0, fewer)),
  };
});

// Nobody has asked for it yet, so it should not keep the machine busy.
const quickSeconds = 3;
export const deservesLonger = signal<unknown>(null);

export const explanation = query(
  () => {
    if (!claim.value) return null;
    const { graph, palette } = claim.value;
    const { seed, time, memory } = solveOptions.value;
    const isPlain = !colorNames.value && palette.at(-1) === palette.length - 1;
    const nameOf = (color: number) => (colorNames.value ? "" : "color ") + nameOfColor(color);
    return {
      ...{ graph: narrowed(graph, palette), k: palette.length, seed, memory },
      colors: isPlain ? undefined : palette.map(nameOf),
      time: deservesLonger.value === claim.value ? time : Math.min(time, quickSeconds),
    };
  },
  async ({ graph, ...options }, signal) => {
    const found = await ask(explain, graph, { ...options, signal });
    // The limit is this panel's own, and so is its advice.
    return { ...resultOf(found), reason: reasonOf({ evidence: found.evidence }) };
  },
);

function arcsBetween(edges: readonly (readonly [string, string])[]): number[] {
  const key = (a = "", b = ""): string => JSON.stringify([a, b].sort());
  const wanted = new Set(edges.map(([a, b]) => key(a, b)));
  const names = labels.peek();
  return arcs
    .peek()
    .flatMap(([u, v], index) => (wanted.has(key(names[u], names[v])) ? [index] : []));
}

/** A step has colors of its own. Before the first, the drawing keeps its coloring. */
export function lightAt(found: ExplainResult, step: number): Spotlight {
  const within = { ...named(found.vertices), arcs: arcsBetween(found.edges) };
  const moment = found.argument?.[step - 1];
  if (!moment) return { within, because: within };
  const { vertices, because } = moment;
  const colors = new Map(moment.coloring.map(([label, c]) => [label, claim.peek()?.palette[c]]));
  const reasons = because.map((neighbor) => [vertices[0] ?? "", neighbor] as const);
  return {
    within,
    coloring: labels.peek().map((label, v) => colors.get(label) ?? pinOf(lists.peek()?.[v]) ?? -1),
    subject: named(vertices),
    because: { ...named(because), arcs: arcsBetween(reasons) },
  };
}
