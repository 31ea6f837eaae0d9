// Pins such as a=0 and lists such as "a: 0 2", as texts or as objects by label.
import { inputError } from "../errors.ts";
import type { Graph } from "../types.ts";
import { type ColorNames, colorName, colorNumber } from "./color-names.ts";
import { parseJson } from "./json-syntax.ts";
import { excerpt } from "./text.ts";

/** A number from 0, or a name. */
export type Color = number | string;
type ByLabel<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;
export type PinInput = string | readonly string[] | ByLabel<Color>;
export type ListsInput = string | ByLabel<readonly Color[]>;
export type Lists = (number[] | null)[];

export const hasLists = (lists: Graph["lists"]): boolean =>
  lists?.some((list) => list != null) ?? false;

export const entriesOf = (given: object): [string, unknown][] =>
  given instanceof Map
    ? Array.from(given, ([label, value]) => [String(label), value])
    : Object.entries(given);

const unquoted = (text: string): string =>
  /^"([^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-f]{4})*"$/iu.test(text) ? JSON.parse(text) : text;

/** Labels and names may hold the mark too, so it parts at the last one that follows a label. */
function splitAt(mark: string, text: string, known: Map<string, number>) {
  let parts: [string, string] | undefined;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
    const left = text.slice(0, at);
    const spellings = [left, left.trim(), unquoted(left.trim())];
    const label = spellings.find((each) => known.has(each));
    if (label !== undefined || !parts) parts = [label ?? left.trim(), text.slice(at + 1).trim()];
  }
  return parts;
}

/** Commas part colors. So do spaces, except within a name or quotation marks. */
function colorsIn(text: string, names: ColorNames | undefined): string[] {
  const bare = names?.includes(text) ? text : text.replace(/^[[{](.*)[\]}]$/, "$1");
  return (bare.match(/("[^"]*"|[^,])+/g) ?? []).flatMap((part) =>
    names?.includes(part.trim()) ? part.trim() : (part.match(/"[^"]*"|\S+/g) ?? []).map(unquoted),
  );
}

function listEntries(
  lists: ListsInput,
  known: Map<string, number>,
  names: ColorNames | undefined,
): [string, unknown][] {
  if (typeof lists !== "string") return entriesOf(lists);
  if (/^\s*\{\s*["}]/.test(lists)) return entriesOf(parseJson(lists) as object);
  return lists.split(/\r\n?|\n/).flatMap((line, index): [string, unknown][] => {
    const [label, rest = ""] = splitAt(":", line, known) ?? [];
    if (/^\s*(#|$)/.test(line) && (label === undefined || !known.has(label))) return [];
    if (label !== undefined) return [[label, colorsIn(rest.replace(/(^|\s+)#\s.*/, ""), names)]];
    throw inputError(`Line ${index + 1} of the lists is ${excerpt(line)}. Write it like "a: 0 2".`);
  });
}

function pinEntries(pin: PinInput, known: Map<string, number>): [string, unknown][] {
  if (typeof pin !== "string" && !Array.isArray(pin)) return entriesOf(pin);
  return [pin].flat().map((text) => {
    const parts = splitAt("=", String(text), known);
    if (parts) return [parts[0], unquoted(parts[1])];
    throw inputError(`A pin is written LABEL=COLOR, but one is ${excerpt(String(text))}.`);
  });
}

/** A vertex keeps the colors that its list in the graph, its list here and its pin all allow. */
export function combineLists(
  { labels, lists: own }: Pick<Graph, "labels" | "lists">,
  { pin, lists }: { pin?: PinInput | undefined; lists?: ListsInput | undefined },
  k: number,
  names: ColorNames | undefined,
): Lists | undefined {
  if (!own && !pin && !lists) return undefined;
  const combined = labels.map((label, v) => {
    const beyond = own?.[v]?.find((color) => color >= k);
    if (beyond === undefined) return own?.[v]?.slice() ?? null;
    throw inputError(
      `The list of ${excerpt(label)} has the color ${beyond}, counted from 0, so it needs at least ${beyond + 1} colors, but k is ${k}.`,
    );
  });
  const known = new Map(labels.map((label, v) => [label, v]));

  function narrow(what: "pin" | "list", entries: [string, unknown][]): void {
    const seen = new Map<number, string>();
    for (const [label, given] of entries) {
      const v = known.get(label);
      if (v === undefined) {
        throw inputError(`There is a ${what} for ${excerpt(label)}, but no vertex has that label.`);
      }
      if (given == null) continue;
      const where = `in the ${what} of ${excerpt(label)}`;
      const items = what === "list" && Array.isArray(given) ? given : [given];
      const colors = new Set(items.map((item) => colorNumber(item, k, names, where)));
      const sorted = [...colors].sort((a, b) => a - b);
      const text = sorted.map((color) => colorName(color, names)).join(" ");
      if ((seen.get(v) ?? text) !== text) {
        const both = `${excerpt(seen.get(v) ?? "")} and ${excerpt(text)}`;
        throw inputError(`The vertex ${excerpt(label)} has two different ${what}s: ${both}.`);
      }
      seen.set(v, text);
      combined[v] = combined[v]?.filter((color) => colors.has(color)) ?? sorted;
    }
  }
  if (lists) narrow("list", listEntries(lists, known, names));
  if (pin) narrow("pin", pinEntries(pin, known));
  return hasLists(combined) ? combined : undefined;
}
