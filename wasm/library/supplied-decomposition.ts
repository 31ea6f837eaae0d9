// Turns a decomposition in the user's labels into validated intervals.
import type { PackedDecomposition } from "../engine/decomposition.ts";
import type { PackedGraph } from "../engine/protocol.ts";
import { inputError } from "../errors.ts";
import type { DecompositionInput } from "../types.ts";
import { runTask, type TaskControl } from "./pool.ts";

const maxTextLength = 32 * 2 ** 20;
const isNumber = (label: string): boolean => /^[1-9]\d{0,8}$/.test(label);

/** A label as it can safely stand in a message or a comment: on one line, with no control codes. */
export function quoted(label: string): string {
  return JSON.stringify(label).replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const nameOf = (label: string): string =>
  isNumber(label) ? label : quoted(label.length > 60 ? `${label.slice(0, 60)}…` : label);

/**
 * The vertices that a .td file calls 1, 2, …: those with these labels if the labels are 1 to n in
 * any order, and otherwise the vertices as they come.
 */
export function tdNumbering(labels: readonly string[]): Int32Array {
  const byLabel = labels.every((label) => isNumber(label) && Number(label) <= labels.length);
  const numbered = new Int32Array(labels.length);
  labels.forEach((label, vertex) => {
    numbered[byLabel ? Number(label) - 1 : vertex] = vertex;
  });
  return numbered;
}

function pack(input: DecompositionInput, labels: readonly string[]): PackedDecomposition {
  if (typeof input === "string") {
    if (input.length > maxTextLength) throw inputError("The decomposition is larger than 32 MB.");
    return { td: input, numbered: tdNumbering(labels) };
  }
  const vertexOf = new Map(labels.map((label, vertex) => [label, vertex]));
  const vertices = (list: readonly string[], where: string): number[] => {
    if (!Array.isArray(list)) throw inputError(`${where} must be an array of labels.`);
    return Array.from(list, (label) => {
      const vertex = vertexOf.get(String(label));
      if (vertex !== undefined) return vertex;
      throw inputError(`${where} names ${nameOf(String(label))}, which is not a vertex.`);
    });
  };
  if (typeof input === "object" && !("bags" in input) && "order" in input) {
    return { order: vertices(input.order, "The order") };
  }
  if (typeof input === "object" && Array.isArray(input.bags)) {
    return { bags: Array.from(input.bags, (bag, i) => vertices(bag, `Bag ${i + 1}`)) };
  }
  throw inputError("decomposition must be the text of a .td file, { bags } or { order }.");
}

export async function validateDecomposition(
  input: DecompositionInput,
  graph: PackedGraph,
  labels: readonly string[],
  control: TaskControl,
): Promise<Int32Array> {
  const request = { graph, names: labels.map(nameOf), ...pack(input, labels) };
  return (await runTask("validateDecomposition", request, control)).intervals;
}
