// How certain a claim is, and on what it rests, in the same words wherever it is said.
import { amount } from "./numbers.ts";

/** A terminal gets plain text that a program can read back, and the page gets typeset text. */
export type Voice = "terminal" | "page";

/** The bound has two digits, rounded up so that it is still a bound. */
export function doubt(errorBound: number, voice: Voice): string {
  const rounded = Number(errorBound.toPrecision(2));
  const unit = 10 ** (Math.floor(Math.log10(errorBound)) - 1);
  const bound = rounded >= errorBound ? rounded : Number((rounded + unit).toPrecision(2));
  return voice === "page"
    ? `Wrong with probability ≤ ${amount(bound)}`
    : `wrong with probability at most ${bound < 0.001 ? bound.toExponential() : bound}`;
}

/** To follow a sentence on the page. Empty if that is certain. */
export const doubtAfter = (errorBound: number | null): string =>
  errorBound ? ` ${doubt(errorBound, "page")}.` : "";

/** "if a and b". Empty without premises. */
export const provided = (premises: readonly string[]): string =>
  premises.length > 0 ? `if ${premises.join(" and ")}` : "";

/** Sentences in a row, of which any may be missing. */
export const joined = (...parts: (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(" ");
