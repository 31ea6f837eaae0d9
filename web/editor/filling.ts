// Finding colors to fill in around the user's own.
import { another, complete, type Graph, lineGraph, type Options } from "../../wasm/index.ts";
import { narrowed } from "../../wasm/library/exercise/problem.ts";
import { askedProblem, findsK } from "../state/asked.ts";
import { coloring, faulty, isPinned, ownColors } from "../state/coloring.ts";
import { onEdges } from "../state/edge-paint.ts";
import { graph, k, problem } from "../state/store.ts";

/** −1 for no color. */
type Colors = readonly number[];

export const inUse = (colors: Colors): number[] => [...new Set(colors)].sort((a, b) => a - b);

/** The page's problem as one about vertices, with the colors `only` or else the whole palette. */
async function posed(options: Options, only?: Colors) {
  const palette = only ?? Array.from({ length: k.peek() }, (_, color) => color);
  const places = new Map(palette.map((color, place) => [color, place]));
  const whole: Graph = onEdges.peek()
    ? (await lineGraph(graph.peek(), options)).graph
    : (only ? askedProblem : problem).peek();
  return {
    graph: narrowed(whole, palette),
    options: { ...options, k: palette.length },
    into: (colors: Colors) => colors.map((color) => places.get(color) ?? null),
    outOf: (found: Colors | null) => found?.map((place) => palette[place] ?? -1),
  };
}

// Each takes a search, and so many colors in the way are no longer the user's coloring.
const mostGivenUp = 24;
const gentleSeconds = 2;

/**
 * A coloring that keeps the user's own colors. `yields` lets those go that cannot stay. The other
 * fields tell of the attempt to keep all.
 */
export async function aroundOwn(options: Options, only?: Colors, yields = false) {
  const [now, own, inConflict] = [coloring.peek(), ownColors.peek(), faulty.peek()];
  const calm = now.map((color, i) => (inConflict.has(i) || isPinned(i) ? (own[i] ?? -1) : color));
  const { graph, into, outOf, ...asked } = await posed(options, only);
  async function keeping(colors: Colors, more = {}) {
    const found = await complete(graph, { ...asked.options, ...more, painted: into(colors) });
    const blocking = found.blocking.map((label) => graph.labels.indexOf(label));
    return { ...found, blocking, coloring: outOf(found.coloring) };
  }
  // What was filled in gives way only where it must, so that one move does not reshuffle all.
  const deadline = performance.now() + 1000 * gentleSeconds;
  while (calm.some((color, i) => color !== own[i]) && performance.now() < deadline) {
    const gently = await keeping(calm, { time: gentleSeconds });
    if (gently.coloring) return gently;
    const loose = gently.blocking.findLast((i) => own[i] === -1);
    if (loose === undefined) break;
    calm[loose] = -1;
  }
  const first = await keeping(own);
  const kept = [...own];
  let last = first;
  for (let round = 0; yields && round < mostGivenUp && last.blocking.length > 0; round++) {
    kept[last.blocking.at(-1) ?? 0] = -1;
    last = await keeping(kept);
  }
  return { ...first, coloring: last.coloring };
}

/** A coloring that is no renaming of those seen. It keeps the user's own colors if one does. */
export async function besides(seen: readonly Colors[], options: Options) {
  const only = findsK.peek() ? inUse(coloring.peek()) : undefined;
  const own = ownColors.peek();
  const { graph, into, outOf, ...asked } = await posed(options, only);
  async function keeping(colors: Colors) {
    const fixed = into(colors);
    const lists = fixed.map((color, v) => (color === null ? (graph.lists?.[v] ?? null) : [color]));
    const fits = (each: (number | null)[]): each is number[] =>
      each.every((color, v) => color !== null && color === (fixed[v] ?? color));
    const shown = seen.map(into).filter(fits);
    const found = await another({ ...graph, lists }, { ...asked.options, shown });
    return { ...found, coloring: outOf(found.coloring) };
  }
  const found = await keeping(own);
  const isStuck = found.verdict === "not-colorable" && own.some((color) => color >= 0);
  return isStuck ? keeping(own.map(() => -1)) : found;
}
