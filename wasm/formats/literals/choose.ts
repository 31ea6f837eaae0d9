// Chooses which of the things found in a program may be its graphs.
import { kinds } from "../tables/table.ts";
import { countOf, zipped } from "./calls.ts";
import { isGraphName, names } from "./names.ts";
import { entryOf, isNest, itemsOf, labelsOf, sequence, wordOf, wordsOf } from "./nests.ts";
import { type Group, isGroup, type Value } from "./parse.ts";
import type { Program } from "./program.ts";
import type { Part, Thing } from "./scope.ts";

export interface Draft {
  parts: Part[];
  count?: number | undefined;
  /** Of the things that it consists of. */
  keys: string[];
  at: number;
  /** It is called a graph, or used as one. */
  isNamed: boolean;
  isBuilt?: boolean;
}

/** A literal's edges, also as in `E = {ab, bc}`, or as the one list in `{name: "x", graph: {…}}`. */
function nestOf(value: Value | undefined, name: string): Part | undefined {
  const flat = wordsOf(value);
  const glued = flat?.map((word) => /^(\p{L}_?\d*|\d)(\p{L}_?\d*|\d)$/u.exec(word)?.slice(1));
  if (/^(E|edges)$/i.test(name) && glued?.[0] && glued.every(Boolean))
    return { nest: sequence(glued.map((ends) => sequence(ends ?? []))), name };
  if (flat || !isGroup(value) || names.vertices.test(name)) return undefined;
  const lists = (itemsOf(value) ?? []).map(entryOf).filter((entry) => isGroup(entry?.[1]));
  const [key, inner] = (lists.length === 1 && lists[0]) || [];
  const own = wordOf(key) ?? "";
  const isHolder = /^(adj\w*|graph|matrix|neighbou?rs)$/.test(own) && isNest(inner);
  return isHolder ? nestOf(inner, own) : { nest: value, name };
}

/** `isAlone` if the text holds nothing but the graphs. */
export function chooseDrafts({ things, statements, scope, isCode }: Program): {
  drafts: Draft[];
  nodes: Group | undefined;
  isAlone: boolean;
} {
  const hasEdges = ({ parts = [] }: Thing): boolean =>
    parts.some((part) => "nest" in part || part.kind !== kinds.vertices);
  const literals = things.filter((thing) => isGroup(thing.value) && !thing.isUsed);
  const flat = literals.filter(({ value }) => wordsOf(value));
  const called = (name: RegExp, among = literals): Thing | undefined =>
    among.find((thing) => name.test(thing.name));
  const draft = (parts: Part[], from: Thing[], isNamed: boolean): Draft => ({
    ...{ parts, keys: from.map(({ key }) => key) },
    ...{ at: from[0]?.at ?? 0, isNamed },
  });
  const loose = (): Draft[] => {
    const [from, to] = [called(/^(s|src|sources?|from)$/), called(/^(t|dst|targets?|to)$/)];
    const [tails, heads] = [wordsOf(from?.value), wordsOf(to?.value)];
    if (from && to && tails && tails.length === heads?.length && !tails.includes("t") && !isCode)
      return [draft(zipped(tails, heads), [from, to], true)];
    const all = literals.flatMap((thing) => {
      const part = nestOf(thing.value, thing.name);
      const isNamed =
        part &&
        "nest" in part &&
        (isGraphName(part.name) || scope.colored.has(part.name || thing.key));
      return part ? [draft([part], [thing], isNamed === true)] : [];
    });
    // A = {B}, B = {A, C}
    if (
      !all[0] &&
      !isCode &&
      flat.length > 1 &&
      flat.length === statements.length &&
      flat.every(({ name }) => name)
    ) {
      const entries = flat.map(({ name, value = "" }) => ({
        ...sequence([name, value]),
        mark: "=",
      }));
      return [draft([{ nest: sequence(entries), name: "" }], flat, false)];
    }
    return all.some(({ isNamed }) => isNamed) ? all.filter(({ isNamed }) => isNamed) : all;
  };
  const built = things.filter(hasEdges);
  const drafts = built[0]
    ? built.map((thing) => ({
        ...draft(thing.parts ?? [], [thing], true),
        count: thing.count,
        isBuilt: true,
      }))
    : loose();
  const nodes = called(
    names.vertices,
    literals.filter(({ key }) => !drafts[0]?.keys.includes(key)),
  );
  const count = countOf(
    called(
      names.count,
      things.filter(({ value }) => countOf(value)),
    )?.value,
  );
  const [only] = drafts.length === 1 ? drafts : [];
  if (only) {
    const bare = things.filter((thing) => thing.parts && !hasEdges(thing));
    const labels = only.isBuilt ? undefined : labelsOf(nodes?.value);
    only.count ??= bare.find(({ count }) => count)?.count ?? (nodes ? undefined : count);
    if (!only.isBuilt) only.parts = [...bare.flatMap(({ parts = [] }) => parts), ...only.parts];
    if (labels) only.parts.unshift({ kind: kinds.vertices, labels });
    if (nodes && !only.isBuilt) only.keys.push(nodes.key);
  }
  const parts = drafts.reduce((sum, { keys }) => sum + keys.length, Number(count !== undefined));
  return {
    drafts,
    nodes: isGroup(nodes?.value) ? nodes.value : undefined,
    isAlone: !isCode && statements.length <= parts,
  };
}
