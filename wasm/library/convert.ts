import { inputError } from "../errors.ts";
import { checkColoring } from "../formats/check-graph.ts";
import { maxColors, namesCovering } from "../formats/color-names.ts";
import { excerpt } from "../formats/text.ts";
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
  /** A name from `writableFormats`, "svg" for a picture, or "cnf", which needs k. */
  to: string;
  /**
   * Colors from 0 in the order of the labels, or the text of a file as `check` takes it. It is
   * written where the format can hold it.
   */
  coloring?: readonly number[] | string | null | undefined;
}

export interface ConvertResult extends Result {
  text: string;
}

function faultWarnings({ conflicts, violations }: Omit<CheckResult, "warnings">): string[] {
  const [[edge], [vertex]] = [conflicts, violations];
  const others = ({ length }: unknown[]): string => (length > 1 ? `, and ${length - 1} more` : "");
  return [
    edge && `the edge ${edge.map(excerpt).join(" - ")} joins equal colors${others(conflicts)}`,
    vertex !== undefined &&
      `${excerpt(vertex)} has a color that it may not take${others(violations)}`,
  ].flatMap((fault) => (fault ? `The coloring is not proper: ${fault}.` : []));
}

/** Every vertex needs a color. Faults are only warned of, since they may be the point of a figure. */
async function coloringToWrite(job: Job, options: ConvertOptions) {
  const { labels, colors, warnings } = job;
  const { coloring: given } = options;
  if (given == null) return { colors };
  const { painted, names, strangers } =
    typeof given === "string"
      ? await readPainting(job, given)
      : { painted: Int32Array.from(checkColoring(given, labels.length)), names: colors };
  const faults = await findFaults(job, painted, { ...options, open: false });
  const [blank] = faults.uncolored;
  if (blank !== undefined) {
    throw inputError(`The coloring has no color for the vertex ${excerpt(blank)}.`);
  }
  if (strangers?.[0] !== undefined) {
    warnings.push(`The coloring has ${excerpt(strangers[0])}, but no vertex has that label.`);
  }
  warnings.push(...faultWarnings(faults));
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
    const graph = {
      labels,
      ends,
      positions,
      name,
      lists,
      ...(await coloringToWrite(job, options)),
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
