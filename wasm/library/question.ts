// A question is a graph, its colors and its lists. The commands that honor lists start here.
import type { PackedSolution } from "../engine/methods.ts";
import { inputError } from "../errors.ts";
import { type ColorNames, parseColors } from "../formats/color-names.ts";
import { combineLists, type Lists } from "../formats/pins.ts";
import { excerpt } from "../formats/text.ts";
import { type Given, givenOptions, option } from "../options/index.ts";
import type { Graph, GraphInput, SolveResult } from "../types.ts";
import { type Job, type Options, startJobWithLists } from "./job.ts";
import { limitReason } from "./limits.ts";

/** `colors` sets k too. */
export interface ColorOptions extends Given<"k" | "pin" | "lists"> {
  colors?: ColorNames | string | undefined;
}

export interface QuestionOptions extends Options, ColorOptions {}

/** Options that need k, or else the names of the colors. */
export type OrNamed<WithK> =
  WithK | (Omit<WithK, "k" | "colors"> & { k?: number; colors: ColorNames | string });

export interface Question extends Job {
  k: number;
  colors: string[] | undefined;
  request: Job["request"] & { k: number };
}

/** `otherwise` is k if the options give none. */
export function colorsOf(options: ColorOptions | undefined, otherwise?: number) {
  const colors = options?.colors == null ? undefined : parseColors(options.colors);
  const k = option("k", options?.k ?? colors?.length ?? otherwise);
  if (!colors || colors.length === k) return { k, colors };
  throw inputError(`k is ${k}, but colors has ${colors.length} names.`);
}

/** The graph's own lists, narrowed by the options. */
export function listsOf(
  graph: Pick<Graph, "labels" | "lists">,
  options: ColorOptions,
  { k, colors }: ReturnType<typeof colorsOf>,
): Lists | undefined {
  return combineLists(graph, givenOptions(["pin", "lists"], options), k, colors);
}

export function packLists(lists: Lists | undefined): Int32Array | undefined {
  return (
    lists && Int32Array.from(lists.flatMap((list, v) => (list ? [v, list.length, ...list] : [])))
  );
}

export async function startQuestion(
  input: GraphInput,
  options: QuestionOptions,
  otherwise?: number,
): Promise<Question> {
  const { k, colors } = colorsOf(options, otherwise);
  const job = await startJobWithLists(input, options);
  const lists = listsOf(job, options, { k, colors });
  return { ...job, k, colors, lists, request: { ...job.request, k, lists: packLists(lists) } };
}

/** For commands that have a result when they are stopped, which must name the vertices. */
export async function startStoppable(
  input: GraphInput,
  options: QuestionOptions,
): Promise<Question> {
  const question = await startQuestion(input, { ...options, signal: undefined });
  question.control.signal = options.signal;
  return question;
}

export function unpackSolution(
  question: Job & Pick<Question, "colors">,
  solution: PackedSolution,
): SolveResult {
  const { labels, colors, warnings, seconds } = question;
  const { verdict, method, coloring, errorBound, limit, stuck } = solution;
  const vertex = stuck === undefined ? "" : ` It is ${excerpt(labels[stuck] ?? "")}.`;
  return {
    verdict,
    method,
    labels,
    coloring: coloring && Array.from(coloring),
    ...(colors && { colors }),
    errorBound,
    reason: limitReason(limit, solution.reason, seconds) + vertex,
    limit,
    warnings,
  };
}
