// Every numeric option, with its default and its range.
import { platform } from "#platform";
import { inputError } from "../errors.ts";
import type { Draw, Method } from "../types.ts";

interface Range {
  fallback?: number;
  min: number;
  max: number;
  whole: boolean;
}

const huge = Number.MAX_SAFE_INTEGER;

export const ranges = {
  k: { min: 1, max: 1000, whole: true },
  seed: { fallback: 1, min: 0, max: huge, whole: true },
  time: { fallback: 60, min: 0.001, max: Infinity, whole: false },
  memory: { fallback: platform.defaultMemoryMiB, min: 1, max: Infinity, whole: false },
  workers: { fallback: platform.cores, min: 1, max: huge, whole: true },
  maxColorings: { fallback: 1000, min: 1, max: 1e12, whole: true },
  error: { fallback: 1e-6, min: 1e-300, max: 0.999, whole: false },
  trials: { min: 0, max: 1e15, whole: true },
  trial: { min: 0, max: 1e15, whole: true },
  step: { min: 0, max: huge, whole: true },
  rows: { fallback: 64, min: 1, max: 100_000, whole: true },
  firstRow: { fallback: 0, min: 0, max: 2 ** 31, whole: true },
  firstTrial: { fallback: 0, min: 0, max: 1e15, whole: true },
} satisfies Record<string, Range>;

export const methods: readonly Method[] = ["auto", "sampler", "weighted", "natural", "search"];
/** In the order of the core's enum Draw. */
export const draws: readonly Draw[] = ["uniform", "zero-sum", "subgraph"];

/** The option's value or its default. Throws if it is out of range, or required and missing. */
export function numberOption(name: keyof typeof ranges, value: number | undefined): number {
  const { fallback, min, max, whole }: Range = ranges[name];
  const result = value ?? fallback;
  const inRange = typeof result === "number" && result >= min && result <= max;
  if (inRange && (!whole || Number.isInteger(result))) return result;
  const kind = whole ? "a whole number" : "a number";
  const range = max >= huge ? `of at least ${min}` : `from ${min} to ${max}`;
  const given = result === undefined ? "it is missing" : `it is ${String(result)}`;
  throw inputError(`${name} must be ${kind} ${range}, but ${given}.`);
}

/** The first choice is the default. */
export function choiceOption<T extends string>(
  name: string,
  choices: readonly T[],
  value: string | undefined,
): T {
  const choice = value === undefined ? choices[0] : choices.find((each) => each === value);
  if (choice !== undefined) return choice;
  throw inputError(`${name} must be one of ${choices.join(", ")}, but it is "${value}".`);
}

export function residuesOption(w: readonly number[] | undefined, k: number): number[] {
  if (typeof w !== "object" || typeof w?.length !== "number") {
    throw inputError("w is missing: give one residue for each vertex.");
  }
  return Array.from(w, (value) => {
    if (Number.isInteger(value) && value >= 0 && value < k) return value;
    throw inputError(
      `The values of w must be whole numbers from 0 to ${k - 1}, but one is ${value}.`,
    );
  });
}
