import type { FactoredPolynomial } from "../formats/polynomial.ts";
import type { GraphInput, Result } from "../types.ts";
import { type Options, startJob } from "./job.ts";
import { runTask } from "./pool.ts";

export interface PolynomialResult extends Result, FactoredPolynomial {
  /** From the constant term up. */
  coefficients: bigint[];
}

/** The chromatic polynomial, whose value at k is the number of colorings with k colors. */
export async function polynomial(
  input: GraphInput,
  options: Options = {},
): Promise<PolynomialResult> {
  const { warnings, request, control } = await startJob(input, options);
  const { coefficients, multiplicities, rest } = await runTask("polynomial", request, control);
  return {
    coefficients: coefficients.map(BigInt),
    multiplicities,
    rest: rest.map(BigInt),
    warnings,
  };
}
