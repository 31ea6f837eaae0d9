import { type KappaFormsResult, kappaForms } from "../../../../wasm/index.ts";
import { query } from "../../../state/query.ts";
import { limits, swept } from "../model.ts";

export const forms = query(
  () => swept.value,
  ({ graph, k, w }, signal) => kappaForms(graph, { k, w, ...limits, signal }),
);

/** The three forms, with the question that they answer. */
export interface Worked extends KappaFormsResult {
  labels: readonly string[];
  arcs: readonly (readonly [number, number])[];
  k: number;
  w: readonly number[];
}

export const mostListed = 32;
