// Turns a decomposition in the user's labels into validated intervals.

import type { PackedGraph } from "../engine/protocol.ts";
import type { PackedDecomposition } from "../engine/tasks.ts";
import { inputError } from "../errors.ts";
import { excerpt } from "../formats/text.ts";
import type { DecompositionInput } from "../types.ts";
import { runTask, type TaskControl } from "./pool.ts";

const maxTextLength = 32 * 2 ** 20;
const isNumber = (label: string): boolean => /^[1-9]\d{0,8}$/.test(label);

/** A label as it can safely stand in a message or a comment: on one line, with no control codes. */
function quoted(label: string): string {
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

/** Comments that give the label behind each number, unless the labels are the numbers. */
export function tdLegend(numberedLabels: string[]): string {
  if (numberedLabels.every((label, i) => label === String(i + 1))) return "";
  return numberedLabels.map((label, i) => `c vertex ${i + 1} is ${quoted(label)}\n`).join("");
}

/** By the file's legend, if it has one. */
function numberingIn(td: string, labels: readonly string[]): Int32Array {
  const vertexOf = new Map(labels.map((label, vertex) => [quoted(label), vertex]));
  const legend = [...td.matchAll(/^\ufeff?c vertex (\d{1,9}) is (".*")[ \t]*$/gm)];
  // A graph that was converted to a format without names has only its order left.
  const isNameless = (): boolean =>
    labels.every((label) => /^\d+$/.test(label)) &&
    legend.every(([, , name]) => !vertexOf.has(`${name}`));
  if (legend.length === 0 || isNameless()) return tdNumbering(labels);
  const numbered = new Int32Array(labels.length).fill(-1);
  const another = (cause: string) => inputError(`The decomposition is of another graph: ${cause}.`);
  for (const [, number, name = ""] of legend) {
    const vertex = vertexOf.get(name);
    if (vertex === undefined) {
      throw another(`its comments name ${excerpt(name.slice(1, -1))}, which is not a vertex`);
    }
    numbered[Number(number) - 1] = vertex;
  }
  const named = new Set(numbered);
  const missing = labels.find((_, vertex) => !named.has(vertex));
  if (missing !== undefined) throw another(`its comments lack the vertex ${nameOf(missing)}`);
  return numbered;
}

function pack(input: DecompositionInput, labels: readonly string[]): PackedDecomposition {
  if (typeof input === "string") {
    if (input.length > maxTextLength) throw inputError("The decomposition is larger than 32 MB.");
    return { td: input, numbered: numberingIn(input, labels) };
  }
  const vertexOf = new Map<string, number>();
  for (let vertex = 0; vertex < labels.length; vertex++) vertexOf.set(labels[vertex] ?? "", vertex);
  // One array for all lists, since many small ones cost more to collect than to fill.
  const flatten = (lists: readonly (readonly string[])[], where: (i: number) => string) => {
    const sizes = new Int32Array(lists.length).map((_, i) => {
      const list = lists[i];
      if (Array.isArray(list)) return list.length;
      throw inputError(`${where(i)} must be an array of labels.`);
    });
    const bags = new Int32Array(sizes.reduce((sum, size) => sum + size, 0));
    let at = 0;
    lists.forEach((list, i) => {
      for (const label of list) {
        const vertex = vertexOf.get(String(label));
        if (vertex === undefined)
          throw inputError(`${where(i)} names ${nameOf(String(label))}, which is not a vertex.`);
        bags[at++] = vertex;
      }
    });
    return { bags, sizes };
  };
  if (typeof input === "object" && !("bags" in input) && "order" in input) {
    return { order: flatten([input.order], () => "The order").bags };
  }
  if (typeof input === "object" && Array.isArray(input.bags)) {
    return flatten(input.bags, (i) => `Bag ${i + 1}`);
  }
  throw inputError("decomposition must be the text of a .td file, { bags } or { order }.");
}

export async function validateDecomposition(
  input: DecompositionInput,
  graph: PackedGraph,
  labels: readonly string[],
  control: TaskControl,
): Promise<Int32Array> {
  const request = { graph, ...pack(input, labels) };
  return runTask("validateDecomposition", request, control).catch((error) => {
    if (error?.code !== "input") throw error;
    // Only a message needs the names, and sending them takes longer than the check.
    return runTask("validateDecomposition", { ...request, names: labels.map(nameOf) }, control);
  });
}
