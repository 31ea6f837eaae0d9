import { inputError } from "../errors.ts";
import { arcsOf } from "../formats/arcs.ts";
import {
  checkFields,
  checkState,
  type LinkDisplay,
  type LinkSettings,
  type LinkState,
} from "../links/content.ts";
import { type LinkContent, lengthWarning, readFragment, writeFragment } from "../links/fragment.ts";
import { localHost, localPort } from "../links/site.ts";
import { type OptionsOf, option, type ValueOf } from "../options/index.ts";
import type { GraphInput, Result } from "../types.ts";
import { decompose } from "./decompose.ts";
import { exercise } from "./exercise/index.ts";
import { loadGraph } from "./load-graph.ts";
import { colorsOf, listsOf, type QuestionOptions } from "./question.ts";
import { read } from "./read.ts";

export type { LinkContent, LinkDisplay, LinkSettings, LinkState };

/** What is left out takes the page's default: 3 colors, and the sampler, or auto with lists. */
export interface LinkOptions
  extends QuestionOptions,
    Omit<OptionsOf<"link">, "colors">,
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

function aboutEdges(question: LinkState["question"] = "colorable"): ValueOf<"question"> {
  return option("question", `edge-${question.replace(/^edge-/, "")}`);
}

/** Makes a link that opens the graph in the page. */
export async function link(input: GraphInput, options: LinkOptions = {}): Promise<LinkResult> {
  const base = checkBase(options.base ?? `http://${localHost}:${localPort}/`);
  const { labels, ends, positions, lists: own, warnings } = await loadGraph(input, options);
  const lists = listsOf({ labels, lists: own }, options, colorsOf(options, 3));
  if (lists && options.method === "sampler") {
    throw inputError("The sampler cannot honor pins or lists. Choose another method for the link.");
  }
  const graph = { labels, arcs: arcsOf(ends), positions };
  const { signal } = options;
  let { decomposition } = options;
  if (decomposition != null) {
    const { bags } = await decompose(graph, { decomposition, signal });
    if (typeof decomposition === "string") decomposition = { bags };
  }
  const run = { ...(lists && { method: "auto" }), ...checkFields(options) };
  if (options.edges && options.task) throw inputError("No exercise colors the edges.");
  if (options.edges) run.question = aboutEdges(run.question);
  const { painted } = options;
  const fields = { ...run, ...graph, lists, painted, settings: options, decomposition };
  const state = checkState(fields, warnings);
  const display = { ...options };
  if (options.task != null) {
    const set = await exercise({ ...graph, lists }, { ...options, decomposition });
    warnings.push(...set.warnings);
    // Written out, so that every reader gets the same exercise.
    if (set.task === "order") display.width = set.width;
    if (set.task === "sweep") [state.w, display.step] = [set.w, set.step];
  } else if (options.width != null)
    throw inputError("width belongs to the task order, but no task is given.");
  const url = base + writeFragment(state, display);
  const long = lengthWarning(url);
  return { url, warnings: long ? [...warnings, long] : warnings };
}

/** Reads a link of any form, or only its fragment. */
export const readLink = (url: string): Promise<LinkContent> => readFragment(String(url), read);
