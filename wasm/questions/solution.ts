// What the questions share whose answer is a verdict on k colors.
import type { PackedSolution } from "../engine/results.ts";
import { excerpt } from "../formats/text.ts";
import { type Job, limitOf } from "../runtime/job.ts";
import type { Method, SolveResult, Verdict } from "../types.ts";
import type { Voice } from "../words/certainty.ts";
import { whole } from "../words/numbers.ts";
import type { Finding, OnPage } from "./question.ts";

export const naming = ({ labels }: Job, stuck: number | null): string =>
  stuck === null ? "" : `It is ${excerpt(labels[stuck] ?? "")}.`;

export function solved(job: Job, solution: PackedSolution): Finding<SolveResult> {
  const { labels, colors, onEdges } = job;
  const { verdict, method, coloring, errorBound, evidence, stuck } = solution;
  return {
    value: {
      verdict,
      method,
      labels,
      coloring: coloring && Array.from(coloring),
      ...(colors && { colors }),
      ...onEdges,
    },
    errorBound,
    evidence: [evidence, naming(job, stuck)],
    limit: limitOf(job, solution),
  };
}

export const unsolved = (job: Job, method: Method = "auto"): Finding<SolveResult> =>
  solved(job, {
    ...{ verdict: "unknown", method, coloring: null, errorBound: null },
    ...{ evidence: "", stuck: null, limit: null, obstacle: "" },
  });

/** `what` is "-edge" for the edges. Null for `unknown`. */
export function verdictText(
  verdict: Verdict,
  { k = 0, listed }: Partial<OnPage>,
  voice: Voice,
  what = "",
): string | null {
  const onPage = voice === "page";
  const colors = onPage ? whole(k) : k + what;
  const colorable = `${colors}-colorable${listed ? " with these fixed colors and lists" : ""}`;
  return {
    colorable,
    "not-colorable": `${onPage ? "Not" : "not"} ${colorable}`,
    "none-or-many": onPage ? `No ${colors}-coloring, or many` : `none or many ${colors}-colorings`,
    unknown: null,
  }[verdict];
}
