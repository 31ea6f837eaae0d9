// Help for someone who colors by hand. Like `solve`, these resolve at a limit or an abort too.
import type { PackedHint } from "../engine/results.ts";
import type { LimitCode } from "../errors.ts";
import { checkColoring } from "../formats/check-graph.ts";
import { colorName } from "../formats/color-names.ts";
import { type Job, run } from "../runtime/job.ts";
import type { Result, SolveResult } from "../types.ts";
import { series } from "../words/argument.ts";
import { colorOptions, type QuestionOptions } from "./colors.ts";
import { type ColoringInput, labelsOf, paintingOf } from "./painting.ts";
import type { Finding, Question } from "./question.ts";
import { solved, unsolved } from "./solution.ts";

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

const withLists = { options: colorOptions, accepts: { lists: true } } as const;

/** "a", "a and b", "a, b and c", and of many only the first few. */
function listed(items: string[]): string {
  return series(
    items.length > 9 ? [...items.slice(0, 8), `${items.length - 8} more`] : items,
    "and",
  );
}

function blockingReason({ k, lists }: Job, blocking: string[]): string {
  if (blocking.length === 0) {
    const asked = `${k}-coloring${lists ? " that keeps to the pins and lists" : ""}`;
    return `There is no ${asked}, whatever is painted.`;
  }
  if (blocking.length === 1) return `No coloring gives ${blocking[0]} the color that it has now.`;
  const all = blocking.length === 2 ? "both" : "all";
  return `${listed(blocking)} cannot ${all} keep their colors: no coloring agrees with them.`;
}

/** Finishes a partial coloring, or finds painted vertices that cannot all stay. */
export const complete: Question<PaintedOptions, CompleteResult> = {
  ...withLists,
  async ask(job) {
    const painted = await paintingOf(job, job.options.painted);
    const { solution, minimal, ...found } = await run(job, "complete", { painted });
    const blocking = labelsOf(job, found.blocking);
    let { value, evidence = [], limit, errorBound } = solved(job, solution);
    if (value.verdict === "not-colorable") {
      evidence = [blockingReason(job, blocking), ...(blocking.length === 0 ? evidence : [])];
      limit &&= { ...limit, message: "A limit ended the search for fewer of them." };
    } else if (value.coloring && painted.some((color) => color >= 0)) {
      evidence = ["Every painted vertex kept its color."];
    }
    return { value: { ...value, blocking, minimal }, errorBound, evidence, limit };
  },
  atFirst(job) {
    const nothing = unsolved(job);
    return { ...nothing, value: { ...nothing.value, blocking: [], minimal: false } };
  },
};

function hintReason(job: Job, hint: PackedHint): string {
  const vertex = job.labels[hint.vertex] ?? "";
  const color = `${job.colors ? "" : "color "}${colorName(hint.color, job.colors)}`;
  const because = labelsOf(job, hint.because);
  const ownList = job.lists?.[hint.vertex] ? " of its list" : "";
  const neighbors = because.length === 1 ? "neighbor" : "neighbors";
  const have = because.length === 1 ? "has" : "have";
  return {
    "last-color":
      because.length === 0
        ? `${vertex} must take ${color}: it may take no other.`
        : `${vertex} must take ${color}: its ${neighbors} ${listed(because)} ${have} every other color${ownList}.`,
    "only-place": `${vertex} must take ${color}: ${listed([vertex, ...because])} are all adjacent and have just ${because.length + 1} colors open between them, so each is needed, and only ${vertex} can take this one.`,
    safe: `Try ${vertex}, which has the fewest colors left. With ${color} there, the coloring can still be finished.`,
    erase: `Erase ${vertex}. ${blockingReason(job, [...because, vertex])}`,
    done: "The coloring is complete and proper.",
    impossible: blockingReason(job, []),
    unknown: "",
  }[hint.kind];
}

function hinted(job: Job, hint: PackedHint): Finding<HintResult> {
  const { kind, vertex, color, because } = hint;
  return {
    value: {
      kind: kind === "last-color" || kind === "only-place" || kind === "safe" ? "paint" : kind,
      vertex: job.labels[vertex] ?? null,
      color: color >= 0 ? color : null,
      because: labelsOf(job, because),
      labels: job.labels,
    },
    errorBound: kind === "unknown" ? null : 0,
    evidence: [hintReason(job, hint)],
  };
}

/** One step after which the coloring can still be finished, or a vertex to erase if it cannot. */
export const hint: Question<PaintedOptions, HintResult> = {
  ...withLists,
  async ask(job) {
    const found = await run(job, "hint", { painted: await paintingOf(job, job.options.painted) });
    const { evidence, limit = null } = solved(job, found.solution);
    const step = hinted(job, found.hint);
    // A step stands by itself, also where a limit ended the search behind it.
    return found.hint.kind === "unknown"
      ? { ...step, evidence, limit }
      : { ...step, limit: limit && { ...limit, message: "" } };
  },
  atFirst: (job) =>
    hinted(job, { kind: "unknown", vertex: -1, color: -1, because: new Int32Array() }),
};

/** A coloring that is no renaming of those shown. `not-colorable` means that there are no more. */
export const another: Question<AnotherOptions, SolveResult> = {
  ...withLists,
  async ask(job) {
    const shown = Array.from(job.options.shown ?? [], (coloring) =>
      Int32Array.from(checkColoring(coloring, job.labels.length)),
    );
    const found: number[][] = [];
    await run(
      job,
      "alternatives",
      { shown, wanted: 1 },
      { onPartial: (coloring) => found.push(Array.from(coloring)) },
    );
    const [coloring = null] = found;
    const those = shown.length === 1 ? "the one shown" : `the ${shown.length} shown`;
    const [some, none] =
      shown.length === 0
        ? ["This is a first coloring.", blockingReason(job, [])]
        : [
            `This coloring groups the vertices differently from ${those}.`,
            `There are no more: every coloring only renames the colors of ${shown.length === 1 ? "" : "one of "}${those}.`,
          ];
    return {
      value: {
        ...unsolved(job).value,
        verdict: coloring ? "colorable" : "not-colorable",
        coloring,
      },
      errorBound: 0,
      evidence: [coloring ? some : none],
      limit: null,
    };
  },
  atFirst: (job) => unsolved(job),
};
