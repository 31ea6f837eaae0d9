// Finds the graphs in source code and in mathematical writing: in assignments, in calls that make a
// graph or add to one, and in literals that stand alone. Nothing is run.
import { inputError } from "../../errors.ts";
import { kinds } from "../tables/table.ts";
import { lineAt } from "../text.ts";
import { entryOf, isNest, itemsOf, labelOf, labelsOf, wordOf, wordsOf } from "./nests.ts";
import { type Group, isGroup, isMarked, isQuoted, type Value } from "./parse.ts";

/** What the code says about one graph, in its order. */
export interface Draft {
  parts: ({ nest: Group; name: string } | { kind: number; labels: string[] })[];
  count?: number | undefined;
}

const names = {
  count:
    /^(n|v|nv|(n|nb|num|no|number)_?(of_?)?(nodes|vertices|vertex)|nodes|vertices|(node|vertex)_?count|order)$/i,
  vertices: /^(V|vertices|nodes|(vertex|node)_?(list|set|s))$/i,
  edges: /^E$|edge|arcs|links|connections|pairs/i,
  graph: /^[GEA]\d?$|graph|edge|arcs|links|adj|neighbou?r|matrix|connections/i,
  maker:
    /^((simple|multi|weighted|adjacency|(un)?directed|create_?|new_?|make_?)?(di)?graph(_from_\w+|By\w+|\.\w+)?|from_(edgelist|dict_of_\w+|numpy_\w+))$/i,
  addEdge: /^(add_?|insert_?)?((un)?directed_?)?(edge|arc|link)!?$|^(adjacent|connect(ed)?|e)$/i,
  addVertex: /^(add_?|insert_?)?(node|vertex|vtx)!?$/i,
  addMany: /^add_?(weighted_)?(edges|nodes|vertices)(_from)?$/i,
  append: /^(append|push|push_back|emplace_back|add|extend)$/,
  change: /^(remove|delete|del|rem)_?(edge|node|vert)|^add_?(path|cycle|star|clique)|^contract/i,
};

const sequence = (items: Value[], at = 0): Group => ({ mark: "[", name: "", items, at });

/** "edges" of `const edges`, "V" of `V(G)`, and "adj" of `self.adj`. */
function nameOf(value: Value | undefined): string {
  if (isMarked(value, " ")) return nameOf(value.items.at(-1));
  return (isGroup(value) ? (value as Group).name : (wordOf(value) ?? "")).replace(/^.*(\.|::)/, "");
}

const isLiteral = (value: Value | undefined): boolean =>
  typeof value === "string"
    ? isQuoted(value) || /^[-\d]/.test(value)
    : isGroup(value) && value.mark !== "-" && !value.name && value.items.every(isLiteral);

const countOf = (value: Value | undefined): number | undefined =>
  typeof value === "string" && /^\d+$/.test(value) ? Number(value) : undefined;

export class Program {
  /** Those that calls make or add to. */
  private readonly made: Draft[] = [];
  private readonly byVariable = new Map<string, Draft>();
  private readonly bound = new Map<string, Value>();
  /** Literals that no call takes. */
  private readonly loose: { nest: Group; name: string }[] = [];
  /** `N(a) = {b, c}` and `a = {b, c}` as entries of a dictionary, by what is assigned to. */
  private readonly entries = new Map<string, Value[]>();
  /** Where a variable is changed in a way that only running the code would tell. */
  private readonly changed = new Map<string, number>();
  private computedEdge: number | undefined;
  private vertices: string[] | undefined;
  private count: number | undefined;
  private statements = 0;
  /** Where there are loops, definitions or rules, a bare word in a call may be a variable. */
  readonly hasLogic: boolean;

