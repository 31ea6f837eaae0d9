// Searches all orientations for one to which the theorem of Alon and Tarsi applies. At a limit or
// an abort it resolves with what it has; before the first bounds, they are null.
import type { ResultOf } from "../engine/tasks.ts";
import type { LimitCode } from "../errors.ts";
import { labelPairs } from "../formats/arcs.ts";
import { readSizes, type SizesInput } from "../formats/sizes.ts";
import type { Given } from "../options/index.ts";
import { type Job, limitOf, type Options, run } from "../runtime/job.ts";
import type { Result } from "../types.ts";
import { joined } from "../words/certainty.ts";
import { quotedLabel } from "../words/lines.ts";
import { counted, integer, whole } from "../words/numbers.ts";
import type { Answer, Claim, Finding, Question, Value } from "./question.ts";
import { bounded, reasonOf } from "./wording.ts";

export type { SizesInput };

export interface OrientOptions extends Options, Given<"k" | "error"> {
  /** Each vertex's own list size. `k` is then the size of those that are not named. */
  sizes?: SizesInput;
  /** Called with the first bounds, and whenever they tighten. */
  onBounds?: (bounds: OrientResult) => void;
}

export interface OrientResult extends Result {
  /**
   * Whether some orientation with outdegrees below k, or below the sizes, has a difference other
   * than 0; null if neither was given. `none` does not show that any lists fail.
   */
  verdict: "found" | "none" | "unknown" | null;
  /** Bounds on the Alon–Tarsi number; null with `sizes`. */
  lower: number | null;
  upper: number | null;
  /** The most that `lower`, or the verdict `none`, may be wrong. */
  errorBound: number;
  labels: string[];
  /** Every edge, tail first, with all outdegrees below `upper` or below the sizes. */
  orientation: [string, string][] | null;
  /** In the order of `labels`. */
  outdegrees: number[] | null;
  /** Even minus odd Eulerian subgraphs. Never 0; null where only that much was proved. */
  difference: bigint | null;
  /** Sentences: what each bound rests on, and the limit that kept them apart. */
  reason: string;
  limit: LimitCode | null;
}

type Oriented = Pick<ResultOf<"orientForSizes">, "orientation" | "errorBound">;

function oriented(
  { labels }: Job,
  verdict: OrientResult["verdict"],
  { orientation, errorBound }: Oriented,
): Value<OrientResult> {
  const outdegrees = labels.map(() => 0);
  orientation?.ends.forEach((v, i) => {
    if (i % 2 === 0) outdegrees[v] = (outdegrees[v] ?? 0) + 1;
  });
  return {
    ...{ verdict, lower: null, upper: null, errorBound, labels },
    orientation: orientation && labelPairs(labels, orientation.ends),
    outdegrees: orientation && outdegrees,
    difference: orientation?.difference ?? null,
  };
}

function fromBounds(job: Job, bounds: ResultOf<"orient">): Finding<OrientResult> {
  const { lower, upper, errorBound, upperEvidence, lowerEvidence } = bounds;
  const undecided = lower > job.k ? "none" : "unknown";
  const verdict = upper <= job.k ? "found" : undecided;
  return {
    value: { ...oriented(job, job.k ? verdict : null, bounds), lower, upper },
    errorBound,
    evidence: [upperEvidence, lowerEvidence],
    limit: limitOf(job, bounds),
  };
}

function terminalClaim(
  { verdict, lower, upper }: Value<OrientResult>,
  { k, sizes }: OrientOptions,
): Claim {
  const goal = `with outdegrees below ${sizes == null ? k : "the sizes"}`;
  const lists = `lists of ${sizes == null ? `${verdict ? k : upper} colors` : "these sizes"}`;
  const meaning = `The graph can be colored from any ${lists}.`;
  if (verdict === "found") return { text: `an Alon–Tarsi orientation ${goal} exists`, meaning };
  if (verdict === "none") {
    return {
      text: `no Alon–Tarsi orientation ${goal}`,
      meaning: `So the theorem does not tell whether ${lists} are always enough.`,
    };
  }
  if (verdict || lower === null || upper === null) return { text: null };
  return { ...bounded("Alon–Tarsi number", lower, upper), meaning };
}

