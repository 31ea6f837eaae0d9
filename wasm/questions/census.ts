// κ for every w. Only for graphs whose components are small.
import type { ResultOf } from "../engine/tasks.ts";
import { type Options, run } from "../runtime/job.ts";
import type { Result } from "../types.ts";
import { columns } from "../words/lines.ts";
import type { Question } from "./question.ts";

export interface CensusOptions extends Options {
  k: number;
}

export interface CensusResult extends Result, ResultOf<"census"> {}

export const census: Question<CensusOptions, CensusResult> = {
  options: ["k"],
  required: ["k"],
  ask: async (job) => ({ value: await run(job, "census", {}) }),
  command: {
    summary: "Compute κ for every w of a small graph",
    lines: ({ value: { total, attainable, good, sumOfSquares } }, claim) => [
      ...columns({ "all w": total, attainable, good, "sum of squares": sumOfSquares }),
      ...claim,
    ],
  },
};
