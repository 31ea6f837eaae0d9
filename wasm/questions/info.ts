import type { ResultOf } from "../engine/tasks.ts";
import { type Options, run } from "../runtime/job.ts";
import type { Result } from "../types.ts";
import { columns, quotedLabel } from "../words/lines.ts";
import type { Question } from "./question.ts";

export interface InfoResult extends Result, ResultOf<"describe"> {
  vertices: number;
  labels: string[];
  format: string;
  /** How many vertices have a list or a pin, if any has. */
  listed?: number;
}

export const info: Question<Options, InfoResult> = {
  accepts: { lists: "ignored" },
  async ask(job) {
    const { labels, format, lists } = job;
    const listed = lists && { listed: lists.filter((list) => list).length };
    return {
      value: {
        vertices: labels.length,
        ...(await run(job, "describe", {})),
        labels,
        format,
        ...listed,
      },
    };
  },
  command: {
    summary: "Describe the graph as it was read",
    fromFile: ({ labels, arcs, causes }, format) => ({
      format,
      causes: causes?.map((cause, i) => ({ edge: arcs[i]?.map((v) => labels[v]), cause })),
    }),
    lines({ value: { vertices, edges, maxDegree, components, format, labels, listed } }, claim) {
      const rest = vertices > 100 ? " … (--json lists all)" : "";
      const rows = columns({
        ...{ format, vertices, edges, "max degree": maxDegree, components },
        ...(listed && { "with a list": listed }),
        labels: labels.slice(0, 100).map(quotedLabel).join(" ") + rest,
      });
      return [...rows, ...claim];
    },
  },
};
