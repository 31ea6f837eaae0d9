// Searches for a path decomposition or, given `decomposition`, validates and measures that one.
import { inputError } from "../errors.ts";
import { type Given, option } from "../options/index.ts";
import { type Options, run } from "../runtime/job.ts";
import { tdLegend, tdNumbering } from "../runtime/supplied-decomposition.ts";
import type { Result } from "../types.ts";
import { givesLists } from "./colors.ts";
import { labelsOf } from "./painting.ts";
import type { Question } from "./question.ts";

/** "width": the smallest largest bag. "cost": the fewest table cells in a sweep with k colors. */
export type Objective = "width" | "cost";

/** The objective "cost" needs `k`. */
export interface DecomposeOptions extends Options, Given<"k" | "objective"> {}

export interface DecomposeResult extends Result {
  /** The size of the largest bag, less one. */
  width: number;
  /** Proved: no path decomposition of this graph is narrower. */
  lowerBound: number;
  /** Whether the width is proved to be the least. */
  optimal: boolean;
  /** In the order of the path. */
  bags: string[][];
  /** The labels in the order in which they enter the bags. */
  order: string[];
  /** The text of a PACE .td file. */
  td: string;
  /** With `k`: the cells of a sweep's tables, summed over the arcs. At most 1e300. */
  totalCells?: number;
  /** With `k`: the cells of its largest table. At most 1e300. */
  peakCells?: number;
}

// The search counts moves, so that a seed reproduces its result. Aiming at a part of the time
// leaves room for a slower machine before the clock cuts it short.
const effortPerSecond = 0.6;
// Any answer takes a few passes over the graph, and a short time limit should not forbid it.
const extraMsPerArc = 0.003;

function listBags(intervals: Int32Array, labels: readonly string[]): string[][] {
  const eachMember = (visit: (bag: number, label: string) => void): void =>
    labels.forEach((label, vertex) => {
      const last = intervals[2 * vertex + 1] ?? 0;
      for (let bag = intervals[2 * vertex] ?? 0; bag <= last; bag++) visit(bag, label);
    });
  // An array that grows by `push` takes several times the room of a small bag.
  const missing = new Int32Array(1 + intervals.reduce((a, b) => Math.max(a, b), -1));
  eachMember((bag) => {
    missing[bag] = (missing[bag] ?? 0) + 1;
  });
  const bags = Array.from(missing, (size) => new Array<string>(size));
  eachMember((bag, label) => {
    const [members = [], left = 0] = [bags[bag], missing[bag]];
    members[members.length - left] = label;
    missing[bag] = left - 1;
  });
  return bags;
}

export const decompose: Question<DecomposeOptions, DecomposeResult> = {
  options: ["k", "objective"],
  defaults: { time: 1 },
  accepts: { lists: "ignored" },
  async ask(job) {
    const { labels, options, control } = job;
    const objective = option("objective", options.objective);
    if (objective === "cost" && !job.k)
      throw inputError("The objective cost needs k, the number of colors.");
    if (job.lists || givesLists(options)) {
      job.warnings.push(
        "A decomposition depends on the edges alone: pins and lists play no part in it.",
      );
    }
    const numbered = tdNumbering(labels);
    const effort = control.clock.seconds * effortPerSecond;
    control.clock.extend((extraMsPerArc * job.ends.length) / 2);
    const { width, lowerBound, ...found } = await run(job, "decompose", {
      objective,
      effort,
      numbered,
    });
    const value = {
      ...{ width, lowerBound, optimal: width === lowerBound },
      bags: listBags(found.intervals, labels),
      order: labelsOf(job, found.order),
      td: tdLegend(labelsOf(job, numbered)) + found.td,
      ...found.cost,
    };
    return { value };
  },
  claim: () => ({ comment: "c" }),
  command: {
    summary: "Find a path decomposition, and write it as a PACE .td file",
    lines: ({ value }, claim) => [...claim, value.td.trimEnd()],
    writesFile: {},
  },
};
