import type { GraphRequest } from "./protocol.ts";

export interface Complex {
  re: number;
  im: number;
}

export interface ArcSet {
  /** Indices into the graph's arcs. The set's sign is + if their number is even. */
  arcs: number[];
  /** Outdegree − indegree at each vertex, mod k. */
  scores: number[];
  /** Whether the scores are w. */
  counts: boolean;
}

export interface ColoringTerm {
  colors: number[];
  /** An arc whose ends share a color, which makes the value 0. */
  clash: number | null;
  /** ω^(−w·colors) ∏(1 − ω^(tail's color − head's color)) / k^n, with ω = e^(2πi/k). */
  value: Complex;
}

/** Each list holds what adds to κ(w), and the rest too where there are at most 32 candidates. */
export interface KappaForms {
  sets: ArcSet[];
  evenMinusOdd: number;
  /** Of ∏(1 − x_tail/x_head), with exponents mod k and like terms collected. None is 0. */
  monomials: { exponents: number[]; coefficient: number }[];
  /** Of x^w. */
  coefficient: number;
  colorings: ColoringTerm[];
  /** Of their values, in floating point. */
  sum: Complex;
}

export type KappaRequest = GraphRequest & { k: number; w: readonly number[] };

export interface KappaTasks {
  kappa(request: KappaRequest): { kappa: string };
  alonTarsi(request: GraphRequest): { difference: string; maxOutdegree: number };
  census(request: GraphRequest & { k: number }): {
    total: number;
    attainable: number;
    good: number;
    sumOfSquares: string;
  };
  kappaForms(request: KappaRequest): KappaForms;
}
