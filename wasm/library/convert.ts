import { inputError } from "../errors.ts";
import { checkColoring } from "../formats/check-graph.ts";
import { maxColors } from "../formats/color-names.ts";
import { excerpt } from "../formats/text.ts";
import { option } from "../options/index.ts";
import type { GraphInput, Result } from "../types.ts";
import { type Checkable, type CheckResult, findFaults, readPainting } from "./check.ts";
import { loadGraph } from "./load-graph.ts";
import { runTask } from "./pool.ts";
import { type ColorOptions, colorsOf, listsOf, packLists } from "./question.ts";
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

function faultWarnings({ conflicts, violations }: CheckResult): string[] {
  const [[edge], [vertex]] = [conflicts, violations];
  const others = ({ length }: unknown[]): string => (length > 1 ? `, and ${length - 1} more` : "");
  return [
    edge && `the edge ${edge.map(excerpt).join(" - ")} joins equal colors${others(conflicts)}`,
    vertex !== undefined &&
      `${excerpt(vertex)} has a color that it may not take${others(violations)}`,
  ].flatMap((fault) => (fault ? `The coloring is not proper: ${fault}.` : []));
}

/** Every vertex needs a color. Faults are only warned of, since they may be the point of a figure. */
async function coloringToWrite(question: Checkable, options: ConvertOptions) {
  const { labels, colors, warnings } = question;
  const { coloring: given } = options;
  if (given == null) return { colors };
  const { painted, names, strangers } =
    typeof given === "string"
      ? await readPainting(question, given)
      : { painted: Int32Array.from(checkColoring(given, labels.length)), names: colors };
  const faults = await findFaults(question, painted, { ...options, open: false });
  const [blank] = faults.uncolored;
  if (blank !== undefined) {
    throw inputError(`The coloring has no color for the vertex ${excerpt(blank)}.`);
  }
  if (strangers?.[0] !== undefined) {
    warnings.push(`The coloring has ${excerpt(strangers[0])}, but no vertex has that label.`);
  }
  warnings.push(...faultWarnings(faults));
  return { coloring: Array.from(painted), colors: names };
}

export async function convert(input: GraphInput, options: ConvertOptions): Promise<ConvertResult> {
  const to = option("to", options?.to);
  if (to === "cnf" && options.k == null && options.colors == null) {
    throw inputError("cnf needs k, the number of colors.");
  }
  const { k, colors } = colorsOf(options, maxColors);
  const { graph: packed, format: _, warnings, ...graph } = await loadGraph(input, options);
  const lists = listsOf(graph, options, { k, colors });
  const control = { signal: options.signal };
  const request = { graph: packed, lists: packLists(lists) };
  const question = { labels: graph.labels, k, colors, lists, warnings, request, control };
  const colored = { ...graph, lists, ...(await coloringToWrite(question, options)) };
  const written = await runTask("writeFile", { graph: colored, to, k }, control);
  return { text: written.text, warnings: [...warnings, ...written.warnings] };
}
