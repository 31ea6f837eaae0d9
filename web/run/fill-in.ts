// How a run's coloring gets onto the drawing.
import { maxColors } from "../../wasm/formats/color-names.ts";
import { doubtAfter } from "../../wasm/words/certainty.ts";
import { searchOptions } from "../editor/advice.ts";
import { aroundOwn, inUse } from "../editor/filling.ts";
import { askedLists, findsK } from "../state/asked.ts";
import { coloring, hasOwnColors, ownColors, recolored } from "../state/coloring.ts";
import { colorsNeeded, withColors } from "../state/edits.ts";
import type { Control } from "../state/run.ts";
import { edit } from "../state/store.ts";

type Colors = readonly number[];

/** A coloring as good as the run's that keeps the user's own colors, and why any could not stay. */
export async function fitted(found: Colors, control: Control): Promise<[Colors, string]> {
  if (!hasOwnColors.peek()) return [found, ""];
  const [before, own] = [coloring.peek(), ownColors.peek()];
  const only = findsK.peek() ? inUse(found) : undefined;
  // A stopped run may still have a coloring, and it should not cost the user theirs.
  const options = control.signal.aborted
    ? { ...searchOptions({}), time: 1 }
    : searchOptions(control);
  const kept = await aroundOwn(options, only, true).catch(() => undefined);
  if (coloring.peek() !== before && !control.signal.aborted) return fitted(found, control);
  const isBeyond = only && own.some((color) => color >= 0 && !only.includes(color));
  const which = only ? "with just these colors " : "";
  return [
    kept?.coloring ?? found,
    isBeyond || kept?.verdict === "not-colorable"
      ? `No coloring ${which}keeps all your colors.${doubtAfter(kept?.errorBound ?? 0)}`
      : "No coloring that keeps all your colors was found in time.",
  ];
}

/** The fewest colors carry over to the palette, which must also hold every listed color. */
export function fillIn(colors: Colors, gesture: string): void {
  const k = colorsNeeded({ lists: askedLists.peek(), painted: colors });
  edit((from) => {
    const next = recolored(from, colors, ownColors.peek());
    return findsK.peek() ? withColors(next, Math.min(k, maxColors)) : next;
  }, gesture);
}
