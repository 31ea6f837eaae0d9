import { inputError } from "../errors.ts";

/** `rest` times (k − r) to the power multiplicities[r], over all r. */
export interface FactoredPolynomial {
  multiplicities: readonly number[];
  /** Coefficients from the constant term up. It has no integer root. */
  rest: readonly bigint[];
}

const notations = {
  text: { minus: "-", gap: " ", raised: (exponent: string) => `^${exponent}` },
  latex: { minus: "-", gap: "", raised: (exponent: string) => `^{${exponent}}` },
  unicode: {
    minus: "−",
    gap: " ",
    raised: (exponent: string) => exponent.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(+digit)),
  },
};

/** A chromatic polynomial in k, with its integer roots factored out. */
export function formatPolynomial(
  { multiplicities, rest }: FactoredPolynomial,
  notation: keyof typeof notations = "text",
): string {
  if (!Object.hasOwn(notations, notation)) {
    throw inputError("A polynomial is written as text, latex or unicode.");
  }
  const { minus, gap, raised } = notations[notation];
  const power = (base: string, exponent: number): string =>
    exponent === 0 ? "" : base + (exponent === 1 ? "" : raised(`${exponent}`));
  const terms = rest.map((coefficient, exponent) => {
    if (coefficient === 0n) return "";
    const size = coefficient < 0n ? -coefficient : coefficient;
    const sign = exponent === rest.length - 1 ? "" : ` ${coefficient < 0n ? minus : "+"} `;
    return `${sign}${size === 1n && exponent > 0 ? "" : size}${power("k", exponent)}`;
  });
  const factors = multiplicities.map((exponent, root) =>
    power(root === 0 ? "k" : `(k ${minus} ${root})`, exponent),
  );
  if (rest.length > 1) factors.push(`(${terms.reverse().join("")})`);
  return factors.join(gap) || "1";
}
