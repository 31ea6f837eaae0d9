// How many proper k-colorings are there? Color names count: a triangle has 6 with 3 colors.
import type { PackedGraph } from "../engine/protocol.ts";
import type { LimitCode } from "../errors.ts";
import type { Given } from "../options/index.ts";
import { type Options, run } from "../runtime/job.ts";
import type { EdgeFields, Result } from "../types.ts";
import { colorClasses } from "../words/lines.ts";
import { counted, integer } from "../words/numbers.ts";
import { colorOptions, type OrNamed } from "./colors.ts";
import type { Answer, Asking, Finding, OnPage, Question } from "./question.ts";
import { edgeRule } from "./wording.ts";

const options = [...colorOptions, "show", "edges"] as const;

export interface CountOptions extends Options, Given<(typeof options)[number]> {
  k: number;
}

/** What `show` adds. */
interface Shown {
  labels: string[];
  colors?: string[];
  /** Colorings in the order of `labels`. None is a renaming of another. */
  shown: number[][];
  /** Whether there are more such colorings. Null if a limit ended the list. */
  more: boolean | null;
  limit: LimitCode | null;
}

export interface CountResult extends Result, EdgeFields, Partial<Shown> {
  colorings: bigint;
}

// A list of more colors than this goes to another thread, so that it can be written meanwhile.
const longList = 1e5;

async function withShown(
  job: Asking<OrNamed<CountOptions>, CountResult>,
  colorings: bigint,
  graphToColor: () => Promise<PackedGraph> | PackedGraph,
): Promise<Finding<CountResult>> {
  const { labels, colors, onEdges, request, handOver } = job;
  const most = job.options.show;
  if (most == null) return { value: { colorings, ...onEdges } };
  const shown: number[][] = [];
  const value = { colorings, ...onEdges, labels, ...(colors && { colors }), shown, more: null };
  job.report({ value });
  let found = 0;
  const onPartial = (coloring: Int32Array): void => {
    if (++found > most) return;
    if (handOver) handOver({ value }, coloring);
    else shown.push(Array.from(coloring));
  };
  const graph = await graphToColor();
  // The core keeps 4 bytes for each color of the list. So may a queue of them, and arrays keep 8.
  const memoryBytes = request.memoryBytes / (handOver ? 2 : 4);
  const apart = job.workers > 1 || most * graph.vertices > longList;
  await run(
    job,
    "alternatives",
    { graph, memoryBytes, shown: [], wanted: most + 1 },
    { onPartial, apart },
  );
  return { value: { ...value, more: found > most }, limit: null };
}

function closing({ value: { colorings, shown, more }, limit }: Answer<CountResult>): string[] {
  if (!shown || colorings === 0n) return [];
  if (limit) return [`The list ended early (${limit.code}).`];
  return [more ? "There are more." : "Every other coloring is a renaming of one of these."];
}

const about = ({ listed }: Partial<OnPage>): string =>
  listed
    ? "Only colorings that keep the fixed colors and lists count."
    : "Colorings that differ only by swapping colors count separately.";

const counting = (noun: string) =>
  ({
    options,
    required: ["k"],
    claim({ value: { colorings, edges } }, { k = 0, listed }, voice) {
      if (voice === "terminal") return { text: `${colorings}` };
      const text = `${integer(colorings, 18, "About")} ${noun}${colorings === 1n ? "" : "s"} with ${counted(k, "color")}`;
      return { text, meaning: about({ listed: listed && !edges }) };
    },
    command: {
      summary: "Count the proper colorings exactly",
      listing: {
        field: "shown",
        item: ({ value }, coloring, index) =>
          [`coloring ${index + 1}`, ...colorClasses({ ...value, coloring })].join("\n  "),
        closing,
      },
    },
  }) satisfies Partial<Question<OrNamed<CountOptions>, CountResult>>;

const countEdges: typeof count = {
  ...counting("edge coloring"),
  ofEdges: true,
  ask: async (job) =>
    withShown(job, await run(job, "countEdges", {}), () => run(job, "lineGraph", {})),
  page: {
    value: "edge-count",
    name: "How many edge colorings?",
    asks: ({ k }) => `In how many ways can its edges be colored with ${counted(k, "color")}?`,
    about: edgeRule,
  },
};

export const count: Question<OrNamed<CountOptions>, CountResult, "count" | "edge-count"> = {
  ...counting("coloring"),
  accepts: { lists: true, edges: countEdges },
  ask: async (job) => withShown(job, await run(job, "count", {}), () => job.graph),
  page: {
    value: "count",
    name: "How many colorings?",
    asks: ({ k }) => `In how many ways can it be colored with ${counted(k, "color")}?`,
    about,
  },
};
