// What an embedded page tells the page around it. It listens to nothing in return.
import type { SolveResult } from "../../wasm/index.ts";

export type EmbedResult = { k: number } & Pick<
  SolveResult,
  "verdict" | "method" | "labels" | "coloring" | "errorBound" | "reason"
>;

export type Message =
  { pathcolor: "height"; height: number } | { pathcolor: "result"; result: EmbedResult };

export const frameTitle = "Graph coloring with pathcolor";

/** In pixels, for a frame that cannot measure its content, or has not yet. */
export const usualHeight = (withView: boolean): number => (withView ? 900 : 500);
