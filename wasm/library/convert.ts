import { inputError } from "../errors.ts";
import { checkPartial } from "../formats/check-graph.ts";
import { maxColors, namesCovering } from "../formats/color-names.ts";
import { premisesIn } from "../formats/graph-file.ts";
import { excerpt } from "../formats/text.ts";
import { type Saved, savedWith, toSaved, unlessReplaced } from "../links/saved.ts";
import { option } from "../options/index.ts";
import { type CheckResult, findFaults } from "../questions/check.ts";
import { type ColorOptions, colorOptions } from "../questions/colors.ts";
import { readPainting } from "../questions/painting.ts";
import type { Question } from "../questions/question.ts";
import type { Job } from "../runtime/job.ts";
import { runTask } from "../runtime/pool.ts";
import type { Result } from "../types.ts";
import type { ReadOptions } from "./read.ts";

export interface ConvertOptions extends ReadOptions, ColorOptions {
  /** A name from `writableFormats`, "svg" for a picture, "timetable", or "cnf", which needs k. */
  to: string;
  /**
   * Colors from 0 or null in the order of the labels, or the text of a file as `check` takes it. It
   * is written where the format can hold it. By default, the one that our JSON came with.
   */
  coloring?: readonly (number | null)[] | string | null | undefined;
}

export interface ConvertResult extends Result {
  text: string;
}

function faultWarnings(faults: Omit<CheckResult, "warnings">): string[] {
  const { conflicts, violations, uncolored } = faults;
  const [[edge], [vertex], [blank]] = [conflicts, violations, uncolored];
  const others = ({ length }: unknown[]): string => (length > 1 ? `, and ${length - 1} more` : "");
  return [
    edge &&
      `proper: the edge ${edge.map(excerpt).join(" - ")} joins equal colors${others(conflicts)}`,
    vertex !== undefined &&
      `proper: ${excerpt(vertex)} has a color that it may not take${others(violations)}`,
    blank !== undefined &&
      `complete: the vertex ${excerpt(blank)} has no color${others(uncolored)}`,
  ].flatMap((fault) => (fault ? `The coloring is not ${fault}.` : []));
}

/** Faults are only warned of, since they may be the point of a figure. */
async function coloringToWrite(job: Job, options: ConvertOptions, saved: Saved) {
  const { labels, warnings } = job;
  const colors = job.colors ?? (saved.colors && [...saved.colors]);
  const given = options.coloring ?? saved.painted;
  if (given == null) return { colors };
  const { painted, names, strangers } =
    typeof given === "string"
      ? await readPainting(job, given)
      : { painted: Int32Array.from(checkPartial(given, labels.length)), names: colors };
  if (strangers?.[0] !== undefined) {
    const fault = `The coloring has ${excerpt(strangers[0])}, but no vertex has that label.`;
    // Then it is a coloring of some other graph.
    if (painted.includes(-1)) throw inputError(fault);
    warnings.push(fault);
  }
  warnings.push(...faultWarnings(await findFaults(job, painted, { ...options, open: false })));
  const coloring = Array.from(painted);
  return { coloring, colors: namesCovering(names, coloring) };
}

export const convertGraph: Question<ConvertOptions, ConvertResult> = {
  options: [...colorOptions, "to", "coloring"],
  required: ["to"],
  defaults: { k: maxColors },
  accepts: { lists: true, decomposition: "ignored" },
  async ask(job) {
    const { labels, ends, positions, name, lists, k, options } = job;
    const to = option("to", options.to);
    if (to === "cnf" && options.k == null && options.colors == null) {
      throw inputError("cnf needs k, the number of colors.");
    }
    const saved = unlessReplaced(savedWith(job, job.warnings), options, options.coloring != null);
    const colored = await coloringToWrite(job, options, saved);
    if (to === "timetable" && !colored.coloring) throw inputError("timetable needs a coloring.");
    const graph = {
      ...{ labels, ends, positions, name, lists, ...colored },
      ...{ saved: toSaved(saved), caption: saved.caption },
      ...premisesIn(job),
    };
    const { text, warnings } = await runTask(
      "writeFile",
      { graph, to, k },
      { signal: options.signal },
    );
    job.warnings.push(...warnings);
    return { value: { text } };
  },
  command: {
    summary: "Write the graph in another format, or the question as CNF",
    lines: ({ value }) => [value.text.slice(0, -1)],
    writesFile: {
      holdsSeveral: ({ to }) =>
        ["graph6", "sparse6", "json", "dot", "tikz"].includes(option("to", to)),
    },
  },
};
