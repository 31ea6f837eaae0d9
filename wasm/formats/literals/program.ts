// Finds the graphs in source code and in mathematical writing: in assignments, in calls that make a
// graph or add to one, and in literals that stand alone. Nothing is run.
import { inputError } from "../../errors.ts";
import { kinds } from "../tables/table.ts";
import { lineAt } from "../text.ts";
import { nameOf, names } from "./names.ts";
import { entryOf, isNest, itemsOf, labelOf, labelsOf, sequence, wordOf, wordsOf } from "./nests.ts";
import { type Group, isGroup, isMarked, isQuoted, type Value } from "./parse.ts";
import { statementsOf } from "./statements.ts";

/** What the code says about one graph, in its order. */
export interface Draft {
  parts: ({ nest: Group; name: string } | { kind: number; labels: string[] })[];
  count?: number | undefined;
}

const isLiteral = (value: Value | undefined): boolean =>
  typeof value === "string"
    ? isQuoted(value) || /^[-\d]/.test(value)
    : isGroup(value) && value.mark !== "-" && !value.name && value.items.every(isLiteral);

const countOf = (value: Value | undefined): number | undefined =>
  typeof value === "string" && /^\d+$/.test(value) ? Number(value) : undefined;

export class Program {
  /** Those that calls make or add to. */
  readonly made: Draft[] = [];
  readonly byVariable = new Map<string, Draft>();
  readonly bound = new Map<string, Value>();
  /** Literals that no call takes. */
  readonly loose: { nest: Group; name: string }[] = [];
  /** `N(a) = {b, c}` and `a = {b, c}` as entries of a dictionary, by what is assigned to. */
  readonly entries = new Map<string, Value[]>();
  /** Where a variable is changed in a way that only running the code would tell. */
  readonly changed = new Map<string, number>();
  computedEdge: number | undefined;
  vertices: string[] | undefined;
  count: number | undefined;
  readonly statements: number;
  /** Where there are loops, definitions or rules, a bare word in a call may be a variable. */
  readonly hasLogic: boolean;

