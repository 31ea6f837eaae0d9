import { inputError } from "../errors.ts";
import { arcsOf } from "../formats/arcs.ts";
import {
  checkState,
  type LinkDisplay,
  type LinkSettings,
  type LinkState,
} from "../links/content.ts";
import { type LinkContent, lengthWarning, readFragment, writeFragment } from "../links/fragment.ts";
import { localHost, localPort } from "../links/site.ts";
import type { GraphInput, Method, Options, Result } from "../types.ts";
import { decompose } from "./decompose.ts";
import { loadGraph } from "./load-graph.ts";

export type { LinkContent, LinkDisplay, LinkSettings, LinkState };

/** What is left out takes the page's default: 3 colors, and the sampler. */
export interface LinkOptions extends Options, LinkSettings, LinkDisplay {
  /** The address of the page. Default: where `pathcolor serve` puts it. */
  base?: string;
  k?: number;
  method?: Method;
}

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

/** Makes a link that opens the graph in the page. */
export async function link(input: GraphInput, options: LinkOptions = {}): Promise<LinkResult> {
  const base = checkBase(options.base ?? `http://${localHost}:${localPort}/`);
  const { labels, ends, positions, warnings } = await loadGraph(input, options);
  const graph = { labels, arcs: arcsOf(ends), positions };
  const { k, method, seed, maxColorings, error, draw, time, signal } = options;
  let { decomposition } = options;
  if (decomposition != null) {
    const { bags } = await decompose(graph, { decomposition, signal });
    if (typeof decomposition === "string") decomposition = { bags };
  }
  const settings = { maxColorings, error, draw, time };
  const state = checkState({ ...graph, k, method, seed, settings, decomposition }, warnings);
  const url = base + writeFragment(state, options);
  const long = lengthWarning(url);
  return { url, warnings: long ? [...warnings, long] : warnings };
}

/** Reads a link of any form, or only its fragment. */
export const readLink = (url: string): Promise<LinkContent> => readFragment(String(url));
