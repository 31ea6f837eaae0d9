// Pins such as a=0 and lists such as "a: 0 2", as texts or as objects by label.
import { inputError } from "../errors.ts";
import type { Graph } from "../types.ts";
import { Labels, literalIn, rowsIn } from "./by-label.ts";
import { type ColorNames, colorName, colorNumber } from "./color-names.ts";
import { excerpt, unquoted } from "./text.ts";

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

/** Commas, semicolons and spaces part colors, except within a name or quotation marks. */
function colorsIn(cell: string, names: ColorNames = []): string[] {
  const text = names.includes(cell) ? cell : cell.replace(/^[[{](.*)[\]}]$/s, "$1");
  const held = names.filter((name) => text.includes(name)).sort((a, b) => b.length - a.length);
  const spelled = held.map((name) => `${name.replace(/[$(-+.?[-^{-}]/g, "\\$&")}|`).join("");
  const words = text.match(new RegExp(`(${spelled}"[^"]*"|'[^']*'|[^\\s,;]+)(?![^\\s,;])`, "g"));
  return (words ?? []).map((word) =>
    held.includes(word) ? word : unquoted(word).replace(/^'(.*)'$|^(\d+)\.0+$/, "$1$2"),
  );
}

const ticked = /^(x|y|yes|true|1|✓|✔)$/i;
const unticked = /^(|-|n|no|false|0)$/i;

function listEntries(lists: ListsInput, labels: Labels, names?: ColorNames): [string, unknown][] {
  if (typeof lists !== "string") return entriesOf(lists);
  const literal = literalIn(lists, labels);
  if (Array.isArray(literal)) throw inputError("The lists must be given by label.");
  if (literal) return entriesOf(literal);
  const { header, rows, isTable } = rowsIn(lists, labels, /^(colou?r|list)s?[ _]?\d*$/i, /:/g);
  const headings = header?.cells.flatMap((cell) => colorsIn(cell, names)) ?? [];
  const areColors = headings.some((word) => names?.includes(word) || /^\d+$/.test(word));
  const isChart = rows.every(({ cells }) => cells.every((c) => ticked.test(c) || unticked.test(c)));
  if (header && areColors && isTable && isChart && headings.length <= header.cells.length) {
    return rows.map(({ label, cells }) => {
      const colors = header.cells.filter((_, i) => ticked.test(cells[i] ?? ""));
      return [label, cells.some(Boolean) ? colors : null];
    });
  }
  // A first row with colors is no header: its label has a slip.
  const isRow = header?.isGuess && (!isTable || headings.every((word) => names?.includes(word)));
  return (header && isRow ? [header, ...rows] : rows).map(({ label, cells, line }) => {
    const colors = cells.flatMap((cell) => colorsIn(cell.replace(/(^|\s)#\s.*/, "").trim(), names));
    if (isTable) return [label, colors.length > 0 ? colors : null];
    if (cells.length > 0) return [label, colors];
    throw inputError(`Line ${line} of the lists is ${excerpt(label)}. Write it like "a: 0 2".`);
  });
}

function pinEntries(pin: PinInput, labels: Labels): [string, unknown][] {
  if (typeof pin !== "string" && !Array.isArray(pin)) return entriesOf(pin);
  return [pin].flat().map((text) => {
    const parts = labels.split(String(text), /=/g);
    if (parts) return [parts.label, unquoted(parts.rest)];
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
  if (lists) narrow("list", listEntries(lists, new Labels(labels), names));
  if (pin) narrow("pin", pinEntries(pin, new Labels(labels)));
  return hasLists(combined) ? combined : undefined;
}