  constructor(
    readonly text: string,
    items: Value[],
  ) {
    this.hasLogic = /^\s*(for|while|if|def|function|void|class)\b|:-|[)\]] for /m.test(text);
    const statements = statementsOf(items);
    this.statements = statements.length;
    this.visit(statements, true);
  }

  refusal(at: number): Error {
    const cause = "Code is not run: write the edges out, as in add_edge(1, 2) or [(1, 2), (2, 3)].";
    return inputError(cause, lineAt(this.text, at));
  }

  private visit(items: Value[], isTop = false): void {
    items.forEach((item, i) => {
      if (!isGroup(item)) return;
      if (item.mark === "=") this.assign(item, items[i - 1], items[i + 1], isTop);
      else if (!item.name || !this.call(item, "", items[i - 1], items[i + 1])) this.offer(item, "");
    });
  }

  private offer(value: Group, name: string): void {
    const isRecords = (item: Value): boolean => entryOf(itemsOf(item)?.[0]) !== undefined;
    const items = itemsOf(value) ?? [];
    const hasParts = items.some((item) =>
      /^(nodes|edges|links|elements|vertices)$/.test(nameOf(entryOf(item)?.[0])),
    );
    const inner = items
      .map(entryOf)
      .find(
        (entry) =>
          /^(adj\w*|graph|matrix|neighbou?rs)$/.test(nameOf(entry?.[0])) &&
          isNest(entry?.[1]) &&
          !wordsOf(entry?.[1]),
      );
    const isSole = items.filter((item) => isMarked(entryOf(item)?.[1], "{")).length < 2;
    if (!hasParts && isSole && isGroup(inner?.[1])) this.offer(inner[1], nameOf(inner[0]));
    else if (hasParts || (items.length > 0 && items.every(isRecords)) || isNest(value))
      this.loose.push({ nest: value, name });
    else this.visit(value.items);
  }

  private assign(
    { items, at }: Group,
    before: Value | undefined,
    after: Value | undefined,
    isTop: boolean,
  ): void {
    const [target, value = ""] = items.slice(-2);
    const name = nameOf(target);
    this.visit(
      items.slice(0, -1).filter((item) => isGroup(item) && item.name && item.items.some(isLiteral)),
    );
    const isIndexed = isMarked(target, "[") && !target.name && isMarked(before, "[");
    if (isIndexed && !isGroup(value)) this.changed.set(nameOf(before), at);
    if (names.count.test(name)) this.count ??= countOf(value);
    if (value === "new" && isGroup(after)) this.constructed = name;
    const key =
      isGroup(target) && target.name && target.items.length === 1 ? target.items[0] : undefined;
    const flat = wordsOf(value);
    if (names.vertices.test(name) && (flat || isMarked(value, " ") || name !== "V"))
      this.vertices ??= isMarked(value, " ") ? value.items.map(String) : labelsOf(value);
    if (key === undefined) this.bound.set(name, value);
    else if (this.hasLogic && !isLiteral(key) && !isNest(value)) this.changed.set(name, at);
    if (
      key === undefined
        ? flat && isTop
        : itemsOf(value) && (flat || isLiteral(key)) && !/^[VE]$/.test(name)
    ) {
      const list = key === undefined ? "" : name;
      const entries = this.entries.get(list) ?? [];
      entries.push({ mark: "=", name: "", items: [key ?? target ?? "", value], at });
      this.entries.set(list, entries);
    }
    // E = {ab, bc}
    const glued =
      /^(E|edges)$/i.test(name) &&
      flat?.map((word) => /^(\p{L}_?\d*|\d)(\p{L}_?\d*|\d)$/u.exec(word)?.slice(1));
    if (glued && glued.length > 0 && glued.every(Boolean))
      this.loose.push({ nest: sequence(glued.map((ends) => sequence(ends ?? []))), name });
    else if (isGroup(value) && !(value.name && this.call(value, name, undefined, after)))
      this.offer(value, isIndexed ? nameOf(before) : name);
  }

  /** The variable to which the next `new Graph(…)` is assigned. */
  private constructed = "";

  private draft(variable: string, at: number, fresh = false): Draft {
    let draft = fresh ? undefined : this.byVariable.get(variable);
    if (draft) return draft;
    const origin = this.bound.get(variable);
    if (!fresh && isGroup(origin) && /_graph$|graphs\.|read|load/i.test(origin.name))
      throw this.refusal(at);
    draft = { parts: [] };
    this.made.push(draft);
    this.byVariable.set(variable, draft);
    return draft;
  }

  private resolved(value: Value): Value {
    const given = entryOf(value)?.at(-1) ?? value;
    return (typeof given === "string" && this.bound.get(given)) || given;
  }

  /** `Graph(5, edges)`, `Graph([V, E])`, `graph(s, t)` and `graph_from_literal(a-b, b-c)`. */
  private make(call: Group, variable: string, name: string): void {
    const draft = this.draft(variable, call.at, true);
    const inner = itemsOf(call.items[0] && this.resolved(call.items[0]));
    const [listed, linked] = inner?.length === 2 ? inner.map((item) => this.resolved(item)) : [];
    const isPair = inner && wordsOf(listed) && isNest(linked);
    const given = isPair ? inner : call.items;
    const values = given.map((item) => this.resolved(item));
    const at = values.findIndex(
      (value) => isNest(value) || (values.length > 1 && itemsOf(value)?.length === 0),
    );
    const [tails, heads] = values.map(wordsOf);
    draft.count = values
      .slice(0, Math.max(at, 1))
      .map(countOf)
      .find((count) => count !== undefined);
    const nest = values[at];
    if (isGroup(nest)) {
      const labels = at > 0 ? labelsOf(values[0]) : undefined;
      if (labels) draft.parts.push({ kind: kinds.vertices, labels });
      draft.parts.push({
        nest,
        name: /^Digraph$|edge/i.test(name) ? name : nameOf(entryOf(given[at])?.[0] ?? given[at]),
      });
    } else if (itemsOf(given[0]) === undefined && isNest(sequence(given)))
      draft.parts.push({ nest: sequence(given), name });
    else if (
      tails &&
      (heads?.length === tails.length || (isGroup(values[0]) && values[0].name === "c"))
    ) {
      const pairs =
        heads?.length === tails.length
          ? tails.map((tail, i) => [tail, heads[i] ?? ""])
          : tails.flatMap((tail, i) => (i % 2 ? [] : [[tail, tails[i + 1] ?? tail]]));
      for (const labels of pairs) draft.parts.push({ kind: kinds.path, labels });
    }
  }

  private addEdge(call: Group, receiver: string, isAdded: boolean): void {
    // ASP pools arguments: edge(1,2; 2,3) and edge(1, (2;3)).
    if (isMarked(call.items[0], ";")) {
      for (const row of call.items)
        this.addEdge({ ...call, items: itemsOf(row) ?? [] }, receiver, isAdded);
      return;
    }
    const given = call.items.filter((item) => item !== "&" && !entryOf(item));
    const args = given.length === 1 ? (itemsOf(given[0]) ?? []) : given;
    const [first, second, third] = args;
    // The first of three may be the graph, as in addEdge(adj, 0, 1), or the edge's name.
    const isNamed =
      isQuoted(third) &&
      labelOf(first)?.includes(labelOf(third) ?? "") &&
      labelOf(first)?.includes(labelOf(second) ?? "");
    const isGraph =
      third !== undefined &&
      !receiver &&
      !isLiteral(first) &&
      (isAdded || isLiteral(second)) &&
      labelOf(third) !== undefined;
    const [tail, head] = isNamed || isGraph ? args.slice(1) : args;
    const isPool = isMarked(itemsOf(head)?.[0], ";");
    const heads = isPool ? itemsOf(head)?.map((row) => itemsOf(row)?.[0] ?? "") : [head];
    const ends = [tail, ...(heads ?? [])];
    const labels = ends.map(labelOf).filter((label) => label !== undefined);
    const isVariable = (end: Value | undefined): boolean =>
      !isLiteral(end) &&
      (isMarked(end, "-") || (this.hasLogic && (isAdded || /^[A-Z_]/.test(`${end}`))));
    if (labels.length === ends.length && !ends.some(isVariable))
      this.draft(isGraph ? nameOf(first) : receiver, call.at).parts.push({
        kind: isPool ? kinds.list : kinds.path,
        labels,
      });
    else if (isAdded) this.computedEdge ??= call.at;
  }

  /** Returns whether the call is one that makes or changes a graph. */
  private call(
    call: Group,
    variable: string,
    before: Value | undefined,
    after: Value | undefined,
  ): boolean {
    const name = nameOf(call);
    const receiver = call.name.slice(0, Math.max(0, call.name.length - name.length - 1));
    const isDefined =
      /^(def|void|function|func|fn)$/.test(nameOf(before)) ||
      isMarked(after, "{") ||
      call.items.some((item) => isMarked(item, " "));
    if (isDefined && this.hasLogic && call.mark === "(" && !call.items.some(isLiteral)) return true;
    const [first = ""] = call.items;
    if (names.maker.test(name) || names.maker.test(call.name)) {
      if (call.mark === "[" && !isGroup(first)) return false;
      this.make(
        call,
        variable || (before === "new" || entryOf(before)?.at(-1) === "new" ? this.constructed : ""),
        name,
      );
    } else if (typeof before !== "object" && nameOf(before) === "Graph")
      this.make(call, name, "Graph");
    else if (names.addEdge.test(name) && call.mark === "(")
      this.addEdge(call, receiver, /^add|^insert/i.test(name));
    else if (names.addVertex.test(name) && call.mark === "(") {
      const own = call.items
        .filter((item) => !entryOf(item))
        .map((item) => (isMarked(item, ";") ? (item.items[0] ?? "") : item));
      const known = own.filter(
        (item) =>
          isLiteral(item) || !this.hasLogic || /^\p{Ll}/u.test(`${item}`) === !/^add/i.test(name),
      );
      const labels = labelsOf(
        sequence(
          isMarked(first, ";")
            ? known
            : known
                .slice(0, 1)
                .map((item) =>
                  isMarked(item, "..")
                    ? { ...item, items: item.items.map((end) => this.resolved(end)) }
                    : item,
                ),
        ),
      );
      if (labels?.[0] !== undefined)
        this.draft(receiver, call.at).parts.push({ kind: kinds.vertices, labels });
    } else if (names.addMany.test(name)) {
      const value = this.resolved(first);
      const { parts } = this.draft(receiver, call.at);
      const labels = labelsOf(value, (item) => labelOf(item) ?? labelOf(itemsOf(item)?.[0]));
      if (/edges/i.test(name) && isGroup(value) && isNest(value)) parts.push({ nest: value, name });
      else if (!/edges/i.test(name) && labels) parts.push({ kind: kinds.vertices, labels });
      else if (countOf(value) !== undefined) this.count ??= countOf(value);
      else throw this.refusal(call.at);
    } else if (names.append.test(name) && (receiver || isGroup(before))) {
      // adj[0].push_back(1)
      const ends =
        !receiver && isGroup(before) && before.items.length === 1 ? [before.items[0], first] : [];
      const list = receiver || (isGroup(before) ? before.name.replace(/\.get$/, "") : "");
      const labels = ends.every(isLiteral)
        ? ends.map((end) => wordOf(end) ?? wordOf(itemsOf(end)?.[0]) ?? "")
        : [];
      if (labels.length > 0) this.draft(list, call.at).parts.push({ kind: kinds.path, labels });
      if (labels.length === 0 || isNest(this.bound.get(list))) this.changed.set(list, call.at);
    } else if (names.change.test(name)) throw this.refusal(call.at);
    else return false;
    return true;
  }
}
