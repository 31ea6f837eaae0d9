// The one way from a question and a graph to an answer.
import { platform } from "#platform";
import { inputError, isLimit } from "../errors.ts";
import { labelPairs } from "../formats/arcs.ts";
import { maxColors, parseColors } from "../formats/color-names.ts";
import type { Premises } from "../formats/graph-file.ts";
import { combineLists } from "../formats/pins.ts";
import { givenOptions, type OptionName, option, rowOf } from "../options/index.ts";
import { Clock } from "../runtime/clock.ts";
import type { Job } from "../runtime/job.ts";
import { loadGraph } from "../runtime/load-graph.ts";
import { maxWorkers } from "../runtime/pool.ts";
import { validateDecomposition } from "../runtime/supplied-decomposition.ts";
import type { GraphInput } from "../types.ts";
import { colorsOf, givesLists, packLists, type QuestionOptions } from "./colors.ts";
import type { Answer, AnyQuestion, Asking, Finding, Question } from "./question.ts";
import { reasonOf } from "./wording.ts";

type AnyOptions = QuestionOptions & { error?: number; edges?: unknown };

// A 32-bit WebAssembly heap cannot give out 2 GiB in one piece.
const maxMemoryMiB = 2000;
// The core claims no bound below one seed in 2^53, so no run aims for one.
const leastError = 2 ** -53;

const takes = ({ options }: AnyQuestion, name: OptionName): boolean =>
  options?.includes(name) ?? false;

/** The question that these options mean. */
export function meant<Asked extends AnyQuestion>(question: Asked, { edges }: AnyOptions): Asked {
  const turned = question.accepts?.edges;
  return turned && option("edges", edges) ? (turned as Asked) : question;
}

function colorsFor(question: AnyQuestion, options: AnyOptions): Pick<Job, "k" | "colors"> {
  if (takes(question, "colors")) {
    if (takes(question, "k")) return colorsOf(options, question.defaults?.k);
    return { k: 0, colors: options.colors == null ? undefined : parseColors(options.colors) };
  }
  const hasK = question.required?.includes("k") || (takes(question, "k") && options.k != null);
  return { k: hasK ? option("k", options.k) : 0, colors: undefined };
}

function refuse(question: AnyQuestion, hasLists: boolean, hasDecomposition: boolean): void {
  if (hasDecomposition && question.ofEdges)
    throw inputError("Edge coloring takes no decomposition.");
  if (!hasLists || question.accepts?.lists) return;
  throw inputError(
    question.ofEdges && takes(question, "lists")
      ? "Edge coloring takes no pins or lists: those belong to vertices."
      : "This command cannot honor pins or lists, and the graph has some. solve, chromatic, count, check and explain can. To ask about the graph alone, convert it to a format without lists, such as edgelist.",
  );
}

/** Checks the options, loads the graph, and refuses what the question does not accept. */
export async function jobFor(
  question: AnyQuestion,
  input: GraphInput,
  options: AnyOptions,
): Promise<Job> {
  const { k, colors } = colorsFor(question, options);
  // Whether or not this run uses them. What a file holds can be checked only with the graph.
  givenOptions(question.options?.filter((name) => !rowOf(name).kind.isFile) ?? [], options);
  const seed = option("seed", options.seed);
  const memory = option("memory", options.memory ?? platform.defaultMemoryMiB);
  const clock = new Clock(option("time", options.time ?? question.defaults?.time));
  const workers = Math.min(option("workers", options.workers ?? platform.cores), maxWorkers);
  const error = takes(question, "error") ? option("error", options.error) : undefined;
  // An answer names the vertices even if it was stopped, so then reading goes on.
  const signal = question.atFirst ? undefined : options.signal;
  const loaded = await loadGraph(input, { ...options, signal });
  const { graph, labels, warnings } = loaded;
  if (memory > maxMemoryMiB) warnings.push(`At most ${maxMemoryMiB} MiB of memory can be used.`);
  if (error && error < leastError) {
    warnings.push(
      `An error bound of ${error} is less than a seed of 53 bits can support, so 2^-53 (about 1.1e-16) is used.`,
    );
  }
  const narrows = question.accepts?.lists === true;
  const lists = narrows
    ? combineLists(loaded, givenOptions(["pin", "lists"], options), k || maxColors, colors)
    : loaded.lists;
  const decomposition = question.accepts?.decomposition ? null : options.decomposition;
  refuse(question, lists !== undefined || (!narrows && givesLists(options)), decomposition != null);
  const request: Job["request"] = {
    graph,
    seed,
    memoryBytes: Math.min(memory, maxMemoryMiB) * 2 ** 20,
  };
  if (k) request.k = k;
  if (error) request.error = Math.max(error, leastError);
  if (narrows) request.lists = packLists(lists);
  if (decomposition != null) {
    request.intervals = await validateDecomposition(decomposition, graph, labels, { signal });
  }
  const onEdges = question.ofEdges ? { edges: labelPairs(labels, graph.ends) } : {};
  const control = { signal: options.signal, onProgress: options.onProgress, clock };
  return { ...loaded, k, colors, lists, onEdges, request, control, workers };
}

export const premisesOf = (
  { ofEdges }: Pick<AnyQuestion, "ofEdges">,
  { assumed = [], assumedOfEdges = [] }: Partial<Record<keyof Premises, readonly string[]>>,
): string[] => [...assumed, ...(ofEdges ? assumedOfEdges : [])];

export interface Listeners<Of> {
  onSoFar?(answer: Answer<Of>): void;
  /** Takes over the items of the question's listing, each as it is found. */
  onItem?(soFar: Answer<Of>, item: Int32Array): void;
}

export async function ask<Options extends object, Of>(
  asked: Question<Options, Of>,
  input: GraphInput,
  options: Options,
  { onSoFar, onItem }: Listeners<Of> = {},
): Promise<Answer<Of>> {
  const question = meant(asked, options);
  const job = await jobFor(question, input, options);
  const [{ warnings }, premises] = [job, premisesOf(question, job)];
  const answer = (finding: Finding<Of>): Answer<Of> => ({ ...finding, premises, warnings });
  let best: Finding<Of> | undefined;
  const asking: Asking<Options, Of> = {
    ...job,
    options,
    report(finding) {
      best = finding;
      onSoFar?.(answer(finding));
    },
    handOver: onItem && ((soFar, item) => onItem(answer(soFar), item)),
  };
  try {
    return answer(await question.ask(asking));
  } catch (error) {
    if (!isLimit(error)) throw error;
    best ??= question.atFirst?.(asking);
    if (!best) throw error;
    return answer({ ...best, limit: error });
  }
}

/** As the library's listeners get it. */
export function resultSoFar<Of>(answer: Answer<Of>): Of {
  const { value, errorBound, evidence, limit, warnings } = answer;
  return {
    ...(value as Of),
    ...(errorBound !== undefined && { errorBound }),
    ...(evidence && { reason: reasonOf(answer) }),
    ...(limit !== undefined && { limit: limit?.code ?? null }),
    warnings,
  };
}

/** As the library gives it, and the command line as JSON. */
export const resultOf = <Of>(answer: Answer<Of>): Of & { assumed: string[] } => ({
  ...resultSoFar(answer),
  assumed: answer.premises,
});