function headline({ verdict, lower, upper }: Value<OrientResult>): string | null {
  if (verdict === "found") return "Any lists of these sizes are enough";
  if (verdict === "none") return "The theorem does not cover these sizes";
  if (lower === null || upper === null) return null;
  return `Alon–Tarsi number ${lower < upper ? `${whole(lower)} to ` : ""}${whole(upper)}`;
}

function proved({ verdict, upper, difference, orientation }: Value<OrientResult>): string {
  if (verdict === "none") return "That does not show that some lists of these sizes fail.";
  if (!orientation) return "";
  const [most, lists] =
    upper === null
      ? ["fewer arrows leaving it than its list has colors", "any lists of these sizes"]
      : [
          `at most ${counted(Math.max(0, upper - 1), "arrow")} leaving it`,
          `any lists of ${counted(upper, "color")}`,
        ];
  const value = difference === null ? "" : `${integer(difference)}, `;
  return `Each vertex has ${most}, as numbered on the drawing, and the difference is ${value}not 0. So the graph can be colored from ${lists}.`;
}

function pageClaim(answer: Answer<OrientResult>): Claim {
  const difference =
    "The difference counts the sets of arrows with as many in as out at every vertex: those of even size, minus those of odd size.";
  return {
    text: headline(answer.value),
    meaning: proved(answer.value),
    aside: joined(difference, reasonOf(answer)),
  };
}

export const orient: Question<OrientOptions, OrientResult, "orient"> = {
  options: ["k", "error", "sizes"],
  async ask(job) {
    const { sizes } = job.options;
    if (sizes == null) {
      const onPartial = (bounds: ResultOf<"orient">): void => job.report(fromBounds(job, bounds));
      return fromBounds(job, await run(job, "orient", {}, { onPartial }));
    }
    const found = await run(job, "orientForSizes", {
      sizes: readSizes(sizes, job.labels, job.k || undefined),
    });
    const { verdict, errorBound, reason, limit } = found;
    return {
      value: oriented(job, verdict, found),
      errorBound,
      evidence: limit ? [] : [reason],
      limit: limitOf(job, { limit, obstacle: reason }),
    };
  },
  atFirst(job) {
    const verdict = job.k || job.options.sizes != null ? "unknown" : null;
    return {
      value: oriented(job, verdict, { orientation: null, errorBound: 0 }),
      errorBound: 0,
      evidence: [],
    };
  },
  tell: ({ onBounds }, bounds) => onBounds?.(bounds),
  claim: (answer, asked, voice) =>
    voice === "page" ? pageClaim(answer) : terminalClaim(answer.value, asked),
  isOpen: ({ value: { verdict, lower, upper } }) =>
    verdict ? verdict === "unknown" : lower === null || lower !== upper,
  command: {
    summary: "Find an Alon–Tarsi orientation, which proves that any lists of K colors are enough",
    lines({ value: { verdict, orientation, difference } }, claim, reason) {
      if (!orientation || (verdict && verdict !== "found")) return [...claim, reason];
      const arcs = orientation.map((arc) => arc.map(quotedLabel).join(" -> "));
      return [
        ...claim,
        reason,
        ...(difference === null ? [] : [`difference ${difference}`]),
        ...arcs,
      ];
    },
  },
  page: {
    value: "orient",
    name: "Alon–Tarsi orientation",
    asks: ({ listed }) =>
      listed
        ? "Would any lists of these sizes be enough?"
        : "Which orientation proves the most about lists of colors?",
    about: () =>
      "By a theorem of Alon and Tarsi, the right directions on the edges prove that lists of some length always allow a coloring. Run searches all directions at once.",
  },
};
