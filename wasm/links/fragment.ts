// A link's fragment: one parameter that gives the graph, and others that say how to run and show
// it. docs/links.md is the specification.
import { inputError, PathcolorError } from "../errors.ts";
import { premisesIn } from "../formats/graph-file.ts";
import { limits } from "../formats/limits.ts";
import { hasLists } from "../formats/pins.ts";
import { asText, givenOptions, inLink, type OptionName, rowOf } from "../options/index.ts";
import type { Graph, Result } from "../types.ts";
import { checkFields, checkState, given, type LinkDisplay, type LinkState } from "./content.ts";
import { parseEdges } from "./edges.ts";
import { graphForm, withoutPunctuation } from "./in-text.ts";
import { damaged, maxLinkLength, pack, tooLarge, unpack } from "./payload.ts";

/** Has no graph if the link names only an example, or none. */
export interface LinkContent extends Partial<LinkState>, LinkDisplay, Result {}

type Parameters = Map<string, string>;
/** It needs a worker, and so comes from the caller. */
export type ReadGraph6 = (text: string) => Promise<Graph & Result>;

/** Longer links get cut by mail, chat and course sites. */
const longLink = 8000;
const maxParameters = 100;

export const lengthWarning = ({ length }: string): string | undefined =>
  length > longLink
    ? `This link has ${length.toLocaleString("en-US")} characters. Mail, chat and course sites may cut it off, so a file is safer.`
    : undefined;

/** Also escapes what would end a link in Markdown, or be left out of one in a mail. */
const escaped = (text: string): string =>
  encodeURIComponent(text).replace(
    /[()'*!]|[._~-]$/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** Leaves out what is as by default. An "&" parts a last caption from the sentence around it. */
export function writeDisplay(display: LinkDisplay): string {
  return Object.entries(givenOptions(inLink("display"), display))
    .filter(([name, value]) => value !== rowOf(name as OptionName).fallback)
    .map(([name, value]) => `&${name}=${escaped(asText(value))}`)
    .join("")
    .replace(/&caption=[^&]*$/, "$&&");
}

/** A page that reads only v1 would pass over lists, and answer another question. */
export function writeFragment(state: LinkState, display: LinkDisplay = {}): string {
  const data = hasLists(state.lists)
    ? `v2=${pack(state)}`
    : `v1=${pack({ ...state, lists: undefined })}`;
  return `#${data}${writeDisplay(display)}`;
}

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
  const parts = link.slice(link.indexOf("#") + 1).split("&", maxParameters);
  for (const part of [...parts.slice(0, -1), withoutPunctuation(parts.at(-1) ?? "")]) {
    // "amp;" is what remains of a snippet that an editor escaped twice.
    const [, name = "", value = ""] = /^(?:amp;){0,3}([^=]*)=?(.*)$/s.exec(part) ?? [];
    parameters.set(name.toLowerCase(), value);
  }
  return parameters;
}

/** Not yet checked. Text that is not of the option's kind stays text, for the message. */
function valueIn(parameters: Parameters, name: OptionName): unknown {
  const escaped = parameters.get(name.toLowerCase());
  if (escaped === undefined) return undefined;
  const text = unescaped(escaped);
  return rowOf(name).kind.parse(text) ?? (text || "empty");
}

function displayOf(parameters: Parameters, warnings: string[]): LinkDisplay {
  const display: LinkDisplay = {};
  for (const name of inLink("display")) {
    try {
      Object.assign(display, givenOptions([name], { [name]: valueIn(parameters, name) }));
    } catch (error) {
      warnings.push(`Part of the link was ignored: ${(error as Error).message}`);
    }
  }
  return display;
}

/** Needs no worker and never throws, so a page can take its shape before it has its graph. */
export const readDisplay = (link: string): LinkDisplay =>
  displayOf(parametersOf(link.length > maxLinkLength ? "" : link), []);

function readData(value: string, warnings: string[]): LinkState {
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
  read: ReadGraph6,
): Promise<Partial<LinkState>> {
  const forms = [...parameters.keys()].filter((name) => graphForm.test(name));
  const [form, other] = forms;
  if (form === undefined) return {};
  if (other) throw inputError(`The link gives two graphs, by ${form} and by ${other}.`);
  const value = unescaped(parameters.get(form) ?? "");
  if (form === "v1" || form === "v2") return readData(value, warnings);
  if (value.length > limits.linkBytes) throw tooLarge();
  if (form === "edges") return checkState(parseEdges(value), warnings);
  if (form === "example") {
    const { size } = givenOptions(["size"], { size: valueIn(parameters, "size") });
    return { example: given({ id: value.toLowerCase(), size }) };
  }
  if (form === "g6") {
    if (!value) throw damaged();
    // Only the graph's size tells whether these marks are digits or the end of a sentence.
    const file = await read(value).catch(() => read(value.replace(/[?\]}]$/, "")));
    warnings.push(...file.warnings);
    return { labels: file.labels, arcs: file.arcs, ...premisesIn(file) };
  }
  if (Number(form.slice(1)) <= 2) throw damaged();
  throw inputError(
    `A newer version of pathcolor made this link (format ${form}). This one reads v1 and v2: open the link in a newer one.`,
  );
}

export async function readFragment(link: string, read: ReadGraph6): Promise<LinkContent> {
  const parameters = parametersOf(link);
  const warnings: string[] = [];
  const state = await readGraph(parameters, warnings, read);
  const overrides = inLink("field").map((name) => [name, valueIn(parameters, name)]);
  const run = checkFields(Object.fromEntries(overrides), warnings);
  const { k } = run;
  if (k && k !== state.colors?.length) delete state.colors;
  if (run.colors || !state.colors) delete state.spareColors;
  // Another question has not been run yet.
  if (Object.keys(run).length > 0) delete state.ran;
  const w = k && state.w ? { w: state.w.map((residue) => residue % k) } : {};
  return { ...state, ...w, ...run, ...displayOf(parameters, warnings), warnings };
}
