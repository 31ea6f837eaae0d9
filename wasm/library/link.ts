import { inputError } from "../errors.ts";
import { arcsOf } from "../formats/arcs.ts";
import { premisesIn } from "../formats/graph-file.ts";
import { fragments } from "../links/as-file.ts";
import {
  checkFields,
  checkState,
  given,
  type LinkDisplay,
  type LinkSettings,
  type LinkState,
} from "../links/content.ts";
import type { LinkContent } from "../links/fragment.ts";
import { savedWith, unlessReplaced } from "../links/saved.ts";
import { localHost, localPort } from "../links/site.ts";
import type { Given } from "../options/index.ts";
import { ask } from "../questions/ask.ts";
import type { QuestionOptions } from "../questions/colors.ts";
import type { Question } from "../questions/question.ts";
import { solveOptions } from "../questions/solve.ts";
import { onPage, type QuestionId } from "../questions/table.ts";
import { readGraph6 } from "../runtime/load-graph.ts";
import type { Result } from "../types.ts";
import { setExercise } from "./exercise/index.ts";
import { functions } from "./functions.ts";

export type { LinkContent, LinkDisplay, LinkSettings, LinkState };

const linkOptions = [
  ...solveOptions,
  "w",
  "base",
  "view",
  "step",
  "topic",
  "task",
  "width",
  "question",
  "run",
  "slide",
  "caption",
] as const;

/** What is left out takes the page's default: 3 colors, and the sampler, or auto with lists. */
export interface LinkOptions
  extends QuestionOptions,
    Given<Exclude<(typeof linkOptions)[number], "colors">>,
    LinkDisplay,
    Pick<LinkState, "painted"> {}

export interface LinkResult extends Result {
  url: string;
}

function checkBase(base: unknown): string {
  try {
    const url = new URL(String(base));
    url.hash = "";
    if (/^(https?|file):$/.test(url.protocol)) return url.href;
  } catch {
    // The same sentence serves both faults.
  }
  throw inputError(
    `base must be a whole address such as https://example.org/pathcolor/, but it is "${base}".`,
  );
}

function aboutEdges(value: QuestionId = "colorable"): QuestionId {
  const asked = onPage[value];
  const turned = asked.ofEdges ? asked : asked.accepts?.edges;
  if (turned?.page) return turned.page.value as QuestionId;
  throw inputError(`The question ${value} cannot be asked of the edges.`);
}

export const makeLink: Question<LinkOptions, LinkResult> = {
  options: linkOptions,
  defaults: { k: 3 },
  accepts: { lists: true, decomposition: "ignored" },
  async ask(job) {
    const { labels, ends, positions, lists, warnings, options } = job;
    const base = checkBase(options.base ?? `http://${localHost}:${localPort}/`);
    if (lists && options.method === "sampler") {
      throw inputError(
        "The sampler cannot honor pins or lists. Choose another method for the link.",
      );
    }
    const graph = { labels, arcs: arcsOf(ends), positions };
    const { signal } = options;
    let { decomposition } = options;
    if (decomposition != null) {
      const { bags } = await functions.decompose(graph, { decomposition, signal });
      if (typeof decomposition === "string") decomposition = { bags };
    }
    // The file's coloring would give an exercise away.
    const ownColoring = options.painted != null || options.task != null;
    const { caption, ...saved } = unlessReplaced(savedWith(job, warnings), options, ownColoring);
    const run = { ...saved, ...(lists && { method: "auto" }), ...checkFields(options) };
    if (options.edges && options.task) throw inputError("No exercise colors the edges.");
    if (options.edges) run.question = aboutEdges(run.question);
    const own = given({ painted: options.painted, decomposition });
    const settings = { ...saved.settings, ...given(options) };
    const fields = { ...run, ...graph, lists, ...own, settings, ...premisesIn(job) };
    const state = checkState(fields, warnings);
    const display = { caption, ...given(options) };
    if (options.task != null) {
      const { value: set, ...notes } = await ask(
        setExercise,
        { ...graph, lists },
        { ...options, decomposition },
      );
      warnings.push(...notes.warnings);
      // Written out, so that every reader gets the same exercise.
      if (set.task === "order") display.width = set.width;
      if (set.task === "sweep") [state.w, display.step] = [set.w, set.step];
    } else if (options.width != null)
      throw inputError("width belongs to the task order, but no task is given.");
    const { lengthWarning, writeFragment } = await fragments();
    const url = base + writeFragment(state, display);
    const long = lengthWarning(url);
    if (long) warnings.push(long);
    return { value: { url } };
  },
  command: {
    summary: "Make a link that opens the graph in the page",
    lines: ({ value }) => [value.url],
    writesFile: {},
  },
};

/** Reads a link of any form, or only its fragment. */
export const readLink = async (url: string): Promise<LinkContent> =>
  (await fragments()).readFragment(String(url), readGraph6);
