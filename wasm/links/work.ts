// A reader's work on an exercise, as a link holds it. Paint is not here: any link can have that.
import { inputError } from "../errors.ts";

/** Vertices are indices into the labels. */
export interface LinkWork {
  /** The reader claims that no coloring exists, and that these vertices show it. */
  marked?: readonly number[] | undefined;
  order?: readonly number[] | undefined;
  /** How many at the front of the order were put there by taps on the drawing. */
  placed?: number | undefined;
  /** Of the next arc's tail and head. */
  windows?: readonly (readonly number[])[] | undefined;
  /** As they were typed. */
  cells?: readonly string[] | undefined;
  /** The indices of the arcs that point the other way. */
  reversed?: readonly number[] | undefined;
  hints?: number | undefined;
  /** The reader has asked for the solution. */
  shown?: boolean | undefined;
}

type Test = (value: unknown) => boolean;

const isCount: Test = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);

export function checkWork(work: Record<string, unknown>, vertices: number): LinkWork | undefined {
  const isVertex: Test = (v) => isCount(v) && (v as number) < vertices;
  const isSet: Test = (list) =>
    listOf(isVertex)(list) && new Set(list as number[]).size === (list as number[]).length;
  const tests: Record<keyof LinkWork, Test> = {
    marked: isSet,
    order: (list) => isSet(list) && (list as number[]).length === vertices,
    placed: isCount,
    windows: listOf(listOf(isCount)),
    cells: listOf((cell) => typeof cell === "string"),
    reversed: listOf(isCount),
    hints: isCount,
    shown: (value) => typeof value === "boolean",
  };
  const fields = Object.entries(tests).flatMap(([name, test]) => {
    if (work[name] == null) return [];
    if (test(work[name])) return [[name, work[name]]];
    throw inputError(`work.${name} does not fit the graph.`);
  });
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}
