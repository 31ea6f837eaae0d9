// What our JSON holds beside its graph. It is a link's state, with `coloring` for `painted`.
import { PathcolorError } from "../errors.ts";
import type { Graph } from "../types.ts";
import { arePixels, checkChoices, given, type LinkState } from "./content.ts";

export type Saved = Omit<LinkState, keyof Graph> & { caption?: string };

/** The graph is read even if the rest is damaged. */
export function savedWith(graph: Omit<Graph, "arcs">, warnings: string[]): Saved {
  if (!graph.saved) return {};
  const { coloring, caption, ...fields } = graph.saved;
  try {
    return given({
      pixels: arePixels(fields, graph.positions),
      ...checkChoices({ ...fields, painted: coloring }, [...graph.labels], warnings),
      caption: typeof caption === "string" ? caption : undefined,
    });
  } catch (error) {
    if (!(error instanceof PathcolorError)) throw error;
    warnings.push(`The file's coloring and settings were ignored: ${error.message}`);
    return {};
  }
}

export const toSaved = ({ painted, ...rest }: Saved): Record<string, unknown> =>
  given({ coloring: painted, ...rest });

/** All but what gives way to a caller's own colors, or own coloring. */
export function unlessReplaced(
  saved: Saved,
  options: { k?: unknown; colors?: unknown },
  hasColoring: boolean,
): Saved {
  const { k, colors, spareColors, w, painted, filled, ...rest } = saved;
  const hasColors = options.colors != null || (options.k ?? k) !== k;
  return given({
    ...rest,
    ...(!hasColors && { k, colors, spareColors, w }),
    ...(!hasColoring && { painted, filled }),
  });
}
