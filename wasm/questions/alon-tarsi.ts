import type { ResultOf } from "../engine/tasks.ts";
import { type Options, run } from "../runtime/job.ts";
import type { Result } from "../types.ts";
import { columns } from "../words/lines.ts";
import type { Question } from "./question.ts";

export interface AlonTarsiResult extends Result, ResultOf<"alonTarsi"> {}

export const alonTarsi: Question<Options, AlonTarsiResult> = {
  ask: async (job) => ({ value: await run(job, "alonTarsi", {}) }),
  claim({ value: { difference, maxOutdegree } }) {
    if (difference !== 0n)
      return {
        text: `The difference is not 0, so the graph is ${maxOutdegree + 1}-colorable`,
        rest: ".",
      };
    return { meaning: "A difference of 0 says nothing about colorings. Another orientation may." };
  },
  command: {
    name: "alon-tarsi",
    summary: "Compute even minus odd Eulerian subgraphs of the orientation",
    lines: ({ value }, claim) => [
      ...columns({ difference: value.difference, "max outdegree": value.maxOutdegree }),
      ...claim,
    ],
  },
};
