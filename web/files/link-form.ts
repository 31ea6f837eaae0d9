// An instance as links and our JSON hold it, and back.

import { namesFor } from "../../wasm/formats/color-names.ts";
import { premisesIn } from "../../wasm/formats/graph-file.ts";
import type { LinkState } from "../../wasm/index.ts";
import { checkFields, given } from "../../wasm/links/content.ts";
import { unlessEmpty } from "../state/edits.ts";
import { blank, type Draft, type Instance, isDrawn } from "../state/instance.ts";
import { workOf } from "../state/task.ts";
import { scaledPositions } from "./placement.ts";

const ifAny = <T>(items: T[] | undefined): T[] | undefined => (items?.length ? items : undefined);

/** Spells out every setting, so that the link does not depend on a later version's defaults. */
export function stateOf(instance: Instance): LinkState {
  const { labels, arcs, k, method, seed, settings, question, colors, painted, paintedEdges } =
    instance;
  return given({
    ...{ labels, arcs, k, method, settings, seed },
    ...(isDrawn(instance) && { positions: instance.positions, pixels: true }),
    question: question === blank.question ? undefined : question,
    colors: namesFor(colors, k) ?? undefined,
    spareColors: ifAny(colors?.slice(k)),
    lists: instance.lists ?? undefined,
    painted: painted ?? undefined,
    filled: ifAny(
      painted?.flatMap((color, v) => (color !== null && instance.filled?.[v] ? v : [])),
    ),
    paintedEdges: paintedEdges?.map(([u, v, color]) => [u, v, color] as const),
    filledEdges: ifAny(paintedEdges?.flatMap(([, , , filled], index) => (filled ? index : []))),
    ...premisesIn(instance),
    decomposition: instance.decomposition ?? undefined,
    w: instance.w ?? undefined,
    work: workOf(instance),
    example: instance.example ?? undefined,
  });
}

export function draftFrom(state: LinkState & { caption?: string }): Draft {
  const { labels, arcs, positions, settings, decomposition, w, lists, caption } = state;
  const fields = checkFields(state);
  const [filled, filledEdges] = [new Set(state.filled), new Set(state.filledEdges)];
  return given({
    ...fields,
    ...{ labels, arcs, settings, decomposition, w, lists, caption },
    colors: fields.colors && [...fields.colors, ...(state.spareColors ?? [])],
    positions: state.pixels ? positions : scaledPositions({ labels, arcs, positions }),
    ...premisesIn(state),
    painted: unlessEmpty(state.painted),
    filled: unlessEmpty(state.painted?.map((_, v) => filled.has(v) || null)),
    paintedEdges: state.paintedEdges?.map((entry, index) =>
      filledEdges.has(index) ? ([...entry, true] as const) : entry,
    ),
  });
}
