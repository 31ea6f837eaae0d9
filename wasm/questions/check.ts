// Checks a coloring, which may be partial, against the edges and the lists. k is optional.
import { labelPairs } from "../formats/arcs.ts";
import { maxColors } from "../formats/color-names.ts";
import { type Job, run } from "../runtime/job.ts";
import type { Result } from "../types.ts";
import { quotedLabel } from "../words/lines.ts";
import { colorOptions, type QuestionOptions } from "./colors.ts";
import { type ColoringInput, labelsOf, paintingOf } from "./painting.ts";
import type { Question, Value } from "./question.ts";

export type { ColoringInput };

export interface CheckOptions extends QuestionOptions {
  coloring: ColoringInput;
  /** Whether to list the open colors. Default: if k is given. */
  open?: boolean;
}

export interface CheckResult extends Result {
  /** Every vertex has a color that it may take, and no edge joins equal colors. */
  proper: boolean;
  /** The edges between equal colors, in the graph's order and direction. */
  conflicts: [string, string][];
  uncolored: string[];
  /** The vertices with a color that is off their list, or beyond the k colors. */
  violations: string[];
  labels: string[];
  /** For each vertex, the colors of its list that no painted or pinned neighbor has. */
  open?: number[][];
}

export async function findFaults(
  job: Job,
  painted: Int32Array,
  { k, colors, open = k != null || colors != null }: Omit<CheckOptions, "coloring">,
): Promise<Value<CheckResult>> {
  // Without k there is no color too many.
  const most = k == null && colors == null && !open ? 2 ** 30 : job.k;
  const found = await run(job, "check", { k: most, painted, open });
  return {
    proper: found.conflicts.length + found.uncolored.length + found.violations.length === 0,
    conflicts: labelPairs(job.labels, found.conflicts),
    uncolored: labelsOf(job, found.uncolored),
    violations: labelsOf(job, found.violations),
    labels: job.labels,
    ...(open && { open: found.open }),
  };
}

const line = (name: string, items: string[]): string[] =>
  items.length > 0 ? [`${name} (${items.length}): ${items.join(", ")}`] : [];

export const check: Question<CheckOptions, CheckResult> = {
  options: [...colorOptions, "coloring"],
  required: ["coloring"],
  defaults: { k: maxColors },
  accepts: { lists: true },
  ask: async (job) => ({
    value: await findFaults(job, await paintingOf(job, job.options.coloring), job.options),
  }),
  claim: ({ value }) =>
    value.proper
      ? { text: "proper", rest: ": every vertex has a color, and no edge joins equal colors" }
      : { text: "not proper" },
  command: {
    summary: "Check a coloring: its conflicts, and the vertices that it leaves out",
    fixed: { open: false },
    lines: ({ value: { conflicts, uncolored, violations } }, claim) => [
      ...claim,
      ...line(
        "conflicts",
        conflicts.map((ends) => ends.map(quotedLabel).join(" - ")),
      ),
      ...line("uncolored", uncolored.map(quotedLabel)),
      ...line("with a color that they may not take", violations.map(quotedLabel)),
    ],
  },
};
