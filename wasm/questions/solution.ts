// What the questions share whose answer is a verdict on k colors.
import type { PackedSolution } from "../engine/results.ts";
import { excerpt } from "../formats/text.ts";
import { type Job, limitOf } from "../runtime/job.ts";
import type { Method, SolveResult, Verdict } from "../types.ts";
import type { Voice } from "../words/certainty.ts";
import { counted } from "../words/numbers.ts";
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
  const given = listed ? " with these fixed colors and lists" : "";
  if (voice === "terminal") {
    return {
      colorable: `${k}${what}-colorable${given}`,
      "not-colorable": `not ${k}${what}-colorable${given}`,
      "none-or-many": `none or many ${k}${what}-colorings`,
      unknown: null,
    }[verdict];
  }
  const are = `${counted(k, "color")} ${k === 1 ? "is" : "are"}`;
  const enough = `enough${what ? " for the edges" : given}`;
  return {
    colorable: `Yes, ${are} ${enough}`,
    "not-colorable": `No, ${are} not ${enough}`,
    "none-or-many": `Still open: no coloring with ${counted(k, "color")}, or very many`,
    unknown: null,
  }[verdict];
}
