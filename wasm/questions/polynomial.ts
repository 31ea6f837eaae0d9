// The chromatic polynomial, whose value at k is the number of colorings with k colors.
import { type FactoredPolynomial, formatPolynomial } from "../formats/polynomial.ts";
import type { Given } from "../options/index.ts";
import { type Options, run } from "../runtime/job.ts";
import type { Result } from "../types.ts";
import { whole } from "../words/numbers.ts";
import type { OnPage, Question } from "./question.ts";

export interface PolynomialResult extends Result, FactoredPolynomial {
  /** From the constant term up. */
  coefficients: bigint[];
}

const longestHeadline = 48;

const about = ({ listed }: Partial<OnPage>): string =>
  `P(k) is the number of colorings with k colors.${listed ? " It leaves out fixed colors and lists." : ""}`;

export const polynomial: Question<Options & Given<"latex">, PolynomialResult, "polynomial"> = {
  options: ["latex"],
  ask: async (job) => ({ value: await run(job, "polynomial", {}) }),
  claim({ value }, asked, voice) {
    if (asked.latex) return { text: formatPolynomial(value, "latex"), comment: "%" };
    if (voice === "terminal") return { text: formatPolynomial(value, "text") };
    const formula = `P(k) = ${formatPolynomial(value, "unicode")}`;
    const degree = `A polynomial of degree ${whole(value.coefficients.length - 1)}`;
    return { text: formula.length <= longestHeadline ? formula : degree, meaning: about(asked) };
  },
  command: { summary: "Compute the chromatic polynomial" },
  page: {
    value: "polynomial",
    name: "Chromatic polynomial",
    asks: () => "How many colorings are there, for every number of colors?",
    about,
  },
};
