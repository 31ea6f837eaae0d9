// Help for someone who colors by hand. Like `solve`, these resolve at a limit or an abort too.
import type { PackedCompletion, PackedHint } from "../engine/by-hand.ts";
import type { PackedSolution } from "../engine/methods.ts";
import { isLimit, type LimitCode } from "../errors.ts";
import { checkColoring } from "../formats/check-graph.ts";
import { colorName } from "../formats/color-names.ts";
import type { GraphInput, Result, SolveResult } from "../types.ts";
import { type ColoringInput, labelsOf, paintingOf } from "./check.ts";
import { runKeeping } from "./partial.ts";
import { runTask } from "./pool.ts";
import { type Question, type QuestionOptions, startStoppable, unpackSolution } from "./question.ts";

export interface PaintedOptions extends QuestionOptions {
  painted: ColoringInput;
}

export interface CompleteResult extends SolveResult {
  /** With `not-colorable`: painted vertices that cannot all stay. None if no coloring exists. */
  blocking: string[];
  /** All of `blocking` but any one could stay. Only a limit leaves it false. */
  minimal: boolean;
}

export interface HintResult extends Result {
  kind: "paint" | "erase" | "done" | "impossible" | "unknown";
  vertex: string | null;
  /** The color to paint, or the one to erase. */
  color: number | null;
  /** The other vertices that the reason speaks of. */
  because: string[];
  reason: string;
  /** 0, or null for `unknown`. */
  errorBound: number | null;
  limit: LimitCode | null;
  labels: string[];
}

export interface AnotherOptions extends QuestionOptions {
  /** Proper colorings, as numbers in the order of the labels. */
  shown?: readonly (readonly number[])[];
}

function unknownAt(limit: LimitCode, reason: string): PackedSolution {
  return { verdict: "unknown", method: "auto", coloring: null, errorBound: null, limit, reason };
}

function interrupted(error: unknown): PackedCompletion & { hint: PackedHint } {
  if (!isLimit(error)) throw error;
  const none = new Int32Array();
  const hint = { rule: "unknown", vertex: -1, color: -1, because: none } as const;
  return { solution: unknownAt(error.code, error.message), blocking: none, minimal: false, hint };
}

async function startPainted(input: GraphInput, options: PaintedOptions) {
  const question = await startStoppable(input, options);
  const unstoppable = { ...question, control: { ...question.control, signal: undefined } };
  const painted = await paintingOf(unstoppable, options.painted);
  return { question, request: { ...question.request, painted } };
}

/** "a", "a and b", "a, b and c", and of many only the first few. */
function listed(items: string[]): string {
  const shown = items.length > 9 ? [...items.slice(0, 8), `${items.length - 8} more`] : items;
  return [shown.slice(0, -1).join(", "), shown.at(-1)].filter(Boolean).join(" and ");
}

function blockingReason({ k, lists }: Question, blocking: string[]): string {
  if (blocking.length === 0) {
    const asked = `${k}-coloring${lists ? " that keeps to the pins and lists" : ""}`;
    return `There is no ${asked}, whatever is painted.`;
  }
  if (blocking.length === 1) return `No coloring gives ${blocking[0]} the color that it has now.`;
  const all = blocking.length === 2 ? "both" : "all";
  return `${listed(blocking)} cannot ${all} keep their colors: no coloring agrees with them.`;
}

/** Finishes a partial coloring, or finds painted vertices that cannot all stay. */
export async function complete(
  input: GraphInput,
  options: PaintedOptions,
): Promise<CompleteResult> {
  const { question, request } = await startPainted(input, options);
  const found = await runTask("complete", request, question.control).catch(interrupted);
  const result = unpackSolution(question, found.solution);
  const blocking = labelsOf(question, found.blocking);
  if (result.verdict === "not-colorable") {
    const short = result.limit ? " A limit ended the search for fewer of them." : "";
    const rest = blocking.length === 0 ? ` ${result.reason}` : short;
    result.reason = blockingReason(question, blocking) + rest;
  } else if (result.coloring && request.painted.some((color) => color >= 0)) {
    result.reason = "Every painted vertex kept its color.";
  }
  return { ...result, blocking, minimal: found.minimal };
}

function hintReason(question: Question, hint: PackedHint, otherwise: string): string {
  const vertex = question.labels[hint.vertex] ?? "";
  const color = `${question.colors ? "" : "color "}${colorName(hint.color, question.colors)}`;
  const because = labelsOf(question, hint.because);
  const ownList = question.lists?.[hint.vertex] ? " of its list" : "";
  const neighbors = because.length === 1 ? "neighbor" : "neighbors";
  const have = because.length === 1 ? "has" : "have";
  return {
    "last-color":
      because.length === 0
        ? `${vertex} must take ${color}: it may take no other.`
        : `${vertex} must take ${color}: its ${neighbors} ${listed(because)} ${have} every other color${ownList}.`,
    "only-place": `${vertex} must take ${color}: ${listed([vertex, ...because])} are all adjacent and have just ${because.length + 1} colors open between them, so each is needed, and only ${vertex} can take this one.`,
    safe: `Try ${vertex}, which has the fewest colors left. With ${color} there, the coloring can still be finished.`,
    erase: `Erase ${vertex}. ${blockingReason(question, [...because, vertex])}`,
    done: "The coloring is complete and proper.",
    impossible: blockingReason(question, []),
    unknown: otherwise,
  }[hint.rule];
}

/** One step after which the coloring can still be finished, or a vertex to erase if it cannot. */
export async function hint(input: GraphInput, options: PaintedOptions): Promise<HintResult> {
  const { question, request } = await startPainted(input, options);
  const found = await runTask("hint", request, question.control).catch(interrupted);
  const { reason, limit, labels, warnings } = unpackSolution(question, found.solution);
  const { rule, vertex, color, because } = found.hint;
  return {
    kind: rule === "last-color" || rule === "only-place" || rule === "safe" ? "paint" : rule,
    vertex: labels[vertex] ?? null,
    color: color >= 0 ? color : null,
    because: labelsOf(question, because),
    reason: hintReason(question, found.hint, reason),
    errorBound: rule === "unknown" ? null : 0,
    limit,
    labels,
    warnings,
  };
}

/** A coloring that is no renaming of those shown. `not-colorable` means that there are no more. */
export async function another(input: GraphInput, options: AnotherOptions): Promise<SolveResult> {
  const question = await startStoppable(input, options);
  const { labels, request, control } = question;
  const shown = Array.from(options.shown ?? [], (coloring) =>
    Int32Array.from(checkColoring(coloring, labels.length)),
  );
  const asked = { ...request, shown, wanted: 1 };
  const nothing = { colorings: [], limit: null, reason: "" };
  const { colorings, limit, reason } = await runKeeping("alternatives", asked, control, nothing);
  if (limit) return unpackSolution(question, unknownAt(limit, reason));
  const [coloring = null] = colorings;
  const those = shown.length === 1 ? "the one shown" : `the ${shown.length} shown`;
  const [found, none] =
    shown.length === 0
      ? ["This is a first coloring.", blockingReason(question, [])]
      : [
          `This coloring groups the vertices differently from ${those}.`,
          `There are no more: every coloring only renames the colors of ${shown.length === 1 ? "" : "one of "}${those}.`,
        ];
  return unpackSolution(question, {
    verdict: coloring ? "colorable" : "not-colorable",
    method: "auto",
    coloring,
    errorBound: 0,
    limit: null,
    reason: coloring ? found : none,
  });
}
