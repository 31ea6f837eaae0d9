// The graph whose colorings are the edge colorings of this one.
import { arcsOf, labelPairs } from "../formats/arcs.ts";
import { type Options, run } from "../runtime/job.ts";
import type { Graph, Result } from "../types.ts";
import type { Question } from "./question.ts";

export interface LineGraphResult extends Result {
  /** Vertex i is edge i, with a label such as "a–b". */
  graph: Graph;
}

export const lineGraph: Question<Options, LineGraphResult> = {
  async ask(job) {
    const { ends } = await run(job, "lineGraph", {});
    // Quoting keeps the labels distinct.
    const names = job.labels.map((label) => (/[–"]/.test(label) ? JSON.stringify(label) : label));
    const labels = labelPairs(names, job.ends).map((pair) => pair.join("–"));
    return { value: { graph: { labels, arcs: arcsOf(ends) } } };
  },
};
