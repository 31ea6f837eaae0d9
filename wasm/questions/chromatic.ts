// How few colors are enough? At a limit or an abort it resolves with the best bounds so far.
import type { PackedBounds } from "../engine/results.ts";
import type { LimitCode } from "../errors.ts";
import { namesCovering } from "../formats/color-names.ts";
import type { Given } from "../options/index.ts";
import { type Job, limitOf, type Options, run } from "../runtime/job.ts";
import { type Rules, race } from "../runtime/race.ts";
import type { EdgeFields, Result, Verdict } from "../types.ts";
import { colorClasses } from "../words/lines.ts";
import { counted, whole } from "../words/numbers.ts";
import type { ColorOptions } from "./colors.ts";
import type { Asking, Finding, Question } from "./question.ts";
import { naming } from "./solution.ts";
import { bounded, edgeRule } from "./wording.ts";

export interface ChromaticResult extends Result, EdgeFields {
  /**
   * Only with pins or lists, which may allow no coloring. Unless it is "colorable", `coloring` is
   * empty and `upper` is Infinity, and so is `lower` if it is "not-colorable".
   */
  verdict?: Verdict;
  /** The chromatic number is known when the two bounds are equal. */
  lower: number;
  upper: number;
  /** The most that `lower` may be wrong: 0 unless it rests on the weighted sweep. */
  errorBound: number;
  labels: string[];
  /**
   * `upper` different colors in the order of `labels`, checked edge by edge. They are 0..upper−1
   * unless pins or lists ask for others.
   */
  coloring: number[];
  /** The names that were given, and more if the coloring needs them. */
  colors?: string[];
  /** Sentences: what each bound rests on, and the limit that kept them apart. */
  reason: string;
  limit: LimitCode | null;
}

export interface ChromaticOptions
  extends Options,
    Omit<ColorOptions, "k">,
    Given<"error" | "edges"> {
  /** Called with the first bounds, and whenever they tighten. */
  onBounds?: (bounds: ChromaticResult) => void;
}

function found(job: Job, bounds: PackedBounds): Finding<ChromaticResult> {
  const { verdict, errorBound, upperEvidence, lowerEvidence, stuck } = bounds;
  const coloring = Array.from(bounds.coloring);
  return {
    value: {
      ...(job.lists && { verdict }),
      lower: verdict === "not-colorable" ? Infinity : bounds.lower,
      upper: verdict === "colorable" ? bounds.upper : Infinity,
      errorBound,
      labels: job.labels,
      ...job.onEdges,
      coloring,
      ...(job.colors && { colors: namesCovering(job.colors, coloring) }),
    },
    errorBound,
    evidence: [upperEvidence, lowerEvidence, naming(job, stuck)],
    limit: limitOf(job, bounds),
  };
}

function trivialBounds({ labels, lists, onEdges: { edges } }: Job): PackedBounds {
  const { length } = edges ?? labels;
  const bounds = {
    ...{ lower: Math.min(length, 1), upper: length, errorBound: 0, lowerEvidence: "" },
    ...{ stuck: null, limit: null, obstacle: "" },
  };
  // Only a search can tell whether lists allow any coloring.
  if (lists)
    return { ...bounds, verdict: "unknown", coloring: new Int32Array(), upperEvidence: "" };
  return {
    ...bounds,
    verdict: "colorable",
    coloring: Int32Array.from({ length }, (_, v) => v),
    upperEvidence: `Each ${edges ? "edge" : "vertex"} has a color of its own.`,
  };
}

const colorCount = (coloring: Int32Array): number =>
  coloring.reduce((a, b) => Math.max(a, b + 1), 0);

const rules = (job: Job): Rules<PackedBounds> => ({
  rank: colorCount,
  adopt({ coloring, evidence }, bounds = trivialBounds(job)) {
    return coloring
      ? { ...bounds, upper: colorCount(coloring), coloring, upperEvidence: evidence }
      : bounds;
  },
  isSettled: ({ lower, upper }) => lower === upper,
});

async function tighten(
  job: Asking<ChromaticOptions, ChromaticResult>,
  task: "chromatic" | "chromaticIndex",
) {
  const onPartial = (bounds: PackedBounds): void => job.report(found(job, bounds));
  const last = await run(job, task, {}, { onPartial });
  if (last.lower === last.upper) onPartial(last);
  return found(job, last);
}

const shared = {
  options: ["colors", "pin", "lists", "error", "edges"],
  atFirst: (job) => found(job, trivialBounds(job)),
  tell: ({ onBounds }, bounds) => onBounds?.(bounds),
  isOpen: ({ value }) => value.lower < value.upper,
  command: {
    summary: "Bound the chromatic number, until the bounds meet",
    lines: ({ value }, claim, reason) => [...claim, reason, ...colorClasses(value)],
    filter: {
      verdictOf: ({ lower, upper }) =>
        lower < upper ? "unknown" : upper === Infinity ? "not-colorable" : `${upper}`,
      allows: /^(0|[1-9]\d*|not-colorable|unknown)$/,
      values: "chromatic numbers, not-colorable or unknown",
    },
  },
} satisfies Partial<Question<ChromaticOptions, ChromaticResult>>;

const chromaticIndex: typeof chromatic = {
  ...shared,
  ofEdges: true,
  ask: (job) => tighten(job, "chromaticIndex"),
  inBulk: (job) => ({ task: "chromaticIndexEach", finding: (bounds) => found(job, bounds) }),
  claim: ({ value: { lower, upper } }, _, voice) =>
    voice === "terminal"
      ? bounded("chromatic index", lower, upper)
      : { text: `Its edges need ${lower < upper ? `${lower} or ` : ""}${counted(upper, "color")}` },
  page: {
    value: "edge-fewest",
    name: "Fewest edge colors",
    findsK: true,
    asks: () => "How few colors are enough for the edges?",
    about: (page) => `${edgeRule(page)} The answer is called the chromatic index.`,
  },
};

export const chromatic: Question<ChromaticOptions, ChromaticResult, "fewest" | "edge-fewest"> = {
  ...shared,
  accepts: { lists: true, edges: chromaticIndex },
  async ask(job) {
    // The descent knows nothing of lists.
    if (job.lists) return tighten(job, "chromatic");
    const onImproved = (bounds: PackedBounds): void => job.report(found(job, bounds));
    return found(job, await race(job, "chromatic", rules(job), onImproved));
  },
  inBulk: (job) => ({ task: "chromaticEach", finding: (bounds) => found(job, bounds) }),
  claim({ value: { verdict, lower, upper } }, _, voice) {
    if (verdict === "unknown") return { text: null };
    if (voice === "terminal") {
      if (verdict === "not-colorable") return { text: "not colorable with these pins and lists" };
      const note = verdict && "with its pins and lists";
      return { ...bounded("chromatic number", lower, upper), note };
    }
    if (verdict === "not-colorable")
      return { text: "No coloring keeps these fixed colors and lists" };
    return {
      text: `It needs ${lower < upper ? `${whole(lower)} to ` : ""}${counted(upper, "color")}`,
    };
  },
  page: {
    value: "fewest",
    name: "Fewest colors",
    findsK: true,
    asks: () => "How few colors are enough?",
    about: ({ listed }) =>
      listed
        ? "Fixed colors and lists must be kept."
        : "The answer is called the chromatic number.",
  },
};
