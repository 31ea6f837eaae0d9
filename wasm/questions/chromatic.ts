// How few colors are enough? At a limit or an abort it resolves with the best bounds so far.
import type { PackedBounds } from "../engine/results.ts";
import type { LimitCode } from "../errors.ts";
import type { Given } from "../options/index.ts";
import { type Job, limitOf, type Options, run } from "../runtime/job.ts";
import { type Rules, race } from "../runtime/race.ts";
import type { EdgeFields, Result } from "../types.ts";
import { colorClasses } from "../words/lines.ts";
import { counted, whole } from "../words/numbers.ts";
import type { Finding, Question } from "./question.ts";
import { bounded, edgeRule } from "./wording.ts";

export interface ChromaticResult extends Result, EdgeFields {
  /** The chromatic number is known when the two bounds are equal. */
  lower: number;
  upper: number;
  /** The most that `lower` may be wrong: 0 unless it rests on the weighted sweep. */
  errorBound: number;
  labels: string[];
  /** Colors 0..upper−1 in the order of `labels`, checked edge by edge. */
  coloring: number[];
  /** Sentences: what each bound rests on, and the limit that kept them apart. */
  reason: string;
  limit: LimitCode | null;
}

export interface ChromaticOptions extends Options, Given<"error" | "edges"> {
  /** Called with the first bounds, and whenever they tighten. */
  onBounds?: (bounds: ChromaticResult) => void;
}

function found(job: Job, bounds: PackedBounds): Finding<ChromaticResult> {
  const { lower, upper, errorBound, coloring, upperEvidence, lowerEvidence } = bounds;
  return {
    value: {
      lower,
      upper,
      errorBound,
      labels: job.labels,
      ...job.onEdges,
      coloring: Array.from(coloring),
    },
    errorBound,
    evidence: [upperEvidence, lowerEvidence],
    limit: limitOf(job, bounds),
  };
}

function trivialBounds({ labels, onEdges: { edges } }: Job): PackedBounds {
  const { length } = edges ?? labels;
  return {
    ...{ lower: Math.min(length, 1), upper: length, errorBound: 0, limit: null, obstacle: "" },
    coloring: Int32Array.from({ length }, (_, v) => v),
    upperEvidence: `Each ${edges ? "edge" : "vertex"} has a color of its own.`,
    lowerEvidence: "",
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

const shared = {
  options: ["error", "edges"],
  atFirst: (job) => found(job, trivialBounds(job)),
  tell: ({ onBounds }, bounds) => onBounds?.(bounds),
  isOpen: ({ value }) => value.lower < value.upper,
  command: {
    summary: "Bound the chromatic number, until the bounds meet",
    lines: ({ value }, claim, reason) => [...claim, reason, ...colorClasses(value)],
    filter: {
      verdictOf: ({ lower, upper }) => (lower === upper ? `${upper}` : "unknown"),
      allows: /^(0|[1-9]\d*|unknown)$/,
      values: "chromatic numbers, or unknown",
    },
  },
} satisfies Partial<Question<ChromaticOptions, ChromaticResult>>;

const chromaticIndex: typeof chromatic = {
  ...shared,
  ofEdges: true,
  async ask(job) {
    const onPartial = (bounds: PackedBounds): void => job.report(found(job, bounds));
    const last = await run(job, "chromaticIndex", {}, { onPartial });
    if (last.lower === last.upper) onPartial(last);
    return found(job, last);
  },
  inBulk: (job) => ({ task: "chromaticIndexEach", finding: (bounds) => found(job, bounds) }),
  claim: ({ value: { lower, upper } }, _, voice) =>
    voice === "terminal"
      ? bounded("chromatic index", lower, upper)
      : { text: `Its edges need ${lower < upper ? `${lower} or ` : ""}${counted(upper, "color")}` },
  page: {
    value: "edge-fewest",
    name: "Fewest edge colors",
    asks: () => "How few colors are enough for the edges?",
    about: (page) => `${edgeRule(page)} The answer is called the chromatic index.`,
  },
};

const aboutLists = "This question is about the graph alone: it leaves out fixed colors and lists.";

export const chromatic: Question<ChromaticOptions, ChromaticResult, "fewest" | "edge-fewest"> = {
  ...shared,
  accepts: { edges: chromaticIndex },
  ask: async (job) =>
    found(
      job,
      await race(job, "chromatic", rules(job), (bounds) => job.report(found(job, bounds))),
    ),
  inBulk: (job) => ({ task: "chromaticEach", finding: (bounds) => found(job, bounds) }),
  claim({ value: { lower, upper } }, { listed }, voice) {
    if (voice === "terminal") return bounded("chromatic number", lower, upper);
    const text = `It needs ${lower < upper ? `${whole(lower)} to ` : ""}${counted(upper, "color")}`;
    return listed ? { text: `${text} without its lists`, aside: aboutLists } : { text };
  },
  page: {
    value: "fewest",
    name: "Fewest colors",
    asks: () => "How few colors are enough?",
    about: ({ listed }) => `The answer is called the chromatic number. ${listed ? aboutLists : ""}`,
  },
};