  constructor(
    private readonly text: string,
    items: Value[],
  ) {
    this.hasLogic = /^\s*(for|while|if|def|function|void|class)\b|:-|[)\]] for /m.test(text);
    this.visit(this.gathered(items), true);
  }

  private refusal(at: number): Error {
    const cause = "Code is not run: write the edges out, as in add_edge(1, 2) or [(1, 2), (2, 3)].";
    return inputError(cause, lineAt(this.text, at));
  }

  /** Brackets may be left out around the outermost list: `Edges: (a, b), (b, c)`. */
  private gathered(items: Value[]): Value[] {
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
    this.statements = result.length;
    return result;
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

  /** The literals that are graphs by their names, or else by standing alone or by linking up. */
  private looseDrafts(): Draft[] {
    const lists = [...this.entries].filter(([name, entries]) =>
      name
        ? entries.length > 1
        : entries.length === this.statements && entries.length > 1 && !this.loose[0],
    );
    const nests = [
      ...lists.map(([name, entries]) => ({ nest: sequence(entries), name: name && "adj" })),
      ...this.loose.filter(({ name }) => !lists.some(([list]) => list && list === name)),
    ].filter(({ name }) => !names.vertices.test(name));
    const [tails, heads] = [/^(s|src|sources?|from)$/, /^(t|dst|targets?|to)$/].map((name) =>
      wordsOf([...this.bound].find(([key]) => name.test(key))?.[1]),
    );
    if (tails && tails.length === heads?.length && !tails.includes("t") && !heads.includes("s"))
      return [
        { parts: tails.map((tail, i) => ({ kind: kinds.path, labels: [tail, heads[i] ?? ""] })) },
      ];
    const named = nests.filter(({ name }) => names.graph.test(name));
    return (named.length > 0 ? named : nests).map((part) => ({ parts: [part] }));
  }

  /** `isAlone` if the text holds nothing but the graphs. */
  drafts(): { drafts: Draft[]; nodes: Group | undefined; isAlone: boolean; isNamed: boolean } {
    const hasEdges = ({ parts }: Draft): boolean =>
      parts.some((part) => "nest" in part || part.kind !== kinds.vertices);
    const made = this.made.filter(hasEdges);
    const drafts = made.length > 0 ? made : this.looseDrafts();
    const nameOfPart = (part: Draft["parts"][number]): string => ("nest" in part ? part.name : "");
    const used = drafts.flatMap(({ parts }) => parts.map(nameOfPart).filter(Boolean));
    // A loop that adds the items of the one list of edges adds nothing else.
    const isWalked =
      made.length === 0 &&
      used.some((name) =>
        new RegExp(String.raw`\bfor\b.*(\b(in|of)|:) *${name.replace(/\W/g, "")}\b`).test(
          this.text,
        ),
      );
    const changed = [
      ...used,
      ...[...this.byVariable].filter(([, draft]) => made.includes(draft)).map(([name]) => name),
    ].map((name) => this.changed.get(name));
    const at =
      (isWalked ? undefined : this.computedEdge) ??
      changed.find((each) => each !== undefined && (made.length === 0 || !this.hasLogic));
    if (at !== undefined) throw this.refusal(at);
    const [only] = drafts.length === 1 ? drafts : [];
    const others = this.made.filter((draft) => !hasEdges(draft));
    if (only) {
      only.count ??=
        others.find(({ count }) => count)?.count ?? (this.vertices ? undefined : this.count);
      const listed =
        made.length === 0 && this.vertices ? [{ kind: kinds.vertices, labels: this.vertices }] : [];
      only.parts = [...listed, ...others.flatMap(({ parts }) => parts), ...only.parts];
    }
    const nodes = this.loose.find(({ name }) => names.vertices.test(name))?.nest;
    const parts =
      drafts.length + Number(this.vertices !== undefined) + Number(this.count !== undefined);
    const isAlone = this.statements <= parts || this.entries.get("")?.length === this.statements;
    return {
      drafts,
      nodes,
      isAlone,
      isNamed:
        made.length > 0 ||
        used.some((name) => names.graph.test(name)) ||
        (used.length === 0 &&
          drafts[0]?.parts.some((part) => "kind" in part && part.kind === kinds.path) === true),
    };
  }
}

export const isEdgeName = (name: string): boolean => names.edges.test(name);
