// A link's fragment: one parameter that gives the graph, and others that say how to run and show
// it. docs/links.md is the specification.
import { inputError, PathcolorError } from "../errors.ts";
import { limits } from "../formats/limits.ts";
import { read } from "../library/read.ts";
import type { Result } from "../types.ts";
import {
  checkRun,
  checkState,
  choice,
  given,
  type LinkDisplay,
  type LinkState,
  themes,
  views,
} from "./content.ts";
import { parseEdges } from "./edges.ts";
import { damaged, maxLinkLength, pack, tooLarge, unpack } from "./payload.ts";

/** Has no graph if the link names only an example, or none. */
export interface LinkContent extends Partial<LinkState>, LinkDisplay, Result {}

type Parameters = Map<string, string>;

/** Longer links get cut by mail, chat and course sites. */
const longLink = 8000;
const maxParameters = 100;

export const lengthWarning = ({ length }: string): string | undefined =>
  length > longLink
    ? `This link has ${length.toLocaleString("en-US")} characters. Mail, chat and course sites may cut it off, so a file is safer.`
    : undefined;

export function writeDisplay(display: LinkDisplay): string {
  const { run, tabs, embed, readonly } = display;
  const theme = choice("theme", themes, display.theme);
  return Object.entries({
    view: choice("view", views, display.view),
    tabs: tabs === false && "0",
    run: run && (run === "auto" ? run : "1"),
    embed: embed && "1",
    readonly: readonly && "1",
    theme: theme !== "auto" && theme,
  })
    .map(([name, value]) => (value ? `&${name}=${value}` : ""))
    .join("");
}

export const writeFragment = (state: LinkState, display: LinkDisplay = {}): string =>
  `#v1=${pack(state)}${writeDisplay(display)}`;

function unescaped(text: string): string {
  try {
    // A percent sign that starts no escape was typed as itself.
    return decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, "%25"));
  } catch {
    throw damaged();
  }
}

/** Takes a whole address, or its fragment. */
function parametersOf(link: string): Parameters {
  if (link.length > maxLinkLength) throw tooLarge();
  const parameters: Parameters = new Map();
  for (const part of link.slice(link.indexOf("#") + 1).split("&", maxParameters)) {
    // "amp;" is what remains of a snippet that an editor escaped twice.
    const [, name = "", value = ""] = /^(?:amp;){0,3}([^=]*)=?(.*)$/s.exec(part) ?? [];
    parameters.set(name.toLowerCase(), value);
  }
  return parameters;
}

function displayOf(parameters: Parameters, warnings: string[]): LinkDisplay {
  function chosen<T extends string>(name: string, choices: readonly T[]): T | undefined {
    try {
      return choice(name, choices, parameters.get(name)?.toLowerCase());
    } catch (error) {
      warnings.push(`Part of the link was ignored: ${(error as Error).message}`);
      return undefined;
    }
  }
  function flag(name: string): boolean | undefined {
    const text = parameters.get(name);
    if (text === "" || text === "true" || text === "false") return text !== "false";
    const digit = chosen(name, ["0", "1"]);
    return digit && digit === "1";
  }
  return given({
    view: chosen("view", views),
    tabs: flag("tabs"),
    run: parameters.get("run") === "auto" ? "auto" : flag("run"),
    embed: flag("embed"),
    readonly: flag("readonly"),
    theme: chosen("theme", themes),
  });
}

/** Needs no worker and never throws, so a page can take its shape before it has its graph. */
export const readDisplay = (link: string): LinkDisplay =>
  displayOf(parametersOf(link.length > maxLinkLength ? "" : link), []);

function numberIn(parameters: Parameters, name: string): number | string | undefined {
  const text = parameters.get(name);
  if (text === undefined) return undefined;
  return /^\d+$/.test(text) ? Number(text) : text || "empty";
}

function readV1(value: string, warnings: string[]): LinkState {
  const fields = unpack(value);
  try {
    return checkState(fields, warnings);
  } catch (error) {
    if (!(error instanceof PathcolorError)) throw error;
    throw inputError(`The link's data is not valid: ${error.message}`);
  }
}

async function readGraph(
  parameters: Parameters,
  warnings: string[],
  beforeWorker: () => unknown,
): Promise<Partial<LinkState>> {
  const forms = [...parameters.keys()].filter((name) => /^(v\d{1,9}|edges|g6|example)$/.test(name));
  const [form, other] = forms;
  if (form === undefined) return {};
  if (other) throw inputError(`The link gives two graphs, by ${form} and by ${other}.`);
  const value = unescaped(parameters.get(form) ?? "");
  if (form === "v1") return readV1(value, warnings);
  if (value.length > limits.linkBytes) throw tooLarge();
  if (form === "edges") return checkState(parseEdges(value), warnings);
  if (form === "example") {
    const size = numberIn(parameters, "size");
    if (typeof size === "string") throw inputError("size must be a whole number.");
    return { example: given({ id: value.toLowerCase(), size }) };
  }
  if (form === "g6") {
    if (!value) throw damaged();
    await beforeWorker();
    const file = await read(value, { format: "graph6" });
    warnings.push(...file.warnings);
    return { ...file.graphs[0] };
  }
  if (Number(form.slice(1)) <= 1) throw damaged();
  throw inputError(
    `A newer version of pathcolor made this link (format ${form}). This one reads v1: open the link in a newer one.`,
  );
}

/** Only graph6 is read in a worker, which waits for `beforeWorker`. */
export async function readFragment(
  link: string,
  beforeWorker: () => unknown = () => {},
): Promise<LinkContent> {
  const parameters = parametersOf(link);
  const warnings: string[] = [];
  const state = await readGraph(parameters, warnings, beforeWorker);
  const run = checkRun({
    k: numberIn(parameters, "k"),
    method: parameters.get("method")?.toLowerCase(),
    seed: numberIn(parameters, "seed"),
  });
  const { k } = run;
  const w = k && state.w ? { w: state.w.map((residue) => residue % k) } : {};
  return { ...state, ...run, ...w, ...displayOf(parameters, warnings), warnings };
}
