// The colors of a question: their number and names, and the lists that limit them.
import { inputError } from "../errors.ts";
import { type ColorNames, parseColors } from "../formats/color-names.ts";
import type { Lists } from "../formats/pins.ts";
import { type Given, option } from "../options/index.ts";
import type { Options } from "../runtime/job.ts";

export const colorOptions = ["k", "colors", "pin", "lists"] as const;

/** `colors` sets k too. */
export interface ColorOptions extends Given<"k" | "pin" | "lists"> {
  colors?: ColorNames | string | undefined;
}

export interface QuestionOptions extends Options, ColorOptions {}

/** Options that need k, or else the names of the colors. */
export type OrNamed<WithK> =
  WithK | (Omit<WithK, "k" | "colors"> & { k?: number; colors: ColorNames | string });

/** `otherwise` is k if the options give none. */
export function colorsOf(options: ColorOptions, otherwise?: number) {
  const colors = options.colors == null ? undefined : parseColors(options.colors);
  const k = option("k", options.k ?? colors?.length ?? otherwise);
  if (!colors || colors.length === k) return { k, colors };
  throw inputError(`k is ${k}, but colors has ${colors.length} names.`);
}

const isFilled = (given?: object | string): boolean =>
  given instanceof Map ? given.size > 0 : Object.keys(given ?? {}).length > 0;

/** Options may hold pins and lists even where their type has none. */
export const givesLists = ({ pin, lists }: ColorOptions): boolean =>
  isFilled(pin) || isFilled(lists);

export function packLists(lists: Lists | undefined): Int32Array | undefined {
  return (
    lists && Int32Array.from(lists.flatMap((list, v) => (list ? [v, list.length, ...list] : [])))
  );
}
