// Gathers the values at the top level of a text into statements.
import { nameOf } from "./names.ts";
import { entryOf, isNest, itemsOf, sequence, wordOf, wordsOf } from "./nests.ts";
import { type Group, isGroup, isMarked, type Value } from "./parse.ts";

/** Brackets may be left out around the outermost list: `Edges: (a, b), (b, c)`. */
export function statementsOf(items: Value[]): Value[] {
  const isItem = (item: Value | undefined): item is Group =>
    isGroup(item) &&
    !item.name &&
    (item.mark === "(" || item.mark === "-" || wordsOf(item) !== undefined);
  const result: Value[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i] ?? "";
    if (item === "\n" || item === ".") continue;
    const entry = entryOf(item);
    const run = [entry?.at(-1) ?? item];
    const isCaptioned = entry && /^(vertices|nodes|edges|arcs|V|E)$/i.test(nameOf(entry.at(-2)));
    if (isCaptioned && wordOf(run[0]) !== undefined) {
      while (wordOf(items[i + 1]) !== undefined) run.push(items[++i] ?? "");
    } else if (isItem(run[0]) && (entry ? isCaptioned : !isMarked(run[0], "-"))) {
      for (let next = i + 1; ; next++) {
        const value = items[next];
        // SciPy and MATLAB print a sparse matrix as "(0, 1)  1.0".
        const isWeight =
          typeof value === "string" && /^-?[\d.]/.test(value) && value !== "." && next === i + 1;
        if (isItem(value)) run.push(value);
        else if (isWeight && Number(value) === 0) run.pop();
        else if (!isWeight && value !== "\n" && value !== "and") break;
        if (value !== "\n") i = next;
      }
    }
    const [first = ""] = run;
    const isPair =
      !entry &&
      isItem(first) &&
      first.mark !== "-" &&
      !isNest(first) &&
      itemsOf(first)?.length === 2;
    const value = run.length > 1 || isPair ? sequence(run, isGroup(first) ? first.at : 0) : first;
    result.push(entry ? { ...(item as Group), items: [...entry.slice(0, -1), value] } : value);
  }
  return result;
}
